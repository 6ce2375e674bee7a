/** What one file may cost, with all that is nested in it. */
import { Unread, type UnreadReason } from "../support/byte-stream.js";
import { LIMITS } from "../support/limits.js";
import { type Content, inMemory, type Stored } from "./content.js";

const MEGABYTE = 1024 ** 2;

export class Allowance {
  /** The limit that was passed, which ends the work on the whole file. */
  spent: UnreadReason | undefined;
  private bytes: number;
  private members: number = LIMITS.members;
  private room: number = LIMITS.heldBytes;
  private readonly deadline: number;

  /** A pipe's size is not known, and counts as the largest. */
  constructor(fileBytes: number = LIMITS.fileBytes) {
    const inProportion = Math.max(LIMITS.leastUnpackedBytes, fileBytes * LIMITS.unpackedRatio);
    this.bytes = Math.min(LIMITS.fileBytes, inProportion);
    this.deadline = Date.now() + 1000 * (LIMITS.openingSeconds + fileBytes / MEGABYTE);
  }

  hasRoomFor(bytes: number): boolean {
    return bytes <= this.bytes;
  }

  unpack(bytes: number): void {
    this.bytes -= bytes;
    if (this.bytes < 0) this.stop("too-large");
    if (Date.now() > this.deadline) this.stop("too-slow");
  }

  count(members: number): void {
    this.members -= members;
    if (this.members < 0) this.stop("too-many-members");
  }

  stop(reason: UnreadReason): never {
    this.spent ??= reason;
    throw new Unread(reason);
  }

  /** Lends the content in a form that can be read in any order. What is not on disk has to be held in memory. */
  async *holding<T>(
    { stream, size, stored }: Content,
    use: (stored: Stored) => AsyncIterable<T> | Iterable<T>,
  ): AsyncGenerator<T> {
    if (stored !== undefined) return yield* use(stored);
    if ((size ?? 0) > this.room) throw new Unread("too-large");
    // Memory is taken only as it is written to.
    const buffer = Buffer.allocUnsafe(size ?? this.room + 1);
    const length = await stream.read(buffer);
    if (length > this.room) throw new Unread("too-large");
    this.room -= length;
    try {
      yield* use(inMemory(buffer.subarray(0, length)));
    } finally {
      this.room += length;
    }
  }
}
