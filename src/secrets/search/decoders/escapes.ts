/** Encodings that replace single characters and leave the rest readable. */
import { byteSet } from "../../../support/byte-set.js";
import type { Source, Span } from "../source.js";
import { type Decoder, type Encoding, hexAt, type Layer } from "./layer.js";

const BACKSLASH = 0x5c;
const PERCENT = 0x25;
const AMPERSAND = 0x26;
/** Shorter text holds no secret. */
const MIN_PIECE = 16;
/** Text this far from any escape reads the same undecoded. */
const REACH = 4096;

const SIMPLE_ESCAPES = new Uint8Array(256);
for (const [letter, meaning] of ["n\n", "r\r", "t\t", "f\f", "v\v", "e\x1b", '""', "''", "//", "\\\\"]) {
  SIMPLE_ESCAPES[String(letter).charCodeAt(0)] = String(meaning).charCodeAt(0);
}

/** Gives the byte that the escape at `offset` stands for, plus 256 times the escape's length; or 0 if there is none. */
type EscapeReader = (bytes: Buffer, offset: number) => number;

/** Secrets are ASCII, so no other character is decoded. */
const packed = (code: number, length: number): number => (code > 0 && code < 0x7f ? code | (length << 8) : 0);

/** Octal, `\u{22}` and `\U00000022`. */
function readRareEscape(bytes: Buffer, offset: number): number {
  const [whole = "", octal, braced, long] =
    /^\\(?:([01][0-7]{2})|[ux]\{([0-9a-fA-F]{1,6})\}|U([0-9a-fA-F]{8}))/.exec(
      bytes.toString("latin1", offset, offset + 10),
    ) ?? [];
  return packed(octal ? Number.parseInt(octal, 8) : Number.parseInt(braced ?? long ?? "0", 16), whole.length);
}

const readBackslash: EscapeReader = (bytes, offset) => {
  const letter = bytes[offset + 1] ?? 0;
  const simple = SIMPLE_ESCAPES[letter] as number;
  if (simple !== 0) return packed(simple, 2);
  if (letter === 0x30 || letter === 0x31 || letter === 0x55 || bytes[offset + 2] === 0x7b)
    return readRareEscape(bytes, offset);
  const digits = letter === 0x78 ? 2 : letter === 0x75 ? 4 : 0;
  return packed(hexAt(bytes, offset + 2, digits), digits + 2);
};

const readPercent: EscapeReader = (bytes, offset) => packed(hexAt(bytes, offset + 1, 2), 3);

const NAMED_ENTITIES: Readonly<Record<string, string>> = { quot: '"', apos: "'", amp: "&", lt: "<", gt: ">" };
const OPENS_ENTITY = byteSet("#qalg");

const readEntity: EscapeReader = (bytes, offset) => {
  if (OPENS_ENTITY[bytes[offset + 1] ?? 0] === 0) return 0;
  const [whole = "", name = "", number = "0"] =
    /^&(?:(quot|apos|amp|lt|gt)|#(\d{1,4}|x[0-9a-fA-F]{1,4}));/.exec(
      bytes.toString("latin1", offset, offset + 8),
    ) ?? [];
  return packed(NAMED_ENTITIES[name]?.charCodeAt(0) ?? Number(`0${number}`), whole.length);
};

interface Escapes {
  /** The byte that opens an escape. */
  readonly marker: number;
  readonly read: EscapeReader;
  /** The bytes that end the text round an escape. */
  readonly delimiters: Uint8Array;
}

/** Decodes from `start` to the next delimiter, and returns where that is. `stops` are the delimiters and the marker. */
function decodePiece(
  bytes: Buffer,
  start: number,
  { marker, read: readEscape }: Escapes,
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

function escapeDecoder(encoding: Encoding, escapes: Escapes, family?: string): Decoder {
  const { marker, read: readEscape, delimiters } = escapes;
  const stops = delimiters.with(marker, 1);
  return {
    encodings: [encoding],
    family,
    applies: (source) => source.indexOf(marker) >= 0,
    decode(source: Source, _runs: readonly Span[], layer: Layer): void {
      const { bytes } = source;
      let done = 0;
      for (let at = source.indexOf(marker); at >= 0; at = source.indexOf(marker, Math.max(done, at + 1))) {
        if (readEscape(bytes, at) === 0) continue;
        const start = startOfPiece(bytes, at, Math.max(done, at - REACH), delimiters);
        done = decodePiece(bytes, start, escapes, stops, layer);
        if (done - start >= MIN_PIECE) layer.endPiece(start, done);
        else layer.dropPiece();
      }
    },
  };
}

/** An escaped string is most often source code, as in a notebook or a source map. */
export const backslashes: Decoder = escapeDecoder(
  "escapes",
  { marker: BACKSLASH, read: readBackslash, delimiters: byteSet('"\r\n') },
  "script",
);
export const percent: Decoder = escapeDecoder("percent", {
  marker: PERCENT,
  read: readPercent,
  delimiters: byteSet("\"'`<>").fill(1, 0, 0x21),
});
/** The character references of HTML and XML. */
export const entities: Decoder = escapeDecoder("escapes", {
  marker: AMPERSAND,
  read: readEntity,
  delimiters: byteSet('"<>\r\n'),
});
