/** Makes standard input, or a program's own bytes, the target of a scan. */

import { skipTest } from "../config/config.js";
import { scanContent } from "../reading/content-reader.js";
import { gathered } from "../reading/read-secrets.js";
import { createScanner } from "../secrets/search/create-detector.js";
import type { Session } from "../session/session.js";
import { ByteStream } from "../support/byte-stream.js";
import type { Target } from "./target.js";

export type Input = string | Uint8Array | AsyncIterable<string | Uint8Array>;

/** What a finding's path is if none was given. */
const NO_PATH = "-";

async function* piecesOf(input: Input): AsyncGenerator<Buffer> {
  for await (const piece of typeof input === "string" || input instanceof Uint8Array ? [input] : input)
    yield Buffer.isBuffer(piece) ? piece : Buffer.from(piece);
}

export async function textOf(input: Input): Promise<string> {
  const pieces: Buffer[] = [];
  for await (const piece of piecesOf(input)) pieces.push(piece);
  return Buffer.concat(pieces).toString();
}

/** The session's one path, if it has one, is what the input is judged as. */
export function inputTarget(session: Session, input: Input): Target {
  const { project, config } = session;
  const [named] = session.paths;
  const path = named ?? NO_PATH;
  const isSkipped = named !== undefined && skipTest(config)?.(named);
  return {
    session,
    ownFiles: project,
    files: [],
    skipped: isSkipped ? [{ path, reason: "config" }] : [],
    exposure: named === undefined ? "it has no path that a rule could cover" : undefined,
    async read({ baselined, originals }) {
      const pieces = piecesOf(input);
      // The scan closes what it reads; the rest is still taken, so that no writer meets a broken pipe.
      const stream = new ByteStream({ [Symbol.asyncIterator]: () => ({ next: () => pieces.next() }) });
      const outcome = isSkipped
        ? undefined
        : await scanContent(
            createScanner({ ...config, originals }),
            path,
            { stream },
            baselined?.has(path) ?? false,
          );
      while (!(await pieces.next()).done);
      return outcome
        ? gathered(project, new Map([[{ path }, outcome]]), 1, outcome.bytes)
        : gathered(project, new Map(), 0, 0);
    },
  };
}
