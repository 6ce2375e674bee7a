/** Finds the secrets in a CSV file by its header. */
import type { Source, Span } from "../../search/source.js";
import { rowsIn } from "../../syntax/tables.js";
import { isHeader, isSurelyValue, namesSecrets, secretCell, secretColumns } from "./cells.js";
import { type Accepted, type Check, textOf } from "./check.js";

const DELIMITERS = [",", ";", "\t", "|"];
/** A title, notes or `sep=;` can stand above the header. */
const HEADER_ROWS = 20;
const FURTHER_VALUES = 3;
const PLAIN_NAME = /^[\w .-]+$/;
const TELLING_WORD = /pass|pwd|secret|token|key/i;

interface Layout {
  readonly delimiter: string;
  /** Empty if no column is named like a secret. */
  readonly header: readonly string[];
  readonly width: number;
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
  const delimiters = path.toLowerCase().endsWith(".tsv") && head.includes("\t") ? ["\t"] : DELIMITERS;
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
    if (!PLAIN_NAME.test(name) || !namesSecrets(name)) return [];
    const further = row
      .slice(index + 2, index + 2 + FURTHER_VALUES)
      .filter((each) => isSurelyValue(textOf(source, each)));
    return [row[index + 1], ...further].flatMap((value) => secretCell(source, name, value) ?? []);
  });
}

export const csvColumns: Check = (source) => {
  const layout = layoutOf(source);
  let { header } = layout;
  let columns = secretColumns(header);
  if (columns.length === 0 && !TELLING_WORD.test(source.text)) return undefined;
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
