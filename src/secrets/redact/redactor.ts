/** Says which parts of a block must not be shown: what the detector finds, and the values that it has learnt. */

import { asBytes } from "../../project/paths.js";
import { type Detection, reported } from "../detector.js";
import { matchingPatterns } from "../judge/allow.js";
import { readName } from "../judge/name.js";
import { readValue } from "../judge/values/value.js";
import { KnownValues, type Redaction } from "../known/known-values.js";
import { knownFrom, type Lesson, lessonOf, type Policy, partsOf, reportable } from "../known/sources.js";
import { lineBefore, Source } from "../search/source.js";
import { fileInGutter, mayHideName, withoutGutters } from "../syntax/gutters.js";
import { holdsPlaceholder, PLACEHOLDER } from "./placeholder.js";

const LEAD = 16;
const SHORTEST_VARIABLE = 6;

/** A base64 value can start with a slash too, but has no plain folder's name after it. */
const PATH = /^(?:~|\.{0,2})\/[a-zA-Z]?[a-z\d._-]*(?:\/|$)|^\w:\\/;
const NOT_IN_A_LABEL = /[^\w.-]/g;

const isCredential = (name: string, value: string): boolean =>
  ["sure", "likely"].includes(readName(name)) &&
  !["filler", "reference", "words", "public"].includes(readValue(value));

/** The secrets in a program's output. `bare` is its text without gutters. */
export function secretsInOutput(
  policy: Policy,
  output: Source,
  bare: string = withoutGutters(output.text),
): Detection[] {
  const secretsOf = (view: Source): Detection[] =>
    reportable(policy, view, policy.detector.detect(view), false);
  // What looks like a gutter can be a part of a secret, or its name.
  const isMissedWithout = ({ rule, start }: Detection): boolean =>
    rule.check !== "named-value" || mayHideName(output.text, start);
  return bare === output.text
    ? secretsOf(output)
    : [...secretsOf(Source.of(bare)), ...secretsOf(output).filter(isMissedWithout)];
}

export class Redactor {
  private readonly known = new KnownValues();
  /** The files that the output may quote and that hold no secret, and the values that were judged harmless in any. */
  private readonly texts: string[] = [];
  private readonly harmless = new Set<string>();
  private variables = 0;

  /** `onQuoted` is told of a file that the text quotes, so that it can be learnt before a finding is judged. */
  constructor(
    private readonly policy: Policy,
    private readonly onQuoted?: (path: string) => void,
  ) {}

  /** Learns a file that the output may quote, and returns how many secrets it has. What is harmless there stays readable. */
  learn(path: string, bytes: Buffer, isPrivate?: boolean): number {
    const source = new Source(bytes, path);
    const { count, low } = this.learnFrom(source, isPrivate);
    if (count === 0) this.texts.push(source.text);
    for (const value of low) this.harmless.add(value);
    return count;
  }

  /** Learns a file's secrets once an output may hold one. Only what the project allows there is then hidden less. */
  offer(path: string, bytes: Buffer, isPrivate?: boolean): void {
    for (const part of partsOf(new Source(bytes, path)))
      this.known.unread.add(part, () => this.learnFrom(Source.of(part, path), isPrivate));
  }

  /** The same for environment variables. Their values are plainly values, so a credential's name is enough. */
  offerVariables(all: readonly (readonly [name: string, value: string])[]): void {
    for (const [name, text] of all) {
      const value = asBytes(text);
      if (value.length >= SHORTEST_VARIABLE && !PATH.test(value))
        this.known.unread.add(`${name}=${value}`, () => this.learnVariable(name, value));
    }
  }

  get hasSecretVariable(): boolean {
    this.known.unread.learnAll();
    return this.variables > 0;
  }

  /** Whether the text holds a known value, or a telling piece of one. */
  holdsKnown(text: string): boolean {
    return this.known.find(asBytes(text)).length > 0;
  }

  /** In order, and no two overlap. With no path, the text is some program's output. */
  find(source: Source): Redaction[] {
    const { policy } = this;
    const views = this.known.prepareFor(source.text);
    const detections =
      source.path === "" ? this.inOutput(source) : reportable(policy, source, policy.detector.detect(source));
    const earlier = Array.from(source.text.matchAll(PLACEHOLDER), ({ index, 0: text }) => ({
      start: index,
      end: index + text.length,
    }));
    const isDone = ({ start, end, value }: Detection): boolean =>
      earlier.length > 0 &&
      (holdsPlaceholder(value) || earlier.some((each) => each.start < end && start < each.end));
    const found = detections
      .filter((each) => !isDone(each))
      .map((each) => ({ ...reported(each), label: each.rule.id }));
    return merged([...found, ...this.known.find(source.text, views)]);
  }

  private learnFrom(source: Source, isPrivate?: boolean): Lesson {
    const lesson = lessonOf(this.policy, source, isPrivate);
    for (const known of lesson.known) this.known.add(known);
    for (const value of lesson.allowed) this.harmless.add(value);
    return lesson;
  }

  private learnVariable(key: string, value: string): void {
    const { valuePatterns, isListed } = this.policy;
    // Not as an env file, in which any generated value would count.
    this.variables += this.learnFrom(Source.of(`${key}=${value}\n`, "environment.ini"), true).count;
    if (!isCredential(key, value)) return;
    const [valueMatches] = matchingPatterns([{ value }], valuePatterns);
    if (isListed("", { key, rule: "generic-secret", valueMatches })) return;
    this.variables++;
    const details = {
      label: key.replace(NOT_IN_A_LABEL, "_"),
      lead: `${key}=`,
      offset: 0,
      severity: "high",
    } as const;
    for (const known of knownFrom(value, details)) this.known.add(known);
  }

  /** Where output only quotes a file that was learnt, what was made of that file stands. */
  private inOutput(output: Source): Detection[] {
    const bare = withoutGutters(output.text);
    const found = secretsInOutput(this.policy, output, bare);
    for (const path of new Set(found.map(({ start }) => fileInGutter(output.text, start))))
      if (path !== undefined) this.onQuoted?.(Buffer.from(path, "latin1").toString());
    return found.filter(({ start, end, value }) => {
      const lead = lineBefore(bare, start, LEAD).trimStart();
      const quoted = lead + output.text.slice(start, end);
      return !this.harmless.has(value) && !(lead !== "" && this.texts.some((text) => text.includes(quoted)));
    });
  }
}

/** The label is the first one's, and of two that start together, the detector's. */
function merged(redactions: readonly Redaction[]): Redaction[] {
  const result: Redaction[] = [];
  for (const next of redactions.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last === undefined || next.start >= last.end) result.push(next);
    else result[result.length - 1] = { ...last, end: Math.max(last.end, next.end) };
  }
  return result;
}
