import { rowText } from "../table.js";
import type { TextMeter } from "./xml.js";

/** As many as a spreadsheet has. Programs fill the rest of a sheet with one empty cell that is repeated. */
const MAX_COLUMNS = 16_384;
const MAX_ROWS = 1_048_576;

/** A table that is filled cell by cell, with gaps. */
export class Grid {
  /** Where the next cell goes, from 0. */
  row = 0;
  column = 0;
  private readonly lines: string[] = [];
  private rowsWritten = 0;
  private cells: string[] = [];

  constructor(private readonly meter: TextMeter) {}

  /** Of a repeated cell or row, only the first is kept. */
  addCell(text: string, repeats = 1): void {
    if (text !== "") {
      const column = Math.min(this.column, MAX_COLUMNS);
      this.meter.add(text.length + Math.max(1, column - this.cells.length));
      this.cells[Math.max(column, this.cells.length)] = text;
    }
    this.column += repeats;
  }

  endRow(repeats = 1): void {
    if (this.cells.length > 0) {
      const gap = Math.max(0, Math.min(this.row, MAX_ROWS) - this.rowsWritten);
      this.meter.add(gap);
      this.lines.push("\n".repeat(gap) + rowText(this.cells));
      this.rowsWritten += gap + 1;
    }
    this.cells = [];
    this.column = 0;
    this.row += repeats;
  }

  get text(): string {
    return this.lines.join("");
  }
}
