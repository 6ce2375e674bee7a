/** Encodings that replace single characters and leave the rest readable. */
import { byteSet } from "../runs.js";
import type { Source, Span } from "../source.js";
import { type Decoder, type Encoding, hexAt, type Layer } from "./layer.js";

interface Scheme {
  readonly marker: number;
  /** Bytes that end the text round an escape. */
  readonly delimiters: Uint8Array;
  /** The byte that the escape at `offset` stands for, plus 256 times the escape's length; or 0. */
  read(bytes: Uint8Array, offset: number): number;
}

/** Shorter text holds no secret. */
const MIN_PIECE = 16;
/** Text this far from any escape reads the same undecoded. */
const REACH = 4096;

const escaped = (byte: number, length: number): number => (byte < 0 ? 0 : byte + (length << 8));

function decodePiece(bytes: Uint8Array, start: number, scheme: Scheme, layer: Layer): number {
  const { marker, delimiters } = scheme;
  let at = start;
  let limit = start + 2 * REACH;
  while (at < bytes.length && at < limit) {
    const byte = bytes[at] as number;
    const read = byte === marker ? scheme.read(bytes, at) : 0;
    if (read === 0 && delimiters[byte] === 1) break;
    layer.add(read === 0 ? byte : read & 0xff, at);
    if (read !== 0) limit = at + REACH;
    at += read === 0 ? 1 : read >> 8;
  }
  if (at - start >= MIN_PIECE) layer.endPiece(start, at);
  else layer.dropPiece();
  return at;
}

/** Escapes come in clusters, and for a near one a loop beats a call into Node. */
function nextMarker(bytes: Buffer, marker: number, from: number): number {
  const near = Math.min(bytes.length, from + 32);
  for (let at = from; at < near; at++) if (bytes[at] === marker) return at;
  return bytes.indexOf(marker, near);
}

function escapeDecoder(encoding: Encoding, scheme: Scheme): Decoder {
  return {
    encoding,
    decode({ bytes }: Source, _runs: readonly Span[], layer: Layer): void {
      let done = 0;
      for (
        let at = nextMarker(bytes, scheme.marker, 0);
        at >= 0;
        at = nextMarker(bytes, scheme.marker, Math.max(done, at + 1))
      ) {
        if (scheme.read(bytes, at) === 0) continue;
        let start = at;
        const floor = Math.max(done, at - REACH);
        while (start > floor && scheme.delimiters[bytes[start - 1] as number] === 0) start--;
        done = decodePiece(bytes, start, scheme, layer);
      }
    },
  };
}

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  '"': '"',
  "'": "'",
  "/": "/",
  "\\": "\\",
};
const SIMPLE_VALUES = Int16Array.from(
  { length: 256 },
  (_, byte) => SIMPLE_ESCAPES[String.fromCharCode(byte)]?.charCodeAt(0) ?? -1,
);

/** The backslash escapes of JSON, notebooks and string literals. Secrets are ASCII, so only that is decoded. */
export const backslashes: Decoder = escapeDecoder("escapes", {
  marker: 0x5c,
  delimiters: byteSet(/["\r\n]/),
  read(bytes, offset) {
    const letter = bytes[offset + 1] ?? 0;
    const digits = letter === 0x75 ? 4 : letter === 0x78 ? 2 : 0;
    if (digits === 0) return escaped(SIMPLE_VALUES[letter] as number, 2);
    const code = hexAt(bytes, offset + 2, digits);
    return code >= 0x20 && code < 0x7f ? escaped(code, digits + 2) : 0;
  },
});

export const percent: Decoder = escapeDecoder("percent", {
  marker: 0x25,
  delimiters: byteSet(/[\0- "'`<>]/),
  read: (bytes, offset) => escaped(hexAt(bytes, offset + 1, 2), 3),
});
