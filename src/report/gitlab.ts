/** GitLab's secret detection report, schema 15.2.1. */

import type { ScanResult } from "../scan/result.js";
import { packageVersion } from "../support/assets.js";
import { json, markdown, plain } from "./escape.js";
import { alertAdvice, findingText, regionOf } from "./phrases.js";
import { incompleteText, skippedNotices } from "./skipped.js";

export interface GitlabOptions {
  /** GitLab wants a commit for every finding, committed or not. */
  readonly commit?: string;
  readonly seconds?: number;
}

/** The schema allows no fraction and no zone. */
const timestamp = (milliseconds: number): string => new Date(milliseconds).toISOString().slice(0, 19);

export function gitlabReport(
  result: ScanResult,
  { commit = "0000000", seconds = 0 }: GitlabOptions = {},
): string {
  const scanner = {
    id: "ctxguard",
    name: "ctxguard",
    version: packageVersion(),
    vendor: { name: "ctxguard" },
  };
  const repeats = new Map<string, number>();
  const vulnerabilities = result.findings.map((finding) => {
    const { rule, name, severity, verdict, fingerprint } = finding;
    repeats.set(fingerprint, (repeats.get(fingerprint) ?? 0) + 1);
    return {
      id: `${fingerprint}-${repeats.get(fingerprint)}`,
      name: plain(name).slice(0, 255),
      description: markdown(findingText(finding)),
      severity:
        verdict === "excluded" || finding.existing
          ? "Info"
          : severity.charAt(0).toUpperCase() + severity.slice(1),
      solution: alertAdvice(result),
      identifiers: [{ type: "ctxguard_rule_id", name: `ctxguard rule ${rule}`, value: rule }],
      location: {
        file: finding.path,
        start_line: regionOf(finding).line,
        end_line: regionOf(finding).endLine,
        commit: { sha: finding.commit ?? commit },
      },
    };
  });
  const now = Date.now();
  const scan = {
    analyzer: scanner,
    scanner,
    type: "secret_detection",
    status: "success",
    start_time: timestamp(now - seconds * 1000),
    end_time: timestamp(now),
    messages: [
      ...incompleteText(result.skipped).map((text) => ({ level: "warn", value: plain(text) })),
      ...skippedNotices(result.skipped).map((text) => ({ level: "info", value: plain(text) })),
    ],
  };
  return json({ version: "15.2.1", vulnerabilities, scan });
}
