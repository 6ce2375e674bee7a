/** Office and OpenDocument files are zips of XML, in which one word may be split over several elements. */
import { Unread } from "../../support/byte-stream.js";
import type { Allowance } from "../allowance.js";
import { type Member, textMember, unreadMember } from "../content.js";
import { TABLE } from "../table.js";
import type { ZipEntry } from "../zip-directory.js";
import { DocumentReader } from "./document.js";
import { readWorkbook, SHARED_STRINGS, SheetReader, type Workbook } from "./workbook.js";
import { readXml, TextMeter } from "./xml.js";

const MANIFEST = "META-INF/manifest.xml";
const SHEET = /^xl\/worksheets\/[^/]+\.xml$/;
/** Any other part, such as a link's target or a data connection, is scanned as it is. */
const OFFICE_TEXT = /^(?:word\/|ppt\/|xl\/(?:workbook|comments|threadedComments|drawings|charts)).*\.xml$/;
const OPEN_DOCUMENT_TEXT = /(?:^|\/)(?:content|styles|settings)\.xml$/;

const has = (entries: readonly ZipEntry[], name: string): boolean =>
  entries.some((each) => each.name === name);
const isOpenDocument = (entries: readonly ZipEntry[]): boolean =>
  has(entries, "mimetype") && has(entries, MANIFEST);

export const isOffice = (entries: readonly ZipEntry[]): boolean =>
  has(entries, "[Content_Types].xml") || isOpenDocument(entries);

/** The text that was read before a fault is given too, and then the fault. */
async function* membersOf(entry: ZipEntry, reader: DocumentReader | SheetReader): AsyncGenerator<Member> {
  const fault = await readXml(entry, reader).catch((error: unknown) => error);
  yield textMember(reader.prose, "", entry.name);
  for (const { name, grid } of reader.tables) yield textMember(grid.text, TABLE, `${entry.name}#${name}`);
  if (fault !== undefined) yield unreadMember(entry.name, fault);
}

async function refuseEncrypted(entries: readonly ZipEntry[]): Promise<void> {
  await readXml(entries.find(({ name }) => name === MANIFEST) as ZipEntry, {
    open(name) {
      if (name === "encryption-data") throw new Unread("encrypted");
    },
  });
}

export async function* officeMembers(
  entries: readonly ZipEntry[],
  allowance: Allowance,
): AsyncGenerator<Member> {
  const isOpen = isOpenDocument(entries);
  if (isOpen) await refuseEncrypted(entries);
  const hasSheets = entries.some(({ name }) => SHEET.test(name));
  const workbook: Workbook | undefined = hasSheets
    ? await readWorkbook(entries, new TextMeter(allowance))
    : undefined;
  for (const entry of entries) {
    const { name } = entry;
    const meter = new TextMeter(allowance);
    if (workbook && SHEET.test(name))
      yield* membersOf(
        entry,
        new SheetReader(meter, workbook.strings, workbook.sheetNames.get(name) ?? "sheet"),
      );
    else if ((isOpen ? OPEN_DOCUMENT_TEXT : OFFICE_TEXT).test(name))
      yield* membersOf(entry, new DocumentReader(meter, isOpen));
    else if (!(workbook && SHARED_STRINGS.test(name))) yield entry.open();
  }
}
