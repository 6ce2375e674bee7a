/** What a project has called a false alarm: by a comment beside it, or by an entry in the config. */

import { withDeadline } from "../../support/deadline.js";
import { CtxguardError } from "../../support/errors.js";
import { lineAfter, lineBefore, parentLineStart, type Span } from "../search/source.js";

const SAME_LINE =
  /ctxguard:allow(?!-next-line)|(?:git|better)leaks:allow|(?:trufflehog|kingfisher):ignore|\bggignore\b|pragma: ?(?:allow|white)list[ -]secret/;
const NEXT_LINE = /ctxguard:allow-next-line|pragma: ?allowlist[ -]nextline[ -]secret/;
const OPENS_BLOCK = /^[^#]*:(?: +[|>][+-]?\d?)?(?: +#.*)?\s*$/;
/** One marker must not silence the whole of a minified file. */
const REACH = 2000;

function isMarkedAbove(text: string, offset: number): boolean {
  const lineStart = offset - lineBefore(text, offset, REACH).length;
  const lineBreak = /\r\n$|[\r\n]$/.exec(text.slice(Math.max(0, lineStart - 2), lineStart))?.[0];
  return lineBreak !== undefined && NEXT_LINE.test(lineBefore(text, lineStart - lineBreak.length, REACH));
}

export const linesAround = (text: string, { start, end }: Span): string =>
  lineBefore(text, start, REACH) + text.slice(start, end) + lineAfter(text, end, REACH);

/** A marker counts on the secret's lines, on the line above, and on the key of the YAML block that holds it. */
export function hasAllowMarker(text: string, span: Span): boolean {
  const { start } = span;
  if (SAME_LINE.test(linesAround(text, span)) || isMarkedAbove(text, start)) return true;
  const parent = parentLineStart(text, start);
  const key = parent === undefined ? "" : lineAfter(text, parent, 300);
  return OPENS_BLOCK.test(key) && (SAME_LINE.test(key) || isMarkedAbove(text, parent as number));
}

const VALUE_DEADLINE_MS = 2000;

/** Those of the config's regexes that each value matches. Only here is a value at hand. */
export function matchingPatterns(
  found: readonly { readonly value: string }[],
  patterns: readonly string[],
): string[][] {
  if (patterns.length === 0) return [];
  const regexes = patterns.map((pattern) => new RegExp(pattern));
  const texts = found.map(({ value }) => Buffer.from(value, "latin1").toString());
  const matches = withDeadline(VALUE_DEADLINE_MS, () =>
    texts.map((text) => patterns.filter((_, index) => regexes[index]?.test(text))),
  );
  if (matches === undefined)
    throw new CtxguardError("a regex under allow: is catastrophically slow; avoid a repeat inside a repeat");
  return matches;
}
