/** Reads ctxguard's own inputs. Any encoding will do, and a file that cannot be read stops the job. */
import { resolve } from "node:path";
import { relativeTo } from "../project/paths.js";
import { type Project, readSettingsFile } from "../project/project.js";
import { readDiskFileIfPresent } from "../project/working-tree.js";
import { CtxguardError, causeOf, GitError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { decodeText } from "../text/encoding.js";

/** `file` is a project path, or leads out of the project. Nothing if there is no such file. */
export function readOwnFile(
  project: Project,
  file: string,
  maxBytes: number = LIMITS.settingsBytes,
): string | undefined {
  try {
    const path = relativeTo(project.root, file);
    const isOutside = path === undefined || path.startsWith(".git/");
    const bytes = isOutside
      ? readDiskFileIfPresent(resolve(project.root, file), maxBytes)
      : readSettingsFile(project, path, maxBytes);
    return bytes && decodeText(bytes);
  } catch (error) {
    if (error instanceof GitError) throw error;
    throw new CtxguardError(`cannot read ${file}: ${causeOf(error)}`);
  }
}
