/** Runs one of zlib's streams over bytes, within a file's allowance. */
import { type ByteStream, Unread } from "../support/byte-stream.js";
import { errorCode } from "../support/errors.js";
import type { Allowance } from "./allowance.js";

const CHUNK_BYTES = 128 * 1024;

/** It takes no more of `packed` than belongs to it, so that what follows can be read. */
export async function* inflated(
  packed: ByteStream,
  kind: "Inflate" | "InflateRaw",
  allowance: Allowance,
): AsyncGenerator<Buffer> {
  const inflater = process.getBuiltinModule("node:zlib")[`create${kind}`]({ chunkSize: CHUNK_BYTES });
  const closed = new Promise((done) => inflater.once("close", done));
  const feed = async (): Promise<void> => {
    for (let piece = await packed.peek(1); piece.length > 0; piece = await packed.peek(1)) {
      const before = inflater.bytesWritten;
      await Promise.race([new Promise((done) => inflater.write(piece, done)), closed]);
      const used = await packed.take(inflater.bytesWritten - before);
      if (inflater.destroyed || used.length < piece.length) return;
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
