/** Writes the baseline. */

import { isAbsolute } from "node:path";
import {
  Accepted,
  BASELINE_FILE,
  type BaselineEntry,
  entryFor,
  formatBaseline,
  LOCAL_FOLDER,
  localBaselineFile,
} from "../config/baseline.js";
import { relativeTo } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { Snapshot } from "../project/snapshot.js";
import { contentPath, type Skipped } from "../project/walk.js";
import { writeAtomically, writeInProject } from "../project/write.js";
import { type FileSecrets, readSecrets } from "../reading/read-secrets.js";
import { createDetector } from "../secrets/create-detector.js";
import { maskResult } from "../secrets/mask.js";
import { publish, type ResultHeader, type Session } from "../session/session.js";
import { CtxguardError } from "../support/errors.js";
import { triage } from "./findings.js";
import type { ScanOptions } from "./options.js";
import { isGap } from "./result.js";
import { type SurveyOptions, staleTest, survey } from "./survey.js";

export interface BaselineOptions extends Omit<SurveyOptions, "baseline">, Pick<ScanOptions, "history"> {
  /** Remove stale entries, and accept nothing new. */
  readonly prune?: boolean;
}

export interface BaselineResult extends ResultHeader {
  readonly file: string;
  readonly entries: number;
  /** Entries for guessable passwords that are not committed, which are kept on this machine only. */
  readonly local: { readonly file: string; readonly entries: number };
  readonly added: number;
  readonly removed: number;
  /** Entries that followed their secrets to another file. */
  readonly moved: number;
  /** Still in the baseline, though their secrets are gone. */
  readonly stale: number;
  readonly unread: readonly Skipped[];
}

/** The fingerprints of the secrets in git's own copies of these files. */
async function committedSecrets(
  { project, config }: Session,
  files: readonly FileSecrets[],
): Promise<Set<string>> {
  const { repository } = project;
  if (repository === undefined || files.length === 0) return new Set();
  const index = new Snapshot(repository, repository.index);
  const tracked = files.map(({ file }) => file).filter((file) => index.kindOf(contentPath(file)) === "file");
  const { withSecrets } = await readSecrets(index, tracked, config);
  return new Set(
    withSecrets.flatMap(({ file, secrets }) =>
      secrets.map((secret) => entryFor(file.path, secret).fingerprint),
    ),
  );
}

/** The same for history. A stash or another branch may never leave this machine. */
async function committedOnBranch({ project }: Session, files: readonly FileSecrets[]): Promise<Set<string>> {
  const listed = await project.repository?.collect(["rev-list", "--ignore-missing", "HEAD", "--"]);
  const commits = new Set<string | undefined>(String(listed).split("\n"));
  return new Set(
    files.flatMap(({ file, secrets }) =>
      secrets
        .filter(({ commit }) => commits.has(commit))
        .map((secret) => entryFor(file.path, secret).fingerprint),
    ),
  );
}

function writeLocal(project: Project, file: string, entries: readonly BaselineEntry[]): void {
  if (isAbsolute(file)) {
    writeAtomically(file, formatBaseline(entries), { mode: 0o600 });
    return;
  }
  writeInProject(project, `${LOCAL_FOLDER}/.gitignore`, "*\n");
  writeInProject(project, file, formatBaseline(entries), 0o600);
}

const byFingerprint = (entries: readonly BaselineEntry[] = []): Map<string, BaselineEntry> =>
  new Map(entries.map((entry) => [entry.fingerprint, entry]));

/** Accepts today's findings. Entries already there stay, since a teammate may have the file that one is for. */
export async function baseline(options: BaselineOptions = {}): Promise<BaselineResult> {
  if (options.prune && options.history)
    throw new CtxguardError("--prune and --history cannot be used together");
  const surveyed = await survey({ ...options, staged: false, since: undefined, baseline: true }, true);
  const { session } = surveyed.target;
  const { project, config } = session;
  const shared = byFingerprint(surveyed.baseline.shared);
  const local = byFingerprint(surveyed.baseline.local);
  const all = (): BaselineEntry[] => [...shared.values(), ...local.values()];
  const countBefore = all().length;
  const stale = all().filter(staleTest(surveyed));

  for (const [fingerprint, entry] of surveyed.moves) {
    for (const entries of [shared, local])
      if (entries.delete(fingerprint)) entries.set(entry.fingerprint, entry);
  }
  if (options.prune) {
    for (const { fingerprint } of stale) for (const entries of [shared, local]) entries.delete(fingerprint);
  } else {
    const { open } = triage(surveyed.found.withSecrets, config, new Accepted([...shared.values()]));
    const guessable = open.filter(({ secrets }) => secrets.some(({ isGuessable }) => isGuessable));
    const committed = await (options.history ? committedOnBranch : committedSecrets)(session, guessable);
    for (const { file, secrets } of open) {
      for (const secret of secrets) {
        const entry = entryFor(file.path, secret);
        for (const earlier of surveyed.accepted.fingerprintsOf(file.path, secret)) local.delete(earlier);
        (secret.isGuessable && !committed.has(entry.fingerprint) ? local : shared).set(
          entry.fingerprint,
          entry,
        );
      }
    }
  }

  const localFile = localBaselineFile(project);
  if (local.size > 0 || surveyed.baseline.local) writeLocal(project, localFile, [...local.values()]);
  if (!options.prune || surveyed.baseline.shared) {
    writeInProject(
      project,
      BASELINE_FILE,
      formatBaseline(maskResult([...shared.values()], createDetector({ rules: config.rules }))),
    );
  }
  const growth = all().length - countBefore;
  return publish(session, {
    file: BASELINE_FILE,
    entries: shared.size,
    local: { file: relativeTo(project.root, localFile) ?? localFile, entries: local.size },
    added: Math.max(0, growth),
    removed: options.prune ? stale.length : 0,
    moved: surveyed.moves.size,
    stale: options.prune ? 0 : stale.length,
    unread: surveyed.skipped.filter(isGap),
  });
}
