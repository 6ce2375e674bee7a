/** Judges a change: the files that it touches, and those that it exposes by touching the rules. */

import { BASELINE_FILE } from "../config/baseline.js";
import { CONFIG_FILES, type Config, loadConfig, NO_CONFIG } from "../config/config.js";
import { loadExclusions } from "../config/exclusions.js";
import { CtxguardError, GitError } from "../errors.js";
import { LIMITS } from "../limits.js";
import { type ChangedPath, changesBetween, stagedChanges } from "../project/changes.js";
import { Listing } from "../project/listing.js";
import { WithUntracked } from "../project/overlay.js";
import { isSelected, isWithin } from "../project/paths.js";
import type { Project } from "../project/project.js";
import type { Repository } from "../project/repository.js";
import { Snapshot } from "../project/snapshot.js";
import { describePath, type ProjectFile, walk } from "../project/walk.js";
import { createDetector } from "../secrets/create-detector.js";
import { applyRequest, type Request } from "../session/request.js";
import { openSession, type Session } from "../session/session.js";
import { TOOLS } from "../tools/index.js";
import { isWorse } from "../tools/verdict.js";
import { isNamedBy, type ToolEvidence } from "../verdicts/detect.js";
import { Judge } from "../verdicts/judge.js";
import { isGap, type Regression } from "./result.js";
import { type Target, walkOptions } from "./target.js";

interface Change {
  readonly paths: readonly ChangedPath[];
  readonly after: Snapshot;
  readonly base?: string;
}

async function readChange(repository: Repository, since: string | undefined): Promise<Change> {
  if (since === undefined) {
    const [paths, index] = await Promise.all([stagedChanges(repository), repository.loadIndex()]);
    return { paths, after: new Snapshot(repository, index) };
  }
  const { rangeSince } = await import("../project/revisions.js");
  const { base, head } = await rangeSince(repository.root, since);
  return {
    paths: await changesBetween(repository, base, head),
    after: new Snapshot(repository, repository.commitListing(head)),
    base,
  };
}

/** Listing a whole commit is slow in a large repository, and most changes never need it. */
function snapshotBefore(repository: Repository, base: string | undefined): () => Snapshot {
  let snapshot: Snapshot | undefined;
  return () => {
    if (snapshot !== undefined) return snapshot;
    const commit = base ?? repository.head();
    snapshot = new Snapshot(
      repository,
      commit === undefined ? new Listing(Buffer.alloc(0)) : repository.commitListing(commit),
    );
    return snapshot;
  };
}

/** A change may be the very one that mends a broken file of ours. */
function unlessBroken<T>(read: () => T, otherwise: T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof CtxguardError && !(error instanceof GitError)) return otherwise;
    throw error;
  }
}

const RULE_FILES: readonly string[] = [
  ...new Set([...CONFIG_FILES, ...TOOLS.flatMap(({ ruleFiles }) => ruleFiles)]),
];
/** So few changed files are likely small too, and are read along with the rules. */
const FEW_FILES = 50;
const MARKERS: readonly string[] = TOOLS.flatMap(({ markers }) => markers);

function blobsSoonWanted({ paths, after }: Change): string[] {
  const changed = paths.length <= FEW_FILES ? paths.map(({ path }) => path) : [];
  const files = [...RULE_FILES.map((file) => file.replace("**/", "")), BASELINE_FILE, ...changed];
  return files.flatMap((path) => after.blobOf(path) ?? []);
}

function touchesTools({ path, status }: ChangedPath): boolean {
  const isIn = (entries: readonly string[]): boolean => entries.some((entry) => isNamedBy(entry, path));
  return isIn(RULE_FILES) || (status !== "modified" && isIn(MARKERS));
}

/** Rules can also live in files that settings name, or behind links, which only loading them shows. */
function touchesRules(session: Session, changed: readonly ChangedPath[]): boolean {
  const { project, config, judge } = session;
  const read = [
    ...judge.tools.flatMap(({ context }) => [...context.requested]),
    ...config.orgExclusions,
    ...CONFIG_FILES,
  ];
  const files = new Set(read.flatMap((path) => [path, describePath(project, path).link?.target ?? path]));
  const declared = judge.tools.flatMap(({ tool }) => tool.ruleFiles);
  return changed.some(({ path }) => files.has(path) || declared.some((entry) => isNamedBy(entry, path)));
}

