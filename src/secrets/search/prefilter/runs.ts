/** Finds long unbroken runs that are not plainly names: keys with no prefix, and base64 or hex text. */
import { byteSet, WORD } from "../../../support/byte-set.js";
import type { Span } from "../source.js";
import type { Kernel } from "./kernel.js";

export const RUN_BYTES: Uint8Array = byteSet(`${WORD}+/-`);

export class RunFinder {
  private readonly alphabet: number;

  /** `least` is the shortest run to find, from 8 to 16. */
  constructor(
    private readonly kernel: Kernel,
    members: Uint8Array,
    private readonly least: number,
  ) {
    const weights = members.slice().fill(5, 0x41, 0x5b).fill(255, 0x30, 0x3a);
    const rows = new Uint8Array(16);
    for (let byte = 0; byte < 128; byte++)
      rows[byte & 15] = (rows[byte & 15] as number) | ((members[byte] as number) << (byte >> 4));
    this.alphabet = kernel.reserve(rows.length + weights.length);
    kernel.bytes.set(rows, this.alphabet);
    kernel.bytes.set(weights, this.alphabet + rows.length);
  }

  /** Where the first run in the kernel's text starts; `to` or more if none starts before that. */
  next(from: number, to: number): number {
    const { loops, text } = this.kernel;
    return loops.nextRun(text + from, text + to, this.alphabet, this.least) - text;
  }
}

export function endOfRun(bytes: Uint8Array, start: number): number {
  let end = start;
  while (end < bytes.length && RUN_BYTES[bytes[end] as number] === 1) end++;
  return end;
}

/** Whether the span is a whole run, not a piece of a path, a name or a blob. */
export function standsAlone(bytes: Uint8Array, { start, end }: Span): boolean {
  const isEdge = (offset: number): boolean =>
    offset < 0 || offset >= bytes.length || RUN_BYTES[bytes[offset] as number] === 0;
  return isEdge(start - 1) && isEdge(end);
}
