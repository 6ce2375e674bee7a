/** Bytes that are read once, in order, from a pipe, a file or an archive alike. */

/** Why the content of a file, or of a member of one, was not read to its end. */
export type UnreadReason =
  "unopened" | "encrypted" | "damaged" | "too-large" | "too-nested" | "too-many-members" | "too-slow";

export class Unread extends Error {
  constructor(readonly reason: UnreadReason) {
    super(reason);
  }
}

const EMPTY = Buffer.alloc(0);

export class ByteStream {
  /** Set if the source threw `Unread`. The stream then just ends, so that what came before is still scanned. */
  fault: UnreadReason | undefined;
  private readonly source: AsyncIterator<Buffer> | Iterator<Buffer>;
  private pending: Buffer = EMPTY;

  constructor(source: AsyncIterable<Buffer> | Iterable<Buffer>) {
    this.source = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  }

  /** At least `length` bytes unless it ends first. They stay unread. */
  async peek(length: number): Promise<Buffer> {
    const pieces = this.pending.length === 0 ? [] : [this.pending];
    for (let total = this.pending.length; total < length; ) {
      const piece = await this.pull();
      if (piece === undefined) break;
      pieces.push(piece);
      total += piece.length;
    }
    this.pending = pieces.length > 1 ? Buffer.concat(pieces) : (pieces[0] ?? EMPTY);
    return this.pending;
  }

  /** What is at hand, up to `most` bytes. Empty only at the end. */
  async take(most: number): Promise<Buffer> {
    if (this.pending.length === 0) await this.peek(1);
    const taken = this.pending.subarray(0, most);
    this.pending = this.pending.subarray(taken.length);
    return taken;
  }

  /** Fewer than `length` only at the end. */
  async bytes(length: number): Promise<Buffer> {
    if (this.pending.length < length) await this.peek(length);
    return length === 0 ? EMPTY : this.take(length);
  }

  /** Fills `into`, and returns how far. */
  async read(into: Buffer): Promise<number> {
    let filled = 0;
    for await (const piece of this.pieces(into.length)) filled += piece.copy(into, filled);
    return filled;
  }

  /** The rest, or only so many bytes of it. */
  async *pieces(most: number = Number.POSITIVE_INFINITY): AsyncGenerator<Buffer> {
    for (let left = most; left > 0; ) {
      const piece = await this.take(left);
      if (piece.length === 0) return;
      left -= piece.length;
      yield piece;
    }
  }

  /** The next `length` bytes as a stream of their own. Await `skipRest` before this one is read again. */
  section(length: number): { readonly stream: ByteStream; skipRest(): Promise<boolean> } {
    let left = length;
    const next = async (): Promise<IteratorResult<Buffer>> => {
      const value = left === 0 ? EMPTY : await this.take(left);
      left -= value.length;
      return value.length === 0 ? { done: true, value } : { done: false, value };
    };
    return {
      stream: new ByteStream({ [Symbol.asyncIterator]: () => ({ next }) }),
      async skipRest() {
        while (left > 0 && !(await next()).done);
        return left === 0;
      },
    };
  }

  async close(): Promise<void> {
    await this.source.return?.();
  }

  private async pull(): Promise<Buffer | undefined> {
    try {
      const { done, value } = await this.source.next();
      return done ? undefined : value;
    } catch (error) {
      if (!(error instanceof Unread)) throw error;
      this.fault = error.reason;
      return undefined;
    }
  }
}
