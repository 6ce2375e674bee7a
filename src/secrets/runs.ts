/** Finds long unbroken runs of key-like characters: keys with no prefix, and base64 or hex text. */
import type { Span } from "./source.js";

const MIN_RUN = 20;

export function byteSet(characters: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => (characters.test(String.fromCharCode(byte)) ? 1 : 0));
}

export const RUN_BYTES: Uint8Array = byteSet(/[\w+/-]/);

export function findRuns(bytes: Uint8Array): Span[] {
  const runs: Span[] = [];
  const { length } = bytes;
  let start = 0;
  while (start + MIN_RUN <= length) {
    // Looking back from where a run would end skips most bytes unread.
    let at = start + MIN_RUN - 1;
    while (at >= start && RUN_BYTES[bytes[at] as number] === 1) at--;
    if (at < start) {
      at = start + MIN_RUN;
      while (at < length && RUN_BYTES[bytes[at] as number] === 1) at++;
      runs.push({ start, end: at });
    }
    start = at + 1;
  }
  return runs;
}

/** Whether the span is a whole run, not a piece of a path, a name or a blob. */
export function standsAlone(bytes: Uint8Array, { start, end }: Span): boolean {
  return RUN_BYTES[bytes[start - 1] ?? 0] === 0 && RUN_BYTES[bytes[end] ?? 0] === 0;
}
