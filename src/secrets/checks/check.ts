import type { Rule, Severity } from "../rule.js";
import type { Source, Span } from "../source.js";

/** The secret in a match. A severity overrides the rule's own. */
export interface Accepted extends Span {
  readonly severity?: Severity;
}

/** Judges what a rule's pattern matched: returns the secret or secrets, or nothing for a look-alike. */
export type Check = (source: Source, span: Span, rule: Rule) => Accepted | Accepted[] | undefined;

export const textOf = (source: Source, span: Span): string => source.text.slice(span.start, span.end);

/** The common way for a vendor to mark a key in its documentation. */
export const isMarkedAsSample = (value: string): boolean => value.includes("EXAMPLE");
