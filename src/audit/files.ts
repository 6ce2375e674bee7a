/** Lists a store's files, and reads their records in flat memory. It takes no lock, so an agent may be writing. */
import { closeSync, type Dirent, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { Allowance } from "../containers/allowance.js";
import type { Stored } from "../containers/content.js";
import { formatOf } from "../containers/formats.js";
import { columnsOf } from "../containers/sqlite/columns.js";
import { Pages } from "../containers/sqlite/pages.js";
import { rowsUnder, SCHEMA_PAGE, type Value } from "../containers/sqlite/records.js";
import { headOnDisk, isAbsent, openToRead } from "../project/working-tree.js";
import { onDisk } from "../reading/disk-reader.js";
import { Unread } from "../support/byte-stream.js";
import { LIMITS } from "../support/limits.js";
import { parsed } from "./conversation.js";
import type { UnreadStore } from "./result.js";
import type { Place, StoreFile } from "./stores/store.js";

const HEAD_BYTES = 128 * 1024;
const BLOCK_BYTES = 1024 ** 2;
/** Lines are read in pieces that are done with before the collector takes them for old. */
const LINES_BYTES = 128 * 1024;
/** More than any secret is long. */
const OVERLAP = 16 * 1024;
const AHEAD_BYTES = 32 * 1024;
const DEPTH = 5;
const BOM = /^\xef\xbb\xbf/;

export interface ListedFile extends StoreFile {
  readonly size: number;
  readonly changed: number;
}

/** Oldest first. `onFault` is told of a folder that is there and cannot be listed. */
export function filesAt(
  { folder, files, depth = DEPTH }: Place,
  onFault: (path: string) => void,
): ListedFile[] {
  const found: ListedFile[] = [];
  const visit = (entry: Dirent, above: string, left: number): void => {
    const name = above + entry.name;
    const path = join(folder, name);
    const isWanted = files.test(name);
    const stats = entry.isSymbolicLink() || (isWanted && entry.isFile()) ? statSync(path) : undefined;
    if ((stats ?? entry).isDirectory() && left > 0) enter(`${name}/`, left - 1);
    else if (isWanted && stats?.isFile())
      found.push({
        path,
        name,
        size: stats.size,
        changed: stats.mtimeMs,
        head: () => headOnDisk(folder, name, HEAD_BYTES).toString(),
      });
  };
  const attempt = (path: string, work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!isAbsent(error)) onFault(path);
    }
  };
  const enter = (name: string, left: number): void =>
    attempt(join(folder, name), () => {
      for (const entry of readdirSync(join(folder, name), { withFileTypes: true }))
        attempt(join(folder, name, entry.name), () => visit(entry, name, left));
    });
  enter("", depth);
  return found.sort((a, b) => a.changed - b.changed);
}

/** Its strings are bytes, one character each. */
export interface Entry {
  readonly record: unknown;
  /** How much of the file it took up. */
  readonly bytes: number;
  /** It could not be parsed, and is given as text. */
  readonly isRaw?: boolean;
  readonly fault?: UnreadStore;
}

function* blocksOf(stored: Stored, start: number, end: number, fault?: UnreadStore): Generator<Entry> {
  for (let at = start; at < end; at += BLOCK_BYTES) {
    const bytes = stored.read(at, Math.min(BLOCK_BYTES + OVERLAP, end - at));
    // A line that is cut here is whole in the block before or after.
    const from = at === start ? 0 : bytes.subarray(0, OVERLAP).indexOf(10) + 1;
    const lastBreak = at + bytes.length >= end ? -1 : bytes.lastIndexOf(10);
    const to = lastBreak >= BLOCK_BYTES ? lastBreak : bytes.length;
    yield {
      record: bytes.toString("latin1", from, to),
      bytes: Math.min(BLOCK_BYTES, end - at),
      isRaw: true,
      fault,
    };
  }
}

function entryOf(text: string, fault: UnreadStore | undefined): Entry {
  try {
    return {
      record: JSON.parse(text.charCodeAt(0) === 0xef ? text.replace(BOM, "") : text),
      bytes: text.length,
    };
  } catch {
    return { record: text, bytes: text.length, isRaw: true, fault: text.trim() === "" ? undefined : fault };
  }
}

