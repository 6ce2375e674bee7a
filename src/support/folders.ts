/** Makes folders, with the owner that a user would expect. */

import { existsSync, lchownSync, mkdirSync, type Stats, statSync } from "node:fs";
import { dirname } from "node:path";
import { errorCode, ifPossible } from "./errors.js";

/** A file keeps its owner. What root makes in somebody's folder is theirs, or they could not change it. */
export function setOwner(path: string, replaced?: Stats): void {
  const model = replaced ?? (process.getuid?.() === 0 ? statSync(dirname(path)) : undefined);
  if (model !== undefined)
    ifPossible(() => lchownSync(path, process.getuid?.() === 0 ? model.uid : -1, model.gid));
}

/** One at a time. Node's recursive form calls a read-only disk a missing folder, and under /proc it never returns. */
export function makeFolders(folder: string, mode?: number): void {
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolders(dirname(folder), mode);
  try {
    mkdirSync(folder, mode);
    setOwner(folder);
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  }
}
