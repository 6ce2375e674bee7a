/** How programs print tables. Each way is rewritten, at the same length, into one that the CSV reader knows. */
import { lineAfter, lineBefore, type Span } from "../search/source.js";
import { rowsIn } from "./tables.js";
import { endOf } from "./tokenizer.js";

const UNIT = "\x1f";
const RECORD = "\x1e";

export interface Dialect {
  /** Whether code is often laid out the same way. */
  readonly isLoose: boolean;
  readonly delimiter: string;
  plain(text: string): string;
  /** Whether a line of names, which ends at `end`, is a table's header. */
  opensTable(line: string, text: string, end: number): boolean;
}

const STRICT: Omit<Dialect, "plain"> = { isLoose: false, delimiter: UNIT, opensTable: () => true };
const LOOSE: Omit<Dialect, "plain"> = { ...STRICT, isLoose: true };

const partedBy =
  (separator: RegExp): Dialect["plain"] =>
  (text) =>
    text.replace(separator, (found) => UNIT.padEnd(found.length));

const HTML_TAG_OR_BREAK = /<\/?t[rhd]>|[\r\n]/gi;
const HTML_MEANINGS: Readonly<Record<string, string>> = { "</tr>": "\n", "</td>": UNIT, "</th>": UNIT };
const DASHES_BELOW = /\s{1,3}[-=]{2}/y;
const BAR_ONLY_BEFORE = /^\s*\|[^|]*$/;

/** Tried in this order. */
export const DIALECTS: Readonly<Record<string, Dialect>> = {
  "ASCII's separators": { ...STRICT, plain: (text) => text.replaceAll(RECORD, "\n") },
  "a box's lines": { ...STRICT, plain: partedBy(/\xe2\x94[\x82\x83]|\xe2\x95\x91/g) },
  // A union of types has a bar before each line, and none after.
  "bars with blanks": {
    ...STRICT,
    plain: partedBy(/(?<=^| )\|(?= |$)/gm),
    opensTable: (line) => !BAR_ONLY_BEFORE.test(line),
  },
  bars: { ...STRICT, plain: partedBy(/\|/g) },
  "HTML rows": {
    ...STRICT,
    plain: (text) =>
      text.replace(HTML_TAG_OR_BREAK, (found) =>
        (HTML_MEANINGS[found.toLowerCase()] ?? "").padEnd(found.length),
      ),
  },
  "quoted words": { ...LOOSE, plain: partedBy(/(?<=") (?=")/g) },
  tabs: { ...LOOSE, plain: partedBy(/(?<=\S)\t/g) },
  commas: { ...LOOSE, delimiter: ",", plain: (text) => text.replaceAll(", ", "; ") },
  "aligned columns": {
    ...LOOSE,
    plain: partedBy(/(?<=\S) {2}/g),
    opensTable: (line, text, end) => line === line.toUpperCase() || endOf(DASHES_BELOW, text, end) > end,
  },
};

/** Dashes, or a box's lines, under a header or between rows. */
export const RULED_LINE: RegExp = /^(?:[-=+|: ]|\xe2[\x94\x95][\x80-\xbf]){3,}$/;

const LONGEST_ROW = 2000;
const OPENS_HTML_ROW = /<tr>(?![\s\S]*<\/?tr>)/i;
const REST_OF_HTML_ROW = /[\s\S]{0,2000}?<\/tr>/iy;

/** The line or the HTML row that holds `offset`. A longer one than any table has is given in part. */
export function printedRowAround(text: string, offset: number): Span & { readonly isWhole: boolean } {
  const floor = Math.max(0, offset - LONGEST_ROW);
  const line = lineBefore(text, offset, LONGEST_ROW);
  const opening = line.slice(-60).toLowerCase().includes("<th>")
    ? text.slice(floor, offset).search(OPENS_HTML_ROW)
    : -1;
  if (opening >= 0)
    return { start: floor + opening, end: endOf(REST_OF_HTML_ROW, text, offset), isWhole: true };
  const before = line.slice(line.lastIndexOf(RECORD) + 1);
  const [after = ""] = lineAfter(text, offset, LONGEST_ROW).split(RECORD, 1);
  return {
    start: offset - before.length,
    end: offset + after.length,
    isWhole: before.length + after.length < LONGEST_ROW,
  };
}

export function* printedRows(
  text: string,
  { start, end }: Span,
  { plain, delimiter }: Dialect,
): Generator<Span[]> {
  for (const row of rowsIn(plain(text.slice(start, end)), delimiter))
    yield row.map((cell) => ({ start: start + cell.start, end: start + cell.end }));
}
