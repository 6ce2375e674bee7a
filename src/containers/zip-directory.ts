/** The entries of a zip file. The library reads the directory; its streams would take longer than a jar's small members. */
import { isUtf8 } from "node:buffer";
import type { Entry, ZipFile } from "yauzl";
import { ByteStream, Unread } from "../support/byte-stream.js";
import { isSystemError } from "../support/errors.js";
import { loadPackage } from "../support/lazy.js";
import type { Allowance } from "./allowance.js";
import { type Member, piecesOf, type Stored } from "./content.js";
import { inflated } from "./inflate.js";

export const STORED = 0;
export const DEFLATED = 8;
const UTF8_NAME = 0x800;
const SMALL_BYTES = 1024 ** 2;

interface Archive {
  readonly zip: ZipFile;
  readonly stored: Stored;
  readonly allowance: Allowance;
}

function damaged(error: unknown): never {
  throw error instanceof Unread || isSystemError(error) ? error : new Unread("damaged");
}

/** It keeps only what reading needs. The library's own entry is several times as large, and there can be many. */
export class ZipEntry {
  private readonly offset: number;
  private readonly packedBytes: number;
  private readonly size: number;
  private readonly method: number | "encrypted";
  private readonly checksum: number;

  constructor(
    readonly name: string,
    entry: Entry,
    private readonly archive: Archive,
  ) {
    this.offset = entry.relativeOffsetOfLocalHeader;
    this.packedBytes = entry.compressedSize;
    this.size = entry.uncompressedSize;
    this.method = entry.isEncrypted() ? "encrypted" : entry.compressionMethod;
    this.checksum = entry.crc32;
  }

  open(): Member {
    return { name: this.name, size: this.size, stream: new ByteStream(this.checked()) };
  }

  private async *checked(): AsyncGenerator<Buffer> {
    const { crc32 } = process.getBuiltinModule("node:zlib");
    let sum = 0;
    try {
      for await (const piece of await this.unpacked()) {
        if (piece.length > 0) sum = crc32(piece, sum);
        yield piece;
      }
    } catch (error) {
      damaged(error);
    }
    if (sum !== this.checksum) throw new Unread("damaged");
  }

  private async unpacked(): Promise<AsyncIterable<Buffer> | Iterable<Buffer>> {
    const { method, packedBytes, size } = this;
    const { zip, stored, allowance } = this.archive;
    if (method !== STORED && method !== DEFLATED)
      throw new Unread(method === "encrypted" ? method : "unopened");
    if (!allowance.hasRoomFor(size)) throw new Unread("too-large");
    const entry = { relativeOffsetOfLocalHeader: this.offset, compressedSize: packedBytes } as Entry;
    const { fileDataStart: start } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const pieces = piecesOf(stored, start, start + packedBytes);
    if (method === STORED) {
      allowance.unpack(packedBytes);
      return pieces;
    }
    const whole = Math.max(packedBytes, size) <= SMALL_BYTES && this.atOnce(stored.read(start, packedBytes));
    return whole ? [whole] : inflated(new ByteStream(pieces), "InflateRaw", allowance);
  }

  /** Nothing if it is damaged, or larger than it says. */
  private atOnce(packed: Buffer): Buffer | undefined {
    this.archive.allowance.unpack(Math.max(packed.length, this.size));
    try {
      const options = { maxOutputLength: this.size + 1, chunkSize: this.size + 64 };
      return process.getBuiltinModule("node:zlib").inflateRawSync(packed, options);
    } catch {
      return undefined;
    }
  }
}

type Read = (
  into: Buffer,
  at: number,
  length: number,
  position: number,
  done: (error: null, count: number) => void,
) => void;

async function listEntries(stored: Stored, allowance: Allowance): Promise<ZipEntry[]> {
  const yauzl = loadPackage<typeof import("yauzl")>("yauzl");
  const read: Read = (into, at, length, position, done) =>
    done(null, stored.read(position, length).copy(into, at));
  const access = Object.assign(Reflect.construct(yauzl.RandomAccessReader, []), { read });
  // Undecoded, a name such as `../x` is no fault: nothing is written under it.
  const options = { autoClose: false, decodeStrings: false, validateEntrySizes: false };
  const zip = await yauzl.fromRandomAccessReaderPromise(access, stored.size, options);
  allowance.count(zip.entryCount);
  const archive = { zip, stored, allowance };
  const entries: ZipEntry[] = [];
  for await (const entry of zip.eachEntry()) {
    // Most programs write UTF-8 names without saying so.
    const flags = isUtf8(entry.fileNameRaw) ? UTF8_NAME : entry.generalPurposeBitFlag;
    const name = yauzl.getFileNameLowLevel(flags, entry.fileNameRaw, entry.extraFields, false);
    if (entry.compressedSize > 0) entries.push(new ZipEntry(name, entry, archive));
  }
  return entries;
}

export const zipEntries = (stored: Stored, allowance: Allowance): Promise<ZipEntry[]> =>
  listEntries(stored, allowance).catch(damaged);
