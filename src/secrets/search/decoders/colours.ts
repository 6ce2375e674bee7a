/** The colour codes of a terminal, which logs keep, and which run into the words that they colour. */
import { lineAfter, lineBefore, type Source, type Span } from "../source.js";
import type { Decoder, Layer } from "./layer.js";

const ESCAPE = 0x1b;
const SPACE = 0x20;
const CODES = new RegExp(`(?:${String.fromCharCode(ESCAPE)}\\[[0-9;]{0,40}[mK]){1,8}`, "g");
const NOTHING_STOPS = new Uint8Array(256);

/** Shorter text holds no secret, and longer text is no line of a log. */
const MIN_LINE = 16;
const REACH = 2000;

/** Adds a line without its codes. Returns whether any stood between two letters or digits. */
function addLine({ bytes, text }: Source, { start, end }: Span, partsWords: boolean, layer: Layer): boolean {
  let done = start;
  let hasCodeInWord = false;
  for (const { 0: codes, index } of text.slice(start, end).matchAll(CODES)) {
    const at = layer.copy(bytes, done, start + index, NOTHING_STOPS);
    done = at + codes.length;
    const isInWord = /^[A-Za-z0-9]{2}$/.test(text.charAt(at - 1) + text.charAt(done));
    if (isInWord && partsWords) layer.add(SPACE, at);
    hasCodeInWord ||= isInWord;
  }
  layer.copy(bytes, done, end, NOTHING_STOPS);
  return hasCodeInWord;
}

function colourDecoder(partsWords: boolean): Decoder {
  return {
    encodings: ["escapes"],
    family: "prose",
    applies: (source) => source.indexOf(ESCAPE) >= 0,
    decode(source: Source, _runs: readonly Span[], layer: Layer): void {
      const { text } = source;
      let end = 0;
      for (const { index } of text.matchAll(CODES)) {
        if (index < end) continue;
        const start = index - lineBefore(text, index, Math.min(REACH, index - end)).length;
        end = index + lineAfter(text, index, 2 * REACH).length;
        const hasCodeInWord = addLine(source, { start, end }, partsWords, layer);
        if (end - start >= MIN_LINE && (hasCodeInWord || !partsWords)) layer.endPiece(start, end);
        else layer.dropPiece();
      }
    },
  };
}

/** A code between two letters may colour a part of one word, as grep's do, or part two words. Both are tried. */
export const colours: readonly Decoder[] = [colourDecoder(false), colourDecoder(true)];
