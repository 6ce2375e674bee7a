/** Finds the secrets in a list of files, from git's objects or from disk, as the project holds each. */

import { LIMITS } from "../limits.js";
import { BlobStream } from "../project/blob-stream.js";
import type { Project } from "../project/project.js";
import { missingBlob } from "../project/repository.js";
import { contentPath, type ProjectFile, type Skipped } from "../project/walk.js";
import { createDetector, type RuleChoice } from "../secrets/create-detector.js";
import { FileScanner } from "../secrets/file-scanner.js";
import type { Reading } from "../secrets/reading.js";
import type { Secret } from "../secrets/secret.js";
import { addOutcome, type DiskJob, notRead, type Outcome, type Share } from "./disk-reader.js";
import { Pool } from "./pool.js";
import { quietener } from "./quiet.js";

export interface FileSecrets {
  readonly file: ProjectFile;
  readonly secrets: readonly Secret[];
}

export interface Found {
  readonly withSecrets: FileSecrets[];
  readonly skipped: Skipped[];
  readonly files: number;
  readonly bytes: number;
}

export interface Progress {
  readonly done: number;
  /** It grows while files are still being listed, and `done` is 0. */
  readonly total: number;
}

export interface ReadOptions {
  readonly pool?: Pool;
  /** The paths that the baseline has entries for. */
  readonly baselined?: ReadonlySet<string>;
  readonly onProgress?: (progress: Progress) => void;
}

async function scanStreamed(reading: Reading<Outcome>, path: string, stream: BlobStream): Promise<Outcome> {
  const size = await stream.next();
  if (size === undefined) throw missingBlob(path);
  if (size > LIMITS.fileBytes) return notRead("too-large");
  let step = reading.next();
  while (!step.done) step = reading.next(await stream.read(step.value));
  return step.value;
}

async function scanBlobs(
  project: Project,
  { paths, rules, baselined }: Pick<DiskJob, "paths" | "rules" | "baselined">,
  onProgress: (done: number) => void,
): Promise<Share> {
  const share: Share = { count: 0, bytes: 0, notable: [] };
  const { repository } = project;
  if (repository === undefined || paths.length === 0) return share;
  const ids = paths.map((path) => project.blobOf(path) as string);
  const unread = ids.filter((id) => !repository.blobs.has(id));
  const stream = unread.length === 0 ? undefined : new BlobStream(repository, unread);
  try {
    const scanner = new FileScanner(createDetector(rules));
    for (const [index, path] of paths.entries()) {
      const held = repository.blobs.get(ids[index] as string);
      addOutcome(
        share,
        index,
        held
          ? scanner.scanBytes(path, held, baselined.has(path))
          : await scanStreamed(scanner.scan(path, baselined.has(path)), path, stream as BlobStream),
      );
      onProgress(index + 1);
    }
    return share;
  } finally {
    stream?.close();
  }
}

export async function readSecrets(
  project: Project,
  files: readonly ProjectFile[],
  choice: RuleChoice,
  options: ReadOptions = {},
): Promise<Found> {
  const { pool = new Pool(undefined), onProgress } = options;
  const rules = { rules: choice.rules, disableRules: choice.disableRules };
  const baselined = new Set(files.filter(({ path }) => options.baselined?.has(path)).map(contentPath));
  const quieten = quietener(project);
  const inGit: ProjectFile[] = [];
  const onDisk: ProjectFile[] = [];
  for (const file of files) (project.blobOf(contentPath(file)) === undefined ? onDisk : inGit).push(file);
  const report = (done: number): void => onProgress?.({ done, total: files.length });

  const found = { withSecrets: [] as FileSecrets[], skipped: [] as Skipped[], files: files.length, bytes: 0 };
  const collect = (list: readonly ProjectFile[], { bytes, notable }: Share): void => {
    found.bytes += bytes;
    for (const [index, { secrets, cutShort }] of notable) {
      const file = list[index] as ProjectFile;
      if (cutShort) found.skipped.push({ path: file.path, reason: cutShort });
      if (secrets.length > 0) found.withSecrets.push({ file, secrets: quieten(file, secrets) });
      else found.files--;
    }
  };
  try {
    collect(inGit, await scanBlobs(project, { paths: inGit.map(contentPath), rules, baselined }, report));
    const work = { root: project.root, paths: onDisk.map(contentPath), rules, baselined };
    const shares = onDisk.length === 0 ? [] : await pool.scan(work, (done) => report(inGit.length + done));
    for (const share of shares) collect(onDisk, share);
    return found;
  } finally {
    pool.close();
  }
}
