/** Runs the built-in rules over a block, making strings and trying regexes only where bytes point to a match. */

import { BLANK, byteSet, WORD } from "../../../support/byte-set.js";
import { wordinessOfBytes } from "../../judge/values/randomness.js";
import { builtInRules } from "../../rules/built-in.js";
import type { Rule } from "../../rules/rule.js";
import { type BlockMatcher, isShapeless, type Match, matchEverywhere } from "../matcher.js";
import type { Source, Span } from "../source.js";
import { Attempt, type Tile } from "./attempt.js";
import { builtTables } from "./built-tables.js";
import { Kernel, TILE_BYTES } from "./kernel.js";
import { KeywordFinder } from "./keywords.js";
import { endOfRun, RUN_BYTES, RunFinder } from "./runs.js";

/** How far a rule and its check may look from a keyword. */
const REACH_BEHIND = 4 * 1024;
const REACH_AHEAD = 20 * 1024;
/** From a run's start, further than any key with its context reaches. */
const CONTEXT_SIGHT = 240;
/** From a keyword, further than the start of any value that belongs to it. */
const VALUE_SIGHT = 300;
/** Past a declared type, a conversion or a word such as "is". */
const INLINE_SIGHT = 64;

const MIN_RUN = 20;
/** Looser than `looksRandom`, so that it only saves work. */
const RUN_WORDINESS = 0.72;
const RUN_SAMPLE = 256;

const KEY_BYTES = byteSet(`${WORD}+/=!#$%&*@^~-`);
const NAME_BYTES = byteSet(`${WORD}.`);
const INLINE_LINK_BYTES = byteSet(" \t\"'`:=,()");
const MIN_KEY = 10;
/** A name with "secret" in it, or in capitals, also takes a short password. */
const SECRET_INITIAL = 0x73;
const ENDS_USER_INFO = byteSet(`${BLANK}"'\`<>@`);

const QUOTE_OR_END = byteSet("\"'`;\r\n");
const QUOTE_SIGHT = 32;

/** A passphrase has no run that looks like a key, but in code it has quotes round it. */
function hasQuoteOnLine(bytes: Uint8Array, from: number): boolean {
  const limit = Math.min(bytes.length, from + QUOTE_SIGHT);
  let at = from;
  while (at < limit && QUOTE_OR_END[bytes[at] as number] === 0) at++;
  return at < limit && bytes[at] !== 0x3b && (bytes[at] as number) > 0x20;
}

/** Most runs are hashes, which their first few characters give away. */
const isWords = (bytes: Uint8Array, start: number, end: number): boolean =>
  wordinessOfBytes(bytes, start, start + MIN_RUN) >= RUN_WORDINESS / 2 &&
  wordinessOfBytes(bytes, start, Math.min(end, start + RUN_SAMPLE)) >= RUN_WORDINESS;

export class Prefilter implements BlockMatcher {
  private readonly kernel = new Kernel();
  private readonly runFinder = new RunFinder(this.kernel, RUN_BYTES, 16);
  private readonly keyFinder = new RunFinder(this.kernel, KEY_BYTES, MIN_KEY);
  private readonly rules = builtInRules();
  private readonly attempts: (Attempt | undefined)[] = new Array(this.rules.length);
  private readonly byKeyword = new KeywordFinder(this.kernel, builtTables("keywords"));
  /** Tried at every run; those that need a context word, only where one of theirs is in sight. */
  private readonly atAnyRun: readonly Attempt[];
  /** One test stands for those that start with the run, and leaves the few that start before it. */
  private readonly anyAtRun: RegExp;
  private readonly beforeRun: readonly Attempt[];
  private byContext: KeywordFinder<number> | undefined;
  /** Written in lower case, as a regex that is blind to case takes several times as long to compile. */
  private readonly byPath: readonly { rule: Rule; path: RegExp }[];
  private readonly anyPath: RegExp;

  constructor() {
    const { rules } = this;
    this.atAnyRun = rules
      .filter((rule) => rule.context === undefined && isShapeless(rule))
      .map((rule) => new Attempt(rule));
    this.beforeRun = this.atAnyRun.filter(({ rule }) => rule.lead || rule.ignoreCase);
    const atStart = this.atAnyRun.filter((attempt) => !this.beforeRun.includes(attempt));
    this.anyAtRun = new RegExp(atStart.map(({ rule }) => rule.pattern).join("|"), "my");
    this.byPath = rules
      .filter(({ path }) => path !== undefined)
      .map((rule) => ({ rule, path: new RegExp(rule.path as string) }));
    this.anyPath = new RegExp(this.byPath.map(({ rule }) => rule.path).join("|"));
  }

