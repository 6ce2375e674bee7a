/** The decoded pieces of a block, joined into one text. */
import { countUpTo } from "../../../support/collections.js";
import type { Source, Span } from "../source.js";

export type Encoding = "base64" | "hex" | "percent" | "escapes" | "utf-16" | "gzip";

export interface Decoder {
  /** What it undoes, from the outside in. */
  readonly encodings: readonly Encoding[];
  /** The family that the decoded text is read as, if not that of the text round it. */
  readonly family?: string;
  /** A quick test that most blocks fail. */
  applies(source: Source, runs: readonly Span[]): boolean;
  decode(source: Source, runs: readonly Span[], layer: Layer): void;
}

/** Keeps a rule that spans lines from reaching into the next piece. */
const GAP = Buffer.from("\n\x1e\n");

const NO_ORIGINS = new Int32Array(0);

/** Reused from block to block, since fresh memory costs more than decoding does. */
export class Layer {
  private bytes: Buffer = Buffer.allocUnsafeSlow(0);
  /** For each decoded byte, the offset at which its encoded form starts. Empty unless the layer is traced. */
  private origins: Int32Array = NO_ORIGINS;
  private length = 0;
  private pieceStart = 0;
  private decodedEnds: number[] = [];
  private pieces: Span[] = [];

  get content(): Buffer | undefined {
    return this.length === 0 ? undefined : this.bytes.subarray(0, this.length);
  }

  /** Makes room for a source. A traced layer can `locate`, which only one with a secret in it is worth. */
  reset(sourceLength: number, isTraced: boolean): this {
    // Decoding never lengthens a piece, and no piece is so short that its gap adds a quarter.
    const room = sourceLength + (sourceLength >> 2) + 16;
    if (this.bytes.length < room) this.bytes = Buffer.allocUnsafeSlow(2 ** Math.ceil(Math.log2(room)));
    this.origins = isTraced ? new Int32Array(room) : NO_ORIGINS;
    this.length = 0;
    this.pieceStart = 0;
    if (isTraced || this.pieces.length > 0) {
      this.decodedEnds = [];
      this.pieces = [];
    }
    return this;
  }

  add(byte: number, origin: number): void {
    if (this.length < this.origins.length) this.origins[this.length] = origin;
    this.bytes[this.length++] = byte;
  }

  /** Adds bytes as they are, up to `limit` or the first that is in `stops`. Returns where it stopped. */
  copy(source: Uint8Array, from: number, limit: number, stops: Uint8Array): number {
    const { bytes, origins } = this;
    const shift = this.length - from;
    let end = from;
    for (; end < limit && stops[source[end] as number] === 0; end++)
      bytes[end + shift] = source[end] as number;
    if (origins !== NO_ORIGINS) for (let at = from; at < end; at++) origins[at + shift] = at;
    this.length = end + shift;
    return end;
  }

  /** Closes the piece that the bytes since the last call were decoded from. */
  endPiece(start: number, end: number): void {
    if (this.origins !== NO_ORIGINS) {
      this.decodedEnds.push(this.length);
      this.pieces.push({ start, end });
    }
    for (let index = 0; index < GAP.length; index++) this.add(GAP[index] as number, end);
    this.pieceStart = this.length;
  }

  /** Adds a piece that is longer than its source. Its bytes' origins are spread evenly over that. */
  addPiece(piece: Buffer, start: number, end: number): void {
    const room = this.length + piece.length + GAP.length;
    if (this.bytes.length < room) this.bytes = Buffer.concat([this.bytes], 2 * room);
    if (this.origins !== NO_ORIGINS && this.origins.length < room) {
      const known = this.origins;
      this.origins = new Int32Array(2 * room);
      this.origins.set(known);
    }
    for (let at = 0; at < piece.length; at++)
      this.add(piece[at] as number, start + (at * (end - start)) / piece.length);
    this.endPiece(start, end);
  }

  dropPiece(): void {
    this.length = this.pieceStart;
  }

  /** Where a decoded span came from, and the whole piece that holds it. */
  locate({ start, end }: Span): { readonly span: Span; readonly piece: Span } {
    const span = {
      start: this.origins[start] as number,
      end: this.origins[Math.min(end, this.length - 1)] as number,
    };
    return { span, piece: this.pieces[countUpTo(this.decodedEnds, start)] ?? span };
  }
}

export function digitValues(...alphabets: string[]): Int8Array {
  const values = new Int8Array(256).fill(-1);
  for (const alphabet of alphabets) {
    for (let index = 0; index < alphabet.length; index++) values[alphabet.charCodeAt(index)] = index;
  }
  return values;
}

export const HEX_VALUES: Int8Array = digitValues("0123456789abcdef", "0123456789ABCDEF");

/** The number that `count` hex digits at `offset` spell, or -1. */
export function hexAt(bytes: Uint8Array, offset: number, count: number): number {
  if (offset + count > bytes.length) return -1;
  let value = 0;
  for (let at = offset; at < offset + count; at++) {
    const digit = HEX_VALUES[bytes[at] as number] as number;
    if (digit < 0) return -1;
    value = value * 16 + digit;
  }
  return value;
}
