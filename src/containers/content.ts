/** What the openers of this folder take and give. */
import { ByteStream } from "../support/byte-stream.js";

/** Bytes that can be read in any order, as a zip's and a database's must be. */
export interface Stored {
  readonly size: number;
  /** Fewer bytes past the end. */
  read(position: number, length: number): Buffer;
  /** The file whose name is this one's with an ending, if this one is on disk. */
  beside?(ending: string): Buffer | undefined;
}

export interface Content {
  readonly stream: ByteStream;
  /** If it is known before the stream is read. */
  readonly size?: number;
  readonly stored?: Stored;
}

export interface Member extends Content {
  /** Only ever shown, and never used as a path. Absent if the member is the file itself in another form. */
  readonly name?: string;
  /** For text that was made here: the ending that its container's path takes, so that the right rules read it. */
  readonly readAs?: string;
  /** The text is no more than any bytes give by chance. */
  readonly isChance?: boolean;
}

const PIECE_BYTES = 256 * 1024;

export function* piecesOf(stored: Stored, start = 0, end: number = stored.size): Generator<Buffer> {
  for (let at = start; at < Math.min(end, stored.size); at += PIECE_BYTES)
    yield stored.read(at, Math.min(PIECE_BYTES, end - at));
}

export const inMemory = (bytes: Buffer): Stored => ({
  size: bytes.length,
  read: (position, length) => bytes.subarray(position, position + length),
});

export const contentOf = (stored: Stored): Content => ({
  stream: new ByteStream(piecesOf(stored)),
  size: stored.size,
  stored,
});

export const textMember = (text: string, readAs: string, name?: string): Member => ({
  name,
  readAs,
  stream: new ByteStream([Buffer.from(text)]),
});

/** A member that fails when it is read, so that it is named and its container goes on. */
export function unreadMember(name: string, error: unknown): Member {
  const next = (): never => {
    throw error;
  };
  return { name, stream: new ByteStream({ [Symbol.iterator]: () => ({ next }) }) };
}
