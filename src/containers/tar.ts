import { type ByteStream, Unread } from "../support/byte-stream.js";
import { loadPackage } from "../support/lazy.js";
import type { Content, Member } from "./content.js";
import type { Surroundings } from "./opener.js";

const BLOCK_BYTES = 512;
const MAX_EXTENSION_BYTES = 1024 ** 2;

const EXTENSIONS = /ExtendedHeader$|^NextFileHasLong|^OldGnuLongPath$/;

function headerIn(block: Buffer, extended: object | undefined): import("tar").Header {
  const { Header } = loadPackage<typeof import("tar/header")>("tar/header");
  try {
    const header = new Header(block, 0, extended);
    if (header.cksumValid || header.nullBlock) return header;
  } catch {
    // A number that cannot be read.
  }
  throw new Unread("damaged");
}

const MAP_GOES_ON = { header: 482, extension: 504 };

/** GNU tar lists a sparse file's pieces in its header, and in further blocks that its size does not count. */
async function skipSparseMap(header: Buffer, stream: ByteStream): Promise<void> {
  for (let goesOn = header[MAP_GOES_ON.header]; goesOn; )
    goesOn = (await stream.bytes(BLOCK_BYTES))[MAP_GOES_ON.extension];
}

/** Only the library's headers are used: its streams push, and these members are pulled. */
export async function* openTar({ stream }: Content, { allowance }: Surroundings): AsyncGenerator<Member> {
  const { Pax } = loadPackage<typeof import("tar/pax")>("tar/pax");
  let extended: { path?: string } | undefined;
  for (
    let block = await stream.bytes(BLOCK_BYTES);
    block.length > 0;
    block = await stream.bytes(BLOCK_BYTES)
  ) {
    // Empty blocks end an archive, but another may have been appended.
    if (!block.some(Boolean)) continue;
    const { type, path = "", size = 0 } = headerIn(block, extended);
    if (type === "SparseFile") await skipSparseMap(block, stream);
    const body = stream.section(size);
    if (EXTENSIONS.test(type)) {
      const text = (await body.stream.bytes(MAX_EXTENSION_BYTES)).toString();
      if (type === "ExtendedHeader") extended = Pax.parse(text, extended);
      else if (type.endsWith("LongPath")) extended = { ...extended, path: text.split("\0", 1)[0] };
    } else {
      allowance.count(1);
      if (size > 0) yield { name: extended?.path ?? path, stream: body.stream, size };
      extended = undefined;
    }
    if (!(await body.skipRest())) throw new Unread("damaged");
    await stream.bytes(-size & (BLOCK_BYTES - 1));
  }
}