function endOfLine(stored: Stored, from: number): number {
  for (let at = from; at < stored.size; at += LINES_BYTES) {
    const index = stored.read(at, LINES_BYTES).indexOf(10);
    if (index >= 0) return at + index + 1;
  }
  return stored.size;
}

/** A last line that is cut is still being written, and is no fault. */
function* linesOf(stored: Stored): Generator<Entry> {
  for (let at = 0; at < stored.size; ) {
    const block = stored.read(at, LINES_BYTES);
    let start = 0;
    for (let end = block.indexOf(10); end >= 0; start = end + 1, end = block.indexOf(10, start))
      yield entryOf(block.toString("latin1", start, end + 1), "damaged");
    const end = start > 0 ? at + start : endOfLine(stored, at + block.length);
    if (start === 0 && end - at > LIMITS.recordBytes) yield* blocksOf(stored, at, end, "too-large");
    else if (start === 0) {
      const line = stored.read(at, end - at).toString("latin1");
      yield entryOf(line, line.endsWith("\n") ? "damaged" : undefined);
    }
    at = end;
  }
}

/** A table's pages mostly follow each other, so they are read many at a time. */
function readingAhead(stored: Stored): Stored {
  let [start, held]: [number, Buffer] = [0, Buffer.alloc(0)];
  return {
    ...stored,
    read(position, length) {
      if (position < start || position + length > start + held.length)
        [start, held] = [position, stored.read(position, Math.max(length, AHEAD_BYTES))];
      return held.subarray(position - start, position - start + length);
    },
  };
}

function rowOf(table: Value, columns: readonly string[], values: readonly Value[]): Entry {
  const record: Record<string, unknown> = { table };
  let bytes = 0;
  for (const [index, value] of values.entries()) {
    const cell = Buffer.isBuffer(value) ? value.toString("latin1") : value;
    record[columns[index] ?? index] = parsed(cell);
    if (typeof cell === "string") bytes += cell.length;
  }
  return { record, bytes };
}

function* rowsOf(stored: Stored, { tables }: Place): Generator<Entry> {
  const [pages, allowance] = [new Pages(readingAhead(stored)), new Allowance()];
  const rank = (name: Value): number =>
    (tables?.first.indexOf(String(name)) ?? -1) + 1 || Number.MAX_SAFE_INTEGER;
  const schema = [...rowsUnder(pages, SCHEMA_PAGE, allowance)].sort((a, b) => rank(a[1]) - rank(b[1]));
  for (const [type, table, , root, sql] of schema) {
    if (type !== "table" || !root || typeof root !== "number" || tables?.never.test(String(table))) continue;
    const columns = columnsOf(String(sql));
    try {
      for (const values of rowsUnder(pages, root, allowance, "latin1")) yield rowOf(table, columns, values);
    } catch (error) {
      if (!(error instanceof Unread)) throw error;
      yield {
        record: undefined,
        bytes: 0,
        isRaw: true,
        fault: error.reason === "damaged" ? "damaged" : "too-large",
      };
    }
  }
}

function* entriesIn(stored: Stored, name: string, place: Place): Generator<Entry> {
  const format = formatOf(stored.read(0, HEAD_BYTES));
  const isLines = name.endsWith(".jsonl");
  if (format === "sqlite") yield* rowsOf(stored, place);
  else if (/\.(?:db|sqlite|vscdb)$/.test(name)) yield* blocksOf(stored, 0, stored.size, "damaged");
  else if (isLines) yield* linesOf(stored);
  else if (format !== undefined && !name.endsWith(".json"))
    yield { record: undefined, bytes: stored.size, isRaw: true, fault: place.read && "unopened" };
  else if (stored.size > LIMITS.recordBytes)
    yield* blocksOf(stored, 0, stored.size, place.read && "too-large");
  else if (name.endsWith(".json"))
    yield entryOf(stored.read(0, stored.size).toString("latin1"), place.read && "damaged");
  else if (place.read) yield { record: stored.read(0, stored.size).toString("latin1"), bytes: stored.size };
  else yield* blocksOf(stored, 0, stored.size);
}

/** Throws if the file cannot be opened, or a database's own tables cannot be read. */
export function* entriesOf({ path, name }: StoreFile, place: Place): Generator<Entry> {
  const descriptor = openToRead(path);
  try {
    yield* entriesIn(onDisk(descriptor, place.folder, name), name, place);
  } finally {
    closeSync(descriptor);
  }
}
