/** Finds the secrets in a list of files, from git's objects or from disk, as the project holds each. */

import type { Project } from "../project/project.js";
import { contentPath, type ProjectFile, type Skipped } from "../project/walk.js";
import type { Original } from "../secrets/known/known.js";
import type { RuleChoice } from "../secrets/search/create-detector.js";
import type { Secret } from "../secrets/secret.js";
import { groupBy } from "../support/collections.js";
import { scanBlobShare } from "./blob-reader.js";
import { FILTERED, filteredAmong, isOnDisk, joined, matchesStandIn } from "./filters.js";
import { Pool } from "./pool.js";
import { quietener, trackedTest } from "./quiet.js";
import { isUnread, type Outcome, type Share, type Work } from "./share.js";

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
  /** The secrets whose copies are findings too. */
  readonly originals?: readonly Original[];
  readonly onProgress?: (progress: Progress) => void;
}

/** These stay on this thread, which holds the blobs that were fetched ahead. */
async function scanBlobs(project: Project, work: Work, onProgress: (done: number) => void): Promise<Share> {
  if (work.paths.length === 0) return { count: 0, bytes: 0, notable: [] };
  const ids = work.paths.map((path) => project.blobOf(path) as string);
  const job = { ...work, ids, next: new Int32Array(1) };
  return scanBlobShare(job, (index) => onProgress(index + 1), project.repository);
}

const CLEAN: Outcome = { bytes: 0, secrets: [] };

/** By file, the outcomes that have something to tell. */
const outcomesOf = (files: readonly ProjectFile[], shares: readonly Share[]): Map<ProjectFile, Outcome> =>
  new Map(
    shares.flatMap(({ notable }) =>
      notable.map(([index, outcome]) => [files[index] as ProjectFile, outcome] as const),
    ),
  );

/** Links can lead to one file by many paths, and it is read once: for each further path, the one that is read. */
function originalsOf(files: readonly ProjectFile[]): Map<ProjectFile, ProjectFile> {
  const targets = new Set(files.flatMap(({ link }) => link?.target ?? []));
  const linked = targets.size === 0 ? [] : files.filter((file) => targets.has(contentPath(file)));
  const groups = [...groupBy(linked, contentPath).values()];
  return new Map(groups.flatMap(([first, ...others]) => others.map((file) => [file, first as ProjectFile])));
}

export function gathered(
  project: Project,
  outcomes: ReadonlyMap<ProjectFile, Outcome>,
  files: number,
  bytes: number,
  isTracked: (path: string) => boolean = trackedTest(project),
): Found {
  const quieten = quietener(project);
  const placed = (file: ProjectFile, secrets: readonly Secret[]): readonly Secret[] =>
    secrets.map((secret) => ({ ...secret, isTracked: () => isTracked(file.path) }));
  const all = [...outcomes];
  const skipped = all.flatMap(([{ path }, { gaps = [] }]) => gaps.map((gap) => ({ path, ...gap })));
  const withSecrets = all.flatMap(([file, { secrets }]) =>
    secrets.length > 0 ? { file, secrets: placed(file, quieten(file, secrets)) } : [],
  );
  const unread = all.filter(([, outcome]) => isUnread(outcome)).length;
  return { withSecrets, skipped, files: files - unread, bytes };
}

/** Only what the threads need of a config. */
export const rulesOf = (
  { rules, disableRules, allow }: RuleChoice,
  { originals }: ReadOptions,
): RuleChoice => ({
  rules,
  disableRules,
  allow,
  originals,
});

export async function readSecrets(
  project: Project,
  files: readonly ProjectFile[],
  choice: RuleChoice,
  options: ReadOptions = {},
): Promise<Found> {
  const { pool = new Pool(undefined), onProgress } = options;
  const rules = rulesOf(choice, options);
  const baselined = new Set(files.filter(({ path }) => options.baselined?.has(path)).map(contentPath));
  const inGit: ProjectFile[] = [];
  const onDisk: ProjectFile[] = [];
  const originals = originalsOf(files);
  for (const file of files.filter((each) => !originals.has(each)))
    (project.blobOf(contentPath(file)) === undefined ? onDisk : inGit).push(file);
  const report = (done: number): void =>
    onProgress?.({ done: Math.min(done, files.length), total: files.length });
  try {
    const workOn = (some: readonly ProjectFile[]): Work => ({
      root: project.root,
      paths: some.map(contentPath),
      rules,
      baselined,
    });
    const blobShare = await scanBlobs(project, workOn(inGit), report);
    const outcomes = outcomesOf(inGit, [blobShare]);
    const byAttribute = filteredAmong(project, options.blobsOnly ? [] : inGit.map(contentPath));
    const filtered = options.blobsOnly
      ? []
      : inGit.filter((file) => byAttribute.has(contentPath(file)) || outcomes.get(file)?.isStandIn);
    const copies = new Set(filtered.filter((file) => isOnDisk(project, contentPath(file))));

    const toRead = [...onDisk, ...copies];
    const shares =
      toRead.length === 0 ? [] : await pool.scan(workOn(toRead), (done) => report(inGit.length + done));
    const fromDisk = outcomesOf(toRead, shares);
    for (const file of filtered) {
      const inBlob = outcomes.get(file) ?? CLEAN;
      const outcome = joined(inBlob, copies.has(file) ? (fromDisk.get(file) ?? CLEAN) : undefined);
      const isOther =
        inBlob.isStandIn && !outcome.gaps && !(await matchesStandIn(project, contentPath(file)));
      fromDisk.set(file, isOther ? { ...outcome, gaps: FILTERED } : outcome);
    }
    const bytes = shares.reduce((sum, share) => sum + share.bytes, blobShare.bytes);
    const all = new Map([...outcomes, ...fromDisk]);
    for (const [file, original] of originals)
      if (all.has(original)) all.set(file, all.get(original) as Outcome);
    return gathered(project, all, files.length, bytes);
  } finally {
    pool.close();
  }
}

/** The secrets at those of the paths that are files in an earlier state of the project. */
export async function secretsAt(
  snapshot: Project,
  paths: readonly string[],
  choice: RuleChoice,
  originals: readonly Original[],
): Promise<FileSecrets[]> {
  const files = [...new Set(paths)]
    .filter((path) => snapshot.kindOf(path) === "file")
    .map((path) => ({ path }));
  return (await readSecrets(snapshot, files, choice, { blobsOnly: true, originals })).withSecrets;
}
