/** The rows in one of a SQLite file's b-trees. The format is described at sqlite.org/fileformat.html. */
import { Unread } from "../../support/byte-stream.js";
import { errorCode } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import type { Allowance } from "../allowance.js";
import type { Pages } from "./pages.js";

/** A string is text in the file's encoding. Numbers of more than six bytes are of no use here, and are left out. */
export type Value = string | number | Buffer | undefined;

export const SCHEMA_PAGE = 1;

const INDEX_INTERIOR = 2;
const TABLE_INTERIOR = 5;
const INDEX_LEAF = 10;
const TABLE_LEAF = 13;
const FILE_HEADER_BYTES = 100;
const MAX_DEPTH = 40;
const MAX_COLUMNS = 32_767;

/** By a value's serial type, below those of blobs and text. */
const FIXED_BYTES: readonly number[] = [0, 1, 2, 3, 4, 6, 8, 8, 0, 0, 0, 0];

class Reader {
  constructor(
    private readonly bytes: Buffer,
    public at: number,
  ) {}

  varint(): number {
    let value = 0;
    for (let count = 0; count < 8; count++) {
      const byte = this.bytes.readUInt8(this.at++);
      value = value * 128 + (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    return value * 256 + this.bytes.readUInt8(this.at++);
  }
}

/** A payload that is too long for its page goes on in a chain of others. */
function payloadAt(pages: Pages, page: Buffer, offset: number, hasRowId: boolean): Buffer {
  const reader = new Reader(page, offset);
  const length = reader.varint();
  if (hasRowId) reader.varint();
  const { usableBytes } = pages;
  const most = hasRowId ? usableBytes - 35 : Math.floor(((usableBytes - 12) * 64) / 255) - 23;
  if (length <= most) return page.subarray(reader.at, reader.at + length);
  if (length > LIMITS.partTextBytes) throw new Unread("too-large");
  const least = Math.floor(((usableBytes - 12) * 32) / 255) - 23;
  const fitting = least + ((length - least) % (usableBytes - 4));
  const end = reader.at + (fitting <= most ? fitting : least);
  const pieces = [page.subarray(reader.at, end)];
  for (
    let next = page.readUInt32BE(end), left = length - (end - reader.at);
    left > 0;
    left -= usableBytes - 4
  ) {
    const overflow = pages.visit(next);
    pieces.push(overflow.subarray(4, usableBytes));
    next = overflow.readUInt32BE(0);
  }
  return Buffer.concat(pieces, length);
}

/** An index's tree holds a table that has no row ids, and has rows in its inner pages too. */
function* payloadsUnder(pages: Pages, number: number, depth: number): Generator<Buffer> {
  const page = pages.visit(number);
  const start = number === 1 ? FILE_HEADER_BYTES : 0;
  const kind = page.readUInt8(start);
  const isLeaf = kind === TABLE_LEAF || kind === INDEX_LEAF;
  if (depth > MAX_DEPTH || !(isLeaf || kind === TABLE_INTERIOR || kind === INDEX_INTERIOR))
    throw new Unread("damaged");
  for (let cell = 0; cell < page.readUInt16BE(start + 3); cell++) {
    const offset = page.readUInt16BE(start + (isLeaf ? 8 : 12) + 2 * cell);
    if (!isLeaf) yield* payloadsUnder(pages, page.readUInt32BE(offset), depth + 1);
    if (kind !== TABLE_INTERIOR)
      yield payloadAt(pages, page, isLeaf ? offset : offset + 4, kind === TABLE_LEAF);
  }
  if (!isLeaf) yield* payloadsUnder(pages, page.readUInt32BE(start + 8), depth + 1);
}

function valuesIn(payload: Buffer, decode: (bytes: Buffer) => string): Value[] {
  const header = new Reader(payload, 0);
  const headerEnd = header.varint();
  const values: Value[] = [];
  for (let at = headerEnd; header.at < headerEnd && values.length < MAX_COLUMNS; ) {
    const type = header.varint();
    const length = FIXED_BYTES[type] ?? Math.floor((type - 12) / 2);
    const bytes = payload.subarray(at, at + length);
    if (type >= 12) values.push(type % 2 === 0 ? bytes : decode(bytes));
    else values.push(length > 0 && length <= 6 ? bytes.readIntBE(0, length) : undefined);
    at += length;
  }
  return values;
}

/** With `latin1`, a string is its bytes in UTF-8, one character each. */
export function* rowsUnder(
  pages: Pages,
  root: number,
  allowance: Allowance,
  form: "utf8" | "latin1" = "utf8",
): Generator<Value[]> {
  const decoder = new TextDecoder(pages.encoding);
  const decode = (bytes: Buffer): string =>
    (pages.encoding === "utf-8" ? bytes : Buffer.from(decoder.decode(bytes))).toString(form);
  try {
    for (const payload of payloadsUnder(pages, root, 0)) {
      allowance.unpack(payload.length);
      yield valuesIn(payload, decode);
    }
  } catch (error) {
    // An offset that leads out of its page.
    throw /^ERR_(?:OUT_OF_RANGE|BUFFER_OUT_OF_BOUNDS)$/.test(errorCode(error) ?? "")
      ? new Unread("damaged")
      : error;
  }
}
