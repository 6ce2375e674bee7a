import { builtInRules } from "../../rules/built-in.js";
import type { Rule, Severity } from "../../rules/rule.js";
import type { Source, Span } from "../../search/source.js";
import type { Pair } from "../../syntax/pair.js";
import { isReported, type Place } from "../decision.js";
import type { Strength } from "../name.js";
import { readLogin, readValue } from "../values/value.js";
import { judge, type Verdict } from "../verdict.js";

/** The secret in a match. A severity overrides the rule's own. */
export interface Accepted extends Span {
  readonly severity?: Severity;
  /** For a severity of `low`. */
  readonly whyLow?: string;
  /** A further part of a secret that is reported elsewhere. It is redacted, and is no finding of its own. */
  readonly isExtra?: boolean;
  /** For a value that was judged by its name. */
  readonly verdict?: Verdict;
  /** The name of its setting, where the check has read one. */
  readonly key?: string;
}

/** Judges what a rule's pattern matched: returns the secret or secrets, or nothing for a look-alike. */
export type Check = (source: Source, span: Span, rule: Rule) => Accepted | Accepted[] | undefined;

export const textOf = (source: Source, span: Span): string => source.text.slice(span.start, span.end);

let samples: readonly string[] | undefined;

/** Whether a vendor documents the value: it has the common mark, or a fragment that a rule lists. */
export function isMarkedAsSample(value: string): boolean {
  samples ??= ["EXAMPLE", ...builtInRules().flatMap((rule) => rule.samples ?? [])];
  return samples.some((fragment) => value.includes(fragment));
}

export const lowered = (accepted: Accepted, whyLow: string): Accepted => ({
  ...accepted,
  severity: "low",
  whyLow,
});

export const VENDORS_SAMPLE = "a vendor's documented sample";

export const withSampleMark = (source: Source, accepted: Accepted): Accepted =>
  isMarkedAsSample(textOf(source, accepted)) ? lowered(accepted, VENDORS_SAMPLE) : accepted;

const PATH_OR_DASHES = /^.*\/|^[-.]+/;

/** The pair's value, if it is judged a secret. `strength` stands for the name's, where something else tells of it. */
export function secretOf(pair: Pair, strength?: Strength): Accepted | undefined {
  const verdict = judge(pair, strength);
  if (!verdict.isSecret) return undefined;
  const { source, name, start, end } = pair;
  const key = name.text.replace(PATH_OR_DASHES, "") || undefined;
  return withSampleMark(source, { start, end, key, verdict });
}

/** For a rule whose pattern has settled what the name and the place would say. */
export const isSecretAs = (name: Strength, place: Place, value: string): boolean =>
  isReported(name, place, place === "setting" ? readLogin(value) : readValue(value));

/** Whether a value is long and random enough to need no name. */
export const isKey = (value: string): boolean => isSecretAs("likely", "stray", value);
