/** gzip's frame is read here, since zlib drops what it has just unpacked when other bytes follow the last member. */
import { ByteStream, Unread } from "../support/byte-stream.js";
import type { Allowance } from "./allowance.js";
import type { Content, Member } from "./content.js";
import { formatOf, GZIP, HEAD_BYTES } from "./formats.js";
import { inflated } from "./inflate.js";
import type { Surroundings } from "./opener.js";
import { openBinary } from "./strings.js";

const HEADER_BYTES = 10;
const TRAILER_BYTES = 8;
const HAS_CHECKSUM = 2;
const HAS_EXTRA = 4;
const HAS_NAME = 8;
const HAS_COMMENT = 16;

async function exactly(stream: ByteStream, length: number): Promise<Buffer> {
  const bytes = await stream.bytes(length);
  if (bytes.length < length) throw new Unread("damaged");
  return bytes;
}

async function skipHeader(stream: ByteStream): Promise<void> {
  const flags = (await exactly(stream, HEADER_BYTES))[3] as number;
  if (flags & HAS_EXTRA) await exactly(stream, (await exactly(stream, 2)).readUInt16LE());
  for (const text of [HAS_NAME, HAS_COMMENT])
    if (flags & text) await stream.bytes((await stream.peek(HEAD_BYTES)).indexOf(0) + 1);
  if (flags & HAS_CHECKSUM) await exactly(stream, 2);
}

/** Several members in a row are one file. */
async function* gunzipped(stream: ByteStream, allowance: Allowance): AsyncGenerator<Buffer> {
  const { crc32 } = process.getBuiltinModule("node:zlib");
  while ((await stream.peek(GZIP.length)).toString("latin1", 0, GZIP.length) === GZIP) {
    await skipHeader(stream);
    allowance.unpack(HEADER_BYTES);
    let sum = 0;
    for await (const piece of inflated(stream, "InflateRaw", allowance)) {
      if (piece.length > 0) sum = crc32(piece, sum);
      yield piece;
    }
    if ((await exactly(stream, TRAILER_BYTES)).readUInt32LE() !== sum) throw new Unread("damaged");
  }
}

/** People take a gzipped tar for one archive, so the tar gets no name. */
export async function* openGzip(content: Content, surroundings: Surroundings): AsyncGenerator<Member> {
  const stream = new ByteStream(gunzipped(content.stream, surroundings.allowance));
  const isTar = formatOf(await stream.peek(HEAD_BYTES)) === "tar";
  yield { stream, name: isTar ? undefined : surroundings.name.replace(/\.gz(?:ip)?$/i, "") };
  const isUsedUp = (await stream.peek(1)).length === 0 && stream.fault === undefined;
  if (isUsedUp && (await content.stream.peek(1)).length > 0) yield* openBinary(content, surroundings);
}

export async function* openZlib({ stream }: Content, { allowance }: Surroundings): AsyncGenerator<Member> {
  yield { stream: new ByteStream(inflated(stream, "Inflate", allowance)) };
}
