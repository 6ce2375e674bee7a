/** The members of a zip whose directory is lost, as when it is cut short. Each has a header of its own. */
import { ByteStream, Unread } from "../support/byte-stream.js";
import type { Allowance } from "./allowance.js";
import { type Member, piecesOf, type Stored, unreadMember } from "./content.js";
import { HEAD_BYTES, ZIP_MEMBER } from "./formats.js";
import { inflated } from "./inflate.js";
import { DEFLATED, STORED } from "./zip-directory.js";

const HEADER_BYTES = 30;
const IS_ENCRYPTED = 1;
const SIZE_COMES_AFTER = 8;
const ZIP64_SIZE = 0xffffffff;

/** Where the next header starts, or else the end. */
function nextHeader(stored: Stored, from: number): number {
  for (let at = from; at < stored.size; at += HEAD_BYTES) {
    const found = stored.read(at, HEAD_BYTES + ZIP_MEMBER.length).indexOf(ZIP_MEMBER, 0, "latin1");
    if (found >= 0) return at + found;
  }
  return stored.size;
}

export function* remainsOf(stored: Stored, allowance: Allowance): Generator<Member> {
  for (let at = nextHeader(stored, 0); at + HEADER_BYTES <= stored.size; ) {
    allowance.count(1);
    const header = stored.read(at, HEADER_BYTES);
    const [flags, method, size] = [header.readUInt16LE(6), header.readUInt16LE(8), header.readUInt32LE(18)];
    const name = stored.read(at + HEADER_BYTES, header.readUInt16LE(26)).toString();
    const start = at + HEADER_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28);
    const end = flags & SIZE_COMES_AFTER || size === ZIP64_SIZE ? nextHeader(stored, start) : start + size;
    const packed = new ByteStream(piecesOf(stored, start, end));
    at = nextHeader(stored, end);
    if (flags & IS_ENCRYPTED) yield unreadMember(name, new Unread("encrypted"));
    else if (method === DEFLATED)
      yield { name, stream: new ByteStream(inflated(packed, "InflateRaw", allowance)) };
    else if (method !== STORED) yield unreadMember(name, new Unread("unopened"));
    else if (end > start) yield { name, stream: packed };
  }
}
