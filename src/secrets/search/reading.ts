/** Reading a file piece by piece, from wherever its bytes come. */

/**
 * Work that needs a file's bytes, from a disk or a pipe alike. It yields a buffer, and is resumed with
 * the count of bytes put in it, which is less than its length only at the end of the file.
 */
export type Reading<T> = Generator<Buffer, T, number>;

/** Reads UTF-16 as UTF-8, starting with the bytes that were read to recognise it. */
export class Utf16Reader {
  bytesRead: number;
  private readonly decoder: InstanceType<typeof TextDecoder>;
  private readonly raw = Buffer.allocUnsafe(64 * 1024);
  private pending: Buffer;

  constructor(encoding: "utf-16le" | "utf-16be", head: Buffer) {
    this.bytesRead = head.length;
    this.decoder = new TextDecoder(encoding);
    this.pending = Buffer.from(this.decoder.decode(head, { stream: true }));
  }

  *read(into: Buffer): Reading<number> {
    let filled = 0;
    for (;;) {
      const copied = this.pending.copy(into, filled);
      filled += copied;
      this.pending = this.pending.subarray(copied);
      const count = filled < into.length ? yield this.raw : 0;
      if (count === 0) return filled;
      this.bytesRead += count;
      this.pending = Buffer.from(this.decoder.decode(this.raw.subarray(0, count), { stream: true }));
    }
  }
}

/** Runs a reading to its end, from a source that can be read without waiting. */
export function readAll<T>(reading: Reading<T>, fill: (into: Buffer) => number): T {
  let step = reading.next();
  while (!step.done) step = reading.next(fill(step.value));
  return step.value;
}
