/** The part of a scan that `scan`, `baseline` and `fix` share. */

import {
  Accepted,
  BASELINE_FILE,
  type BaselineEntry,
  localBaselineFile,
  readBaseline,
} from "../config/baseline.js";
import { byPath, foldersAbove, isSelected } from "../project/paths.js";
import type { Skipped } from "../project/walk.js";
import { Pool } from "../reading/pool.js";
import { readGitConfigs } from "../reading/read-git-configs.js";
import { type Found, type ReadOptions, readSecrets } from "../reading/read-secrets.js";
import { COPIED_SECRET } from "../secrets/known/copies.js";
import type { Original } from "../secrets/known/known.js";
import type { Request } from "../session/request.js";
import { pathAsIf, resolveOptions } from "../session/request.js";
import { openSession } from "../session/session.js";
import { newAmong } from "../support/collections.js";
import { movedEntries } from "./baseline/moved-entries.js";
import { changeTarget } from "./change/target.js";
import { triage } from "./findings.js";
import { pushTarget } from "./history/push.js";
import { historyTarget } from "./history/target.js";
import { inputTarget } from "./input.js";
import { checkOptions, type ScanOptions, scopeOf } from "./options.js";
import { Originals } from "./originals.js";
import { type Scanned, type Target, trackedTarget, workingTreeTarget } from "./target.js";

/** A scan before any judging. */
export interface Survey extends Scanned {
  readonly trustsBase: boolean;
  /** By an entry's fingerprint, the entry for where its secret has moved. */
  readonly moves: ReadonlyMap<string, BaselineEntry>;
  readonly skipped: readonly Skipped[];
  readonly accepted: Accepted;
  readonly baseline: {
    readonly shared?: readonly BaselineEntry[];
    readonly local?: readonly BaselineEntry[];
  };
}

export type SurveyOptions = Omit<
  ScanOptions,
  | "staged"
  | "since"
  | "history"
  | "prePush"
  | "remote"
  | "stdin"
  | "stdinFilepath"
  | "failOn"
  | "newOnly"
  | "trustBase"
  | "tracked"
  | "failOnIncomplete"
>;

function requestFor(options: ScanOptions): Request {
  const { cwd = process.cwd(), stdinFilepath } = options;
  // A change or history can name a path that is gone.
  const request = resolveOptions(options, scopeOf(options) === "working-tree");
  return stdinFilepath === undefined
    ? request
    : { ...request, paths: [pathAsIf(request.tree, cwd, stdinFilepath)] };
}

function targetOf(
  request: Request,
  options: ScanOptions,
  onListed: (files: number) => void,
): Target | Promise<Target> {
  const { staged, since, history, prePush, remote, stdin, tracked, trustBase = false } = options;
  if (staged || since !== undefined) return changeTarget(request, since, trustBase);
  // What the remote has already, no push can take back.
  if (prePush !== undefined)
    return pushTarget(
      openSession({ ...request, newOnly: request.newOnly ?? true }),
      prePush,
      remote,
      onListed,
    );
  const session = openSession(request);
  if (stdin !== undefined) return inputTarget(session, stdin);
  if (history) return historyTarget(session, history === true ? undefined : history, onListed);
  return (tracked ? trackedTarget : workingTreeTarget)(session, onListed);
}

async function readTarget(
  { session, files, gitConfigs = [], read }: Target,
  options: ReadOptions,
): Promise<Found> {
  const { project, config } = session;
  const found = await (read?.(options) ?? readSecrets(project, files, config, options));
  if (gitConfigs.length === 0) return found;
  const inGit = readGitConfigs(project, gitConfigs, config, options);
  return {
    ...found,
    files: found.files + (read ? 0 : inGit.withSecrets.length),
    withSecrets: [...found.withSecrets, ...inGit.withSecrets],
    skipped: [...found.skipped, ...inGit.skipped],
  };
}

