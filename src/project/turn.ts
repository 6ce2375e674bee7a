/** Runs take turns to change a project's files, so that none writes over what another has just added. */
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CtxguardError, errorCode, isSystemError } from "../support/errors.js";
import { pause } from "../support/pause.js";
import { clearLeftovers, type Passing, passingName } from "./leftovers.js";
import type { Project } from "./project.js";
import { notingWrites } from "./write.js";

/** A turn takes milliseconds: all scanning and asking is done before it. */
const LONGEST_TURN_SECONDS = 10;
const LONGEST_PAUSE_MS = 40;

/**
 * Each run puts down a claim of its own, and goes ahead only if it then sees no other. Unlike with one shared lock
 * file, a dead run's claim can be removed with no race. Nothing if the folder takes no file.
 */
function claim(claims: Passing): string | undefined {
  for (;;) {
    const file = join(claims.folder, passingName(claims));
    try {
      writeFileSync(file, "", { flag: "wx" });
      if (clearLeftovers(claims).length === 1) return file;
      rmSync(file, { force: true });
    } catch (error) {
      if (!isSystemError(error)) throw error;
      if (errorCode(error) !== "EEXIST") return undefined;
    }
    pause(Math.random() * LONGEST_PAUSE_MS);
  }
}

/** `change` must read each file that it writes. If it fails part-way, the error says what was written. */
export function inTurn<T>(
  { root, repository }: Pick<Project, "root"> & Partial<Project>,
  change: () => T,
): T {
  if (repository?.isBare)
    throw new CtxguardError(`${root} is a bare repository, which has no files to change`);
  const folder = repository?.gitFolder() ?? root;
  const held = claim({ folder, prefix: ".ctxguard-", suffix: ".lock", seconds: LONGEST_TURN_SECONDS });
  const written = new Set<string>();
  try {
    return notingWrites(written, change);
  } catch (error) {
    if (written.size === 0 || !(error instanceof CtxguardError)) throw error;
    throw new CtxguardError(
      `${error.message}. It had already changed ${[...written].join(", ")}; mend the cause and run it again`,
    );
  } finally {
    if (held !== undefined) rmSync(held, { force: true });
  }
}
