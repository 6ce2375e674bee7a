/** The pages of a SQLite file as a query would see them: those in its write-ahead log replace their older selves. */
import { Unread } from "../../support/byte-stream.js";
import type { Stored } from "../content.js";

const LOG_HEADER_BYTES = 32;
const FRAME_HEADER_BYTES = 24;
const LEAST_USABLE_BYTES = 480;

/** By its number, the newest committed copy of each page. A frame left from before a checkpoint has other salts. */
function loggedPages(log: Buffer | undefined, pageBytes: number): Map<number, Buffer> {
  const pages = new Map<number, Buffer>();
  const uncommitted: [number, Buffer][] = [];
  const frameBytes = FRAME_HEADER_BYTES + pageBytes;
  for (let at = LOG_HEADER_BYTES; log !== undefined && at + frameBytes <= log.length; at += frameBytes) {
    if (log.compare(log, 16, 24, at + 8, at + 16) !== 0) break;
    uncommitted.push([log.readUInt32BE(at), log.subarray(at + FRAME_HEADER_BYTES, at + frameBytes)]);
    if (log.readUInt32BE(at + 4) !== 0)
      for (const [number, page] of uncommitted.splice(0)) pages.set(number, page);
  }
  return pages;
}

export class Pages {
  /** A page less the bytes at its end that an extension has reserved. */
  readonly usableBytes: number;
  readonly encoding: string;
  private readonly pageBytes: number;
  private readonly logged: ReadonlyMap<number, Buffer>;
  private readonly visited = new Set<number>();

  constructor(private readonly stored: Stored) {
    const header = stored.read(0, 100);
    if (header.length < 100) throw new Unread("damaged");
    this.pageBytes = header.readUInt16BE(16) === 1 ? 65_536 : header.readUInt16BE(16);
    this.usableBytes = this.pageBytes - header.readUInt8(20);
    if (this.usableBytes < LEAST_USABLE_BYTES) throw new Unread("damaged");
    this.logged = loggedPages(stored.beside?.("-wal"), this.pageBytes);
    this.encoding =
      { 2: "utf-16le", 3: "utf-16be" }[(this.logged.get(1) ?? header).readUInt32BE(56)] ?? "utf-8";
  }

  /** In a sound file, one way leads to each page. So no loop of pages is followed. */
  visit(number: number): Buffer {
    if (number < 1 || this.visited.has(number)) throw new Unread("damaged");
    this.visited.add(number);
    const page = this.logged.get(number) ?? this.stored.read((number - 1) * this.pageBytes, this.pageBytes);
    if (page.length < this.pageBytes) throw new Unread("damaged");
    return page;
  }
}
