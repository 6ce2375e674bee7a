import {
  BASELINE_FILE,
  type BaselineEntry,
  entryFor,
  localBaselineFile,
  readBaseline,
} from "../config/baseline.js";
import { FAIL_LEVELS, type FailOn } from "../config/config.js";
import { CtxguardError } from "../errors.js";
import { byPath, foldersAbove, isSelected } from "../project/paths.js";
import type { Skipped } from "../project/walk.js";
import { Pool } from "../reading/pool.js";
import { type Found, type Progress, readSecrets } from "../reading/read-secrets.js";
import { SEVERITIES, type Severity } from "../secrets/rule.js";
import { openWorkingTree, type ProjectOptions, publish, type WalkChoices } from "../session/session.js";
import type { Verdict, Warning } from "../tools/verdict.js";
import { changeTarget } from "./change.js";
import { findingsIn, triage } from "./findings.js";
import { isGap, reaches, type ScanResult } from "./result.js";
import { type Target, workingTreeTarget } from "./target.js";

export interface ScanOptions extends ProjectOptions, WalkChoices {
  /** Judge what is staged, from git's index. */
  readonly staged?: boolean;
  /** Judge what HEAD changed since its merge base with this ref. */
  readonly since?: string;
  readonly failOn?: FailOn;
  readonly minSeverity?: Severity;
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
    const target = isChange
      ? await changeTarget(options)
      : workingTreeTarget(openWorkingTree(options), options, onListed);
    const { session, ownFiles } = target;
    const read = (file: string): BaselineEntry[] | undefined =>
      options.baseline === false ? undefined : readBaseline(ownFiles, file);
    const baseline = { shared: read(BASELINE_FILE), local: read(localBaselineFile(ownFiles)) };
    const found = await readSecrets(session.project, target.files, session.config, {
      pool,
      onProgress: options.onProgress,
    });
    const skipped = new Map([...target.skipped, ...found.skipped].map((each) => [each.path, each]));
    return { target, found, baseline, skipped: [...skipped.values()].sort(byPath) };
  } finally {
    pool.close();
  }
}

export function acceptedIn({ baseline: { shared = [], local = [] } }: Survey): Set<string> {
  return new Set([...shared, ...local].map(({ fingerprint }) => fingerprint));
}

/** An entry is stale only if its file was looked at, or is gone. */
export function staleTest({ target, found, skipped }: Survey): (entry: BaselineEntry) => boolean {
  const { paths } = target.session;
  const present = new Set(
    found.withSecrets.flatMap(({ file, secrets }) =>
      secrets.map((secret) => entryFor(file.path, secret).fingerprint),
    ),
  );
  const unseen = new Set(skipped.map(({ path }) => path));
  const wasSeen = (path: string): boolean =>
    isSelected(paths, path) && ![path, ...foldersAbove(path)].some((each) => unseen.has(each));
  return ({ path, fingerprint }) => !present.has(fingerprint) && wasSeen(path);
}

function staleWarnings(surveyed: Survey): Warning[] {
  const entries = [...(surveyed.baseline.shared ?? []), ...(surveyed.baseline.local ?? [])];
  return (entries.length === 0 ? [] : entries.filter(staleTest(surveyed))).map(({ path, rule }) => ({
    code: "stale-baseline",
    file: BASELINE_FILE,
    message: `the entry for ${rule} in ${path} is stale; \`ctxguard baseline --prune\` removes it`,
  }));
}

/** Finds the secrets in a project, and judges each against the AI tools in use. Throws if it cannot. */
export async function scan(options: ScanOptions = {}): Promise<ScanResult> {
  const surveyed = await survey(options);
  const { target, found, skipped } = surveyed;
  const { session, base, regressions } = target;
  const { config, judge } = session;
  const { open, allowed, baselined, belowSeverity } = triage(
    found.withSecrets,
    options.minSeverity ?? config.minSeverity,
    acceptedIn(surveyed),
  );
  const findings = open.flatMap((each) => findingsIn(each, judge, regressions?.get(each.file.path)));
  const count = (verdict: Verdict): number =>
    findings.filter((finding) => finding.verdict === verdict).length;
  const scope: ScanResult["scope"] = options.staged
    ? "staged"
    : base === undefined
      ? "working-tree"
      : "since";
  const failOn = options.failOn ?? config.failOn;

  const stillCommitted = new Set(
    findings
      .filter(
        ({ verdict, path }) => options.staged && !reaches(verdict, failOn) && session.project.isTracked(path),
      )
      .map(({ path }) => path),
  );
  const warnings: Warning[] = [
    ...judge.warnings,
    ...(scope === "working-tree" ? staleWarnings(surveyed) : []),
    ...[...stillCommitted].map((file) => ({
      code: "still-committed",
      file,
      message: "its secret is still being committed; --fail-on any blocks that",
    })),
  ];
  const summary = {
    files: found.files,
    bytes: found.bytes,
    exposed: count("exposed"),
    conditional: count("conditional"),
    excluded: count("excluded"),
    suppressed: allowed + baselined,
    baselined,
    belowSeverity,
    skipped: skipped.length,
    incomplete: skipped.some(isGap),
  };
  return publish(session, {
    scope,
    base,
    findings,
    skipped,
    warnings,
    summary,
    failOn,
    failed: findings.some(({ verdict }) => reaches(verdict, failOn)),
  });
}
