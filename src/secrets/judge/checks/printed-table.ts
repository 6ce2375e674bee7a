/** Finds the secrets in the tables that a program prints: under a heading, or beside a setting's name. */
import { lineBefore, type Source, type Span } from "../../search/source.js";
import { ENVIRONMENT_NAME } from "../../syntax/name.js";
import {
  DIALECTS,
  type Dialect,
  printedRowAround,
  printedRows,
  RULED_LINE,
} from "../../syntax/printed-tables.js";
import { isHeader, namesSecrets, secretCell, secretColumns } from "./cells.js";
import { type Accepted, type Check, textOf } from "./check.js";

/** A telling word, with what can end a cell after it. */
const TELLING_CELL =
  /(?:pass|pwd|secret|token|key)\w{0,30}[`*"']{0,2}(?: ?(?:[|\xe2]|[^ -\xff])|,\S| [ "]|<\/th>)/gi;
const COLUMN_NAME = /^(?:[`*(]*[A-Za-z_\x80-\xff][\w\x80-\xff .()-]{0,60}[`*]*)?$/;
const ONE_NAME = /^\w+$/;
const END_OF_TABLE = /(?:\r?\n){2}|<\/table>/i;
const INDENTED = /^\s/;
const LINE_OF_ONE_WORD = /(?:\r\n?|\n)(?:[-+ ]{3,200}\r?\n)?(\S{6,2000})[ \t]*(?=[\r\n]|$)/dy;

/** Each is read to its end, so their number bounds the work. */
const MOST_TABLES = 200;
const LONGEST_TABLE = 256 * 1024;
const MOST_MISFITS = 2;
const MOST_DELIMITERS_IN_VALUE = 2;
const FIRST_CELLS = 3;

/** The cells that may be a column's. A row has fewer if one is empty, and more if a value holds the delimiter. */
function cellsUnder(
  { text }: Source,
  header: readonly Span[],
  column: number,
  row: readonly Span[],
): (Span | undefined)[] {
  const excess = row.length - header.length;
  const [first, last] = [row[column], row[column + excess]];
  if (excess > MOST_DELIMITERS_IN_VALUE) return [];
  if (excess >= 0) return [first && last && { start: first.start, end: last.end }, first, last];
  const indentOf = ({ start }: Span): number => lineBefore(text, start, LONGEST_TABLE).length;
  return [row.find((cell) => indentOf(cell) === indentOf(header[column] as Span)) ?? first];
}

function secretsBelow(source: Source, header: readonly Span[], from: number, dialect: Dialect): Accepted[] {
  const headings = header.map((cell) => textOf(source, cell));
  const columns = secretColumns(headings);
  const [body = ""] = source.text.slice(from, from + LONGEST_TABLE).split(END_OF_TABLE, 1);
  const found: Accepted[] = [];
  let misfits = 0;
  for (const row of printedRows(source.text, { start: from, end: from + body.length }, dialect)) {
    if (row.length === 0 || RULED_LINE.test(row.map((cell) => textOf(source, cell)).join(" "))) continue;
    misfits = row.length < 2 ? misfits + 1 : 0;
    if (misfits > (dialect.isLoose ? 0 : MOST_MISFITS)) break;
    for (const column of misfits === 0 ? columns : []) {
      const cells = cellsUnder(source, header, column, row);
      const secret = cells.map((cell) => secretCell(source, headings[column] as string, cell)).find(Boolean);
      if (secret) found.push(secret);
    }
  }
  return found;
}

/** A table of one column has nothing to part, and ends at the first line that is no secret. */
function secretsAlone(source: Source, heading: string, from: number): Accepted[] {
  const found: Accepted[] = [];
  for (let at = from; ; at = LINE_OF_ONE_WORD.lastIndex) {
    LINE_OF_ONE_WORD.lastIndex = at;
    const [start = 0, end = 0] = LINE_OF_ONE_WORD.exec(source.text)?.indices?.[1] ?? [];
    const secret = secretCell(source, heading, { start, end }, "remark");
    if (secret === undefined) return found;
    found.push(secret);
  }
}

/** A variable's name is plainly a setting's. Any other may be a row of a manual, or a piece of code. */
function secretsBeside(source: Source, row: readonly Span[], { isLoose }: Dialect): Accepted[] {
  return row.slice(0, isLoose ? 1 : FIRST_CELLS).flatMap((cell, index) => {
    const name = textOf(source, cell);
    const isVariable = ENVIRONMENT_NAME.test(name);
    if (!namesSecrets(name) || (isLoose && !isVariable)) return [];
    return secretCell(source, name, row[index + 1], isVariable ? "cell" : "remark") ?? [];
  });
}

export const printedTable: Check = (source) => {
  const found: Accepted[] = [];
  let done = 0;
  let tables = 0;
  for (const { index } of source.text.matchAll(TELLING_CELL)) {
    if (index < done) continue;
    const { isWhole, ...span } = printedRowAround(source.text, index);
    const line = textOf(source, span).trimEnd();
    done = span.end;
    if (ONE_NAME.test(line) && namesSecrets(line)) found.push(...secretsAlone(source, line, span.end));
    for (const dialect of isWhole ? Object.values(DIALECTS) : []) {
      if (dialect.isLoose && INDENTED.test(line)) continue;
      const [row = []] = printedRows(source.text, span, dialect);
      const cells = row.map((cell) => textOf(source, cell));
      if (row.length < 2 || !cells.some(namesSecrets)) continue;
      const isTop = cells.every((cell) => COLUMN_NAME.test(cell)) && isHeader(cells);
      if (!isTop) found.push(...secretsBeside(source, row, dialect));
      else if (dialect.opensTable(line, source.text, span.end) && tables++ < MOST_TABLES)
        found.push(...secretsBelow(source, row, span.end, dialect));
      break;
    }
  }
  return found;
};
