/// <reference types="node" preserve="true" />
/** The library. The command line and the GitHub Action are built on these same functions. */
export type { FailOn } from "./config/config.js";
export { type ExtractOptions, type ExtractResult, extract, type MovedSecret } from "./extract/extract.js";
export type { LeftSecret } from "./extract/move.js";
export { createRedactStream, type RedactOptions, redact } from "./guard/redact.js";
export { listRules, listTools, type RuleInfo, type ToolInfo } from "./inspect/catalog.js";
export { type ExplainedFile, type ExplainOptions, type ExplainResult, explain } from "./inspect/explain.js";
export { type FilesOptions, type FilesResult, files, type SentFile } from "./inspect/files.js";
export type { FixQuestion } from "./policy/consent.js";
export { type FixedFile, type FixOptions, type FixResult, fix } from "./policy/fix.js";
export { type LintOptions, type LintResult, lint } from "./policy/lint.js";
export type { Problem } from "./policy/problem.js";
export type { Skipped, SkipReason } from "./project/walk.js";
export type { Progress } from "./reading/read-secrets.js";
export { type Format, formatReport, type ReportOptions } from "./report/index.js";
export { type BaselineOptions, type BaselineResult, baseline } from "./scan/baseline.js";
export type { ScanOptions } from "./scan/options.js";
export type { Finding, Regression, ScanResult, Summary } from "./scan/result.js";
export { scan } from "./scan/scan.js";
export type { Severity } from "./secrets/rules/rule.js";
export { type GuardChange, guardInstall, guardUninstall } from "./setup/guard/install.js";
export type { GuardOptions } from "./setup/guard/sites.js";
export { type AgentStatus, type GuardStatus, guardStatus } from "./setup/guard/status.js";
export { type InitOptions, type InitResult, init } from "./setup/init.js";
export { CtxguardError } from "./support/errors.js";
export type { Evidence } from "./tools/tool.js";
export type { NearMiss, RuleSource, ToolVerdict, Verdict, Warning } from "./tools/verdict.js";
