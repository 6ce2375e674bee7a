/** Lists a project's files by every path that reaches them, and names what it leaves out. */

import { realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { UnreadReason } from "../support/byte-stream.js";
import { errorCode } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { holdsState, isDependencyFolder, isStateFile } from "./dependencies.js";
import type { EntryKind } from "./entry.js";
import { gitConfigsIn } from "./git-config.js";
import { diskPath, folderOf, isWithin, joinPath, nameOf, relativeTo } from "./paths.js";
import { type Project, resolvePath } from "./project.js";
import { isAbsent, kindOfNode } from "./working-tree.js";

export interface ProjectFile {
  readonly path: string;
  /** Set if the path goes through a link. */
  readonly link?: Link;
}

export interface Link {
  /** The file's own path; nothing if it is outside the project. */
  readonly target: string | undefined;
  readonly throughFolder: boolean;
}

/** Where a file's content is: its own path, if a link leads to it. */
export const contentPath = ({ path, link }: ProjectFile): string => link?.target ?? path;

export type SkipReason =
  | "binary"
  | "dependency-folder"
  | "config"
  | "submodule"
  | "filtered"
  | "special-file"
  | "dead-link"
  | "link-loop"
  | "link-outside"
  | "vanished"
  | "unreadable"
  | UnreadReason
  | "shallow"
  | "not-fetched"
  | "not-checked-out"
  | "too-deep"
  | "too-many-links"
  | "too-many-findings";

export interface Skipped {
  readonly path: string;
  readonly reason: SkipReason;
  /** The member, where the rest of the file was scanned. */
  readonly inside?: string;
}

export interface WalkOptions {
  readonly includeDependencies?: boolean;
  readonly followLinks?: boolean;
  /** List the `config` of each repository's `.git` folder too. */
  readonly gitConfigs?: boolean;
  /** Given a path, with a final `/` for a folder. */
  readonly isSkipped?: (path: string) => boolean;
  /** Whether git ignores a folder, given with a final `/`. */
  readonly isIgnored?: (path: string) => boolean;
  /** Told of each folder that has a `.git`. */
  readonly onRepository?: (path: string) => void;
  /** Told how many files there are so far, after each folder. */
  readonly onProgress?: (files: number) => void;
}

export interface Walked {
  readonly files: ProjectFile[];
  readonly skipped: Skipped[];
}

/** Where the walk stands. */
interface Place {
  readonly path: string;
  /** What to ask the project for. It differs from `path` behind a link inside the project. */
  readonly real: string;
  readonly depth: number;
  readonly isOutside?: boolean;
  /** The folders that hold the links which were followed to get here. */
  readonly trail?: readonly string[];
  readonly throughFolder?: boolean;
  readonly trackedOnly?: boolean;
  /** In a cache that holds state, which is listed too. */
  readonly seeksState?: boolean;
}

/** A named path is entered even if it is a dependency folder. */
export function walk(project: Project, paths: readonly string[], options: WalkOptions): Walked {
  const walker = new Walker(project, options);
  const named = new Set(paths.length === 0 ? [""] : paths);
  for (const path of named) walker.start(path);
  return { files: unique(walker.files, named.size), skipped: unique(walker.skipped, named.size) };
}

function unique<T extends { readonly path: string }>(items: T[], starts: number): T[] {
  return starts === 1 ? items : [...new Map(items.map((item) => [item.path, item])).values()];
}

class Walker {
  readonly files: ProjectFile[] = [];
  readonly skipped: Skipped[] = [];
  private linkedEntries = 0;

  constructor(
    private readonly project: Project,
    private readonly options: WalkOptions,
  ) {}

  start(path: string): void {
    const isBehindLink = !isPlainFolder(this.project, folderOf(path));
    this.visit(
      { path, real: path, depth: 0, throughFolder: isBehindLink },
      isBehindLink ? "link" : this.project.kindOf(path),
    );
  }

  private visit(place: Place, kind: EntryKind | undefined): void {
    const reason = kind && this.take(place, kind);
    if (reason !== undefined) this.skipped.push({ path: place.path, reason });
  }

  /** This and the methods below return why the place was left out, if it was. */
  private take(place: Place, kind: EntryKind): SkipReason | undefined {
    const { path, real, trail, isOutside, throughFolder = false } = place;
    if (path !== "" && this.options.isSkipped?.(kind === "folder" ? `${path}/` : path)) return "config";
    if (kind === "special" || kind === "submodule") return kind === "special" ? "special-file" : kind;
    if (kind === "file") {
      this.files.push(
        trail ? { path, link: { target: isOutside ? undefined : real, throughFolder } } : { path },
      );
      return undefined;
    }
    try {
      return kind === "folder" ? this.enter(place) : this.follow(place);
    } catch (error) {
      if (errorCode(error) === undefined) throw error;
      if (errorCode(error) === "ELOOP") return "link-loop";
      return isAbsent(error) ? (kind === "link" ? "dead-link" : "vanished") : "unreadable";
    }
  }

  private enter(folder: Place): SkipReason | undefined {
    const { project, options } = this;
    const { depth, trail, isOutside } = folder;
    const isDependency =
      depth > 0 &&
      !options.includeDependencies &&
      isDependencyFolder(project, folder.real, nameOf(folder.path), options.isIgnored);
    const seeksState = folder.seeksState || (isDependency && holdsState(nameOf(folder.path)));
    if (isDependency && !seeksState && !project.isTracked(folder.real)) return "dependency-folder";
    if (depth > LIMITS.folderDepth) return "too-deep";
    const trackedOnly = folder.trackedOnly || isDependency;
    const throughFolder = trail !== undefined;
    let hasUntracked = false;
    for (const { name, kind } of project.entries(folder.real)) {
      if (name === ".git") {
        options.onRepository?.(folder.path);
        if (options.gitConfigs && kind === "folder" && !throughFolder)
          this.addGitConfigs(joinPath(folder.path, name));
        continue;
      }
      if (throughFolder && ++this.linkedEntries > LIMITS.linkedEntries) return "too-many-links";
      const path = joinPath(folder.path, name);
      const real = throughFolder ? joinPath(folder.real, name) : path;
      const isSought = seeksState && (kind === "folder" || isStateFile(name));
      if (trackedOnly && !isSought && !project.isTracked(real)) hasUntracked = true;
      else
        this.visit(
          { path, real, depth: depth + 1, trail, isOutside, throughFolder, trackedOnly, seeksState },
          kind,
        );
    }
    options.onProgress?.(this.files.length);
    return (seeksState ? !folder.seeksState : hasUntracked) ? "dependency-folder" : undefined;
  }

  private addGitConfigs(gitFolder: string): void {
    for (const path of gitConfigsIn(this.project, gitFolder))
      this.visit({ path, real: path, depth: 0 }, "file");
  }

  private follow(link: Place): SkipReason | undefined {
    const target = resolvePath(this.project, link.real);
    if (target.end === "outside") return this.followOutside(link);
    if (target.end !== "inside") return target.end === "loop" ? "link-loop" : "dead-link";
    const trail = [...(link.trail ?? []), folderOf(link.real)];
    if (target.kind === "folder" && trail.some((folder) => isWithin(target.path, folder))) return "link-loop";
    return this.take({ ...link, real: target.path, trail, isOutside: false }, target.kind);
  }

  /** Outside the project, the operating system resolves the path. */
  private followOutside(link: Place): SkipReason | undefined {
    if (!this.options.followLinks || this.project.blobOf(link.real) !== undefined) return "link-outside";
    const { root } = this.project;
    const target = realpathSync.native(diskPath(root, link.real));
    const stats = statSync(target);
    const trail = [...(link.trail ?? []), realpathSync.native(diskPath(root, folderOf(link.real)))];
    if (trail.some((folder) => relativeTo(target, resolve(root, folder)) !== undefined)) return "link-loop";
    return this.take({ ...link, trail, isOutside: true }, kindOfNode(stats));
  }
}

function isPlainFolder(project: Project, folder: string): boolean {
  const resolved = resolvePath(project, folder);
  return resolved.end === "missing" || (resolved.end === "inside" && resolved.path === folder);
}

/** How a path reaches its file, for a path that need not exist. */
export function describePath(project: Project, path: string): ProjectFile {
  const resolved = resolvePath(project, path);
  if (
    resolved.end === "missing" ||
    resolved.end === "loop" ||
    (resolved.end === "inside" && resolved.path === path)
  )
    return { path };
  const throughFolder = !isPlainFolder(project, folderOf(path));
  return { path, link: { target: resolved.end === "inside" ? resolved.path : undefined, throughFolder } };
}
