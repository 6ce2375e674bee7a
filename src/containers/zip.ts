import { Unread } from "../support/byte-stream.js";
import { contentOf, type Member, type Stored } from "./content.js";
import { HEAD_BYTES, ZIP_MEMBER } from "./formats.js";
import { isOffice, officeMembers } from "./office/package.js";
import type { Opener, Surroundings } from "./opener.js";
import { openBinary } from "./strings.js";
import { zipEntries } from "./zip-directory.js";
import { remainsOf } from "./zip-remains.js";

const END_RECORD = "PK\x05\x06";
const END_RECORD_BYTES = 22;
const ZIP64_LOCATOR = "PK\x06\x07";
const LOCATOR_BYTES = 20;
const LONGEST_COMMENT = 0xffff;

const partOf = (stored: Stored, start: number, end: number): Stored => ({
  size: end - start,
  read: (position, length) =>
    stored.read(start + position, Math.max(0, Math.min(length, end - start - position))),
});

/** The zip without what stands before and after it, as the library needs it. Nothing if it has no end record. */
function trimmed(stored: Stored): Stored | undefined {
  const from = Math.max(0, stored.size - LONGEST_COMMENT - END_RECORD_BYTES - LOCATOR_BYTES);
  const tail = stored.read(from, stored.size - from);
  const at = tail.length < END_RECORD_BYTES ? -1 : tail.lastIndexOf(END_RECORD, -END_RECORD_BYTES, "latin1");
  if (at < 0) return undefined;
  const isZip64 = tail.toString("latin1", at - LOCATOR_BYTES, at).startsWith(ZIP64_LOCATOR);
  const start = isZip64 ? 0 : from + at - tail.readUInt32LE(at + 12) - tail.readUInt32LE(at + 16);
  const end = from + at + END_RECORD_BYTES + tail.readUInt16LE(at + 20);
  return partOf(stored, Math.max(0, start), Math.min(stored.size, end));
}

async function* membersOf(stored: Stored, surroundings: Surroundings): AsyncGenerator<Member> {
  const { allowance } = surroundings;
  const head = stored.read(0, HEAD_BYTES);
  const lead = head.toString("latin1", 0, 2) === "PK" ? 0 : head.indexOf(ZIP_MEMBER, 0, "latin1");
  const zip = trimmed(stored);
  if (lead > 0) yield* openBinary(contentOf(partOf(stored, 0, lead)), surroundings);
  if (zip === undefined) {
    yield* remainsOf(stored, allowance);
    throw new Unread("damaged");
  }
  const entries = await zipEntries(zip, allowance);
  if (isOffice(entries)) return yield* officeMembers(entries, allowance);
  for (const entry of entries) yield entry.open();
}

export const openZip: Opener = (content, surroundings) =>
  surroundings.allowance.holding(content, (stored) => membersOf(stored, surroundings));
