/** The working tree, the git index or a commit, behind one interface. Paths are relative, with `/`. */

import { CtxguardError, GitError, ifPossible } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import type { Entry, EntryKind } from "./entry.js";
import { folderOf, joinPath, relativeTo } from "./paths.js";
import type { Repository } from "./repository.js";

/** No method follows a link. */
export interface Project {
  /** Absolute, with no link in it. */
  readonly root: string;
  readonly repository: Repository | undefined;
  kindOf(path: string): EntryKind | undefined;
  entries(folder: string): readonly Entry[];
  readLink(path: string): string;
  /** A whole file, which must be of the kind `file`. Throws past `maxBytes`. */
  readFile(path: string, maxBytes: number): Buffer;
  isTracked(path: string): boolean;
  /** The id of the git object that holds the file, unless it is read from disk. */
  blobOf(path: string): string | undefined;
}

export type Resolved =
  | { readonly end: "inside"; readonly path: string; readonly kind: EntryKind }
  | { readonly end: "outside" | "missing" | "loop" };

const MAX_HOPS = 40;

/** Follows the links in a path, as far as they stay in the project. */
export function resolvePath(project: Project, path: string): Resolved {
  const pending = path.split("/").reverse();
  let reached = "";
  let kind: EntryKind | undefined = "folder";
  let hops = 0;
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    if (name === "" || name === ".") continue;
    if (name === ".." && reached === "") {
      // A path can leave the project and come straight back in.
      const back = relativeTo(project.root, ["..", ...pending.splice(0).reverse()].join("/"));
      if (back === undefined) return { end: "outside" };
      pending.push(...back.split("/").reverse());
      continue;
    }
    const next: string = name === ".." ? folderOf(reached) : joinPath(reached, name);
    kind = project.kindOf(next);
    if (kind === undefined) return { end: "missing" };
    if (kind !== "link") {
      reached = next;
      continue;
    }
    if (++hops > MAX_HOPS) return { end: "loop" };
    const target = project.readLink(next);
    const isAbsolute = /^(?:[A-Za-z]:)?[/\\]/.test(target);
    const inside = isAbsolute ? relativeTo(project.root, target) : target;
    if (inside === undefined) return { end: "outside" };
    if (isAbsolute) reached = "";
    kind = "folder";
    pending.push(...inside.split("/").reverse());
  }
  return { end: "inside", path: reached, kind };
}

/** A settings file's bytes, through links that stay in the project. Nothing if there is no such file. */
export function readSettingsFile(
  project: Project,
  path: string,
  maxBytes: number = LIMITS.settingsBytes,
): Buffer | undefined {
  const resolved = resolvePath(project, path);
  if (resolved.end === "missing") return undefined;
  if (resolved.end === "loop") throw new CtxguardError("it is a loop of links");
  if (resolved.end !== "inside") throw new CtxguardError("it is a link out of the project");
  if (resolved.kind !== "file") throw new CtxguardError("it is not a regular file");
  return project.readFile(resolved.path, maxBytes);
}

/** The same, with nothing for a file that cannot be read. A failure of git is still thrown. */
export function readIfPossible(project: Project, path: string): Buffer | undefined {
  try {
    return readSettingsFile(project, path);
  } catch (error) {
    if (error instanceof GitError) throw error;
    return undefined;
  }
}

/** None for a folder that cannot be listed. */
export const entriesIfPossible = (project: Project, folder: string): readonly Entry[] =>
  ifPossible(() => project.entries(folder)) ?? [];
