/** Finds the project that a command is about. */

import { existsSync, lstatSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { groupBy } from "../support/collections.js";
import { CtxguardError, causeOf } from "../support/errors.js";
import { relativeTo } from "./paths.js";
import type { Project } from "./project.js";
import { Repository } from "./repository.js";
import { Snapshot } from "./snapshot.js";
import { hasGitEntry, isBareRepository, isFolder, WorkingTree } from "./working-tree.js";

export interface Location {
  /** The files on disk; for a bare repository, those of its HEAD. */
  readonly tree: Project;
  /** The paths that were named, as project paths. */
  readonly paths: readonly string[];
}

/** Found on disk, not by asking git: a repository's `core.worktree` could point anywhere. */
function gitRootOf(folder: string): string | undefined {
  if (hasGitEntry(folder)) return folder;
  return dirname(folder) === folder ? undefined : gitRootOf(dirname(folder));
}

/** The path with its folders' links resolved. Its end need not exist. */
function physical(path: string): string {
  const folder = dirname(path);
  if (folder === path) return path;
  return join(isFolder(folder) ? realpathSync.native(folder) : physical(folder), basename(path));
}

const realPath = (path: string): string => (isFolder(path) ? realpathSync.native(path) : physical(path));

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
  readonly isProject: (tree: Project) => boolean;
}

export interface Part {
  readonly root: string;
  /** Absolute. */
  readonly paths: readonly string[];
  /** They lie in no project, or are all missing. */
  readonly isLoose?: boolean;
}

/** A submodule is a part of the repository that lists it. */
function ownerOf(root: string): string {
  const outer = dirname(root) === root ? undefined : gitRootOf(dirname(root));
  const isListed =
    outer !== undefined &&
    existsSync(join(outer, ".gitmodules")) &&
    new Repository(outer, true).index.kindOf(relativeTo(outer, root) as string) === "submodule";
  return isListed ? ownerOf(outer) : root;
}

/** The named paths, by the project that each lies in. With fewer than two parts, `locate` has the say. */
export function splitByProject(
  start: string,
  named: readonly string[],
  isProject: LocateOptions["isProject"],
): Part[] {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  if (named.length < 2 || (GIT_DIR && GIT_WORK_TREE)) return [];
  const cwd = checked(start, () => realpathSync.native(start));
  const current = gitRootOf(cwd);
  const isInCurrent = (path: string): boolean =>
    current !== undefined && relativeTo(current, path) !== undefined;
  const hasRules = (folder: string): boolean => isProject(new WorkingTree(folder, undefined));
  const owners = new Map<string, string>();
  const rootOf = (path: string): string | undefined => {
    if (isBareRepository(path)) return path;
    const gitRoot = gitRootOf(path);
    if (gitRoot === undefined) return isFolder(path) && hasRules(path) && !hasRules(cwd) ? path : undefined;
    if (!owners.has(gitRoot)) owners.set(gitRoot, ownerOf(gitRoot));
    return owners.get(gitRoot);
  };
  // In the current repository, a link is one of its files.
  const paths = named
    .map((path) => resolve(cwd, path))
    .map((path) => (isInCurrent(path) ? path : checked(path, () => realPath(path))));
  const groups = groupBy(paths, rootOf);
  // So is a single clone that lies among its files.
  const others = [...groups.keys()].filter((root) => root !== current);
  if (groups.size < 2 || (others.length < 2 && paths.every(isInCurrent) && !paths.some(isBareRepository)))
    return [];
  return Array.from(groups, ([root, own]) => ({
    root: root ?? locate(cwd, own, { mustExist: false, isProject }).tree.root,
    paths: own,
    isLoose: root === undefined || !own.some((path) => existsSync(path)),
  }));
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

  const bare = [...(new Set(absolute).size === 1 ? absolute : []), cwd].find(isBareRepository);
  const inBare = absolute.flatMap((path) => (bare && relativeTo(bare, path)) ?? []);
  if (bare !== undefined && inBare.length === absolute.length) {
    const repository = new Repository(realPath(bare), true, true);
    return { tree: new Snapshot(repository, repository.headListing()), paths: inBare };
  }

  const at = (root: string, isGit: boolean, paths: readonly string[] = absolute): Location | undefined => {
    const inside = paths.flatMap((path) => relativeTo(root, path) ?? relativeTo(root, physical(path)) ?? []);
    if (inside.length < paths.length) return undefined;
    return { tree: new WorkingTree(root, isGit ? new Repository(root) : undefined), paths: inside };
  };

  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const gitRoot = GIT_DIR && GIT_WORK_TREE ? resolve(cwd, GIT_WORK_TREE) : gitRootOf(cwd);
  const here = at(gitRoot ?? cwd, gitRoot !== undefined);
  if (here !== undefined && (gitRoot !== undefined || named.length === 0)) return here;

  const real = absolute.map(realPath);
  const folder = commonFolder(real);
  const otherGitRoot = gitRootOf(folder);
  const there = at(otherGitRoot ?? folder, otherGitRoot !== undefined, real) as Location;
  if (here === undefined || otherGitRoot !== undefined) return there;
  // Naming a part of a project must not drop that project's rules.
  const isFolderNamed = real.length === 1 && real[0] === folder;
  return isFolderNamed && (isProject(there.tree) || !isProject(here.tree)) ? there : here;
}
