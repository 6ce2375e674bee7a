/** Scans files on disk, taking each from a counter that all threads share. */
import { closeSync, fstatSync, readSync } from "node:fs";
import { errorCode } from "../errors.js";
import { LIMITS } from "../limits.js";
import { diskPath } from "../project/paths.js";
import type { SkipReason } from "../project/walk.js";
import { isAbsent, openToRead } from "../project/working-tree.js";
import { createScanner, type RuleChoice } from "../secrets/create-detector.js";
import type { FileScanner } from "../secrets/file-scanner.js";
import { readAll } from "../secrets/reading.js";
import type { Secret } from "../secrets/secret.js";

export interface DiskJob {
  readonly root: string;
  /** Where each file is read. */
  readonly paths: readonly string[];
  readonly rules: RuleChoice;
  /** Those of the paths that the baseline has entries for. */
  readonly baselined: ReadonlySet<string>;
  /** On shared memory: the index of the next file that no thread has taken. */
  readonly next: Int32Array;
}

export interface Outcome {
  readonly bytes: number;
  readonly secrets: readonly Secret[];
  readonly cutShort?: SkipReason;
  readonly isStandIn?: boolean;
}

/** One thread's part of the work. Only files with something to tell are listed. */
export interface Share {
  count: number;
  bytes: number;
  readonly notable: [index: number, outcome: Outcome][];
}

export const notRead = (cutShort: SkipReason): Outcome => ({ bytes: 0, secrets: [], cutShort });

export function addOutcome(share: Share, index: number, outcome: Outcome): void {
  share.count++;
  share.bytes += outcome.bytes;
  if (outcome.secrets.length > 0 || outcome.cutShort || outcome.isStandIn)
    share.notable.push([index, outcome]);
}

const SECTOR_BYTES = 512;

class NotRead extends Error {
  constructor(readonly reason: SkipReason) {
    super(reason);
  }
}

function scanFile(scanner: FileScanner, { root, baselined }: DiskJob, path: string): Outcome {
  let descriptor: number | undefined;
  try {
    const file = openToRead(diskPath(root, path));
    descriptor = file;
    return readAll(scanner.scan(path, baselined.has(path)), (into) => {
      let filled = 0;
      let count: number;
      do {
        count = readSync(file, into, filled, into.length - filled, null);
        filled += count;
        // A file system that stops short before the end does so in whole sectors.
      } while (count > 0 && count % SECTOR_BYTES === 0 && filled < into.length);
      // Most files end in their first block, and are spared this system call.
      const stats = filled === into.length ? fstatSync(file) : undefined;
      if (stats && !stats.isFile()) throw new NotRead("special-file");
      if (stats && stats.size > LIMITS.fileBytes) throw new NotRead("too-large");
      return filled;
    });
  } catch (error) {
    if (error instanceof NotRead) return notRead(error.reason);
    if (!/^E[A-Z]+$/.test(errorCode(error) ?? "")) throw error;
    return notRead(isAbsent(error) ? "vanished" : "unreadable");
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function scanShare(job: DiskJob, afterFile?: (index: number, share: Share) => void): Share {
  const { paths, rules, next } = job;
  const share: Share = { count: 0, bytes: 0, notable: [] };
  const scanner = createScanner(rules);
  for (let index = Atomics.add(next, 0, 1); index < paths.length; index = Atomics.add(next, 0, 1)) {
    addOutcome(share, index, scanFile(scanner, job, paths[index] as string));
    afterFile?.(index, share);
  }
  return share;
}
