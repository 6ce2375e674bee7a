/** Says which parts of a block must not be shown: what the detector finds, and the values that it has learnt. */

import { asBytes } from "../../project/paths.js";
import { type Detection, type Detector, reported } from "../detector.js";
import { hasAllowMarker, matchingPatterns } from "../judge/allow.js";
import { readName } from "../judge/name.js";
import { purposeOf } from "../judge/rank/paths.js";
import { rankOf } from "../judge/rank/rank.js";
import { readValue } from "../judge/values/value.js";
import { KnownValues, type Redaction } from "../known/known-values.js";
import { isAtLeast, type Severity } from "../rules/rule.js";
import { lineBefore, Source } from "../search/source.js";
import type { Secret } from "../secret.js";
import { fileInGutter, mayHideName, withoutGutters } from "../syntax/gutters.js";
import { holdsPlaceholder, PLACEHOLDER } from "./placeholder.js";

/** What makes a secret one that a scan would report. */
export interface Policy {
  readonly detector: Detector;
  readonly minSeverity: Severity;
  /** The `value` regexes under the config's `allow`. */
  readonly valuePatterns: readonly string[];
  isListed(path: string, secret: Pick<Secret, "key" | "rule" | "valueMatches">): boolean;
  /** Whether a value that looks made up is taken for real in this file. */
  isPrivate(path: string): boolean;
  /** Told of a file that the text quotes, so that it can be learnt before a finding is judged. */
  onQuoted?(path: string): void;
}

const LEAD = 16;
const SHORTEST_VARIABLE = 6;
/** A base64 value can start with a slash too, but has no plain folder's name after it. */
const PATH = /^(?:~|\.{0,2})\/[a-zA-Z]?[a-z\d._-]*(?:\/|$)|^\w:\\/;

const isCredential = (name: string, value: string): boolean =>
  ["sure", "likely"].includes(readName(name)) &&
  !["filler", "reference", "words", "public"].includes(readValue(value));

export class Redactor {
  private readonly known = new KnownValues();
  /** The files that were learnt, and the values in them that were judged harmless. */
  private readonly texts: string[] = [];
  private readonly harmless = new Set<string>();

  constructor(private readonly policy: Policy) {}

  /** Learns a file's secrets, and returns how many it has. */
  learn(path: string, bytes: Buffer, isPrivate?: boolean): number {
    const source = new Source(bytes, path);
    const all = this.policy.detector.detect(source);
    const secrets = new Set(this.reportable(source, all, isPrivate));
    this.texts.push(source.text);
    for (const { value } of all.filter((each) => !secrets.has(each))) this.harmless.add(value);
    // A name is shown, and what is a name on one line can be the password on another.
    const values = new Set(all.map(({ value }) => value));
    for (const secret of secrets) {
      const { key = "", rule, value } = secret;
      const label = /^[\w.-]{1,60}$/.test(key) && !values.has(key) ? key : rule.id;
      const { start, end } = reported(secret);
      const written = source.text.slice(start, end);
      this.known.add(written, label, lineBefore(source.text, start, LEAD));
      if (value !== written) this.known.add(value, label);
    }
    return secrets.size;
  }

  /** The same for environment variables. Their values are plainly values, so a credential's name is enough. */
  learnVariables(all: readonly (readonly [name: string, value: string])[]): number {
    const variables = all.filter(([, value]) => value.length >= SHORTEST_VARIABLE && !PATH.test(value));
    const { valuePatterns, isListed } = this.policy;
    const named = variables
      .filter(([name, value]) => isCredential(name, value))
      .filter(([key, value]) => {
        const [valueMatches] = matchingPatterns([{ value: asBytes(value) }], valuePatterns);
        return !isListed("", { key, rule: "generic-secret", valueMatches });
      });
    for (const [name, value] of named)
      this.known.add(asBytes(value), name.replace(/[^\w.-]/g, "_"), `${name}=`);
    if (variables.length === 0) return 0;
    const lines = variables.map(([name, value]) => `${name}=${value}\n`).join("");
    return named.length + this.learn("environment.env", Buffer.from(lines), true);
  }

  /** In order, and no two overlap. With no path, the text is some program's output. */
  find(source: Source): Redaction[] {
    const detections =
      source.path === ""
        ? this.inOutput(source)
        : this.reportable(source, this.policy.detector.detect(source));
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
    return merged([...found, ...this.known.find(source.text)]);
  }

  private reportable(source: Source, detections: readonly Detection[], isPrivate?: boolean): Detection[] {
    const { minSeverity, valuePatterns, isListed } = this.policy;
    const { path } = source;
    const severe = detections.filter(
      (each) => isAtLeast(each.severity, minSeverity) && !hasAllowMarker(source.text, reported(each)),
    );
    if (severe.length === 0) return severe;
    const purpose = purposeOf(path);
    const matches = matchingPatterns(severe, valuePatterns);
    const isReal = (each: Detection): boolean => {
      const { severity, whyQuiet } = rankOf(source, each, purpose);
      const isQuiet = whyQuiet !== undefined && !(isPrivate ?? this.policy.isPrivate(path));
      return isAtLeast(isQuiet ? "low" : severity, minSeverity);
    };
    return severe.filter(
      (each, index) =>
        !isListed(path, { key: each.key, rule: each.rule.id, valueMatches: matches[index] }) && isReal(each),
    );
  }

  /** Where output only quotes a file that was learnt, what was made of that file stands. */
  private inOutput(output: Source): Detection[] {
    const bare = withoutGutters(output.text);
    const secretsOf = (view: Source): Detection[] =>
      this.reportable(view, this.policy.detector.detect(view), false);
    // What looks like a gutter can be a part of a secret, or its name.
    const isMissedWithout = ({ rule, start }: Detection): boolean =>
      rule.check !== "named-value" || mayHideName(output.text, start);
    const found =
      bare === output.text
        ? secretsOf(output)
        : [
            ...secretsOf(new Source(Buffer.from(bare, "latin1"), "")),
            ...secretsOf(output).filter(isMissedWithout),
          ];
    for (const path of new Set(found.map(({ start }) => fileInGutter(output.text, start))))
      if (path !== undefined) this.policy.onQuoted?.(Buffer.from(path, "latin1").toString());
    return found.filter(({ start, end, value }) => {
      const lead = lineBefore(bare, start, LEAD).trimStart();
      const quoted = lead + output.text.slice(start, end);
      return !this.harmless.has(value) && !(lead !== "" && this.isPassedOver(quoted));
    });
  }

  private isPassedOver(quoted: string): boolean {
    return this.texts.some((text) => text.includes(quoted)) && this.known.find(quoted).length === 0;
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
