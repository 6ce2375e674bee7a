/**
 * Finds the secrets in a CSV file by its header. The rows are read here because a finding needs its cell's
 * position, and because csv-parse and Papa Parse lose every row after a quote that is not closed.
 */

import type { Source, Span } from "../../search/source.js";
import { readValue } from "../values/value.js";
import { type Accepted, type Check, isKey, isSecretAs, textOf } from "./check.js";
import { namesSecrets, secretCell } from "./tables.js";

const DELIMITERS = [",", ";", "\t", "|"];
/** A title, notes or `sep=;` can stand above the header. */
const HEADER_ROWS = 20;
const FURTHER_VALUES = 3;

/** Spaces, no-break spaces, the NULs of a fixed-width export and a terminal's colour codes. */
const PAD = `(?:[ \\t\\0]|\\xc2?\\xa0|${String.fromCharCode(0x1b)}\\[[\\d;]{0,20}m){1,200}`;
const PADDING = new RegExp(`^${PAD}|${PAD}$`, "g");

/** A cell in quotes may hold delimiters and line breaks. A quote that does not close one is plain text. A blank row has no cell. */
function* rowsIn(text: string, delimiter: string): Generator<Span[]> {
  const quoted = ` {0,40}(?:=?"((?:[^"]|""){0,4000})"|'([^'\\r\\n]{0,4000})') {0,40}(?=[${delimiter}\\r\\n]|$)`;
  const cell = new RegExp(`${quoted}|([^${delimiter}\\r\\n]*)`, "y");
  let row: Span[] = [];
  for (let at = text.startsWith("\xef\xbb\xbf") ? 3 : 0; at <= text.length; at = cell.lastIndex + 1) {
    cell.lastIndex = at;
    const match = cell.exec(text) as RegExpExecArray;
    const value = (match[1] ?? match[2] ?? (match[3] as string)).replace(PADDING, "");
    const start = at + match[0].indexOf(value);
    row.push({ start, end: start + value.length });
    if (text[cell.lastIndex] === delimiter) continue;
    const filled = row.findLastIndex(({ start, end }) => end > start) + 1;
    const isInLineEnd = text[at - 1] === "\r" && text[at] === "\n";
    if (!isInLineEnd) yield row.slice(0, filled);
    row = [];
  }
}

interface Layout {
  readonly delimiter: string;
  /** Empty if no column is named like a secret. */
  readonly header: readonly string[];
  readonly width: number;
}

const isSurelyValue = (cell: string): boolean => ["generated", "chosen"].includes(readValue(cell));

/** Whether a row names a secret, and does not go on to give it. */
function isHeader(cells: readonly string[]): boolean {
  const first = cells.findIndex(namesSecrets);
  const givesValue = (cell: string, index: number): boolean =>
    !namesSecrets(cell) &&
    (namesSecrets(cells[index - 1] ?? "")
      ? isSecretAs("likely", "literal", cell)
      : index > first && isKey(cell));
  return first >= 0 && !cells.some(givesValue);
}

function layoutWith(head: string, delimiter: string): Layout {
  let best: Layout = { delimiter, header: [], width: 0 };
  let count = 0;
  for (const row of rowsIn(head, delimiter)) {
    if (row.length === 0) continue;
    if (++count > HEADER_ROWS) break;
    const cells = row.map(({ start, end }) => head.slice(start, end));
    const isWider = cells.filter(Boolean).length > best.header.filter(Boolean).length;
    best = {
      delimiter,
      header: isWider && isHeader(cells) ? cells : best.header,
      width: best.width + cells.length - 1,
    };
  }
  return best;
}

/** The header is the widest row near the top that names a secret: a title that does so has fewer cells. */
function layoutOf({ path, fileHead: head }: Source): Layout {
  const delimiters = /\.tsv$/i.test(path) && head.includes("\t") ? ["\t"] : DELIMITERS;
  const layouts = delimiters.map((delimiter) => layoutWith(head, delimiter));
  return layouts.sort((a, b) => b.header.length - a.header.length || b.width - a.width)[0] as Layout;
}

function secretsUnder(
  source: Source,
  header: readonly string[],
  columns: readonly number[],
  row: readonly Span[],
): Accepted[] {
  // A decimal comma that is not in quotes moves the later cells to the right.
  const excess = Math.max(0, row.length - header.length);
  return columns.flatMap((column) => {
    const heading = header[column] as string;
    if (row[column] && textOf(source, row[column]) === heading) return [];
    return (
      (excess > 0 ? secretCell(source, heading, row[column + excess]) : undefined) ??
      secretCell(source, heading, row[column]) ??
      []
    );
  });
}

/** A table of settings has a name in one cell and its value in the next, or one for each environment further on. */
function secretsBeside(source: Source, row: readonly Span[]): Accepted[] {
  return row.slice(0, 3).flatMap((cell, index) => {
    const name = textOf(source, cell);
    if (!/^[\w .-]+$/.test(name) || !namesSecrets(name)) return [];
    const further = row
      .slice(index + 2, index + 2 + FURTHER_VALUES)
      .filter((each) => isSurelyValue(textOf(source, each)));
    return [row[index + 1], ...further].flatMap((value) => secretCell(source, name, value) ?? []);
  });
}

const secretColumns = (header: readonly string[]): number[] =>
  header.flatMap((heading, index) => (namesSecrets(heading) ? index : []));

export const csvColumns: Check = (source) => {
  const layout = layoutOf(source);
  let { header } = layout;
  let columns = secretColumns(header);
  if (columns.length === 0 && !/pass|pwd|secret|token|key/i.test(source.text)) return undefined;
  const found: Accepted[] = [];
  // Below a blank row and perhaps a title, a sheet can start another table.
  let rowsSinceBlank = Number.POSITIVE_INFINITY;
  for (const row of rowsIn(source.text, layout.delimiter)) {
    rowsSinceBlank = row.length === 0 ? 0 : rowsSinceBlank + 1;
    const cells = rowsSinceBlank <= 2 ? row.map((cell) => textOf(source, cell)) : [];
    found.push(
      ...(columns.length > 0 ? secretsUnder(source, header, columns, row) : secretsBeside(source, row)),
    );
    if (cells.length > 1 && isHeader(cells) && !cells.some(isSurelyValue)) {
      header = cells;
      columns = secretColumns(header);
    }
  }
  return found;
};
