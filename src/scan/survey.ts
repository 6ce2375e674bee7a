/** The part of a scan that `scan`, `baseline` and `fix` share. */

import {
  Accepted,
  BASELINE_FILE,
  type BaselineEntry,
  localBaselineFile,
  readBaseline,
} from "../config/baseline.js";
import { FAIL_LEVELS } from "../config/config.js";
import { CtxguardError } from "../errors.js";
import { byPath, foldersAbove, isSelected } from "../project/paths.js";
import type { Skipped } from "../project/walk.js";
import { Pool } from "../reading/pool.js";
import { type Found, type Progress, readSecrets } from "../reading/read-secrets.js";
import { SEVERITIES } from "../secrets/rule.js";
import type { Request, Thresholds } from "../session/request.js";
import { type ProjectOptions, resolveOptions, type WalkChoices } from "../session/request.js";
import { openSession } from "../session/session.js";
import { changeTarget } from "./change.js";
import { triage } from "./findings.js";
import { movedEntries } from "./moved-entries.js";
import { type Target, trackedTarget, workingTreeTarget } from "./target.js";

export interface ScanOptions extends ProjectOptions, WalkChoices, Thresholds {
  /** Judge what is staged, from git's index. */
  readonly staged?: boolean;
  /** Judge what HEAD changed since its merge base with this ref. */
  readonly since?: string;
  /** Judge a change by its base's config and baseline, so that it cannot loosen them for itself. */
  readonly trustBase?: boolean;
  /** Scan only the working tree's files that git tracks. */
  readonly tracked?: boolean;
  /** Reject if something that could hold a secret was not read. */
  readonly failOnIncomplete?: boolean;
  /** `false` reports the findings that the baseline accepts too. */
  readonly baseline?: boolean;
  /** Default: as many as the work pays for. The result is the same with any count. */
  readonly threads?: number;
  readonly onProgress?: (progress: Progress) => void;
}

const MAX_THREADS = 64;

function checkOptions({
  staged,
  since,
  newOnly,
  trustBase,
  tracked,
  failOn,
  minSeverity,
  threads = 1,
}: ScanOptions): void {
  const fail = (message: string): never => {
    throw new CtxguardError(message);
  };
  if (staged && since !== undefined) fail("--staged and --since cannot be used together");
  const isChange = staged || since !== undefined;
  if (!isChange && (newOnly || trustBase))
    fail(`${newOnly ? "--new-only" : "--trust-base"} needs --staged or --since`);
  if (isChange && tracked) fail("--tracked cannot be used with --staged or --since");
  if (since === "") fail("--since needs a ref");
  if (failOn !== undefined && !FAIL_LEVELS.includes(failOn))
    fail(`--fail-on must be one of ${FAIL_LEVELS.join(", ")}`);
  if (minSeverity !== undefined && !SEVERITIES.includes(minSeverity))
    fail(`--min-severity must be one of ${SEVERITIES.join(", ")}`);
  if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS)
    fail(`--threads must be a whole number from 1 to ${MAX_THREADS}`);
}

/** A scan before any judging: the target, and every secret in it. */
export interface Survey {
  readonly request: Request;
  readonly target: Target;
  readonly trustsBase: boolean;
  /** By an entry's fingerprint, the entry for where its secret has moved. */
  readonly moves: ReadonlyMap<string, BaselineEntry>;
  readonly found: Found;
  readonly skipped: readonly Skipped[];
  readonly accepted: Accepted;
  readonly baseline: {
    readonly shared?: readonly BaselineEntry[];
    readonly local?: readonly BaselineEntry[];
  };
}

export type SurveyOptions = Omit<
  ScanOptions,
  "staged" | "since" | "failOn" | "newOnly" | "trustBase" | "tracked" | "failOnIncomplete"
>;

/** With `mendsBaseline`, a merge conflict in the baseline gives both sides' entries. */
export async function survey(options: ScanOptions, mendsBaseline = false): Promise<Survey> {
  checkOptions(options);
  const pool = new Pool(options.threads);
  const onListed = (total: number): void => {
    pool.expect(total);
    options.onProgress?.({ done: 0, total });
  };
  try {
    const isChange = options.staged || options.since !== undefined;
    // A change can name a path that it deletes.
    const request = resolveOptions(options, !isChange);
    const trustsBase = options.trustBase ?? false;
    const target = isChange
      ? await changeTarget(request, options.since, trustsBase)
      : (options.tracked ? trackedTarget : workingTreeTarget)(openSession(request), onListed);
    const { session, ownFiles } = target;
    const read = (file: string): BaselineEntry[] | undefined =>
      options.baseline === false ? undefined : readBaseline(ownFiles, file, mendsBaseline);
    const baseline = { shared: read(BASELINE_FILE), local: read(localBaselineFile(ownFiles)) };
    const entries = [...(baseline.shared ?? []), ...(baseline.local ?? [])];
    const inPlace = new Accepted(entries);
    const found = await readSecrets(session.project, target.files, session.config, {
      pool,
      baselined: inPlace.paths,
      onProgress: options.onProgress,
    });
    const skipped = new Map([...target.skipped, ...found.skipped].map((each) => [each.path, each]));
    const open = entries.length === 0 ? [] : triage(found.withSecrets, session.config, inPlace).open;
    const moves = movedEntries(session, target.change, entries, open);
    const accepted = moves.size === 0 ? inPlace : new Accepted([...entries, ...moves.values()]);
    return {
      request,
      target,
      trustsBase,
      moves,
      found,
      accepted,
      baseline,
      skipped: [...skipped.values()].sort(byPath),
    };
  } finally {
    pool.close();
  }
}

/** An entry is stale only if its file was looked at, or is gone. */
export function staleTest({
  target,
  found,
  skipped,
  accepted,
  moves,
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
  return ({ path, fingerprint }) => !present.has(fingerprint) && !moves.has(fingerprint) && wasSeen(path);
}
