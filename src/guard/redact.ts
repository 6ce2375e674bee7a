/** Redacts any text as the guard does. */

import { Transform } from "node:stream";
import { readConfig } from "../config/read.js";
import { formatOf } from "../containers/formats.js";
import { Filter, redactText } from "../secrets/redact/filter.js";
import type { Redactor } from "../secrets/redact/redactor.js";
import { type ProjectOptions, pathAsIf, resolveOptions } from "../session/request.js";
import { CtxguardError } from "../support/errors.js";
import { type FileEncoding, sniffEncoding } from "../text/encoding.js";
import { type Transcoder, transcoderFor } from "../text/transcoder.js";
import { ProjectRedactor } from "./project-redactor.js";

export interface RedactOptions extends Pick<ProjectOptions, "cwd" | "config"> {
  /** Judge the text as a scan would judge this file, relative to `cwd`. Without it, the text is some program's output. */
  readonly stdinFilepath?: string;
}

/** After so long with no input, the lines so far are given out. */
const PAUSE_MS = 200;

function prepare({
  cwd = process.cwd(),
  config,
  stdinFilepath,
}: RedactOptions): [Redactor, string | undefined] {
  const { tree, configFile } = resolveOptions({ cwd, config });
  const { redactor } = new ProjectRedactor(tree, readConfig(tree, configFile), cwd).learnProject("afresh");
  return [redactor, stdinFilepath ? pathAsIf(tree, cwd, stdinFilepath) : undefined];
}

/** The text with a placeholder for each secret. */
export async function redact(text: string, options: RedactOptions = {}): Promise<string> {
  const [redactor, path] = prepare(options);
  return redactText(redactor, text, path);
}

/** An archive, a key or a document would come out with its secrets in it, and look as if it had been cleaned. */
function encodingOf(head: Buffer): FileEncoding {
  if ((formatOf(head) ?? "binary") !== "binary")
    throw new CtxguardError("the input is not text; `ctxguard scan -` can read it");
  return sniffEncoding(head);
}

/** The same for bytes of any length, in flat memory. */
export function createRedactStream(options: RedactOptions = {}): Transform {
  const filter = new Filter(...prepare(options));
  let timer: NodeJS.Timeout | undefined;
  let transcoder: Transcoder | undefined;
  const take = (piece: Buffer): Buffer => {
    transcoder ??= transcoderFor(encodingOf(piece));
    return filter.push(transcoder.toUtf8(piece));
  };
  const give = (step: () => Buffer, done?: () => void): void => {
    clearTimeout(timer);
    try {
      const bytes = step();
      if (bytes.length > 0) stream.push(transcoder?.fromUtf8(bytes));
    } catch (error) {
      stream.destroy(error as Error);
      return;
    }
    done?.();
  };
  const stream = new Transform({
    transform(piece: Buffer, _, done) {
      give(
        () => take(piece),
        () => {
          timer = setTimeout(() => give(() => filter.pause()), PAUSE_MS);
          done();
        },
      );
    },
    flush: (done) => give(() => filter.end(), done),
  });
  return stream.on("close", () => clearTimeout(timer));
}
