/** A change to one of the guard's files. Every one is worked out before any is written. */
import { isUtf8 } from "node:buffer";
import { CtxguardError, causeOf } from "../../support/errors.js";
import type { SetupFile } from "../step.js";

export interface Edit {
  readonly path: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

export function planned(
  path: string,
  read: () => Buffer | undefined,
  change: (bytes: Buffer | undefined) => string | undefined,
): Edit {
  try {
    const bytes = read();
    const after = change(bytes);
    if (bytes && !isUtf8(bytes)) throw new CtxguardError("it is not UTF-8");
    return { path, before: bytes?.toString(), after };
  } catch (error) {
    throw new CtxguardError(`cannot edit ${path}, so nothing was changed: ${causeOf(error)}`);
  }
}

export function actionOf({ before, after }: Edit): SetupFile["action"] {
  if (before === after) return "kept";
  return after === undefined ? "removed" : before === undefined ? "created" : "updated";
}
