/** Finds the project that a command is about. */
import { lstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { CtxguardError, causeOf } from "../support/errors.js";
import { relativeTo } from "./paths.js";
import { Repository } from "./repository.js";
import { hasGitEntry, WorkingTree } from "./working-tree.js";

export interface Location {
  readonly tree: WorkingTree;
  /** The paths that were named, as project paths. */
  readonly paths: readonly string[];
}

/** Found on disk, not by asking git: a repository's `core.worktree` could point anywhere. */
function gitRootOf(folder: string): string | undefined {
  if (hasGitEntry(folder)) return folder;
  return dirname(folder) === folder ? undefined : gitRootOf(dirname(folder));
}

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** The path with its folders' links resolved. Its end need not exist. */
function physical(path: string): string {
  const folder = dirname(path);
  if (folder === path) return path;
  return join(isFolder(folder) ? realpathSync.native(folder) : physical(folder), basename(path));
}

function commonFolder(paths: readonly string[]): string {
  let folder = paths[0] as string;
  const holdsAll = (): boolean =>
    isFolder(folder) && paths.every((path) => relativeTo(folder, path) !== undefined);
  while (!holdsAll() && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

function checked<T>(shownAs: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new CtxguardError(`${shownAs}: ${causeOf(error)}`);
  }
}

export interface LocateOptions {
  readonly mustExist: boolean;
  /** Outside git, tells whether a folder has rules of its own. */
  readonly isProject: (tree: WorkingTree) => boolean;
}

/** The git top level; outside git, the one folder named, or else the current one. */
export function locate(
  start: string,
  named: readonly string[],
  { mustExist, isProject }: LocateOptions,
): Location {
  const cwd = checked(start, () => realpathSync.native(start));
  const absolute = named.map((path) => resolve(cwd, path));
  if (mustExist)
    for (const [index, path] of absolute.entries()) checked(named[index] as string, () => lstatSync(path));

  const at = (root: string, isGit: boolean, paths: readonly string[] = absolute): Location | undefined => {
    const inside = paths.flatMap((path) => relativeTo(root, path) ?? relativeTo(root, physical(path)) ?? []);
    if (inside.length < paths.length) return undefined;
    return { tree: new WorkingTree(root, isGit ? new Repository(root) : undefined), paths: inside };
  };

  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const gitRoot = GIT_DIR && GIT_WORK_TREE ? resolve(cwd, GIT_WORK_TREE) : gitRootOf(cwd);
  const here = at(gitRoot ?? cwd, gitRoot !== undefined);
  if (here !== undefined && (gitRoot !== undefined || named.length === 0)) return here;

  const real = absolute.map((path) => (isFolder(path) ? realpathSync.native(path) : physical(path)));
  const folder = commonFolder(real);
  const otherGitRoot = gitRootOf(folder);
  const there = at(otherGitRoot ?? folder, otherGitRoot !== undefined, real) as Location;
  if (here === undefined || otherGitRoot !== undefined) return there;
  // Naming a part of a project must not drop that project's rules.
  const isFolderNamed = real.length === 1 && real[0] === folder;
  return isFolderNamed && (isProject(there.tree) || !isProject(here.tree)) ? there : here;
}
