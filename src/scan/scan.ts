import { BASELINE_FILE } from "../config/baseline.js";
import type { FailOn } from "../config/config.js";
import { roleOf } from "../project/file-roles.js";
import { isGitConfig } from "../project/git-config.js";
import type { ProjectFile } from "../project/walk.js";
import type { FileSecrets } from "../reading/read-secrets.js";
import type { CopyOf } from "../secrets/known/known.js";
import { isAtLeast } from "../secrets/rules/rule.js";
import type { Secret } from "../secrets/secret.js";
import type { Session } from "../session/session.js";
import { publish } from "../session/session.js";
import { GitError } from "../support/errors.js";
import type { Verdict, Warning } from "../tools/verdict.js";
import { remediesFor } from "../verdicts/fixable.js";
import type { FileVerdict, Judge } from "../verdicts/judge.js";
import { hiddenByChange } from "./change/hidden.js";
import { withNewSamples } from "./change/new-samples.js";
import { findingsIn, isSample, type Remarks, triage, valueGroups } from "./findings.js";
import { scanEach } from "./fleet.js";
import { innerRepositoryWarnings } from "./inner-repositories.js";
import { checkOptions, type ScanOptions, scopeOf } from "./options.js";
import { checkIsWhole } from "./partial.js";
import { type Finding, isFailure, isGap, reaches, type ScanResult } from "./result.js";
import { hookWarnings, importWarnings } from "./set-up-warnings.js";
import { type Survey, staleTest, survey } from "./survey.js";
import type { Origin } from "./target.js";

function staleWarnings(surveyed: Survey): Warning[] {
  const entries = [...(surveyed.baseline.shared ?? []), ...(surveyed.baseline.local ?? [])];
  return (entries.length === 0 ? [] : entries.filter(staleTest(surveyed))).map(({ path, rule }) => ({
    code: "stale-baseline",
    file: BASELINE_FILE,
    message: `the entry for ${rule} in ${path} is stale; \`ctxguard baseline --prune\` removes it`,
  }));
}

/** Without `newOnly` and `checkSamples` the earlier state only adds a remark, so a partial clone that lacks it is no failure. */
async function originsIfAtHand(surveyed: Survey): Promise<ReadonlyMap<Secret, Origin>> {
  const { target, found } = surveyed;
  const { minSeverity, changes } = target.session.config;
  const matters = found.withSecrets.some(({ secrets }) =>
    secrets.some(
      (secret) => isAtLeast(secret.severity, minSeverity) || (changes.checkSamples && isSample(secret)),
    ),
  );
  try {
    return target.originsOf && matters ? await target.originsOf(surveyed) : new Map();
  } catch (error) {
    if (changes.newOnly || changes.checkSamples || !(error instanceof GitError)) throw error;
    return new Map();
  }
}

function exposedTo({ tools }: Judge, reason: string): FileVerdict {
  const verdict = "exposed";
  return { verdict, tools: Object.fromEntries(tools.map(({ tool }) => [tool.id, { verdict, reason }])) };
}

/** Enough to name in a report, and quick to try. */
const MAX_FIXABLE = 200;

