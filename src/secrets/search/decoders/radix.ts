/** Base64 and hex: a long run is decoded when it turns out to be text. */
import { byteSet } from "../../../support/byte-set.js";
import { endOfRun } from "../prefilter/runs.js";
import type { Source, Span } from "../source.js";
import { type Decoder, digitValues, HEX_VALUES, type Layer } from "./layer.js";

const LETTERS_AND_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
const BASE64_VALUES = digitValues(`${LETTERS_AND_DIGITS}+/`, `${LETTERS_AND_DIGITS}-_`);
const PRINTABLE = byteSet("\t\r\n").fill(1, 0x20, 0x7f);
const TEXT_SAMPLE = 24;
const MIN_WRAPPED_LINE = 60;
const LINE_BREAK = /^(?:\r\n?|\n)[ \t]*/;
const END_OF_DATA = /^={0,2}(?:["'\s<]|$)/;

interface Radix {
  readonly values: Int8Array;
  readonly bits: number;
  /** How many digits it takes to come back to a byte boundary. */
  readonly group: number;
}

/** Names and binary data give control bytes at once; a few high bytes may be a BOM or an accent. */
function opensAsText(bytes: Uint8Array, start: number, end: number, { values, bits }: Radix): boolean {
  let pending = 0;
  let pendingBits = 0;
  let decoded = 0;
  let high = 0;
  for (let at = start; at < end && decoded < TEXT_SAMPLE; at++) {
    const digit = values[bytes[at] as number] as number;
    if (digit < 0) return false;
    pending = (pending << bits) | digit;
    pendingBits += bits;
    if (pendingBits < 8) continue;
    pendingBits -= 8;
    const byte = (pending >> pendingBits) & 0xff;
    const isWideText = byte === 0 && decoded % 2 === 1;
    if (PRINTABLE[byte] === 0 && !isWideText && (byte < 0x80 || ++high > (end - start > 60 ? 4 : 0)))
      return false;
    decoded++;
  }
  return decoded >= 10;
}

/** Where the next line's text starts, if a line ends at `offset`. */
function nextLineAt(bytes: Buffer, offset: number): number | undefined {
  const gap = LINE_BREAK.exec(bytes.toString("latin1", offset, offset + 42))?.[0];
  return gap === undefined ? undefined : offset + gap.length;
}

/** Encoders wrap their output: follows a run over line breaks for as long as its lines are full. */
export function endOfWrapped({ bytes }: Source, run: Span): number {
  let { start, end } = run;
  const width = end - start;
  while (width >= MIN_WRAPPED_LINE && end - start === width) {
    const lineStart = nextLineAt(bytes, end);
    if (lineStart === undefined) break;
    const lineEnd = endOfRun(bytes, lineStart);
    const isOwnLine = END_OF_DATA.test(bytes.toString("latin1", lineEnd, lineEnd + 3));
    if (lineEnd === lineStart || lineEnd - lineStart > width || !isOwnLine) break;
    start = lineStart;
    end = lineEnd;
  }
  return end;
}

function decodeSpan(
  bytes: Uint8Array,
  start: number,
  end: number,
  { values, bits }: Radix,
  layer: Layer,
): void {
  let pending = 0;
  let pendingBits = 0;
  let origin = start;
  for (let at = start; at < end; at++) {
    const digit = values[bytes[at] as number] as number;
    if (digit < 0) continue;
    if (pendingBits === 0) origin = at;
    pending = (pending << bits) | digit;
    pendingBits += bits;
    if (pendingBits < 8) continue;
    pendingBits -= 8;
    layer.add((pending >> pendingBits) & 0xff, origin);
    origin = at;
  }
  let padded = end;
  while (bits === 6 && padded < end + 2 && bytes[padded] === 0x3d) padded++;
  layer.endPiece(start, padded);
}

/** A block can begin in the middle of a run, and then its first digit need not start a byte. */
const CUT_RUN_REACH = 200;

function textStart({ bytes }: Source, { start, end }: Span, radix: Radix): number | undefined {
  const first = radix.bits === 4 && bytes[start] === 0x30 && bytes[start + 1] === 0x78 ? start + 2 : start;
  const alignments = start < CUT_RUN_REACH && end - start >= MIN_WRAPPED_LINE ? radix.group : 1;
  for (let at = first; at < first + alignments; at++) if (opensAsText(bytes, at, end, radix)) return at;
  return undefined;
}

function radixDecoder(encoding: "base64" | "hex", radix: Radix): Decoder {
  return {
    encodings: [encoding],
    family: "prose",
    applies: (_source, runs) => runs.length > 0,
    decode(source: Source, runs: readonly Span[], layer: Layer): void {
      let decodedUpTo = 0;
      for (const run of runs) {
        const start = run.start < decodedUpTo ? undefined : textStart(source, run, radix);
        if (start === undefined) continue;
        decodedUpTo = endOfWrapped(source, run);
        decodeSpan(source.bytes, start, decodedUpTo, radix, layer);
      }
    },
  };
}

export const base64: Decoder = radixDecoder("base64", { values: BASE64_VALUES, bits: 6, group: 4 });
export const hex: Decoder = radixDecoder("hex", { values: HEX_VALUES, bits: 4, group: 2 });
