/** Excel's sheets. Their cells point into one list of strings, and their names are in yet another part. */
import { Unread } from "../../support/byte-stream.js";
import { LIMITS } from "../../support/limits.js";
import type { ZipEntry } from "../zip-directory.js";
import { Grid } from "./grid.js";
import { type Attributes, readXml, type TextMeter, type XmlReader } from "./xml.js";

export const SHARED_STRINGS = /^xl\/sharedStrings\.xml$/i;

export interface Workbook {
  readonly strings: readonly string[];
  /** By the name of a sheet's part. */
  readonly sheetNames: ReadonlyMap<string, string>;
}

export async function readWorkbook(entries: readonly ZipEntry[], meter: TextMeter): Promise<Workbook> {
  const read = async (name: RegExp, reader: XmlReader): Promise<void> => {
    const entry = entries.find((each) => name.test(each.name));
    if (entry !== undefined) await readXml(entry, reader);
  };
  const strings: string[] = [];
  const cell = new CellText();
  await read(SHARED_STRINGS, {
    open: (name) => cell.open(name),
    text: (text) => cell.text(text),
    close(name) {
      cell.close(name);
      if (name === "si") strings.push(meter.kept(cell.take()));
    },
  });
  const namesById = new Map<string | undefined, string>();
  await read(/^xl\/workbook\.xml$/, {
    open: (name, { name: title = "", "r:id": id }) => name === "sheet" && namesById.set(id, title),
  });
  const sheetNames = new Map<string, string>();
  await read(/^xl\/_rels\/workbook\.xml\.rels$/, {
    open(_, { Id, Target = "" }) {
      const title = namesById.get(Id);
      if (title !== undefined) sheetNames.set(Target.replace(/^(?:\/xl\/)?/, "xl/"), title);
    },
  });
  return { strings, sheetNames };
}

/** Joins the runs of one string, less the reading aids of Japanese text. */
class CellText implements XmlReader {
  private runs = "";
  private isInText = false;
  private isInAid = false;

  open(name: string): void {
    this.isInAid ||= name === "rPh";
    this.isInText = (name === "t" || name === "v") && !this.isInAid;
  }

  close(name: string): void {
    this.isInAid &&= name !== "rPh";
    this.isInText = false;
  }

  /** Whether the text is a part of the string. */
  text(text: string): boolean {
    if (this.isInText) this.runs += text;
    if (this.runs.length > LIMITS.partTextBytes) throw new Unread("too-large");
    return this.isInText;
  }

  take(): string {
    const text = this.runs.replace(/_x(00[0-9A-F]{2})_/g, (_, hex: string) =>
      Buffer.from(hex.slice(2), "hex").toString(),
    );
    this.runs = "";
    return text;
  }
}

/** `AB12` is in column 27, counted from 0. */
const columnOf = (reference: string): number =>
  [...(/^[A-Z]{1,3}/.exec(reference)?.[0] ?? "A")].reduce(
    (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
    0,
  ) - 1;

/** What sets the side, font, colour or size of a page's header or footer. */
const MARGIN_CODE = /&(?:"[^"]*"|K[\w+-]{6}|\d+|[A-Z])/g;

export class SheetReader implements XmlReader {
  readonly tables: readonly { readonly name: string; readonly grid: Grid }[];
  /** Formulas with text in them, and the headers and footers of its pages. */
  prose = "";
  private readonly grid: Grid;
  private readonly cell: CellText;
  private isShared = false;
  private isInMargin = false;

  constructor(
    private readonly meter: TextMeter,
    private readonly strings: readonly string[],
    name: string,
  ) {
    this.grid = new Grid(meter);
    this.cell = new CellText();
    this.tables = [{ name, grid: this.grid }];
  }

  open(name: string, { r: reference, t: type, prompt }: Attributes): void {
    if (prompt !== undefined) this.prose += this.meter.kept(`${prompt}\n`);
    this.cell.open(name);
    this.isInMargin = name.endsWith("Header") || name.endsWith("Footer");
    if (name === "row" && Number(reference) > 0) this.grid.row = Math.floor(Number(reference)) - 1;
    if (name !== "c") return;
    this.isShared = type === "s";
    if (reference !== undefined) this.grid.column = columnOf(reference);
  }

  close(name: string): void {
    this.cell.close(name);
    if (name === "row") this.grid.endRow();
    if (name !== "c") return;
    const text = this.cell.take();
    this.grid.addCell(this.isShared && text !== "" ? (this.strings[Number(text)] ?? "") : text);
  }

  text(text: string): void {
    if (this.cell.text(text)) return;
    const shown = this.isInMargin ? text.replace(MARGIN_CODE, "\n") : text;
    if (this.isInMargin || text.includes('"')) this.prose += this.meter.kept(`${shown}\n`);
  }
}
