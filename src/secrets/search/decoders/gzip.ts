/** gzip in base64, as cloud-init, Terraform and Helm keep a file in a setting. */
import { LIMITS } from "../../../support/limits.js";
import type { Source, Span } from "../source.js";
import type { Decoder } from "./layer.js";
import { endOfWrapped } from "./radix.js";

/** `H4sI`, which spells gzip's first three bytes. */
const OPENING = 0x48347349;
/** Deflate packs no more tightly. */
const BEST_RATIO = 1032;

const opensGzip = ({ bytes }: Source, { start }: Span): boolean => bytes.readUInt32BE(start) === OPENING;

/** Of one that is damaged or too large, the longest start that can be unpacked. */
function unpacked(packed: Buffer, room: number): Buffer | undefined {
  const { gunzipSync, constants } = process.getBuiltinModule("node:zlib");
  for (
    let length = packed.length;
    length * BEST_RATIO >= Math.min(room, packed.length) && length > 16;
    length >>= 1
  ) {
    try {
      return gunzipSync(packed.subarray(0, length), {
        maxOutputLength: room,
        finishFlush: constants.Z_SYNC_FLUSH,
      });
    } catch {
      // A shorter start is tried.
    }
  }
  return undefined;
}

export const gzip: Decoder = {
  encodings: ["base64", "gzip"],
  family: "prose",
  applies: (source, runs) => runs.some((run) => opensGzip(source, run)),
  decode(source, runs, layer) {
    let room: number = LIMITS.gzipInTextBytes;
    for (const run of runs.filter((each) => opensGzip(source, each))) {
      let end = endOfWrapped(source, run);
      const text =
        room > 0 ? unpacked(Buffer.from(source.text.slice(run.start, end), "base64"), room) : undefined;
      if (text === undefined) continue;
      while (source.text[end] === "=") end++;
      layer.addPiece(text, run.start, end);
      room -= text.length;
    }
  },
};
