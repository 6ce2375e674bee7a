/** Tables become tab-separated text, so that the rule for CSV files names each cell by its column's header. */

export const TABLE = ".tsv";

const ESCAPES: Readonly<Record<string, string>> = { "\t": "\\t", "\r": "\\r", "\n": "\\n" };

/** A row stays on one line, so that a finding's line is its row. The detector reads these escapes. */
export const rowText = (cells: readonly (string | undefined)[]): string =>
  `${Array.from(cells, (cell = "") => cell.replace(/[\t\r\n]/g, (mark) => ESCAPES[mark] as string)).join("\t")}\n`;
