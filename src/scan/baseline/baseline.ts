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
  readBaseline,
} from "../../config/baseline.js";
import { isGitConfig } from "../../project/git-config.js";
import { relativeTo } from "../../project/paths.js";
import type { Project } from "../../project/project.js";
import { commitsOfHead } from "../../project/reach.js";
import { Snapshot } from "../../project/snapshot.js";
import { inTurn } from "../../project/turn.js";
import { contentPath, type Skipped } from "../../project/walk.js";
import { writeAtomically, writeInProject } from "../../project/write.js";
import { type FileSecrets, readSecrets } from "../../reading/read-secrets.js";
import { inEachProject, type OfProjects } from "../../session/projects.js";
import { masked, publish, type ResultHeader } from "../../session/session.js";
import { CtxguardError } from "../../support/errors.js";
import type { Warning } from "../../tools/verdict.js";
import { triage } from "../findings.js";
import { innerRepositoryWarnings } from "../inner-repositories.js";
import type { ScanOptions } from "../options.js";
import { isGap } from "../result.js";
import { type Survey, type SurveyOptions, staleTest, survey } from "../survey.js";

export interface BaselineOptions extends Omit<SurveyOptions, "baseline">, Pick<ScanOptions, "history"> {
  /** Remove stale entries, and accept nothing new. */
  readonly prune?: boolean;
}

export interface BaselineResult extends ResultHeader, BaselineChange, OfProjects<BaselineChange> {}

/** What became of one project's baseline. */
export interface BaselineChange {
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
  readonly warnings?: readonly Warning[];
}

/** The fingerprints of the secrets in git's own copies of these files. */
async function committedSecrets(
  { target, originals }: Survey,
  files: readonly FileSecrets[],
): Promise<Set<string>> {
  const { project, config } = target.session;
  const { repository } = project;
  if (repository === undefined || files.length === 0) return new Set();
  const index = new Snapshot(repository, repository.index);
  const tracked = files.map(({ file }) => file).filter((file) => index.kindOf(contentPath(file)) === "file");
  const { withSecrets } = await readSecrets(index, tracked, config, { originals });
  return new Set(
    withSecrets.flatMap(({ file, secrets }) =>
      secrets.map((secret) => entryFor(file.path, secret).fingerprint),
    ),
  );
}

/** The same for history. A stash or another branch may never leave this machine. */
async function committedOnBranch({ target }: Survey, files: readonly FileSecrets[]): Promise<Set<string>> {
  const { repository } = target.session.project;
  const commits = repository && (await commitsOfHead(repository));
  return new Set(
    files.flatMap(({ file, secrets }) =>
      secrets
        .filter(({ commit }) => commits?.has(commit ?? ""))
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

interface Addition {
  readonly entry: BaselineEntry;
  readonly isLocal: boolean;
  /** The fingerprints under which it may be in the local file already. */
  readonly earlier: readonly string[];
}

async function additionsTo(surveyed: Survey, inHistory: boolean): Promise<Addition[]> {
  const { target, found, baseline, moves, accepted } = surveyed;
  const { session } = target;
  const shared = (baseline.shared ?? []).map((entry) => moves.get(entry.fingerprint) ?? entry);
  // What history holds must not be pruned with its file, so an entry that a plain run wrote is written again.
  const lasting = inHistory ? shared.filter(({ commit }) => commit !== undefined) : shared;
  const { open } = triage(found.withSecrets, session.config, new Accepted(lasting));
  const guessable = open.filter(({ secrets }) => secrets.some(({ isGuessable }) => isGuessable));
  const committed = await (inHistory ? committedOnBranch : committedSecrets)(surveyed, guessable);
  return open.flatMap(({ file, secrets }) =>
    secrets.map((secret) => {
      const isHeldByRef = inHistory && secret.commit === undefined && !isGitConfig(file.path);
      const entry = entryFor(
        file.path,
        isHeldByRef ? { ...secret, commit: session.project.repository?.head() } : secret,
      );
      const isLocal = Boolean(secret.isGuessable) && !committed.has(entry.fingerprint);
      return { entry, isLocal, earlier: [...accepted.fingerprintsOf(file.path, secret)] };
    }),
  );
}

/** The files are read again, as another run may have added to them during this one's scan. Pruning makes no file. */
function update(
  { target, moves }: Survey,
  changes: { readonly add: readonly Addition[] } | { readonly prune: readonly BaselineEntry[] },
): Pick<BaselineResult, "entries" | "local" | "added"> {
  const { session } = target;
  const { project } = session;
  const localFile = localBaselineFile(project);
  const before = {
    shared: readBaseline(project, BASELINE_FILE, true),
    local: readBaseline(project, localFile, true),
  };
  const shared = byFingerprint(before.shared);
  const local = byFingerprint(before.local);
  const countBefore = shared.size + local.size;
  for (const entries of [shared, local]) {
    for (const [fingerprint, entry] of moves)
      if (entries.delete(fingerprint)) entries.set(entry.fingerprint, entry);
    for (const { fingerprint } of "prune" in changes ? changes.prune : []) entries.delete(fingerprint);
  }
  for (const { entry, isLocal, earlier } of "add" in changes ? changes.add : []) {
    for (const fingerprint of earlier) local.delete(fingerprint);
    (isLocal ? local : shared).set(entry.fingerprint, entry);
  }
  // The shared file goes first, since an entry can move into it from the local one.
  if ("add" in changes || before.shared) {
    writeInProject(project, BASELINE_FILE, formatBaseline(masked(session, [...shared.values()])));
  }
  if (local.size > 0 || before.local) writeLocal(project, localFile, [...local.values()]);
  return {
    entries: shared.size,
    local: { file: relativeTo(project.root, localFile) ?? localFile, entries: local.size },
    added: Math.max(0, shared.size + local.size - countBefore),
  };
}

async function baselineProject(options: BaselineOptions): Promise<BaselineResult> {
  const { prune, history } = options;
  const surveyed = await survey({ ...options, staged: false, since: undefined, baseline: true }, true);
  const { session } = surveyed.target;
  const entries = [surveyed.baseline.shared, surveyed.baseline.local].flatMap((each) => [
    ...byFingerprint(each).values(),
  ]);
  const stale = entries.filter(staleTest(surveyed));
  const changes = prune ? { prune: stale } : { add: await additionsTo(surveyed, Boolean(history)) };
  return publish(session, {
    file: BASELINE_FILE,
    ...inTurn(session.project, () => update(surveyed, changes)),
    removed: prune ? stale.length : 0,
    moved: surveyed.moves.size,
    stale: prune ? 0 : stale.length,
    unread: surveyed.skipped.filter(isGap),
    warnings: innerRepositoryWarnings(surveyed.target, "baseline", options.cwd),
  });
}

/** Accepts today's findings. Entries already there stay, since a teammate may have the file that one is for. */
export async function baseline(options: BaselineOptions = {}): Promise<BaselineResult> {
  if (options.prune && options.history)
    throw new CtxguardError("--prune and --history cannot be used together");
  return inEachProject(options, {
    run: baselineProject,
    details: ({ version, projects, ...change }) => change,
    writes: true,
  });
}
