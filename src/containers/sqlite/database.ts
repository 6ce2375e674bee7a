/**
 * A SQLite file's tables. They are read page by page, in flat memory and with no lock taken: the builds of SQLite
 * that need no compiler hold the whole file in memory, or write a lock beside it.
 */

import { isUtf8 } from "node:buffer";
import { ByteStream, Unread } from "../../support/byte-stream.js";
import { LIMITS } from "../../support/limits.js";
import { decodeText } from "../../text/encoding.js";
import type { Allowance } from "../allowance.js";
import { contentOf, inMemory, type Member, type Stored, textMember, unreadMember } from "../content.js";
import { formatOf } from "../formats.js";
import type { Opener } from "../opener.js";
import { stringsIn } from "../strings.js";
import { rowText, TABLE } from "../table.js";
import { columnsOf } from "./columns.js";
import { Pages } from "./pages.js";
import { rowsUnder, SCHEMA_PAGE, type Value } from "./records.js";

/** Ids and digests are kept as blobs too, and one in thousands starts as some format does. */
const SHORTEST_CONTAINER = 40;
const BATCH_LENGTH = 64 * 1024;

/** A blob that is an archive or a key is kept, to be opened after its table. */
class Cells {
  readonly blobs: [row: number, bytes: Buffer][] = [];
  private rows = 0;
  private room: number = LIMITS.partTextBytes;

  get isOverfull(): boolean {
    return this.room < 0;
  }

  rowOf(values: readonly Value[]): string {
    this.rows++;
    return rowText(values.map((value) => this.textOf(value).replaceAll("\0", " ")));
  }

  private textOf(value: Value): string {
    if (!Buffer.isBuffer(value)) return String(value ?? "");
    const format = value.length < SHORTEST_CONTAINER ? undefined : formatOf(value);
    if (format === undefined || format === "binary")
      return isUtf8(value) && !format ? decodeText(value) : stringsIn(value);
    if (format !== "media") this.room -= value.length;
    if (format !== "media" && !this.isOverfull) this.blobs.push([this.rows, Buffer.from(value)]);
    return "";
  }
}

function* tableText(header: readonly string[], rows: Iterable<Value[]>, cells: Cells): Generator<Buffer> {
  let batch = rowText(header);
  try {
    for (const row of rows) {
      batch += cells.rowOf(row);
      if (batch.length < BATCH_LENGTH) continue;
      yield Buffer.from(batch);
      batch = "";
    }
  } catch (error) {
    yield Buffer.from(batch);
    throw error;
  }
  yield Buffer.from(batch);
}

function* tablesOf(stored: Stored, allowance: Allowance): Generator<Member> {
  const pages = new Pages(stored);
  for (const [type, name, , root, sql] of rowsUnder(pages, SCHEMA_PAGE, allowance)) {
    if (typeof sql !== "string") continue;
    allowance.count(1);
    yield textMember(sql, ".sql", `sqlite_schema#${name}`);
    if (type !== "table" || typeof root !== "number" || root === 0) continue;
    const cells = new Cells();
    const stream = new ByteStream(tableText(columnsOf(sql), rowsUnder(pages, root, allowance), cells));
    yield { name: String(name), readAs: TABLE, stream };
    for (const [row, bytes] of cells.blobs)
      yield { name: `${name}#row ${row}`, ...contentOf(inMemory(bytes)) };
    if (cells.isOverfull) yield unreadMember(String(name), new Unread("too-large"));
  }
}

export const openSqlite: Opener = (content, { allowance }) =>
  allowance.holding(content, (stored) => tablesOf(stored, allowance));