/** A file that has a value which was not judged yet is read again once it is. */
async function readWithCopies(
  target: Target,
  sources: Originals,
  options: ReadOptions,
): Promise<[Found, Original[]]> {
  const first = sources.list();
  const reading = { ...options, originals: first };
  const found = await readTarget(target, reading);
  const copying = found.withSecrets.filter(({ secrets }) => secrets.some(({ copyOf }) => copyOf));
  const settled = copying.flatMap(({ secrets }) =>
    secrets.filter(({ copyOf }) => copyOf && sources.settle(copyOf)),
  );
  if (settled.length === 0) return [found, first];
  const originals = sources.list();
  const paths = new Set(copying.map(({ file }) => file.path));
  const isCopying = ({ path }: { readonly path: string }): boolean => paths.has(path);
  const again = await readTarget(
    { ...target, files: target.files.filter(isCopying), gitConfigs: target.gitConfigs?.filter(isCopying) },
    { baselined: options.baselined, originals },
  );
  const others = found.withSecrets.filter((each) => !copying.includes(each));
  return [{ ...found, withSecrets: [...others, ...again.withSecrets] }, originals];
}

/** With `mendsBaseline`, a merge conflict in the baseline gives both sides' entries. */
export async function survey(options: ScanOptions, mendsBaseline = false): Promise<Survey> {
  checkOptions(options);
  const pool = new Pool(options.threads);
  const onListed = (total: number): void => {
    pool.expect(total);
    options.onProgress?.({ done: 0, total });
  };
  try {
    const request = requestFor(options);
    const target = await targetOf(request, options, onListed);
    const { session, ownFiles } = target;
    const read = (file: string): BaselineEntry[] | undefined =>
      options.baseline === false ? undefined : readBaseline(ownFiles, file, mendsBaseline);
    const baseline = { shared: read(BASELINE_FILE), local: read(localBaselineFile(ownFiles)) };
    const entries = [...(baseline.shared ?? []), ...(baseline.local ?? [])];
    const inPlace = new Accepted(entries);
    const sources = new Originals(target, request.tree);
    const reading = { pool, baselined: inPlace.paths, onProgress: options.onProgress };
    const [found, originals] = await readWithCopies(target, sources, reading);
    const skipped = newAmong([...target.skipped, ...found.skipped], (each) => JSON.stringify(each));
    const open =
      entries.length === 0 || target.read ? [] : triage(found.withSecrets, session.config, inPlace).open;
    const moves = movedEntries(
      session,
      target.change,
      entries.filter(({ commit, tracked }) => !commit && !tracked),
      open,
    );
    const accepted = moves.size === 0 ? inPlace : new Accepted([...entries, ...moves.values()]);
    return {
      request,
      target: { ...target, session: { ...session, originals: sources.judged() } },
      trustsBase: options.trustBase ?? false,
      moves,
      originals,
      found,
      accepted,
      baseline,
      skipped: skipped.sort(byPath),
    };
  } finally {
    pool.close();
  }
}

/** An entry is stale only if its file was looked at, or is gone. What history holds does not go. */
export function staleTest({
  target,
  found,
  skipped,
  accepted,
  moves,
  originals,
}: Survey): (entry: BaselineEntry) => boolean {
  const { paths } = target.session;
  const present = new Set(
    found.withSecrets.flatMap(({ file, secrets }) =>
      secrets.flatMap((secret) => [...accepted.fingerprintsOf(file.path, secret)]),
    ),
  );
  const unseen = new Set(skipped.map(({ path }) => path));
  const wasSeen = (path: string): boolean =>
    isSelected(paths, path) && ![path, ...foldersAbove(path)].some((each) => unseen.has(each));
  // A clone without the env file, as in CI, cannot see a copy.
  const isUnknowable = ({ path, rule }: BaselineEntry): boolean =>
    rule === COPIED_SECRET.id && originals.length === 0 && target.session.project.kindOf(path) !== undefined;
  return ({ path, rule, fingerprint, commit }) =>
    !isUnknowable({ path, rule, fingerprint }) &&
    target.read === undefined &&
    commit === undefined &&
    !present.has(fingerprint) &&
    !moves.has(fingerprint) &&
    wasSeen(path);
}
