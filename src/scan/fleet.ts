/** A scan of several repositories, one after the other, as one result. */
import type { FailOn } from "../config/config.js";
import { isWithin } from "../project/paths.js";
import { inEachProject } from "../session/projects.js";
import type { ScanOptions } from "./options.js";
import type { ScanResult } from "./result.js";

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
  const unread = (result.unreadProjects ?? []).map(({ root }) => ({
    path: root,
    reason: "unreadable" as const,
  }));
  const { summary, skipped } = result;
  return {
    ...result,
    paths: [...whole, ...(result.paths ?? [])].sort(),
    failOn: failOn ?? result.failOn,
    skipped: [...unread, ...skipped],
    summary: {
      ...summary,
      skipped: summary.skipped + unread.length,
      incomplete: summary.incomplete || unread.length > 0,
    },
  };
}

export async function scanEach(
  options: ScanOptions,
  scanOne: (options: ScanOptions) => Promise<ScanResult>,
): Promise<ScanResult> {
  let groups = 0;
  const result = await inEachProject(options, {
    async run(own) {
      const numbered = numberedFrom(groups, await scanOne(own));
      for (const { valueGroup = 0 } of numbered.findings) groups = Math.max(groups, valueGroup);
      return numbered;
    },
    details: ({ summary, failOn, failed, base, commits }) => ({ summary, failOn, failed, base, commits }),
    goesOn: true,
  });
  return result.projects ? asOne(result, result.projects) : result;
}
