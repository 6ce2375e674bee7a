/** Chooses the rows that stand for a report which is too long for a terminal. */

import { type Finding, worstFirst } from "../scan/result.js";
import { groupBy } from "../support/collections.js";

export interface Row {
  readonly finding: Finding;
  /** How many other findings have its value, and no row. */
  readonly repeats: number;
}

export interface FileRows {
  readonly rows: readonly Row[];
  /** How many of the file's other values have no row. */
  readonly more: number;
}

const ROWS_A_FILE = 3;

export const unfolded = (findings: readonly Finding[]): FileRows[] =>
  Array.from(groupBy(findings, ({ path }) => path).values(), (group) => ({
    rows: group.map((finding) => ({ finding, repeats: 0 })),
    more: 0,
  }));

/** Worst first, with one row for a value and a few for a file. */
export function folded(findings: readonly Finding[]): FileRows[] {
  const values = groupBy(findings.toSorted(worstFirst), (finding) => finding.valueGroup ?? finding).values();
  const rows = Array.from(values, (same) => ({ finding: same[0] as Finding, repeats: same.length - 1 }));
  return Array.from(groupBy(rows, ({ finding }) => finding.path).values(), (group) => ({
    rows: group.slice(0, ROWS_A_FILE),
    more: Math.max(0, group.length - ROWS_A_FILE),
  }));
}
