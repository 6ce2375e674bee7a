/** Writes that leave the old file or the new one, never half of either. */

import {
  chmodSync,
  closeSync,
  fsyncSync,
  lstatSync,
  openSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { CtxguardError, causeOf, ifPossible } from "../support/errors.js";
import { makeFolders, setOwner } from "../support/folders.js";
import { clearLeftovers, passingName } from "./leftovers.js";
import { foldersAbove } from "./paths.js";
import { type Project, resolvePath } from "./project.js";

const LONGEST_WRITE_SECONDS = 600;

let written: Set<string> | undefined;

/** Adds to `names` each file that `change` writes or removes. */
export function notingWrites<T>(names: Set<string>, change: () => T): T {
  written = names;
  try {
    return change();
  } finally {
    written = undefined;
  }
}

function replaceFile(
  path: string,
  content: string | Buffer,
  old: Stats | undefined,
  mode = old && old.mode & 0o777,
): void {
  const folder = dirname(path);
  const drafts = { folder, prefix: `.${basename(path)}.`, suffix: ".tmp", seconds: LONGEST_WRITE_SECONDS };
  ifPossible(() => clearLeftovers(drafts));
  const temporary = join(folder, passingName(drafts));
  // With a listener, a signal waits until this synchronous write has ended.
  const signals = ["SIGINT", "SIGTERM"].filter((signal) => process.listenerCount(signal) === 0);
  const resend = (signal: NodeJS.Signals): boolean => process.kill(process.pid, signal);
  for (const signal of signals) process.once(signal, resend);
  try {
    const descriptor = openSync(temporary, "wx", mode);
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    setOwner(temporary, old);
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, path);
  } finally {
    ifPossible(() => rmSync(temporary, { force: true }));
    setImmediate(() => {
      for (const signal of signals) process.off(signal, resend);
    });
  }
}

export interface WriteOptions {
  readonly shownAs?: string;
  readonly mode?: number;
  readonly makesFolders?: boolean;
}

/** Keeps the file's mode and owner. A link is replaced, not written through; a device or a pipe is written to as it is. */
export function writeAtomically(path: string, content: string | Buffer, options: WriteOptions = {}): void {
  try {
    if (options.makesFolders) makeFolders(dirname(path));
    const existing = lstatSync(path, { throwIfNoEntry: false });
    const isStream =
      existing !== undefined &&
      !existing.isFile() &&
      (!existing.isSymbolicLink() || /^\/(?:dev|proc)\//.test(path));
    if (isStream) writeFileSync(path, content);
    else replaceFile(path, content, existing?.isFile() ? existing : undefined, options.mode);
    written?.add(options.shownAs ?? path);
  } catch (error) {
    throw new CtxguardError(`cannot write ${options.shownAs ?? path}: ${causeOf(error)}`);
  }
}

/** The project path that a write to `path` lands on. Throws if a link would take it elsewhere. */
export function writablePath(project: Project, path: string): string {
  let landing = path;
  for (const part of [...foldersAbove(path), path]) {
    const resolved = resolvePath(project, part);
    if (resolved.end === "missing" && project.kindOf(part) === undefined) break;
    const expected = part === path ? "file" : "folder";
    if (
      resolved.end !== "inside" ||
      resolved.kind !== expected ||
      resolved.path.split("/").includes(".git")
    ) {
      throw new CtxguardError(`${part} is not a regular ${expected} inside the project`);
    }
    landing = resolved.path + path.slice(part.length);
  }
  return landing;
}

export function writeInProject(
  project: Project,
  path: string,
  content: string | Buffer,
  mode?: number,
): void {
  writeAtomically(join(project.root, writablePath(project, path)), content, {
    shownAs: path,
    mode,
    makesFolders: true,
  });
}

/** Until its folder is flushed, a power cut can undo the write of a file and keep a later one. */
export function flushFolderOf(project: Project, path: string): void {
  ifPossible(() => {
    const descriptor = openSync(dirname(join(project.root, writablePath(project, path))), "r");
    ifPossible(() => fsyncSync(descriptor));
    closeSync(descriptor);
  });
}

/** Folders that this leaves empty go too. */
export function removeFromProject(project: Project, path: string): void {
  try {
    rmSync(join(project.root, path));
    written?.add(path);
    for (const folder of foldersAbove(path).reverse())
      if (project.kindOf(folder) === "folder" && project.entries(folder).length === 0)
        rmdirSync(join(project.root, folder));
  } catch (error) {
    throw new CtxguardError(`cannot remove ${path}: ${causeOf(error)}`);
  }
}
