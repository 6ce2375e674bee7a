import { Grid } from "./grid.js";
import type { Attributes, TextMeter, XmlReader } from "./xml.js";

interface Table {
  readonly name: string;
  readonly grid: Grid;
  cell: string[];
  cellRepeats: number;
  rowRepeats: number;
}

/** About the memory that an empty one takes. */
const TABLE_COST = 300;

const MARKS: ReadonlyMap<string, string> = new Map([
  ...["br", "cr", "line-break"].map((name) => [name, "\n"] as const),
  ["tab", "\t"],
  ["s", " "],
  ["noBreakHyphen", "-"],
]);

const isParagraph = (name: string): boolean => name === "p" || name === "h";
const isTable = (name: string): boolean => name === "tbl" || name === "table";
const isRow = (name: string): boolean => name === "tr" || name === "table-row";
const isCell = (name: string): boolean => name === "tc" || name.endsWith("table-cell");
/** A comment, a footnote or a text box stands in the middle of a paragraph. */
const isInset = (name: string): boolean => ["annotation", "note", "txbxContent", "text-box"].includes(name);

const countIn = (text: string | undefined): number => Math.max(1, Number.parseInt(text ?? "", 10) || 1);

export class DocumentReader implements XmlReader {
  readonly tables: Table[] = [];
  private readonly body: string[] = [];
  /** What is not in the flow of the text, and still in the file: deleted words, comments, links and formulas. */
  private readonly asides: string[] = [];
  private readonly openTables: Table[] = [];
  private readonly elements: string[] = [];
  private insets = 0;

  /** OpenDocument has its text right in the paragraphs; Office keeps it in `t` elements. */
  constructor(
    private readonly meter: TextMeter,
    private readonly isOpenDocument: boolean,
  ) {}

  get prose(): string {
    return `${this.body.join("")}\n${this.asides.join("")}`;
  }

  open(name: string, attributes: Attributes): void {
    const table = this.openTables.at(-1);
    const isTabStop = this.elements.at(-1) === "tabs" || this.elements.at(-1) === "tabLst";
    this.elements.push(name);
    if (MARKS.has(name) && !isTabStop) this.write(MARKS.get(name) as string);
    else if (isInset(name)) this.insets++;
    else if (isTable(name)) this.openTable(attributes["table:name"]);
    else if (table && isRow(name)) table.rowRepeats = countIn(attributes["table:number-rows-repeated"]);
    else if (table && isCell(name)) table.cellRepeats = countIn(attributes["table:number-columns-repeated"]);
    else if (table && name === "gridSpan") table.cellRepeats = countIn(attributes["w:val"]);
    const hidden = attributes["xlink:href"] ?? attributes["table:formula"] ?? attributes["w:instr"];
    if (hidden !== undefined) this.setAside(`${hidden}\n`);
  }

  close(name: string): void {
    const table = this.openTables.at(-1);
    if (isParagraph(name)) this.write("\n");
    else if (isInset(name)) this.insets--;
    else if (isTable(name)) this.openTables.pop();
    else if (table && isRow(name)) table.grid.endRow(table.rowRepeats);
    else if (table && isCell(name))
      table.grid.addCell(table.cell.splice(0).join("").trim(), table.cellRepeats);
    this.elements.pop();
  }

  text(text: string): void {
    const isInFlow = this.isOpenDocument ? this.elements.some(isParagraph) : this.elements.at(-1) === "t";
    if (isInFlow) this.write(text);
    else if (text.trim() !== "") this.setAside(`${text}\n`);
  }

  private openTable(name = `table ${this.tables.length + 1}`): void {
    const table = { name, grid: new Grid(this.meter), cell: [], cellRepeats: 1, rowRepeats: 1 };
    this.meter.add(TABLE_COST);
    this.tables.push(table);
    this.openTables.push(table);
  }

  private write(text: string): void {
    if (this.insets > 0) this.setAside(text);
    else this.keep(text, this.openTables.at(-1)?.cell ?? this.body);
  }

  private setAside(text: string): void {
    this.keep(text, this.asides);
  }

  /** A fallback repeats a drawing's text for older programs. */
  private keep(text: string, pieces: string[]): void {
    if (!this.elements.includes("Fallback")) pieces.push(this.meter.kept(text));
  }
}
