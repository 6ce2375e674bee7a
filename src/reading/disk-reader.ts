/** Scans files on disk, taking each from a counter that all threads share. */
import { closeSync, fstatSync, lstatSync, readSync } from "node:fs";
import { contentOf, type Stored } from "../containers/content.js";
import { type Format, formatOf } from "../containers/formats.js";
import { diskPath } from "../project/paths.js";
import type { SkipReason } from "../project/walk.js";
import { isAbsent, openToRead, readDiskFile } from "../project/working-tree.js";
import { createScanner } from "../secrets/search/create-detector.js";
import type { FileScanner } from "../secrets/search/file-scanner.js";
import { readAll } from "../secrets/search/reading.js";
import { Unread } from "../support/byte-stream.js";
import { isSystemError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { scanContent } from "./content-reader.js";
import {
  type AfterFile,
  addOutcome,
  type Job,
  notRead,
  type Outcome,
  outcomeOf,
  type Share,
} from "./share.js";

const SECTOR_BYTES = 512;

class NotRead extends Error {
  constructor(readonly reason: SkipReason) {
    super(reason);
  }
}

function readBlock(file: number, into: Buffer): number {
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
}

/** Nothing if the file has to be opened first. */
function scanPlain(
  scanner: FileScanner,
  file: number,
  path: string,
  hasBaseline: boolean,
): Outcome | undefined {
  let isFirst = true;
  let format: Format | undefined;
  const scan = readAll(scanner.scan(path, hasBaseline), (into) => {
    const count = readBlock(file, into);
    if (isFirst) format = formatOf(into.subarray(0, count));
    isFirst = false;
    return format === undefined ? count : 0;
  });
  if (format === undefined) return outcomeOf(scan);
  return format === "media" ? notRead("binary") : undefined;
}

export function onDisk(file: number, root: string, path: string): Stored {
  const { size } = fstatSync(file);
  return {
    size,
    read(position, length) {
      const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - position)));
      return bytes.length === 0 ? bytes : bytes.subarray(0, readSync(file, bytes, 0, bytes.length, position));
    },
    beside(ending) {
      const other = diskPath(root, path + ending);
      const stats = lstatSync(other, { throwIfNoEntry: false });
      if (!stats?.isFile()) return undefined;
      if (stats.size > LIMITS.heldBytes) throw new Unread("too-large");
      return readDiskFile(other, LIMITS.fileBytes);
    },
  };
}

function failure(error: unknown): Outcome {
  if (error instanceof NotRead) return notRead(error.reason);
  if (!isSystemError(error)) throw error;
  return notRead(isAbsent(error) ? "vanished" : "unreadable");
}

export async function scanDiskShare(job: Job, afterFile?: AfterFile): Promise<Share> {
  const { root, paths, baselined, next } = job;
  const share: Share = { count: 0, bytes: 0, notable: [] };
  const scanner = createScanner(job.rules);
  for (let index = Atomics.add(next, 0, 1); index < paths.length; index = Atomics.add(next, 0, 1)) {
    const path = paths[index] as string;
    const hasBaseline = baselined.has(path);
    let file: number | undefined;
    try {
      file = openToRead(diskPath(root, path));
      const outcome =
        scanPlain(scanner, file, path, hasBaseline) ??
        (await scanContent(scanner, path, contentOf(onDisk(file, root, path)), hasBaseline));
      addOutcome(share, index, outcome);
    } catch (error) {
      addOutcome(share, index, failure(error));
    } finally {
      if (file !== undefined) closeSync(file);
    }
    afterFile?.(index, share);
  }
  return share;
}
