/** Runs the rules from a project's config. Their patterns are not ours, so each run has a deadline. */

import { withDeadline } from "../../support/deadline.js";
import { CtxguardError } from "../../support/errors.js";
import { confirm, type Match, secretSpan } from "../search/matcher.js";
import type { Source, Span } from "../search/source.js";
import { type Rule, ruleRegex } from "./rule.js";

const BLOCK_DEADLINE_MS = 5000;
const PROBE_DEADLINE_MS = 1000;

const tooSlow = ({ id }: Rule): string =>
  `rule ${id}: its pattern is catastrophically slow; avoid a repeat inside a repeat, and bound each one, as in {8,64}`;

/** Why a pattern is refused: it matches anywhere, or blows up on repeats of the characters that it names. */
export function patternFault(rule: Rule): string | undefined {
  const literals = rule.pattern.replace(/\\[a-zA-Z]|\{[\d,]*\}|\(\?(?:<\w+>|<?[:=!])|[\\^$*+?()|]/g, "");
  const keywords = rule.keywords ?? [];
  const openers = new Set([
    "",
    ...keywords,
    literals.replace(/\[.*/, ""),
    /^[\w=:-]*/.exec(rule.pattern)?.[0] ?? "",
  ]);
  const units = new Set([..."aA0 _-/.", "a ", "a0", "a.", ...literals]);
  const regexes = [ruleRegex(rule, ""), new RegExp(rule.path ?? "", "i")];
  const matchesEmpty = withDeadline(PROBE_DEADLINE_MS, () => {
    for (const opener of openers) {
      for (const unit of units) for (const regex of regexes) regex.test(`${opener}${unit.repeat(64)}\0!`);
    }
    return new RegExp(`^(?:${rule.pattern})$`).test("");
  });
  if (matchesEmpty === undefined) return tooSlow(rule);
  return matchesEmpty ? `rule ${rule.id}: its pattern matches empty text` : undefined;
}

interface CustomRule {
  readonly rule: Rule;
  readonly regex: RegExp;
  readonly path: RegExp;
  readonly keywords: readonly string[] | undefined;
}

/** A custom rule needs no keyword, its keyword may be anywhere in the match, and a match is taken at its word. */
export class CustomMatcher {
  private readonly rules: readonly CustomRule[];

  constructor(rules: readonly Rule[]) {
    this.rules = rules.map((rule) => ({
      rule,
      regex: ruleRegex(rule, "dg"),
      path: new RegExp(rule.path ?? "", "i"),
      keywords: rule.keywords?.map((keyword) => keyword.toLowerCase()),
    }));
  }

  match(source: Source): Match[] {
    const lower = source.text.toLowerCase();
    return this.rules
      .filter(({ keywords }) => keywords?.some((keyword) => lower.includes(keyword)) ?? true)
      .flatMap(({ rule, regex, path }) => {
        const find = (): Span[] =>
          path.test(source.path) ? Array.from(source.text.matchAll(regex), secretSpan) : [];
        const spans = withDeadline(BLOCK_DEADLINE_MS, find)?.filter(({ start, end }) => end > start);
        if (spans === undefined) throw new CtxguardError(tooSlow(rule));
        const check = rule.check ?? (rule.checksum || rule.samples ? "token" : undefined);
        const matches = spans.flatMap((span) => confirm(rule, source, span, check));
        return matches.map((match) => ({ ...match, isCustom: true }));
      });
  }
}
