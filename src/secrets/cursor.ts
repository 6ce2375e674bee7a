/** Turns byte offsets into lines and columns, moving forward only. */

export interface Position {
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 units. */
  readonly column: number;
}

const LF = 0x0a;
const CR = 0x0d;

/** How many bytes the UTF-8 character at `offset` takes; 1 for a stray byte or a legacy code page's. */
function sequenceLength(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset] as number;
  const length = lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let at = offset + 1; at < offset + length; at++) if (((bytes[at] ?? 0) & 0xc0) !== 0x80) return 1;
  return length;
}

export class Cursor {
  private line: number;
  private column: number;

  /** `offset` is at `position`. It ends up past a target that is inside a character. */
  constructor(
    private readonly bytes: Uint8Array,
    public offset: number,
    position: Position,
  ) {
    this.line = position.line;
    this.column = position.column;
  }

  moveTo(target: number): Position {
    const { bytes } = this;
    let { line, column, offset } = this;
    for (let at = offset; at < target; at++) {
      const byte = bytes[at] as number;
      if (byte > CR || (byte !== LF && (byte !== CR || bytes[at + 1] === LF))) continue;
      line++;
      column = 1;
      offset = at + 1;
    }
    while (offset < target) {
      const length = sequenceLength(bytes, offset);
      offset += length;
      column += length === 4 ? 2 : 1;
    }
    Object.assign(this, { line, column, offset });
    return { line, column };
  }
}
