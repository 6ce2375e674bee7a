/** The entries of a zip file. The library reads the directory; its streams would take longer than a jar's small members. */
import { isUtf8 } from "node:buffer";
import type { Entry, ZipFile } from "yauzl";
import { ByteStream, Unread } from "../byte-stream.js";
import { isSystemError } from "../errors.js";
import { loadPackage } from "../lazy.js";
import type { Allowance } from "./allowance.js";
import { type Member, piecesOf, type Stored } from "./content.js";
import { inflated } from "./inflate.js";

export interface ZipEntry {
  readonly name: string;
  open(): Member;
}

const STORED = 0;
const DEFLATED = 8;
const UTF8_NAME = 0x800;
const SMALL_BYTES = 1024 ** 2;

/** Where a member's bytes are. The library's own entry is several times as large, and there can be many. */
type Place = Pick<
  Entry,
  "relativeOffsetOfLocalHeader" | "compressedSize" | "uncompressedSize" | "compressionMethod" | "crc32"
> & { readonly isEncrypted: boolean };

function damaged(error: unknown): never {
  throw error instanceof Unread || isSystemError(error) ? error : new Unread("damaged");
}

class ZipReader {
  constructor(
    private readonly zip: ZipFile,
    private readonly stored: Stored,
    private readonly allowance: Allowance,
  ) {}

  async *checked(place: Place): AsyncGenerator<Buffer> {
    const { crc32 } = process.getBuiltinModule("node:zlib");
    let sum = 0;
    try {
      for await (const piece of await this.unpacked(place)) {
        if (piece.length > 0) sum = crc32(piece, sum);
        yield piece;
      }
    } catch (error) {
      damaged(error);
    }
    if (sum !== place.crc32) throw new Unread("damaged");
  }

  private async unpacked(place: Place): Promise<AsyncIterable<Buffer> | Iterable<Buffer>> {
    const { compressionMethod: method, compressedSize, uncompressedSize } = place;
    const { stored, allowance } = this;
    if (place.isEncrypted) throw new Unread("encrypted");
    if (method !== STORED && method !== DEFLATED) throw new Unread("unopened");
    if (!allowance.hasRoomFor(uncompressedSize)) throw new Unread("too-large");
    const header = await this.zip.readLocalFileHeaderPromise(place as unknown as Entry, { minimal: true });
    const start = header.fileDataStart;
    const pieces = piecesOf(stored, start, start + compressedSize);
    if (method === STORED) {
      allowance.unpack(compressedSize);
      return pieces;
    }
    const whole = Math.max(compressedSize, uncompressedSize) <= SMALL_BYTES && this.atOnce(start, place);
    return whole ? [whole] : inflated(pieces, "InflateRaw", allowance);
  }

  /** Nothing if it is damaged, or larger than it says. */
  private atOnce(start: number, { compressedSize, uncompressedSize }: Place): Buffer | undefined {
    const packed = this.stored.read(start, compressedSize);
    this.allowance.unpack(Math.max(compressedSize, uncompressedSize));
    try {
      const options = { maxOutputLength: uncompressedSize + 1, chunkSize: uncompressedSize + 64 };
      return process.getBuiltinModule("node:zlib").inflateRawSync(packed, options);
    } catch {
      return undefined;
    }
  }
}

async function listEntries(stored: Stored, allowance: Allowance): Promise<ZipEntry[]> {
  const yauzl = loadPackage<typeof import("yauzl")>("yauzl");
  const access = new (class extends yauzl.RandomAccessReader {
    override read(
      into: Buffer,
      at: number,
      length: number,
      position: number,
      done: (error: null, count: number) => void,
    ): void {
      done(null, stored.read(position, length).copy(into, at));
    }
  })();
  // Undecoded, a name such as `../x` is no fault: nothing is written under it.
  const options = { autoClose: false, decodeStrings: false, validateEntrySizes: false };
  const zip = await yauzl.fromRandomAccessReaderPromise(access, stored.size, options);
  allowance.count(zip.entryCount);
  const reader = new ZipReader(zip, stored, allowance);
  const entries: ZipEntry[] = [];
  for await (const entry of zip.eachEntry()) {
    const { relativeOffsetOfLocalHeader, compressedSize, uncompressedSize, compressionMethod, crc32 } = entry;
    const sizes = { compressedSize, uncompressedSize };
    const place = {
      relativeOffsetOfLocalHeader,
      ...sizes,
      compressionMethod,
      crc32,
      isEncrypted: entry.isEncrypted(),
    };
    // Most programs write UTF-8 names without saying so.
    const flags = isUtf8(entry.fileNameRaw) ? UTF8_NAME : entry.generalPurposeBitFlag;
    const name = yauzl.getFileNameLowLevel(flags, entry.fileNameRaw, entry.extraFields, false);
    if (compressedSize > 0) entries.push(entryAt(name, place, reader));
  }
  return entries;
}

const entryAt = (name: string, place: Place, reader: ZipReader): ZipEntry => ({
  name,
  open: () => ({ name, stream: new ByteStream(reader.checked(place)) }),
});

export const zipEntries = (stored: Stored, allowance: Allowance): Promise<ZipEntry[]> =>
  listEntries(stored, allowance).catch(damaged);
