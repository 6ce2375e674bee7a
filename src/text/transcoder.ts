import type { FileEncoding } from "./encoding.js";

/** Lets code that works on bytes of UTF-8 take a stream in another encoding, and give it back in that. */
export interface Transcoder {
  toUtf8(piece: Buffer): Buffer;
  fromUtf8(piece: Buffer): Buffer;
}

export function transcoderFor(encoding: FileEncoding): Transcoder {
  if (!encoding.startsWith("utf-16")) return { toUtf8: (piece) => piece, fromUtf8: (piece) => piece };
  const wide = new TextDecoder(encoding, { ignoreBOM: true });
  const narrow = new TextDecoder("utf-8", { ignoreBOM: true });
  return {
    toUtf8: (piece) => Buffer.from(wide.decode(piece, { stream: true })),
    fromUtf8(piece) {
      const bytes = Buffer.from(narrow.decode(piece, { stream: true }), "utf16le");
      return encoding === "utf-16be" ? bytes.swap16() : bytes;
    },
  };
}
