/**
 * A SQLite file's tables. They are read page by page, in flat memory and with no lock taken: the builds of SQLite
 * that need no compiler hold the whole file in memory, or write a lock beside it.
 */
import { isUtf8 } from "node:buffer";
import { ByteStream } from "../../byte-stream.js";
import { decodeText } from "../../text/encoding.js";
import type { Allowance } from "../allowance.js";
import { type Member, type Stored, textMember } from "../content.js";
import { formatOf } from "../formats.js";
import type { Opener } from "../opener.js";
import { stringsIn } from "../strings.js";
import { rowText, TABLE } from "../table.js";
import { columnsOf } from "./columns.js";
import { Pages } from "./pages.js";
import { rowsUnder, type Value } from "./records.js";

const SCHEMA_PAGE = 1;
const BATCH_LENGTH = 64 * 1024;

function cellText(value: Value): string {
  if (!Buffer.isBuffer(value)) return String(value ?? "").replaceAll("\0", " ");
  const format = formatOf(value);
  if (format === undefined) return isUtf8(value) ? decodeText(value).replaceAll("\0", " ") : stringsIn(value);
  return format === "media" ? "" : stringsIn(value);
}

function* tableText(header: readonly string[], rows: Iterable<Value[]>): Generator<Buffer> {
  let batch = rowText(header);
  try {
    for (const row of rows) {
      batch += rowText(row.map(cellText));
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
    const stream = new ByteStream(tableText(columnsOf(sql), rowsUnder(pages, root, allowance)));
    yield { name: String(name), readAs: TABLE, stream };
  }
}

export const openSqlite: Opener = (content, { allowance }) =>
  allowance.holding(content, (stored) => tablesOf(stored, allowance));
