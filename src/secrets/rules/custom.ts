/** Runs the rules from a project's config. Their patterns are not ours, so each run has a deadline. */

import { withDeadline } from "../../support/deadline.js";
import { CtxguardError } from "../../support/errors.js";
import { entropy } from "../judge/values/randomness.js";
import { confirm, type Match, secretSpan } from "../search/matcher.js";
import { Kernel, TILE_BYTES } from "../search/prefilter/kernel.js";
import { KeywordFinder, MIN_KEYWORD_LENGTH, PREFIX_LENGTH, tablesFor } from "../search/prefilter/keywords.js";
import type { Source } from "../search/source.js";
import { onBytes } from "./pattern-dialects.js";
import { type Rule, ruleRegex } from "./rule.js";

const BLOCK_DEADLINE_MS = 5000;
const PROBE_DEADLINE_MS = 1000;

const tooSlow = ({ id }: Rule): string =>
  `rule ${id}: its pattern is catastrophically slow; avoid a repeat inside a repeat, and bound each one, as in {8,64}`;

/** Only a repeated group, or many repeats in a row, can blow up. */
const mayBeSlow = (pattern: string): boolean =>
  /\)[*+{]/.test(pattern) || pattern.split(/[*+]|,\d*\}/).length > 5;

/** Why a pattern is refused: it matches anywhere, or blows up on repeats of the characters that it names. */
export function patternFault(rule: Rule): string | undefined {
  const matchesEmpty = (): boolean => new RegExp(`^(?:${rule.pattern})$`).test("");
  const isEmpty = mayBeSlow(rule.pattern + (rule.path ?? ""))
    ? withDeadline(PROBE_DEADLINE_MS, () => probe(rule) ?? matchesEmpty())
    : matchesEmpty();
  if (isEmpty === undefined) return tooSlow(rule);
  return isEmpty ? `rule ${rule.id}: its pattern matches empty text` : undefined;
}

function probe(rule: Rule): undefined {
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
  for (const opener of openers)
    for (const unit of units) for (const regex of regexes) regex.test(`${opener}${unit.repeat(64)}\0!`);
}

interface CustomRule {
  readonly rule: Rule;
  readonly regex: RegExp;
  readonly path: RegExp;
  readonly keywords: readonly string[] | undefined;
}

/** More do not fit the kernel. */
const MOST_KEYWORDS = 2000;

const matchers = new WeakMap<readonly Rule[], CustomMatcher>();

/** A custom rule needs no keyword, its keyword may be anywhere in the file, and a match is taken at its word. */
export class CustomMatcher {
  private readonly rules: readonly CustomRule[];
  /** Those that only the finder's hits bring up. */
  private readonly sought: ReadonlySet<CustomRule>;
  private search: readonly [Kernel, KeywordFinder<CustomRule>] | undefined;

  static of(rules: readonly Rule[]): CustomMatcher {
    if (!matchers.has(rules)) matchers.set(rules, new CustomMatcher(rules));
    return matchers.get(rules) as CustomMatcher;
  }

  private constructor(rules: readonly Rule[]) {
    this.rules = rules.map((rule) => ({
      rule,
      regex: ruleRegex({ ...rule, pattern: onBytes(rule.pattern) }, "dg"),
      path: new RegExp(rule.path ?? "", "i"),
      keywords: rule.keywords?.map((keyword) => keyword.toLowerCase()),
    }));
    const sought = this.rules.filter(({ keywords }) =>
      keywords?.every(({ length }) => length >= MIN_KEYWORD_LENGTH),
    );
    const count = sought.flatMap(({ keywords = [] }) => keywords).length;
    this.sought = new Set(count <= MOST_KEYWORDS ? sought : []);
  }

  match(source: Source): Match[] {
    const seen = this.sought.size === 0 ? undefined : this.seenIn(source);
    let lower: string | undefined;
    const isThere = (keyword: string): boolean => {
      lower ??= source.text.toLowerCase();
      return lower.includes(keyword);
    };
    const due = this.rules.filter(
      (each) => (!this.sought.has(each) || seen?.has(each)) && (each.keywords?.some(isThere) ?? true),
    );
    let [running] = due;
    if (running === undefined) return [];
    const hits = withDeadline(BLOCK_DEADLINE_MS, () =>
      due.flatMap((each) => {
        running = each;
        return each.path.test(source.path)
          ? Array.from(source.text.matchAll(each.regex), (hit) => [each.rule, hit] as const)
          : [];
      }),
    );
    if (hits === undefined) throw new CtxguardError(tooSlow(running.rule));
    return hits.flatMap(([rule, hit]) => {
      const span = secretSpan(hit);
      const value = source.text.slice(span.start, span.end);
      if (value === "" || (rule.entropy !== undefined && entropy(value) <= rule.entropy)) return [];
      const check = rule.check ?? (rule.checksum || rule.samples ? "token" : undefined);
      return confirm(rule, source, span, check).map((match) => ({
        ...match,
        isCustom: true,
        matched: hit[0],
      }));
    });
  }

  private seenIn({ bytes }: Source): Set<CustomRule> {
    if (this.search === undefined) {
      const kernel = new Kernel();
      const keywords = [...this.sought].flatMap((owner) =>
        (owner.keywords ?? []).map((text) => ({ text, owner })),
      );
      this.search = [kernel, new KeywordFinder(kernel, tablesFor(keywords))];
    }
    const [kernel, finder] = this.search;
    const seen = new Set<CustomRule>();
    for (let from = 0; from < bytes.length; from += TILE_BYTES - PREFIX_LENGTH) {
      const tile = bytes.subarray(from, from + TILE_BYTES);
      kernel.load(tile);
      finder.find(0, tile.length, (_, owner) => seen.add(owner));
    }
    return seen;
  }
}
