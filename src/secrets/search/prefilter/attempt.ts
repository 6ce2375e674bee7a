/** Tries one rule at the places that the prefilter points to. */

import { ALNUM, byteSet } from "../../../support/byte-set.js";
import { FAR_CHECKS } from "../../judge/checks/index.js";
import { type Rule, ruleRegex } from "../../rules/rule.js";
import { confirmBuiltIn, type Match, secretSpan } from "../matcher.js";
import type { Source } from "../source.js";

/** A stretch of a block, with the surroundings that its rules may look at. */
export interface Tile {
  readonly block: Source;
  readonly source: Source;
  /** Where `source` starts in the block. */
  readonly base: number;
  readonly matches: Match[];
}

/** What must soon follow a keyword for the rule to match, where that can be seen without making a string. */
export type Sign = "key" | "named-key" | "at-sign" | undefined;

function signOf({ check, lead, keywords }: Rule): Sign {
  if (check === "named-value") return keywords?.includes("pass") ? undefined : "named-key";
  if (check === "url-password" || keywords?.[0] === "://") return "at-sign";
  return lead === undefined && (check === "noted" || check === "authorization" || check === "random")
    ? "key"
    : undefined;
}

/** The byte that every match starts with, where the pattern plainly says so; else -1. */
function firstByteOf({ pattern, ignoreCase }: Rule): number {
  return !ignoreCase && /^\w[^?*{]/.test(pattern) && !pattern.includes("|") ? pattern.charCodeAt(0) : -1;
}

const ALNUM_BYTES = byteSet(ALNUM);

export class Attempt {
  readonly sign: Sign;
  private regex: RegExp | undefined;
  private readonly lead: number;
  private readonly firstByte: number;
  private readonly insideWords: boolean;
  private readonly hasGroup: boolean;
  private block: Source | undefined;
  /** No start is tried twice, which keeps the time linear. */
  private untried = 0;

  constructor(readonly rule: Rule) {
    this.sign = signOf(rule);
    this.firstByte = firstByteOf(rule);
    this.hasGroup = rule.pattern.includes("(?<secret>");
    this.lead = rule.lead ?? 0;
    this.insideWords = rule.insideWords ?? false;
  }

  /** Tries each start from the rule's lead before `offset` up to `offset`, which is in the tile. */
  near(tile: Tile, offset: number): void {
    if (tile.block !== this.block) {
      this.block = tile.block;
      this.untried = 0;
    }
    const { bytes } = tile.source;
    let start = Math.max(0, this.untried - tile.base, offset - this.lead);
    while (start <= offset) start = this.canStart(bytes, start) ? this.at(tile, start) : start + 1;
    this.untried = tile.base + start;
  }

  /** Rules out most starts without making a string. */
  private canStart(bytes: Uint8Array, start: number): boolean {
    const first = bytes[start] as number;
    if (this.firstByte >= 0 && first !== this.firstByte) return false;
    if (start === 0) return true;
    return this.insideWords || ALNUM_BYTES[bytes[start - 1] as number] === 0 || ALNUM_BYTES[first] === 0;
  }

  /** Returns the next start to try. */
  private at(tile: Tile, start: number): number {
    this.regex ??= ruleRegex(this.rule, "dy");
    const { regex } = this;
    regex.lastIndex = start;
    return regex.test(tile.source.text) ? this.confirm(regex, tile, start) : start + 1;
  }

  private confirm(regex: RegExp, { block, source, base, matches }: Tile, start: number): number {
    block.isReadFar ||= FAR_CHECKS.has(this.rule.check);
    const end = regex.lastIndex;
    regex.lastIndex = start;
    const span = this.hasGroup ? secretSpan(regex.exec(source.text) as RegExpExecArray) : { start, end };
    for (const match of confirmBuiltIn(this.rule, source, span)) {
      matches.push({ ...match, start: base + match.start, end: base + match.end });
    }
    return Math.max(end, start + 1);
  }
}
