/** Runs ctxguard and gitleaks on a folder, both at their defaults. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ScanResult } from "../src/index.js";
import { gitleaks } from "./debian.js";
import { CTXGUARD, run, scratchFolder } from "./setup.js";

export interface Place {
  readonly path: string;
  readonly line: number;
  readonly endLine: number;
}

export const ctxguardScan = (folder: string, ...args: string[]): ScanResult =>
  JSON.parse(
    run(folder, [...CTXGUARD, "scan", "--include-dependencies", "--format", "json", ...args]).stdout,
  );

export function gitleaksScan(folder: string): Place[] {
  const report = join(scratchFolder(), "report.json");
  run(folder, [gitleaks(), "dir", ".", "--redact", "--report-path", report]);
  const findings: { File: string; StartLine: number; EndLine: number }[] = JSON.parse(
    readFileSync(report, "utf8"),
  );
  return findings.map(({ File, StartLine, EndLine }) => ({ path: File, line: StartLine, endLine: EndLine }));
}
