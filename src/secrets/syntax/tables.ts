/**
 * Reads the rows of a table: a CSV file's, or one that a program prints. They are read here because a finding needs
 * its cell's position, and because csv-parse and Papa Parse lose every row after a quote that is not closed.
 */
import { remembering } from "../../support/remember.js";
import type { Span } from "../search/source.js";

const BOM = "\xef\xbb\xbf";
/** Spaces, no-break spaces, the NULs of a fixed-width export and a terminal's colour codes. */
const PAD = `(?:[ \\t\\0]|\\xc2?\\xa0|${String.fromCharCode(0x1b)}\\[[\\d;]{0,20}m){1,200}`;
const PADDING = new RegExp(`^${PAD}|${PAD}$`, "g");

const cellUpTo = remembering((delimiter): RegExp => {
  const quoted = ` {0,40}(?:=?"((?:[^"]|""){0,4000})"|'([^'\\r\\n]{0,4000})') {0,200}(?=[${delimiter}\\r\\n]|$)`;
  return new RegExp(`${quoted}|([^${delimiter}\\r\\n]*)`, "y");
});

/** A cell in quotes may hold delimiters and line breaks. A quote that does not close one is plain text. A blank row has no cell. */
export function* rowsIn(text: string, delimiter: string): Generator<Span[]> {
  const cell = cellUpTo(delimiter);
  let row: Span[] = [];
  for (let at = text.startsWith(BOM) ? BOM.length : 0, end = 0; at <= text.length; at = end + 1) {
    cell.lastIndex = at;
    const match = cell.exec(text) as RegExpExecArray;
    const value = (match[1] ?? match[2] ?? (match[3] as string)).replace(PADDING, "");
    const start = at + match[0].indexOf(value);
    row.push({ start, end: start + value.length });
    end = at + match[0].length;
    if (text[end] === delimiter) continue;
    const filled = row.findLastIndex(({ start, end }) => end > start) + 1;
    const isInLineEnd = text[at - 1] === "\r" && text[at] === "\n";
    if (!isInLineEnd) yield row.slice(0, filled);
    row = [];
  }
}