function regressionsOf(file: ProjectFile, earlier: ProjectFile, before: Judge, after: Judge): Regression[] {
  const movedFrom = earlier.path === file.path ? undefined : earlier.path;
  return after.tools.flatMap((judge, index) => {
    const now = judge.verdict(file).verdict;
    const was = now === "excluded" ? undefined : before.tools[index]?.verdict(earlier);
    return was && isWorse(now, was.verdict)
      ? { tool: judge.tool.id, was: was.verdict, rule: was.source, movedFrom }
      : [];
  });
}

export async function changeTarget(request: Request, since: string | undefined): Promise<Target> {
  const { tree, paths } = request;
  const { repository } = tree;
  const isStaged = since === undefined;
  if (repository === undefined)
    throw new GitError(
      `${isStaged ? "--staged" : "--since"} needs a git repository, and ${tree.root} is not in one`,
    );

  const pending = readChange(repository, since);
  const prefetched = repository.prefetchBlobs(pending.then(blobsSoonWanted), LIMITS.settingsBytes);
  // The prefilter is built while git works.
  createDetector();
  const [change] = await Promise.all([pending, prefetched]);
  const earlier = snapshotBefore(repository, change.base);
  const withStatus = (status: ChangedPath["status"]): Set<string> =>
    new Set(change.paths.filter((each) => each.status === status).map(({ path }) => path));
  const ownFiles = new WithUntracked(change.after, tree, withStatus("deleted"));
  const project = isStaged ? ownFiles : change.after;
  const missing = paths.find(
    (path) => !ownFiles.kindOf(path) && !change.paths.some((each) => isWithin(path, each.path)),
  );
  if (missing !== undefined) throw new CtxguardError(`${missing}: no such file or folder`);

  const ownFilesBefore = (): Project => new WithUntracked(earlier(), tree, withStatus("added"));
  const configBefore = (): Config => unlessBroken(() => loadConfig(ownFilesBefore()), NO_CONFIG);
  const evidence = (): ToolEvidence => ({
    project: earlier(),
    configured: configBefore().tools,
    hasExclusions: false,
  });
  const session = openSession(request, project, {
    ownFiles,
    earlier: change.paths.some(touchesTools) ? evidence() : undefined,
  });

  const judgeBefore = (): Judge => {
    const config = configBefore();
    const exclusions = unlessBroken(
      () => loadExclusions(ownFilesBefore(), applyRequest(config, request).orgExclusions, false),
      [],
    );
    return new Judge(isStaged ? ownFilesBefore() : earlier(), session.choice.tools, {
      exclusions,
      claudeContext: config.claudeContext,
    });
  };
  return { session, ownFiles, base: change.base, ...filesToJudge(session, change, judgeBefore) };
}

function filesToJudge(
  session: Session,
  change: Change,
  judgeBefore: () => Judge,
): Pick<Target, "files" | "skipped" | "regressions"> {
  const { project, paths, judge } = session;
  const present = change.paths.filter((each) => each.status !== "deleted" && isSelected(paths, each.path));
  const walking = walkOptions(session);
  const touched =
    present.length === 0
      ? { files: [], skipped: [] }
      : walk(
          project,
          present.map(({ path }) => path),
          walking,
        );
  const moves = new Map(
    present.flatMap(({ path, movedFrom }) => (movedFrom === undefined ? [] : [[path, movedFrom] as const])),
  );
  const rulesChanged = touchesRules(session, change.paths);
  if (!rulesChanged && moves.size === 0) return touched;

  // With the rules as they were, a moved file's old verdict needs no second snapshot.
  const before = rulesChanged ? judgeBefore() : judge;
  const files = new Map(touched.files.map((file) => [file.path, file]));
  const added = new Set(
    present
      .filter(({ status, movedFrom }) => status === "added" && movedFrom === undefined)
      .map(({ path }) => path),
  );
  const everything = rulesChanged ? walk(project, paths, walking) : touched;
  const regressions = new Map<string, Regression[]>();
  for (const file of everything.files.filter(({ path }) => !added.has(path))) {
    const worse = regressionsOf(file, { ...file, path: moves.get(file.path) ?? file.path }, before, judge);
    if (worse.length === 0) continue;
    regressions.set(file.path, worse);
    files.set(file.path, file);
  }
  const unseen = rulesChanged ? everything.skipped.filter(isGap) : [];
  return { files: [...files.values()], skipped: [...touched.skipped, ...unseen], regressions };
}
