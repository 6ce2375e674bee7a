/** Redacts text that comes in pieces. It holds back the end of what it has, so that no secret is cut at a piece's edge. */

import type { Redaction } from "../known/known-values.js";
import { BLOCK_BYTES, MARGIN_BYTES } from "../search/file-scanner.js";
import { HEAD_BYTES, Source } from "../search/source.js";
import { gutterOf, lineAround } from "../syntax/gutters.js";
import { placeholderFor } from "./placeholder.js";
import type { Redactor } from "./redactor.js";

const EMPTY = Buffer.alloc(0);

/** A line that may be the start or the middle of a key that spans lines, or a name whose value is still to come. */
const OPEN_LINE = /(?:^\s*[\w+/=-]{40,}|[:=(|>\\,[{])\s*$/;
const BLOCK_START = /-{4,5} ?BEGIN [^\n]*PRIVATE|PuTTY-User-Key-File/g;
const BLOCK_END = /-{4,5} ?END |Private-MAC/;

/** How long the lines are without the open ones at their end. */
function withoutOpenLines(text: string): number {
  const lines = text.split(/(?<=\n)/);
  const last = lines.findLastIndex((line) => !OPEN_LINE.test(line.slice(-200)));
  return lines.slice(0, last + 1).join("").length;
}

const LATER_LINE = /(?<=[\r\n])[^\r\n]+/g;
const FIRST_LINE = /^[^\r\n]+/;

/** Each line of a secret gets its own placeholder, and keeps its gutter and indent, so that later lines keep their numbers. */
function replacementFor({ text, path }: Source, { start, end, label }: Redaction): string {
  const placeholder = placeholderFor(label);
  const hasGutters = path === "" && gutterOf(lineAround(text, start)) !== "";
  return text
    .slice(start, end)
    .replace(FIRST_LINE, placeholder)
    .replace(LATER_LINE, (line) => {
      const rest = line.slice(hasGutters ? gutterOf(line).length : 0).trimStart();
      return rest === "" ? line : line.slice(0, -rest.length) + placeholder;
    });
}

export class Filter {
  /** How many secrets it has replaced. */
  count = 0;
  /** The first `shown` bytes have been given out, and are kept as context. */
  private held: Buffer = EMPTY;
  private shown = 0;
  private arrived: Buffer[] = [];
  private arrivedBytes = 0;
  private head: string | undefined;

  constructor(
    private readonly redactor: Redactor,
    private readonly path: string = "",
  ) {}

  /** Each method returns the text that is now safe to show. */
  push(piece: Buffer): Buffer {
    const out: Buffer[] = [];
    for (let at = 0; at < piece.length; ) {
      const part = piece.subarray(at, at + BLOCK_BYTES - this.held.length - this.arrivedBytes);
      this.arrived.push(part);
      this.arrivedBytes += part.length;
      at += part.length;
      if (this.held.length + this.arrivedBytes >= BLOCK_BYTES)
        out.push(this.release(this.gather().length - MARGIN_BYTES));
    }
    return Buffer.concat(out);
  }

  /** For a pause in the input: gives out the whole lines that no later one can turn into a secret. */
  pause(): Buffer {
    const text = this.gather().toString("latin1", this.shown);
    const lines = text.slice(0, text.lastIndexOf("\n") + 1);
    const block = Array.from(lines.matchAll(BLOCK_START)).at(-1)?.index;
    const isInBlock = block !== undefined && !BLOCK_END.test(lines.slice(block));
    const settled = isInBlock ? lines.slice(0, lines.lastIndexOf("\n", block) + 1) : lines;
    const length = withoutOpenLines(settled);
    return length === 0 ? EMPTY : this.release(this.shown + length);
  }

  end(): Buffer {
    return this.release(this.gather().length);
  }

  private gather(): Buffer {
    if (this.arrived.length > 0) this.held = Buffer.concat([this.held, ...this.arrived]);
    this.arrived = [];
    this.arrivedBytes = 0;
    return this.held;
  }

  /** A secret that starts before `limit` is given out whole. */
  private release(limit: number): Buffer {
    const { held } = this;
    const out: Buffer[] = [];
    let done = this.shown;
    const source = new Source(held, this.path, undefined, this.head);
    for (const { start, end, label } of limit > done ? this.redactor.find(source) : []) {
      if (end <= done || start >= limit) continue;
      const from = Math.max(done, start);
      out.push(
        held.subarray(done, from),
        Buffer.from(replacementFor(source, { start: from, end, label }), "latin1"),
      );
      done = end;
      this.count++;
    }
    const through = Math.max(done, limit);
    out.push(held.subarray(done, through));
    const dropped = Math.max(0, through - MARGIN_BYTES);
    if (dropped > 0) this.head ??= held.toString("latin1", 0, HEAD_BYTES);
    this.held = held.subarray(dropped);
    this.shown = through - dropped;
    return Buffer.concat(out);
  }
}

/** The same string if it holds no secret. */
export function redactText(redactor: Redactor, text: string, path?: string): string {
  const filter = new Filter(redactor, path);
  const bytes = Buffer.concat([filter.push(Buffer.from(text)), filter.end()]);
  return filter.count === 0 ? text : bytes.toString();
}