  match(block: Source): { matches: Match[]; runs: Span[] } {
    const matches: Match[] = [];
    const runs: Span[] = [];
    const { length } = block.bytes;
    let searched = 0;
    for (let from = 0; from < length; ) {
      const base = Math.max(0, from - REACH_BEHIND);
      const to = base + TILE_BYTES >= length ? length : base + TILE_BYTES - REACH_AHEAD;
      const tile = {
        block,
        source: length <= TILE_BYTES ? block : block.slice(base, base + TILE_BYTES),
        base,
        matches,
      };
      this.kernel.load(tile.source.bytes);
      this.byKeyword.find(from - base, to - base, (offset, index) => {
        const attempt = this.attemptFor(index);
        if (attempt.sign === undefined || this.hasSign(tile.source, offset, attempt))
          attempt.near(tile, offset);
      });
      searched = base + this.matchRuns(tile, Math.max(from, searched) - base, to - base, runs);
      from = to;
    }
    const lowerPath = block.path.toLowerCase();
    const inFormat = this.anyPath.test(lowerPath)
      ? this.byPath.filter(({ path }) => path.test(lowerPath))
      : [];
    block.isReadFar ||= inFormat.length > 0;
    for (const { rule } of inFormat) for (const match of matchEverywhere(rule, block)) matches.push(match);
    return { matches, runs };
  }

  private attemptFor(index: number): Attempt {
    this.attempts[index] ??= new Attempt(this.rules[index] as Rule);
    return this.attempts[index];
  }

  private hasSign(source: Source, offset: number, { sign }: Attempt): boolean {
    const { bytes } = source;
    const limit = Math.min(bytes.length, offset + VALUE_SIGHT);
    if (sign === "at-sign") {
      let at = offset;
      while (at < limit && ENDS_USER_INFO[bytes[at] as number] === 0) at++;
      return at < bytes.length && (at === limit || bytes[at] === 0x40);
    }
    if (sign === "key") return this.keyFinder.next(offset, limit) < limit;
    if (source.syntax !== "code") return true;
    const isCapitals = (bytes[offset + 1] as number) < 0x61;
    if (isCapitals || ((bytes[offset] as number) | 0x20) === SECRET_INITIAL) return true;
    let at = offset;
    while (at < limit && NAME_BYTES[bytes[at] as number] === 1) at++;
    const nameEnd = at;
    while (at < limit && INLINE_LINK_BYTES[bytes[at] as number] === 1) at++;
    if (hasQuoteOnLine(bytes, nameEnd)) return true;
    // Unless a line break or a bracket comes first, the value is close by.
    const end =
      at < limit && NAME_BYTES[bytes[at] as number] === 1 ? Math.min(limit, at + INLINE_SIGHT) : limit;
    return this.keyFinder.next(nameEnd, end) < end;
  }

  /** Returns how far it searched, which is past `to` if a run is. */
  private matchRuns(tile: Tile, from: number, to: number, runs: Span[]): number {
    const { block, source, base } = tile;
    let end = from;
    while (end < to) {
      const start = this.runFinder.next(end, to);
      if (start >= to) break;
      end = endOfRun(block.bytes, base + start) - base;
      if (end - start < MIN_RUN || isWords(source.bytes, start, end)) continue;
      // A name that began in the last tile is seen here from its middle.
      if (start > 0 && RUN_BYTES[source.bytes[start - 1] as number] === 1) continue;
      runs.push({ start: base + start, end: base + end });
      this.anyAtRun.lastIndex = start;
      for (const attempt of this.anyAtRun.test(source.text) ? this.atAnyRun : this.beforeRun)
        attempt.near(tile, start);
      const sight = [
        Math.max(0, start - CONTEXT_SIGHT),
        Math.min(source.bytes.length, start + CONTEXT_SIGHT),
      ] as const;
      this.byContext ??= new KeywordFinder(this.kernel, builtTables("context"));
      this.byContext.find(...sight, (_, index) => this.attemptFor(index).near(tile, start));
    }
    return end;
  }
}
