import { BASELINE_FILE } from "../config/baseline.js";
import type { FailOn } from "../config/config.js";
import { roleOf } from "../project/file-roles.js";
import { isGitConfig } from "../project/git-config.js";
import { isWithin } from "../project/paths.js";
import type { ProjectFile } from "../project/walk.js";
import type { FileSecrets } from "../reading/read-secrets.js";
import type { CopyOf } from "../secrets/known/known.js";
import { isAtLeast } from "../secrets/rules/rule.js";
import type { Secret } from "../secrets/secret.js";
import { inEachProject } from "../session/projects.js";
import type { Session } from "../session/session.js";
import { publish } from "../session/session.js";
import { CtxguardError, GitError } from "../support/errors.js";
import type { Verdict, Warning } from "../tools/verdict.js";
import { remediesFor } from "../verdicts/fixable.js";
import type { FileVerdict, Judge } from "../verdicts/judge.js";
import { hiddenByChange } from "./change/hidden.js";
import { isSample, withNewSamples } from "./change/new-samples.js";
import { type Origin, originsOf } from "./change/origins.js";
import { findingsIn, type Remarks, triage, valueGroups } from "./findings.js";
import { innerRepositoryWarnings } from "./inner-repositories.js";
import { checkOptions, type ScanOptions, scopeOf } from "./options.js";
import { type Finding, isFailure, isGap, reaches, type ScanResult } from "./result.js";
import { type Survey, staleTest, survey } from "./survey.js";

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
  const { change, session } = target;
  const { minSeverity, changes } = session.config;
  const matters = found.withSecrets.some(({ secrets }) =>
    secrets.some(
      (secret) => isAtLeast(secret.severity, minSeverity) || (changes.checkSamples && isSample(secret)),
    ),
  );
  try {
    return change && matters ? await originsOf(change, surveyed) : new Map();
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
      target.exposure ? exposedTo(judge, target.exposure) : judge.explain(each.file),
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

export const incompleteError = ({ skipped }: Pick<ScanResult, "skipped">): CtxguardError => {
  const [first] = skipped.filter(isGap);
  return new CtxguardError(`the scan is incomplete, starting with ${first?.path || "."} (${first?.reason})`);
};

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
  const failOn = (change && config.changes.failOn) ?? config.failOn;
  const warnings: Warning[] = [
    ...(change ? await hiddenByChange(surveyed, change, findings, origins) : []),
    ...newInTests,
    ...innerRepositoryWarnings(target, "scan", options.cwd),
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
    existing: change && config.changes.newOnly ? findings.length - counted.length : undefined,
    suppressed: allowed + baselined,
    baselined,
    belowSeverity,
    skipped: skipped.length,
    incomplete: skipped.some(isGap),
  };
  const failed = findings.some((finding) => isFailure(finding, { failOn }));
  return publish(session, {
    scope,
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

const STRICTEST_FIRST: readonly FailOn[] = ["any", "conditional", "exposed", "never"];

/** Each project numbers its groups of values from 1. */
function numberedFrom(last: number, result: ScanResult): ScanResult {
  const findings = result.findings.map((finding) =>
    finding.valueGroup ? { ...finding, valueGroup: last + finding.valueGroup } : finding,
  );
  return { ...result, findings };
}

/** What cannot simply be added up over several projects. */
function asOne({ base, ...result }: ScanResult, projects: NonNullable<ScanResult["projects"]>): ScanResult {
  const failOn = STRICTEST_FIRST.find((level) => projects.some((project) => project.failOn === level));
  const isNarrowed = (root: string): boolean => result.paths?.some((path) => isWithin(root, path)) ?? false;
  const whole = projects.map(({ root }) => root).filter((root) => !isNarrowed(root));
  return { ...result, paths: [...whole, ...(result.paths ?? [])].sort(), failOn: failOn ?? result.failOn };
}

/** Finds the secrets in a project, or in several, and judges each against the AI tools in use. Throws if it cannot. */
export async function scan(options: ScanOptions = {}): Promise<ScanResult> {
  checkOptions(options);
  let groups = 0;
  const result = await inEachProject(options, {
    async run(own) {
      const numbered = numberedFrom(groups, await scanProject(own));
      for (const { valueGroup = 0 } of numbered.findings) groups = Math.max(groups, valueGroup);
      return numbered;
    },
    details: ({ summary, failOn, failed, base, commits }) => ({ summary, failOn, failed, base, commits }),
  });
  if (options.failOnIncomplete && result.summary.incomplete) throw incompleteError(result);
  return result.projects ? asOne(result, result.projects) : result;
}
