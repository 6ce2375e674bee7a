/** SARIF 2.1.0, as GitHub's code scanning reads it. */

import { encodeName } from "../project/paths.js";
import { type Finding, isFailure, type ScanResult, worstFirst } from "../scan/result.js";
import type { Severity } from "../secrets/rules/rule.js";
import { packageVersion } from "../support/assets.js";
import { newAmong } from "../support/collections.js";
import { json, plain } from "./escape.js";
import { alertAdvice, findingText, regionOf, warningText } from "./phrases.js";
import { incompleteText, skippedNotices } from "./skipped.js";
import { counted, digits } from "./style.js";

const SECURITY_SEVERITY: Readonly<Record<Severity, string>> = {
  critical: "9.5",
  high: "8.0",
  medium: "5.5",
  low: "2.0",
};
const LEVELS = { exposed: "error", conditional: "warning", excluded: "note" } as const;

/** GitHub rejects a run with more. */
const MAX_RESULTS = 25_000;
const MAX_NOTICES = 1000;

interface AlertRule {
  readonly id: string;
  readonly name: string;
  readonly severity: Severity;
}

function uriOf(path: string): string {
  const percent = (byte: string): string =>
    `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return encodeName(path)
    .toString("latin1")
    .replace(/[^\w./~-]/g, percent);
}

/** In a message, square brackets would make a link and braces a placeholder. */
const message = (text: string): { text: string } => ({
  text: plain(text).replace(/[[\]]/g, "\\$&").replace(/[{}]/g, "$&$&"),
});

/** GitHub fails its check by a rule's severity, whatever a result's level, so what is to pass gets a low rule of its own. */
function alertRule(finding: Finding, result: ScanResult): AlertRule {
  const { rule, name, severity, existing, verdict } = finding;
  if (existing) return { id: `${rule}/existing`, name, severity: "low" };
  if (verdict === "excluded" && !isFailure(finding, result))
    return { id: `${rule}/excluded`, name, severity: "low" };
  return { id: rule, name, severity };
}

function describeRule({ id, name, severity }: AlertRule, advice: string): object {
  return {
    id,
    shortDescription: { text: name.slice(0, 900) },
    fullDescription: {
      text: `${name.slice(0, 900)}, in a file that an AI coding tool could send to a model.`,
    },
    help: { text: advice },
    properties: { tags: ["security", "secret"], "security-severity": SECURITY_SEVERITY[severity] },
  };
}

/** An upload closes every alert of its category that it lacks, so a part of the project has a category of its own. */
function categoryOf({ scope, paths }: ScanResult): { readonly id: string } | undefined {
  const parts = [...(scope === "working-tree" ? [] : [scope]), ...(paths ?? []).map(uriOf)];
  return parts.length === 0 ? undefined : { id: `ctxguard/${parts.join(",")}/` };
}

function withinCap({ findings }: ScanResult): readonly Finding[] {
  if (findings.length <= MAX_RESULTS) return findings;
  const newFirst = (a: Finding, b: Finding): number =>
    Number(a.existing ?? false) - Number(b.existing ?? false);
  const kept = new Set(findings.toSorted((a, b) => newFirst(a, b) || worstFirst(a, b)).slice(0, MAX_RESULTS));
  return findings.filter((finding) => kept.has(finding));
}

function levelOf(finding: Finding, result: ScanResult): string {
  if (finding.existing) return "note";
  return isFailure(finding, result) ? "error" : LEVELS[finding.verdict];
}

function locationOf(finding: Finding): object {
  const { path, linkTo, inside } = finding;
  const { line, column, endLine, endColumn } = regionOf(finding);
  return {
    physicalLocation: {
      artifactLocation: { uri: uriOf(linkTo ?? path) },
      region: { startLine: line, startColumn: column, endLine, endColumn },
    },
    logicalLocations: inside === undefined ? undefined : [{ fullyQualifiedName: inside, kind: "resource" }],
  };
}

export function sarifReport(result: ScanResult): string {
  const findings = withinCap(result);
  const bySeverity = findings
    .map((finding) => alertRule(finding, result))
    .sort((a, b) => Number(SECURITY_SEVERITY[b.severity]) - Number(SECURITY_SEVERITY[a.severity]));
  const rules = newAmong(bySeverity, ({ id }) => id);
  const ruleIds = rules.map(({ id }) => id);
  const results = findings.map((finding) => ({
    ruleId: alertRule(finding, result).id,
    ruleIndex: ruleIds.indexOf(alertRule(finding, result).id),
    level: levelOf(finding, result),
    message: message(findingText(finding)),
    locations: [locationOf(finding)],
    // GitHub fills in its own key, and warns if it finds another value there.
    partialFingerprints: { "ctxguard/v1": finding.fingerprint },
    properties: {
      verdict: finding.verdict,
      severity: finding.severity,
      commit: finding.commit,
      inTree: finding.inTree,
    },
  }));
  const leftOut = result.findings.length - findings.length;
  const cap = `GitHub takes ${digits(MAX_RESULTS)} results, so the least severe ${counted(leftOut, "finding is", "findings are")} left out.`;
  const notices = [
    ...(leftOut > 0 ? [cap] : []),
    ...incompleteText(result.skipped),
    ...result.warnings.map(warningText),
    ...skippedNotices(result.skipped),
  ];
  const run = {
    tool: {
      driver: {
        name: "ctxguard",
        version: packageVersion(),
        rules: rules.map((rule) => describeRule(rule, alertAdvice(result))),
      },
    },
    automationDetails: categoryOf(result),
    invocations: [
      {
        executionSuccessful: true,
        toolExecutionNotifications: [...new Set(notices)].slice(0, MAX_NOTICES).map((text) => ({
          level: "warning",
          message: message(text),
        })),
      },
    ],
    columnKind: "utf16CodeUnits",
    results,
  };
  return json({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] });
}
