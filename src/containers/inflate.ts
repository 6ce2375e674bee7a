/** Runs one of zlib's streams over bytes, within a file's allowance. */
import { Unread } from "../support/byte-stream.js";
import { errorCode } from "../support/errors.js";
import type { Allowance } from "./allowance.js";

const CHUNK_BYTES = 128 * 1024;

export async function* inflated(
  pieces: AsyncIterable<Buffer> | Iterable<Buffer>,
  kind: "Gunzip" | "Inflate" | "InflateRaw",
  allowance: Allowance,
): AsyncGenerator<Buffer> {
  const inflater = process.getBuiltinModule("node:zlib")[`create${kind}`]({ chunkSize: CHUNK_BYTES });
  const closed = new Promise((done) => inflater.once("close", done));
  const feed = async (): Promise<void> => {
    for await (const piece of pieces) {
      await Promise.race([new Promise((done) => inflater.write(piece, done)), closed]);
      if (inflater.destroyed) return;
    }
    inflater.end();
  };
  const fed = feed().catch((error) => inflater.destroy(error));
  try {
    for await (const piece of inflater) {
      allowance.unpack(piece.length);
      yield piece;
    }
  } catch (error) {
    if (!errorCode(error)?.startsWith("Z_")) throw error;
    // The stream's iterator drops what was inflated just before the fault.
    yield inflater.read() ?? Buffer.alloc(0);
    throw new Unread("damaged");
  } finally {
    inflater.destroy();
    // The source may be a part of a longer stream, which is read on after this.
    await fed;
  }
}
