/** Finds the files that show a tool is in use, at the root or in a package of a monorepo. */

import { escapeRegex } from "../patterns/regex.js";
import { isDependencyFolder, mayBeForeign } from "../project/dependencies.js";
import type { Entry } from "../project/entry.js";
import { foldersAbove, joinPath, nameOf } from "../project/paths.js";
import { entriesIfPossible, type Project } from "../project/project.js";
import { GitError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { TOOLS } from "../tools/index.js";
import { type KnownTool, RECOGNISED } from "../tools/recognised.js";

/** Several agents read it, so it marks none. */
export const SHARED_INSTRUCTIONS = "AGENTS.md";

const MARKERS = [SHARED_INSTRUCTIONS, ...[...TOOLS, ...RECOGNISED].flatMap(({ markers }) => markers)];
const FIRST_NAMES = [...new Set(MARKERS.map((marker) => marker.replace(/\/.*/, "")))]
  .map((name) => name.split("*").map(escapeRegex).join("[^/\\0]*"))
  .join("|");
const FIRST_NAME = new RegExp(`^(?:${FIRST_NAMES})$`);

/** Whether a path is one that an entry of `markers`, `ruleFiles` or `unreadFiles` stands for, seen from the root. */
export function isNamedBy(entry: string, path: string): boolean {
  if (entry.endsWith("/")) return path.startsWith(entry);
  if (entry.startsWith("**/")) return nameOf(path) === entry.slice(3);
  if (entry.startsWith("*/")) return path.endsWith(entry.slice(1));
  const [head = "", tail] = entry.split("*");
  if (tail === undefined) return path === entry;
  return !path.includes("/") && path.startsWith(head) && path.slice(head.length).endsWith(tail);
}

export const mayBeMarker = (path: string): boolean => path.split("/").some((name) => FIRST_NAME.test(name));

/** A scan of the working tree needs no git, so markers do without it too. */
function trackedFolders({ repository }: Project): Iterable<string> {
  try {
    return repository?.index.foldersHolding(FIRST_NAMES) ?? [];
  } catch (error) {
    if (error instanceof GitError) return [];
    throw error;
  }
}

export interface MarkerScope {
  readonly rootOnly?: boolean;
  /** Given a folder's path with a final `/`. */
  readonly isSkipped?: (path: string) => boolean;
}

/** By folder, the names in it that start a marker. Past the first few folders, only what git tracks is looked at. */
function candidatesIn(project: Project, { rootOnly, isSkipped }: MarkerScope): Map<string, string[]> {
  const isOwn = (folder: string): boolean => {
    const name = nameOf(folder);
    return !(
      name.startsWith(".") ||
      mayBeForeign(name) ||
      isSkipped?.(`${folder}/`) ||
      isDependencyFolder(project, folder, name)
    );
  };
  const found = new Map<string, string[]>();
  const look = (folder: string): readonly Entry[] => {
    const entries = folder === "" ? project.entries("") : entriesIfPossible(project, folder);
    const names = entries.map(({ name }) => name).filter((name) => FIRST_NAME.test(name));
    if (names.length > 0) found.set(folder, names.sort());
    return entries;
  };
  const pending = [""];
  for (let index = 0; index < Math.min(pending.length, LIMITS.markerFolders); index++) {
    const folder = pending[index] as string;
    const inner =
      folder === "" || isOwn(folder) ? look(folder).filter(({ kind }) => kind === "folder" && !rootOnly) : [];
    for (const name of inner.map((entry) => entry.name).sort()) pending.push(joinPath(folder, name));
  }
  for (const folder of pending.length > LIMITS.markerFolders ? trackedFolders(project) : [])
    if (!found.has(folder) && [...foldersAbove(folder), folder].every(isOwn)) look(folder);
  return found;
}

export class Markers {
  private readonly candidates: ReadonlyMap<string, readonly string[]>;

  constructor(
    private readonly project: Project,
    scope: MarkerScope = {},
  ) {
    this.candidates = candidatesIn(project, scope);
  }

  /** The path, nearest the root, that the marker stands for. */
  readonly find = (marker: string): string | undefined => {
    const [first = "", ...rest] = marker.split("/");
    for (const [folder, names] of this.candidates) {
      const name = names.find((each) => isNamedBy(first, each));
      const path = name && joinPath(folder, [name, ...rest].join("/"));
      if (path && (rest.length === 0 || this.exists(path))) return path;
    }
    return undefined;
  };

  signOf({ markers, signIn }: KnownTool): string | undefined {
    return signIn ? signIn(this.project, this.find) : markers.map(this.find).find(Boolean);
  }

  private exists(path: string): boolean {
    const kind = this.project.kindOf(path.replace(/\/$/, ""));
    return path.endsWith("/") ? kind === "folder" || kind === "link" : kind !== undefined;
  }
}
