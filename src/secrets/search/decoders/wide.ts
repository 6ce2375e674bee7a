/** UTF-16 text inside a byte file, which is what PowerShell's `>>` appends to one. */
import type { Source, Span } from "../source.js";
import type { Decoder, Layer } from "./layer.js";

const WIDE_TEXT = /(?:[ -~\t\r\n]\0){8}/g;

export const wide: Decoder = {
  encodings: ["utf-16"],
  applies: (source) => source.indexOf(0) >= 0,
  decode({ bytes, text }: Source, _runs: readonly Span[], layer: Layer): void {
    WIDE_TEXT.lastIndex = 0;
    for (let match = WIDE_TEXT.exec(text); match !== null; match = WIDE_TEXT.exec(text)) {
      let at = match.index;
      for (; at < bytes.length && bytes[at] !== 0 && (bytes[at + 1] ?? 0) === 0; at += 2)
        layer.add(bytes[at] as number, at);
      layer.endPiece(match.index, Math.min(at, bytes.length));
      WIDE_TEXT.lastIndex = at;
    }
  },
};
