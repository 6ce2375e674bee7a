/** What it takes for a regex match to count, however it was found. */
import { type Accepted, textOf } from "../judge/checks/check.js";
import { CHECK_BY_NAME } from "../judge/checks/index.js";
import { contextDistance } from "../judge/context.js";
import { looksRandom } from "../judge/values/randomness.js";
import type { Original } from "../known/known.js";
import { type CheckName, type Rule, ruleRegex, type Severity } from "../rules/rule.js";
import { standsAlone } from "./prefilter/runs.js";
import type { Source, Span } from "./source.js";

export interface Match extends Accepted {
  readonly rule: Rule;
  readonly severity: Severity;
  readonly value: string;
  /** To the context word, for a rule that has some. */
  readonly distance?: number;
  readonly isCustom?: boolean;
  /** All that a custom rule's pattern matched. */
  readonly matched?: string;
  /** What it is a copy of. */
  readonly original?: Original;
}

/** Runs the built-in rules. It also gives the block's long runs, for the decoders. */
export interface BlockMatcher {
  match(block: Source): { readonly matches: Match[]; readonly runs: readonly Span[] };
}

/** The part of a regex match that is reported. The regex must have the `d` flag. */
export function secretSpan(match: RegExpExecArray): Span {
  const [start, end] = match.indices?.groups?.secret ?? [match.index, match.index + match[0].length];
  return { start, end };
}

/** A rule with nothing fixed to look for is tried at long random runs. */
export const isShapeless = (rule: Rule): boolean => rule.keywords === undefined && rule.path === undefined;

/** Puts a regex match through the rule's context and a check. */
export function confirm(rule: Rule, source: Source, span: Span, check: CheckName | undefined): Match[] {
  const distance = rule.context && contextDistance(source, span, rule.context);
  if (rule.context && distance === undefined) return [];
  const secrets = check === undefined ? span : CHECK_BY_NAME[check](source, span, rule);
  if (secrets === undefined) return [];
  return (Array.isArray(secrets) ? secrets : [secrets]).map((secret: Accepted) => {
    const { start, end, key, whyLow, isExtra, verdict, severity = rule.severity } = secret;
    return {
      rule,
      start,
      end,
      severity,
      key,
      whyLow,
      isExtra,
      verdict,
      distance,
      value: textOf(source, secret),
    };
  });
}

export function confirmBuiltIn(rule: Rule, source: Source, span: Span): Match[] {
  if (!isShapeless(rule)) return confirm(rule, source, span, rule.check ?? "token");
  const matches = standsAlone(source.bytes, span) ? confirm(rule, source, span, rule.check ?? "token") : [];
  return matches.filter(({ value }) => looksRandom(value));
}

/** The engine would try a pattern that starts so at every offset. */
const AT_START = "(?<![^])";

const regexes = new WeakMap<Rule, RegExp>();

/** Every match of one rule, with no prefilter. */
export function matchEverywhere(rule: Rule, source: Source): Match[] {
  const regex = regexes.get(rule) ?? ruleRegex(rule, rule.pattern.startsWith(AT_START) ? "dgy" : "dg");
  regexes.set(rule, regex);
  const spans = Array.from(source.text.matchAll(regex), secretSpan);
  return spans.flatMap((span) => confirmBuiltIn(rule, source, span));
}
