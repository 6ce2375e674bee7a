/** Turns byte offsets into lines and columns, moving forward only. */
import { isAscii } from "node:buffer";

export interface Position {
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 units. */
  readonly column: number;
}

const LF = 0x0a;
const CR = 0x0d;
/** A shorter stretch is quicker to step through than to hand to a native call. */
const BULK_BYTES = 256;

/** How many bytes the UTF-8 character at `offset` takes; 1 for a stray byte or a legacy code page's. */
function sequenceLength(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset] as number;
  const length = lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let at = offset + 1; at < offset + length; at++) if (((bytes[at] ?? 0) & 0xc0) !== 0x80) return 1;
  return length;
}

function endsLine(bytes: Uint8Array, offset: number): boolean {
  const isBeforeFeed = offset + 1 < bytes.length && bytes[offset + 1] === LF;
  return bytes[offset] === LF || (bytes[offset] === CR && !isBeforeFeed);
}

/** Counts LF bytes four at a time. */
function countFeeds(words: DataView, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at += 4) {
    const differing = words.getInt32(at, true) ^ 0x0a0a0a0a;
    const feeds = ~(((differing & 0x7f7f7f7f) + 0x7f7f7f7f) | differing | 0x7f7f7f7f);
    count += Math.imul(feeds >>> 7, 0x01010101) >>> 24;
  }
  return count;
}

function countLineBreaks(bytes: Buffer, from: number, to: number): number {
  const bulkEnd =
    to - from < BULK_BYTES || bytes.subarray(from, to).includes(CR) ? from : to - ((to - from) % 4);
  let count =
    bulkEnd === from
      ? 0
      : countFeeds(new DataView(bytes.buffer, bytes.byteOffset, bytes.length), from, bulkEnd);
  for (let at = bulkEnd; at < to; at++) if ((bytes[at] as number) <= CR && endsLine(bytes, at)) count++;
  return count;
}

/** A line must end between `from` and `to`. */
function startOfLine(bytes: Buffer, from: number, to: number): number {
  const passed = bytes.subarray(from, endsLine(bytes, to - 1) ? to : to - 1);
  return from + Math.max(passed.lastIndexOf(LF), passed.lastIndexOf(CR)) + 1;
}

export class Cursor {
  private line: number;
  private column: number;

  /** `offset` is at `position`. It ends up past a target that is inside a character. */
  constructor(
    private readonly bytes: Buffer,
    public offset: number,
    position: Position,
  ) {
    this.line = position.line;
    this.column = position.column;
  }

  moveTo(target: number): Position {
    const { bytes } = this;
    const breaks = countLineBreaks(bytes, this.offset, target);
    if (breaks > 0) {
      this.line += breaks;
      this.column = 1;
      this.offset = startOfLine(bytes, this.offset, target);
    }
    if (target - this.offset >= BULK_BYTES && isAscii(bytes.subarray(this.offset, target))) {
      this.column += target - this.offset;
      this.offset = target;
    }
    while (this.offset < target) {
      const length = (bytes[this.offset] as number) < 0x80 ? 1 : sequenceLength(bytes, this.offset);
      this.offset += length;
      this.column += length === 4 ? 2 : 1;
    }
    return { line: this.line, column: this.column };
  }
}
