/** The text in a file that looks binary, a run to a line, as `strings` prints it. */

import { ByteStream, Unread } from "../support/byte-stream.js";
import { LIMITS } from "../support/limits.js";
import type { Content, Member } from "./content.js";
import type { Surroundings } from "./opener.js";

/** ASCII, with the accented letters of UTF-8; or ASCII in UTF-16. */
const RUN = /[\t -~]{3}(?:[\t -~]|[\xc2-\xc5][\x80-\xbf]){3,100000}|(?:[\t -~]\0){6,100000}/g;
/** Chance all but never gives a run so long. */
const TELLING_RUN = /[^\n]{24}/;
/** The end of a prompt or a label, such as `Password: `, which the detector would continue on the next line. */
const OPEN_END = /(?:[:(|>]| =)$/;
const TEXT_BYTE = /[\t-~]/;
const PIECE_BYTES = 512 * 1024;

/** Runs that no line break joins are neighbours by chance, so an open one is closed. */
function lineOf({ 0: run, index, input }: RegExpExecArray): string {
  const line = run.replaceAll("\0", "");
  const isCutOff = !TEXT_BYTE.test(input.charAt(index + run.length));
  return isCutOff && OPEN_END.test(line.trimEnd().slice(-2)) ? `${line} ...` : line;
}

const runsIn = (bytes: string): string => Array.from(bytes.matchAll(RUN), lineOf).join("\n");

export const stringsIn = (bytes: Buffer): string =>
  Buffer.from(runsIn(bytes.toString("latin1")), "latin1").toString();

/** A piece is cut after its last byte that no run holds. */
async function* stringsOf(stream: ByteStream, most: number): AsyncGenerator<Buffer> {
  for (let read = 0; read < most; ) {
    const ahead = (await stream.peek(PIECE_BYTES + 1)).subarray(0, PIECE_BYTES + 1);
    if (ahead.length === 0) return;
    const isBreak = (byte: number, at: number): boolean =>
      byte === 0 ? ahead[at - 1] === 0 : (byte < 0x20 && byte !== 0x09) || byte > 0xc5;
    const length =
      ahead.length > PIECE_BYTES ? ahead.findLastIndex(isBreak) + 1 || PIECE_BYTES : ahead.length;
    const piece = await stream.bytes(length);
    // Disk images and padding are mostly zeros.
    const runs =
      piece[0] === 0 && piece.subarray(1).equals(piece.subarray(0, -1))
        ? ""
        : runsIn(piece.toString("latin1"));
    if (runs !== "") yield Buffer.from(`${runs}\n`, "latin1");
    read += length;
  }
  if ((await stream.peek(1)).length > 0) throw new Unread("unopened");
}

/** A huge one on its own is likely a model or a disk image. In an archive, the limits of that hold. */
export async function* openBinary(content: Content, { depth }: Surroundings): AsyncGenerator<Member> {
  const stream = new ByteStream(
    stringsOf(content.stream, depth === 0 ? LIMITS.binaryBytes : Number.POSITIVE_INFINITY),
  );
  const head = await stream.peek(PIECE_BYTES);
  const isChance = head.length < PIECE_BYTES && !stream.fault && !TELLING_RUN.test(head.toString("latin1"));
  // In a file named like a key's, one such run would be taken for the whole key.
  yield { stream, readAs: isChance ? ".bin" : "", isChance };
}
