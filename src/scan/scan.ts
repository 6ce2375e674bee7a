import { BASELINE_FILE } from "../config/baseline.js";
import { publish } from "../session/session.js";
import type { Verdict, Warning } from "../tools/verdict.js";
import { findingsIn, triage } from "./findings.js";
import { isGap, reaches, type ScanResult } from "./result.js";
import { type ScanOptions, type Survey, staleTest, survey } from "./survey.js";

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
    config.minSeverity,
    surveyed.accepted,
  );
  const findings = open.flatMap((each) => findingsIn(each, judge, regressions?.get(each.file.path)));
  const count = (verdict: Verdict): number =>
    findings.filter((finding) => finding.verdict === verdict).length;
  const scope: ScanResult["scope"] = options.staged
    ? "staged"
    : base === undefined
      ? "working-tree"
      : "since";
  const { failOn } = config;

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
