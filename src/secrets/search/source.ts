/** What rules look at: a block of bytes, and what its file's name says about it. */

import { splitLines } from "../../text/lines.js";
import { type Family, familyOf, type Syntax } from "../syntax/families.js";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** How far past its match a check may read: no further than the prefilter keeps text at hand. */
export const REACH_AHEAD = 16 * 1024;
export const HEAD_BYTES = 16 * 1024;

const SHORT_BYTES = 120 * 1024;

export class Source {
  /** Set by a scan that met a rule which reads the whole file, or far below a heading. */
  isReadFar = false;
  private latin1: string | undefined;
  /** `head` is the start of the file, for a block that is not its first. */
  constructor(
    readonly bytes: Buffer,
    readonly path: string,
    private knownFamily?: Family,
    private readonly head?: string,
  ) {}

  /** `text` is bytes, one character each. With no path, it is some program's output. */
  static of(text: string, path = ""): Source {
    return new Source(Buffer.from(text, "latin1"), path);
  }

  /** The bytes as Latin-1, so that an offset means the same in both. Made only when a rule needs it. */
  get text(): string {
    this.latin1 ??= this.bytes.toString("latin1");
    return this.latin1;
  }

  get family(): Family {
    this.knownFamily ??= familyOf(this.path);
    return this.knownFamily;
  }

  get syntax(): Syntax {
    return this.family.kind;
  }

  /** A string is several times as quick to search often, and a short one is soon made. */
  indexOf(byte: number, from = 0): number {
    return this.latin1 !== undefined || this.bytes.length <= SHORT_BYTES
      ? this.text.indexOf(String.fromCharCode(byte), from)
      : // Node returns a double, which would slow the caller's arithmetic.
        this.bytes.indexOf(byte, from) | 0;
  }

  /** Where a table's header is. */
  get fileHead(): string {
    return this.head ?? this.text.slice(0, HEAD_BYTES);
  }

  slice(start: number, end: number): Source {
    return new Source(this.bytes.subarray(start, end), this.path, this.family);
  }
}

/** The text of the line before `offset`, at most `reach` characters of it. */
export function lineBefore(text: string, offset: number, reach: number): string {
  const window = text.slice(Math.max(0, offset - reach), offset);
  const line = window.includes("\n") ? window.slice(window.lastIndexOf("\n") + 1) : window;
  return line.includes("\r") ? line.slice(line.lastIndexOf("\r") + 1) : line;
}

/** The text of the line from `offset` on, at most `reach` characters of it. */
export function lineAfter(text: string, offset: number, reach: number): string {
  const window = text.slice(offset, offset + reach);
  const end = window.search(/[\r\n]/);
  return end < 0 ? window : window.slice(0, end);
}

const PARENT_REACH = 24 * 1024;
const PARENT_LINES = 60;

/** Where the nearest line above that is indented less starts, as in YAML and in formatted JSON. */
export function parentLineStart(text: string, offset: number): number | undefined {
  const line = lineBefore(text, offset, 200);
  const indent = line.length - line.trimStart().length;
  let end = offset - line.length - 1;
  for (let count = 0; indent > 0 && end > 0 && offset - end < PARENT_REACH && count < PARENT_LINES; count++) {
    const above = lineBefore(text, end, PARENT_REACH);
    const depth = above.search(/\S/);
    if (depth >= 0 && depth < indent) return end - above.length;
    end -= above.length + 1;
  }
  return undefined;
}

/** The lines that the one at `offset` is indented under, the nearest first. */
export function ancestorLines(text: string, offset: number, most: number): string[] {
  const lines: string[] = [];
  for (let at = parentLineStart(text, offset); at !== undefined && lines.length < most; ) {
    const line = lineAfter(text, at, 200);
    lines.push(line);
    at = parentLineStart(text, at + line.length);
  }
  return lines;
}

/** The whole lines above the one at `offset`, the nearest first. */
export function linesAbove(text: string, offset: number, most: number): string[] {
  const floor = Math.max(0, offset - 200 * (most + 1));
  const lines = splitLines(text.slice(floor, offset));
  return lines
    .slice(floor === 0 ? 0 : 1, -1)
    .reverse()
    .slice(0, most);
}

const LEADING_KEY = /^\s*["']?([\w.-]+)["']?(?::| ?=)/;

export function parentKey(text: string, offset: number): string | undefined {
  const start = parentLineStart(text, offset);
  return start === undefined ? undefined : LEADING_KEY.exec(lineAfter(text, start, 300))?.[1];
}
