/** The texts in a PNG file, where image tools save their whole workflow with its keys. */
import { ByteStream } from "../support/byte-stream.js";
import type { Allowance } from "./allowance.js";
import type { Content, Member } from "./content.js";
import { inflated } from "./inflate.js";
import type { Surroundings } from "./opener.js";

const SIGNATURE_BYTES = 8;
const CHUNK_HEAD_BYTES = 8;
const CHECKSUM_BYTES = 4;
const LONGEST_PREAMBLE = 400;
/** Editors fill these with ids, colour profiles and other pictures. */
const NO_WORKFLOW = /^(?:XML:com\.adobe\.xmp|Raw profile type)/;
/** A shorter text is a date or a program's name, and does not make the picture a file that was read. */
const SHORTEST_TELLING = 100;

/** Up to the text: a keyword, then what the type adds. The second group is there if the text is packed. */
const PREAMBLES: ReadonlyMap<string, RegExp> = new Map([
  ["tEXt", /^([^\0]{1,79})\0/],
  ["zTXt", /^([^\0]{1,79})\0(.)/s],
  ["iTXt", /^([^\0]{1,79})\0(?:\0|(.)).[^\0]*\0[^\0]*\0/s],
]);

async function textIn(
  chunk: ByteStream,
  preamble: RegExp,
  size: number,
  allowance: Allowance,
): Promise<Member | undefined> {
  const [whole, name, packing] =
    preamble.exec((await chunk.peek(LONGEST_PREAMBLE)).toString("latin1", 0, LONGEST_PREAMBLE)) ?? [];
  if (whole === undefined || name === undefined || NO_WORKFLOW.test(name)) return undefined;
  allowance.count(1);
  await chunk.bytes(whole.length);
  const stream = packing === undefined ? chunk : new ByteStream(inflated(chunk, "Inflate", allowance));
  return { name, stream, readAs: "", isChance: size < SHORTEST_TELLING };
}

export async function* openPng({ stream }: Content, { allowance }: Surroundings): AsyncGenerator<Member> {
  await stream.bytes(SIGNATURE_BYTES);
  for (
    let head = await stream.bytes(CHUNK_HEAD_BYTES);
    head.length === CHUNK_HEAD_BYTES;
    head = await stream.bytes(CHUNK_HEAD_BYTES)
  ) {
    const size = head.readUInt32BE();
    const chunk = stream.section(size);
    const preamble = PREAMBLES.get(head.toString("latin1", 4));
    const text = preamble && (await textIn(chunk.stream, preamble, size, allowance));
    if (text) yield text;
    await chunk.skipRest();
    await stream.bytes(CHECKSUM_BYTES);
  }
}

/** Most pictures are small and have no text, which their chunks' heads show. Only a whole one can show that. */
export function isPlainPicture(bytes: Buffer): boolean {
  for (let at = SIGNATURE_BYTES; at + CHUNK_HEAD_BYTES <= bytes.length; ) {
    const type = bytes.toString("latin1", at + 4, at + CHUNK_HEAD_BYTES);
    if (type === "IEND") return true;
    const start = at + CHUNK_HEAD_BYTES;
    if (PREAMBLES.has(type) && !NO_WORKFLOW.test(bytes.toString("latin1", start, start + 20))) return false;
    at = start + bytes.readUInt32BE(at) + CHECKSUM_BYTES;
  }
  return false;
}
