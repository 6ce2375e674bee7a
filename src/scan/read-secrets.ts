/** Finds the secrets in a list of files, from git's objects or from disk, as the project holds each. */
import { GitError } from "../errors.js";
import { LIMITS } from "../limits.js";
import { BlobStream } from "../project/blob-stream.js";
import type { Project } from "../project/project.js";
import type { Repository } from "../project/repository.js";
import type { ProjectFile, Skipped } from "../project/walk.js";
import { createDetector, type RuleChoice } from "../secrets/create-detector.js";
import { FileScanner } from "../secrets/file-scanner.js";
import type { Secret } from "../secrets/secret.js";
import { addOutcome, notRead, type Share } from "./disk-reader.js";
import { Pool } from "./pool.js";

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
  readonly total: number;
}

export interface ReadOptions {
  readonly pool?: Pool;
  readonly onProgress?: (progress: Progress) => void;
}

const contentPath = ({ path, link }: ProjectFile): string => link?.target ?? path;

async function scanBlobs(
  project: Project,
  paths: readonly string[],
  rules: RuleChoice,
  onProgress: (done: number) => void,
): Promise<Share> {
  const share: Share = { count: 0, bytes: 0, notable: [] };
  if (paths.length === 0) return share;
  const blobs = new BlobStream(
    project.repository as Repository,
    paths.map((path) => project.blobOf(path) as string),
  );
  try {
    const scanner = new FileScanner(createDetector(rules));
    for (const [index, path] of paths.entries()) {
      const size = await blobs.next();
      if (size === undefined)
        throw new GitError(`git does not have the content of ${path}, as in a partial clone`);
      const reading = scanner.scan(path);
      let step = reading.next();
      while (!step.done && size <= LIMITS.fileBytes) step = reading.next(await blobs.read(step.value));
      addOutcome(share, index, step.done ? step.value : notRead("too-large"));
      onProgress(index + 1);
    }
    return share;
  } finally {
    blobs.close();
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
      if (secrets.length > 0) found.withSecrets.push({ file, secrets });
      else found.files--;
    }
  };
  try {
    collect(inGit, await scanBlobs(project, inGit.map(contentPath), rules, report));
    const work = { root: project.root, paths: onDisk.map(contentPath), rules };
    const shares = onDisk.length === 0 ? [] : await pool.scan(work, (done) => report(inGit.length + done));
    for (const share of shares) collect(onDisk, share);
    return found;
  } finally {
    pool.close();
  }
}
