/** Tells whether a name stands in a string or in a comment on code, whose text is then read by its own syntax. */
import { lineBefore, type Span } from "../search/source.js";
import { type Family, familyNamed } from "./families.js";
import { commentAt, endOf, endOfComment, literalAt } from "./tokenizer.js";

export interface Enclosure {
  readonly within: "file" | "string" | "comment";
  readonly family: Family;
  /** Where the line or the string starts. */
  readonly start: number;
  /** The text, cut off where the string ends. */
  readonly text: string;
}

/** A longer line is read from its middle. It finds its step again at a quote with a word after it, or one that surely closes. */
const REACH = 200;
/** No operator leads to this quote, and an argument or a statement ends after it. */
const CLOSING_QUOTE = /(?<![\s([{=+:,?&|"'`])["'`][)\]},;]/y;

const UP_TO_OPENER = /[^"'`#/;<-]*/y;
const INSIDE_BLOCK_COMMENT = /^\s*\*(?:\s|$)/;
/** What stands before an apostrophe. One or two letters before a quote can be its prefix. */
const END_OF_WORD = /(?:[A-Za-z0-9]{3}|[^\WbBrRuULNf_])$/;

export function enclosureOf(whole: string, name: Span, outer: Family): Enclosure {
  const line = lineBefore(whole, name.start, REACH);
  let start = name.start - line.length;
  let text = whole;
  let within: Enclosure["within"] =
    outer.kind === "code" && INSIDE_BLOCK_COMMENT.test(line) ? "comment" : "file";
  let family = within === "comment" ? familyNamed("prose") : outer;
  const lineStart = start;
  const nextOpener = (from: number): number => lineStart + endOf(UP_TO_OPENER, line, from - lineStart);
  for (let at = nextOpener(start); at < name.start; at = nextOpener(at + 1)) {
    const comment = family.kind === "code" ? commentAt(text, at, family) : undefined;
    if (comment) {
      const end = comment.close === undefined ? name.end : endOfComment(text, at, comment);
      if (end <= name.start) at = end - 1;
      else [within, family] = ["comment", familyNamed("prose")];
      continue;
    }
    const opensNothing =
      END_OF_WORD.test(text.slice(Math.max(start, at - 3), at)) ||
      (line.length === REACH && endOf(CLOSING_QUOTE, text, at) > at);
    const literal = opensNothing ? undefined : literalAt(text, at, family);
    if (literal === undefined) continue;
    // A name that ends its string is a quoted name, and its value is outside.
    if (literal.content.end <= name.end) {
      at = literal.end - 1;
      continue;
    }
    family = familyNamed(family.holds);
    within = family.kind === "code" ? "file" : within === "comment" ? within : "string";
    text = text.slice(0, literal.content.end);
    start = literal.content.start;
    at = start - 1;
  }
  return { within, family, start, text };
}
