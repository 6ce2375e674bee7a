/** Runs rules over one block of text, trying a regex only where the prefilter points. */
import { type Accepted, textOf } from "./checks/check.js";
import { CHECK_BY_NAME } from "./checks/index.js";
import { contextDistance } from "./context.js";
import { KeywordFinder } from "./keywords.js";
import { type CheckName, type Rule, ruleRegex, type Severity } from "./rule.js";
import { byteSet, standsAlone } from "./runs.js";
import type { Source, Span } from "./source.js";
import { looksRandom, wordinessOfBytes } from "./values/randomness.js";

export interface Match extends Span {
  readonly rule: Rule;
  readonly severity: Severity;
  readonly value: string;
  /** To the context word, for a rule that has some. */
  readonly distance?: number;
  readonly isCustom?: boolean;
}

export interface Matcher {
  match(source: Source, runs: readonly Span[]): Match[];
}

/** The part of a regex match that is reported. The regex must have the `d` flag. */
export function secretSpan(match: RegExpExecArray): Span {
  const [start, end] = match.indices?.groups?.secret ?? [match.index, match.index + match[0].length];
  return { start, end };
}

/** A rule with nothing fixed to look for is tried at long random runs. */
const isShapeless = (rule: Rule): boolean => rule.keywords === undefined && rule.path === undefined;

/** Puts a regex match through the rule's context and a check. */
export function confirm(
  rule: Rule,
  source: Source,
  span: Span,
  check: CheckName | undefined,
): Match | undefined {
  const distance = rule.context && contextDistance(source.text, span, rule.context);
  if (rule.context && distance === undefined) return undefined;
  const secret = check === undefined ? span : CHECK_BY_NAME[check](source, span, rule);
  if (secret === undefined) return undefined;
  const { start, end, severity = rule.severity }: Accepted = secret;
  return { rule, start, end, severity, distance, value: textOf(source, secret) };
}

function confirmBuiltIn(rule: Rule, source: Source, span: Span): Match | undefined {
  if (isShapeless(rule) && !standsAlone(source.bytes, span)) return undefined;
  const match = confirm(rule, source, span, rule.check ?? "token");
  return match && isShapeless(rule) && !looksRandom(match.value) ? undefined : match;
}

const ALNUM = byteSet(/[A-Za-z0-9]/);
/** Looser than `looksRandom`, so that it only saves work. */
const RUN_WORDINESS = 0.72;
const RUN_SAMPLE = 256;

/** V8 allocates a longer string page by page, which costs more than scanning it. */
const TILE_BYTES = 120 * 1024;
/** How far a rule and its check may look from a keyword. */
const REACH_BEHIND = 4 * 1024;
const REACH_AHEAD = 20 * 1024;

/** A stretch of a block, with the surroundings that its rules may look at. */
interface Tile {
  readonly block: Source;
  readonly source: Source;
  /** Where `source` starts in the block. */
  readonly base: number;
  readonly matches: Match[];
}

class Attempt {
  private regex: RegExp | undefined;
  private readonly hasGroup: boolean;
  private readonly lead: number;
  private readonly insideWords: boolean;
  private block: Source | undefined;
  /** No start is tried twice, which keeps the time linear. */
  private untried = 0;

  constructor(readonly rule: Rule) {
    this.hasGroup = rule.pattern.includes("(?<secret>");
    this.lead = rule.lead ?? 0;
    this.insideWords = rule.insideWords ?? false;
  }

  /** Tries each start from the rule's lead before `offset` up to `offset`, which is in the block. */
  near(tile: Tile, offset: number): void {
    if (tile.block !== this.block) {
      this.block = tile.block;
      this.untried = 0;
    }
    const { bytes } = tile.block;
    let start = Math.max(this.untried, offset - this.lead);
    while (start <= offset) {
      const isInsideWord =
        !this.insideWords &&
        start > 0 &&
        ALNUM[bytes[start - 1] as number] === 1 &&
        ALNUM[bytes[start] as number] === 1;
      start = isInsideWord ? start + 1 : tile.base + this.at(tile, start - tile.base);
    }
    this.untried = start;
  }

  /** Returns the next start to try. */
  private at({ source, base, matches }: Tile, start: number): number {
    this.regex ??= ruleRegex(this.rule, "dy");
    this.regex.lastIndex = start;
    if (!this.regex.test(source.text)) return start + 1;
    const end = this.regex.lastIndex;
    this.regex.lastIndex = start;
    const span = this.hasGroup ? secretSpan(this.regex.exec(source.text) as RegExpExecArray) : { start, end };
    const match = confirmBuiltIn(this.rule, source, span);
    if (match !== undefined) matches.push({ ...match, start: base + match.start, end: base + match.end });
    return Math.max(end, start + 1);
  }
}

/** Every match of one rule, with no prefilter. */
export function matchEverywhere(rule: Rule, source: Source): Match[] {
  const spans = Array.from(source.text.matchAll(ruleRegex(rule, "dg")), secretSpan);
  return spans.flatMap((span) => confirmBuiltIn(rule, source, span) ?? []);
}

export class PrefilteredMatcher implements Matcher {
  private readonly keywords: KeywordFinder<Attempt>;
  private readonly shapeless: readonly Attempt[];
  private readonly byPath: readonly { rule: Rule; path: RegExp }[];

  constructor(rules: readonly Rule[]) {
    const attempts = rules.filter((rule) => rule.path === undefined).map((rule) => new Attempt(rule));
    this.keywords = new KeywordFinder(
      attempts.flatMap((attempt) =>
        (attempt.rule.keywords ?? []).map((keyword) => [keyword, attempt] as const),
      ),
    );
    this.shapeless = attempts.filter(({ rule }) => isShapeless(rule));
    this.byPath = rules.flatMap((rule) =>
      rule.path === undefined ? [] : { rule, path: new RegExp(rule.path, "i") },
    );
  }

  match(block: Source, runs: readonly Span[]): Match[] {
    const matches: Match[] = [];
    const { bytes } = block;
    let run = 0;
    for (let from = 0; from < bytes.length; ) {
      const base = Math.max(0, from - REACH_BEHIND);
      const to = base + TILE_BYTES >= bytes.length ? bytes.length : base + TILE_BYTES - REACH_AHEAD;
      const tile = {
        block,
        source: bytes.length <= TILE_BYTES ? block : block.slice(base, base + TILE_BYTES),
        base,
        matches,
      };
      this.keywords.find(bytes, from, to, (offset, attempt) => attempt.near(tile, offset));
      for (; run < runs.length && (runs[run] as Span).start < to; run++)
        this.tryShapeless(tile, runs[run] as Span);
      from = to;
    }
    const inFormat = this.byPath.filter(({ path }) => path.test(block.path));
    return inFormat.length === 0
      ? matches
      : matches.concat(inFormat.flatMap(({ rule }) => matchEverywhere(rule, block)));
  }

  private tryShapeless(tile: Tile, { start, end }: Span): void {
    if (wordinessOfBytes(tile.block.bytes, start, Math.min(end, start + RUN_SAMPLE)) >= RUN_WORDINESS) return;
    for (const attempt of this.shapeless) attempt.near(tile, start);
  }
}
