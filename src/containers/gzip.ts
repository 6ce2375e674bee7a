import { ByteStream } from "../support/byte-stream.js";
import type { Content, Member } from "./content.js";
import { formatOf, HEAD_BYTES } from "./formats.js";
import { inflated } from "./inflate.js";
import type { Surroundings } from "./opener.js";

/** People take a gzipped tar for one archive, so the tar gets no name. */
export async function* openGzip(content: Content, { name, allowance }: Surroundings): AsyncGenerator<Member> {
  const stream = new ByteStream(inflated(content.stream.pieces(), "Gunzip", allowance));
  const isTar = formatOf(await stream.peek(HEAD_BYTES)) === "tar";
  yield { stream, name: isTar ? undefined : name.replace(/\.gz(?:ip)?$/i, "") };
}

export async function* openZlib({ stream }: Content, { allowance }: Surroundings): AsyncGenerator<Member> {
  yield { stream: new ByteStream(inflated(stream.pieces(), "Inflate", allowance)) };
}
