/** Finds the secrets in a list of files, from git's objects or from disk, as the project holds each. */

import { LIMITS } from "../limits.js";
import { BlobStream } from "../project/blob-stream.js";
import type { Project } from "../project/project.js";
import { missingBlob } from "../project/repository.js";
import { contentPath, type ProjectFile, type Skipped } from "../project/walk.js";
import { createScanner, type RuleChoice } from "../secrets/create-detector.js";
import type { Reading } from "../secrets/reading.js";
import type { Secret } from "../secrets/secret.js";
import { addOutcome, type DiskJob, notRead, type Outcome, type Share } from "./disk-reader.js";
import { filteredAmong, isOnDisk, joined, matchesStandIn } from "./filters.js";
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
  /** For an earlier state of the project, which the disk does not show. */
  readonly blobsOnly?: boolean;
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
    const scanner = createScanner(rules);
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

const CLEAN: Outcome = { bytes: 0, secrets: [] };

/** By file, the outcomes that have something to tell. */
const outcomesOf = (files: readonly ProjectFile[], shares: readonly Share[]): Map<ProjectFile, Outcome> =>
  new Map(
    shares.flatMap(({ notable }) =>
      notable.map(([index, outcome]) => [files[index] as ProjectFile, outcome] as const),
    ),
  );

function gathered(
  project: Project,
  outcomes: ReadonlyMap<ProjectFile, Outcome>,
  files: number,
  bytes: number,
): Found {
  const quieten = quietener(project);
  const all = [...outcomes];
  const skipped = all.flatMap(([{ path }, { cutShort }]) => (cutShort ? { path, reason: cutShort } : []));
  const withSecrets = all.flatMap(([file, { secrets }]) =>
    secrets.length > 0 ? { file, secrets: quieten(file, secrets) } : [],
  );
  const unread = all.filter(([, { cutShort, secrets }]) => cutShort && secrets.length === 0).length;
  return { withSecrets, skipped, files: files - unread, bytes };
}

export async function readSecrets(
  project: Project,
  files: readonly ProjectFile[],
  choice: RuleChoice,
  options: ReadOptions = {},
): Promise<Found> {
  const { pool = new Pool(undefined), onProgress } = options;
  const rules = { rules: choice.rules, disableRules: choice.disableRules, allow: choice.allow };
  const baselined = new Set(files.filter(({ path }) => options.baselined?.has(path)).map(contentPath));
  const inGit: ProjectFile[] = [];
  const onDisk: ProjectFile[] = [];
  for (const file of files) (project.blobOf(contentPath(file)) === undefined ? onDisk : inGit).push(file);
  const report = (done: number): void =>
    onProgress?.({ done: Math.min(done, files.length), total: files.length });
  try {
    const blobShare = await scanBlobs(project, { paths: inGit.map(contentPath), rules, baselined }, report);
    const outcomes = outcomesOf(inGit, [blobShare]);
    const byAttribute = filteredAmong(project, options.blobsOnly ? [] : inGit.map(contentPath));
    const filtered = options.blobsOnly
      ? []
      : inGit.filter((file) => byAttribute.has(contentPath(file)) || outcomes.get(file)?.isStandIn);
    const copies = new Set(filtered.filter((file) => isOnDisk(project, contentPath(file))));

    const toRead = [...onDisk, ...copies];
    const work = { root: project.root, paths: toRead.map(contentPath), rules, baselined };
    const shares = toRead.length === 0 ? [] : await pool.scan(work, (done) => report(inGit.length + done));
    const fromDisk = outcomesOf(toRead, shares);
    for (const file of filtered) {
      const inBlob = outcomes.get(file) ?? CLEAN;
      const outcome = joined(inBlob, copies.has(file) ? (fromDisk.get(file) ?? CLEAN) : undefined);
      const isOther =
        inBlob.isStandIn && !outcome.cutShort && !(await matchesStandIn(project, contentPath(file)));
      fromDisk.set(file, isOther ? { ...outcome, cutShort: "filtered" } : outcome);
    }
    const bytes = shares.reduce((sum, share) => sum + share.bytes, blobShare.bytes);
    return gathered(project, new Map([...outcomes, ...fromDisk]), files.length, bytes);
  } finally {
    pool.close();
  }
}