function findingsOf(
  { target }: Survey,
  open: readonly FileSecrets[],
  origins: ReadonlyMap<Secret, Origin>,
): Finding[] {
  const { judge, config, project, walking } = target.session;
  const groups = valueGroups(open);
  const holdsSecrets = ({ path }: ProjectFile): boolean =>
    target.exposure === undefined &&
    !isGitConfig(path) &&
    (roleOf(path) === "secrets" ||
      (roleOf(path) === "settings" && !project.blobOf(path) && Boolean(walking.isIgnored?.(path))));
  const { fixable, guardable } = remediesFor(
    judge,
    open
      .map(({ file }) => file)
      .filter(holdsSecrets)
      .slice(0, MAX_FIXABLE),
  );
  const remarksOnCopy = ({ isPublished }: Secret, copyOf: CopyOf): Remarks => ({
    copyOf,
    keptAtSource: Object.entries(judge.explain({ path: copyOf.path }).tools).flatMap(([id, { verdict }]) =>
      verdict === "excluded" ? id : [],
    ),
    published: isPublished || undefined,
  });
  const oldMark = config.changes.newOnly ? "existing" : "wasThereBefore";
  return open.flatMap((each) =>
    findingsIn(
      each,
      target.exposure && !isGitConfig(each.file.path)
        ? exposedTo(judge, target.exposure)
        : judge.explain(each.file),
      (secret) => ({
        exposedBy: target.regressions?.get(each.file.path),
        [oldMark]: origins.get(secret)?.isWorse === false || undefined,
        ...(secret.copyOf && remarksOnCopy(secret, secret.copyOf)),
        valueGroup: groups.get(secret.digest),
        fixable: fixable.has(each.file) || undefined,
        guardable: guardable.has(each.file) || undefined,
      }),
    ),
  );
}

function stillCommitted({ project }: Session, findings: readonly Finding[], failOn: FailOn): Warning[] {
  const passing = findings.filter(
    ({ verdict, path, existing }) => !existing && !reaches(verdict, failOn) && project.isTracked(path),
  );
  return Array.from(new Set(passing.map(({ path }) => path)), (file) => ({
    code: "still-committed",
    file,
    message: "its secret is still being committed; --fail-on any blocks that",
  }));
}

async function scanProject(options: ScanOptions): Promise<ScanResult> {
  const read = await survey(options);
  const origins = await originsIfAtHand(read);
  const [surveyed, newInTests] = withNewSamples(read, origins);
  const { target, found, skipped } = surveyed;
  const { session, change } = target;
  const { config, judge } = session;
  const { open, allowed, baselined, belowSeverity } = triage(found.withSecrets, config, surveyed.accepted);
  const findings = findingsOf(surveyed, open, origins);
  const counted = findings.filter(({ existing }) => !existing);
  const count = (verdict: Verdict): number => counted.filter((finding) => finding.verdict === verdict).length;
  const scope = scopeOf(options);
  const { failOn = config.failOn, newOnly = false } = target.originsOf ? config.changes : {};
  const warnings: Warning[] = [
    ...(change ? await hiddenByChange(surveyed, change, findings, origins) : []),
    ...newInTests,
    ...innerRepositoryWarnings(target, "scan", options.cwd),
    ...(scope === "working-tree" ? [...hookWarnings(session), ...importWarnings(session)] : []),
    ...session.unchecked,
    ...judge.warnings,
    ...(change || options.tracked ? [] : staleWarnings(surveyed)),
    ...(options.staged ? stillCommitted(session, findings, failOn) : []),
  ];
  const summary = {
    files: found.files,
    bytes: found.bytes,
    exposed: count("exposed"),
    conditional: count("conditional"),
    excluded: count("excluded"),
    existing: newOnly ? findings.length - counted.length : undefined,
    suppressed: allowed + baselined,
    baselined,
    belowSeverity,
    skipped: skipped.length,
    incomplete: skipped.some(isGap),
  };
  const failed = findings.some((finding) => isFailure(finding, { failOn }));
  return publish(session, {
    scope,
    unguarded:
      (summary.excluded > 0 && judge.tools.some(({ guard }) => guard && !guard.isInstalled)) || undefined,
    bare: session.project.repository?.isBare || undefined,
    base: change?.base,
    commits: target.commits,
    paths: session.paths.length === 0 || session.paths.includes("") ? undefined : session.paths,
    findings,
    skipped,
    warnings,
    summary,
    failOn,
    failed,
  });
}

/** Finds the secrets in a project, or in several, and judges each against the AI tools in use. Throws if it cannot. */
export async function scan(options: ScanOptions = {}): Promise<ScanResult> {
  checkOptions(options);
  const result = await scanEach(options, scanProject);
  checkIsWhole(result, options.failOnIncomplete);
  return result;
}
