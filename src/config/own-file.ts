/** Reads ctxguard's own inputs. Any encoding will do, and a file that cannot be read stops the job. */
import { resolve } from "node:path";
import { relativeTo } from "../project/paths.js";
import { type Project, readSettingsFile, resolvePath } from "../project/project.js";
import { isFile, readDiskFileIfPresent } from "../project/working-tree.js";
import { CtxguardError, causeOf, GitError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { decodeText } from "../text/encoding.js";

/** A project path where it lies in the project, so that it is read from the snapshot being judged. */
export const placed = ({ root }: Project, absolute: string): string => relativeTo(root, absolute) ?? absolute;

/** Nothing for a file that is on disk whatever snapshot is being judged. */
function projectPath({ root }: Project, file: string): string | undefined {
  const path = relativeTo(root, file);
  return path?.startsWith(".git/") ? undefined : path;
}

export function hasOwnFile(project: Project, file: string): boolean {
  const path = projectPath(project, file);
  if (path === undefined) return isFile(resolve(project.root, file));
  const resolved = resolvePath(project, path);
  return resolved.end === "inside" ? resolved.kind === "file" : resolved.end !== "missing";
}

/** `file` is a project path, or leads out of the project. Nothing if there is no such file. */
export function readOwnFile(
  project: Project,
  file: string,
  maxBytes: number = LIMITS.settingsBytes,
): string | undefined {
  try {
    const path = projectPath(project, file);
    const bytes =
      path === undefined
        ? readDiskFileIfPresent(resolve(project.root, file), maxBytes)
        : readSettingsFile(project, path, maxBytes);
    return bytes && decodeText(bytes);
  } catch (error) {
    if (error instanceof GitError) throw error;
    throw new CtxguardError(`cannot read ${file}: ${causeOf(error)}`);
  }
}
