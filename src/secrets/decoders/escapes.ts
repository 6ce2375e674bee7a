/** Encodings that replace single characters and leave the rest readable. */
import { byteSet } from "../byte-set.js";
import type { Source, Span } from "../source.js";
import { type Decoder, type Encoding, hexAt, type Layer } from "./layer.js";

const BACKSLASH = 0x5c;
const PERCENT = 0x25;
/** Shorter text holds no secret. */
const MIN_PIECE = 16;
/** Text this far from any escape reads the same undecoded. */
const REACH = 4096;

const SIMPLE_ESCAPES = new Uint8Array(256);
for (const [letter, meaning] of ["n\n", "r\r", "t\t", '""', "''", "//", "\\\\"]) {
  SIMPLE_ESCAPES[String(letter).charCodeAt(0)] = String(meaning).charCodeAt(0);
}

/**
 * The byte that the escape at `offset` stands for, plus 256 times the escape's length; or 0 if there is none.
 * Secrets are ASCII, so no other `\u` or `\x` is decoded.
 */
function readEscape(bytes: Uint8Array, offset: number): number {
  if (offset + 1 >= bytes.length) return 0;
  const isPercent = bytes[offset] === PERCENT;
  const letter = bytes[offset + 1] as number;
  const simple = SIMPLE_ESCAPES[letter] as number;
  if (!isPercent && simple !== 0) return simple | (2 << 8);
  const digits = isPercent || letter === 0x78 ? 2 : letter === 0x75 ? 4 : 0;
  const length = digits + (isPercent ? 1 : 2);
  const code = hexAt(bytes, offset + length - digits, digits);
  return code > 0 && code < 0x7f ? code | (length << 8) : 0;
}

/** Decodes from `start` to the next delimiter, and returns where that is. `stops` are the delimiters and the marker. */
function decodePiece(
  bytes: Uint8Array,
  start: number,
  marker: number,
  stops: Uint8Array,
  layer: Layer,
): number {
  let limit = Math.min(bytes.length, start + 2 * REACH);
  let at = layer.copy(bytes, start, limit, stops);
  while (at < limit && bytes[at] === marker) {
    const read = readEscape(bytes, at);
    layer.add(read === 0 ? marker : read & 0xff, at);
    if (read !== 0) limit = Math.min(bytes.length, at + REACH);
    at = layer.copy(bytes, at + (read === 0 ? 1 : read >> 8), limit, stops);
  }
  return at;
}

function startOfPiece(bytes: Uint8Array, offset: number, floor: number, delimiters: Uint8Array): number {
  let start = offset;
  while (start > floor && delimiters[bytes[start - 1] as number] === 0) start--;
  return start;
}

/** `delimiters` are the bytes that end the text round an escape. */
function escapeDecoder(encoding: Encoding, marker: number, delimiters: Uint8Array): Decoder {
  const stops = delimiters.with(marker, 1);
  return {
    encoding,
    applies: ({ bytes }) => bytes.includes(marker),
    decode({ bytes }: Source, _runs: readonly Span[], layer: Layer): void {
      let done = 0;
      // `| 0` keeps the offset a small integer for V8: Node returns it as a double.
      for (
        let at = bytes.indexOf(marker) | 0;
        at >= 0;
        at = bytes.indexOf(marker, Math.max(done, at + 1)) | 0
      ) {
        if (readEscape(bytes, at) === 0) continue;
        const start = startOfPiece(bytes, at, Math.max(done, at - REACH), delimiters);
        done = decodePiece(bytes, start, marker, stops, layer);
        if (done - start >= MIN_PIECE) layer.endPiece(start, done);
        else layer.dropPiece();
      }
    },
  };
}

/** The backslash escapes of JSON, notebooks and string literals. */
export const backslashes: Decoder = escapeDecoder("escapes", BACKSLASH, byteSet(/["\r\n]/));
export const percent: Decoder = escapeDecoder("percent", PERCENT, byteSet(/[\0- "'`<>]/));
