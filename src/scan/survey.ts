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
import type { Thresholds } from "../session/request.js";
import { type ProjectOptions, resolveOptions, type WalkChoices } from "../session/request.js";
import { openSession } from "../session/session.js";
import { changeTarget } from "./change.js";
import { type Target, workingTreeTarget } from "./target.js";

export interface ScanOptions extends ProjectOptions, WalkChoices, Thresholds {
  /** Judge what is staged, from git's index. */
  readonly staged?: boolean;
  /** Judge what HEAD changed since its merge base with this ref. */
  readonly since?: string;
  /** `false` reports the findings that the baseline accepts too. */
  readonly baseline?: boolean;
  /** Default: as many as the work pays for. The result is the same with any count. */
  readonly threads?: number;
  readonly onProgress?: (progress: Progress) => void;
}

const MAX_THREADS = 64;

function checkOptions({ staged, since, failOn, minSeverity, threads = 1 }: ScanOptions): void {
  const fail = (message: string): never => {
    throw new CtxguardError(message);
  };
  if (staged && since !== undefined) fail("--staged and --since cannot be used together");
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
  readonly target: Target;
  readonly found: Found;
  readonly skipped: readonly Skipped[];
  readonly accepted: Accepted;
  readonly baseline: {
    readonly shared?: readonly BaselineEntry[];
    readonly local?: readonly BaselineEntry[];
  };
}

export async function survey(options: ScanOptions): Promise<Survey> {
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
    const target = isChange
      ? await changeTarget(request, options.since)
      : workingTreeTarget(openSession(request), onListed);
    const { session, ownFiles } = target;
    const read = (file: string): BaselineEntry[] | undefined =>
      options.baseline === false ? undefined : readBaseline(ownFiles, file);
    const baseline = { shared: read(BASELINE_FILE), local: read(localBaselineFile(ownFiles)) };
    const accepted = new Accepted([...(baseline.shared ?? []), ...(baseline.local ?? [])]);
    const found = await readSecrets(session.project, target.files, session.config, {
      pool,
      baselined: accepted.paths,
      onProgress: options.onProgress,
    });
    const skipped = new Map([...target.skipped, ...found.skipped].map((each) => [each.path, each]));
    return { target, found, accepted, baseline, skipped: [...skipped.values()].sort(byPath) };
  } finally {
    pool.close();
  }
}

/** An entry is stale only if its file was looked at, or is gone. */
export function staleTest({ target, found, skipped, accepted }: Survey): (entry: BaselineEntry) => boolean {
  const { paths } = target.session;
  const present = new Set(
    found.withSecrets.flatMap(({ file, secrets }) =>
      secrets.flatMap((secret) => [...accepted.fingerprintsOf(file.path, secret)]),
    ),
  );
  const unseen = new Set(skipped.map(({ path }) => path));
  const wasSeen = (path: string): boolean =>
    isSelected(paths, path) && ![path, ...foldersAbove(path)].some((each) => unseen.has(each));
  return ({ path, fingerprint }) => !present.has(fingerprint) && wasSeen(path);
}
