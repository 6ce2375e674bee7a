import {
  closeSync,
  constants,
  type Dirent,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from "node:fs";
import { CtxguardError, errorCode, ifPossible, tooLarge } from "../support/errors.js";
import type { Entry, EntryKind } from "./entry.js";
import { decodeName, diskPath, foldersAbove, withSlashes } from "./paths.js";
import type { Project } from "./project.js";
import { Repository } from "./repository.js";

export function kindOfNode(node: Dirent<string | Buffer> | Stats): EntryKind {
  if (node.isFile()) return "file";
  if (node.isDirectory()) return "folder";
  return node.isSymbolicLink() ? "link" : "special";
}

/** A file can turn into a pipe after it was listed, and opening a pipe would block. */
export const openToRead = (path: string | Buffer): number =>
  openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));

/** A file that the system makes up, as under /proc, says that it is empty and may have no end. */
function readUnsized(descriptor: number, maxBytes: number): Buffer {
  const pieces: Buffer[] = [];
  for (let total = 0; total <= maxBytes; ) {
    const piece = Buffer.allocUnsafe(64 * 1024);
    const count = readSync(descriptor, piece);
    if (count === 0) return Buffer.concat(pieces);
    pieces.push(piece.subarray(0, count));
    total += count;
  }
  throw tooLarge(maxBytes);
}

export function readDiskFile(path: string | Buffer, maxBytes: number): Buffer {
  const descriptor = openToRead(path);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new CtxguardError("it is not a regular file");
    if (stats.size > maxBytes) throw tooLarge(maxBytes);
    return stats.size > 0 ? readFileSync(descriptor) : readUnsized(descriptor, maxBytes);
  } finally {
    closeSync(descriptor);
  }
}

export const isAbsent = (error: unknown): boolean =>
  errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR";

export function readDiskFileIfPresent(path: string, maxBytes: number): Buffer | undefined {
  try {
    return readDiskFile(path, maxBytes);
  } catch (error) {
    if (isAbsent(error)) return undefined;
    throw error;
  }
}

/** Empty if the file cannot be read. */
export function headOnDisk(root: string, path: string, length: number): Buffer {
  const head = Buffer.allocUnsafe(length);
  let descriptor: number | undefined;
  try {
    descriptor = openToRead(diskPath(root, path));
    return head.subarray(0, readSync(descriptor, head));
  } catch {
    return Buffer.alloc(0);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

const statsOf = (path: string): Stats | undefined =>
  ifPossible(() => statSync(path, { throwIfNoEntry: false }));

/** These two follow links. */
export const isFile = (path: string): boolean => statsOf(path)?.isFile() ?? false;
export const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() ?? false;

/** Whether the folder has a `.git` that git would take for one. */
export function hasGitEntry(folder: string): boolean {
  try {
    return lstatSync(`${folder}/.git`).isFile() || lstatSync(`${folder}/.git/HEAD`) !== undefined;
  } catch {
    return false;
  }
}

/** A checkout's own git folder has the same files, and says that it is not bare. */
export const isBareRepository = (folder: string): boolean =>
  isFile(`${folder}/HEAD`) &&
  isFolder(`${folder}/objects`) &&
  /^\s*bare\s*=\s*(?:true|yes|on|1)\s*$/im.test(headOnDisk(folder, "config", 64 * 1024).toString());

/** The files on disk, tracked or not. */
export class WorkingTree implements Project {
  private readonly submodules = new Map<string, Repository | undefined>();

  constructor(
    readonly root: string,
    readonly repository: Repository | undefined,
  ) {}

  kindOf(path: string): EntryKind | undefined {
    try {
      const stats = lstatSync(diskPath(this.root, path), { throwIfNoEntry: false });
      return stats && kindOfNode(stats);
    } catch {
      return undefined;
    }
  }

  entries(folder: string): Entry[] {
    const path = diskPath(this.root, folder);
    const entries = readdirSync(path, { withFileTypes: true }).map((node) => ({
      name: node.name,
      kind: kindOfNode(node),
    }));
    if (!entries.some(({ name }) => name.includes("\ufffd"))) return entries;
    const raw = readdirSync(path, { withFileTypes: true, encoding: "buffer" });
    return raw.map((node) => ({ name: decodeName(node.name), kind: kindOfNode(node) }));
  }

  readLink(path: string): string {
    return withSlashes(decodeName(readlinkSync(diskPath(this.root, path), "buffer")));
  }

  readFile(path: string, maxBytes: number): Buffer {
    return readDiskFile(diskPath(this.root, path), maxBytes);
  }

  /** A folder is tracked if a file in it is. A checked-out submodule answers for its own files. */
  isTracked(path: string): boolean {
    const owner = foldersAbove(path).findLast((folder) => this.submoduleAt(folder) !== undefined);
    if (owner === undefined) return this.repository?.index.kindOf(path) !== undefined;
    try {
      return this.submoduleAt(owner)?.index.kindOf(path.slice(owner.length + 1)) !== undefined;
    } catch {
      // With a broken inner repository, "tracked" is the answer that hides nothing.
      return true;
    }
  }

  blobOf(): undefined {
    return undefined;
  }

  private submoduleAt(folder: string): Repository | undefined {
    const root = `${this.root}/${folder}`;
    if (!this.submodules.has(folder))
      this.submodules.set(folder, hasGitEntry(root) ? new Repository(root, true) : undefined);
    return this.submodules.get(folder);
  }
}

/** The path with its links resolved, if it exists. */
export const realOrSame = (path: string): string => ifPossible(() => realpathSync.native(path)) ?? path;
