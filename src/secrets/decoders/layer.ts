/** The decoded pieces of a block, joined into one text. */
import { countUpTo } from "../../collections.js";
import type { Source, Span } from "../source.js";

export type Encoding = "base64" | "hex" | "percent" | "escapes" | "utf-16";

export interface Decoder {
  readonly encoding: Encoding;
  decode(source: Source, runs: readonly Span[], layer: Layer): void;
}

/** Keeps a rule that spans lines from reaching into the next piece. */
const GAP = Buffer.from("\n\x1e\n");

/** Reused from block to block, since fresh memory costs more than decoding does. */
export class Layer {
  private bytes: Buffer = Buffer.allocUnsafeSlow(1024);
  protected length = 0;
  private pieceStart = 0;

  get content(): Buffer | undefined {
    return this.length === 0 ? undefined : this.bytes.subarray(0, this.length);
  }

  clear(): this {
    this.length = 0;
    this.pieceStart = 0;
    return this;
  }

  /** `origin` is the offset at which the byte's encoded form starts. */
  add(byte: number, _origin: number): void {
    if (this.length === this.bytes.length) this.bytes = Buffer.concat([this.bytes], this.length * 4);
    this.bytes[this.length++] = byte;
  }

  /** Closes the piece that the bytes since the last call were decoded from. */
  endPiece(_start: number, end: number): void {
    for (let index = 0; index < GAP.length; index++) this.add(GAP[index] as number, end);
    this.pieceStart = this.length;
  }

  dropPiece(): void {
    this.length = this.pieceStart;
  }
}

/** A layer that also knows the way back to the encoded text. Only a layer with a secret in it is worth that. */
export class TracedLayer extends Layer {
  private origins = new Int32Array(1024);
  private readonly decodedEnds: number[] = [];
  private readonly pieces: Span[] = [];

  override add(byte: number, origin: number): void {
    if (this.length === this.origins.length) {
      const grown = new Int32Array(this.length * 2);
      grown.set(this.origins);
      this.origins = grown;
    }
    this.origins[this.length] = origin;
    super.add(byte, origin);
  }

  override endPiece(start: number, end: number): void {
    this.decodedEnds.push(this.length);
    this.pieces.push({ start, end });
    super.endPiece(start, end);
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
  let value = 0;
  for (let at = offset; at < offset + count; at++) {
    const digit = HEX_VALUES[bytes[at] ?? 0] as number;
    if (digit < 0) return -1;
    value = value * 16 + digit;
  }
  return value;
}
