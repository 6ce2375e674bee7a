import { builtInRules } from "../../rules/built-in.js";
import type { Rule, Severity } from "../../rules/rule.js";
import type { Source, Span } from "../../search/source.js";
import { isReported, type Place } from "../decision.js";
import type { Strength } from "../name.js";
import { readValue } from "../values/value.js";

/** The secret in a match. A severity overrides the rule's own. */
export interface Accepted extends Span {
  readonly severity?: Severity;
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

export const withSampleMark = (source: Source, accepted: Accepted): Accepted =>
  isMarkedAsSample(textOf(source, accepted)) ? { ...accepted, severity: "low" } : accepted;

/** For a rule whose pattern has settled what the name and the place would say. */
export const isSecretAs = (name: Strength, place: Place, value: string): boolean =>
  isReported(name, place, readValue(value));

/** Whether a value is long and random enough to need no name. */
export const isKey = (value: string): boolean => isSecretAs("likely", "stray", value);
