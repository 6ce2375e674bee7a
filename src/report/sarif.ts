/** SARIF 2.1.0, as GitHub's code scanning reads it. */

import { packageVersion } from "../assets.js";
import { encodeName } from "../project/paths.js";
import { type Finding, reaches, type ScanResult } from "../scan/result.js";
import type { Severity } from "../secrets/rule.js";
import { json, plain } from "./escape.js";
import { findingText, incompleteText, warningText } from "./phrases.js";

const SECURITY_SEVERITY: Readonly<Record<Severity, string>> = {
  critical: "9.5",
  high: "8.0",
  medium: "5.5",
  low: "2.0",
};
const LEVELS = { exposed: "error", conditional: "warning", excluded: "note" } as const;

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

function ruleOf({ rule, name, severity }: Finding): object {
  return {
    id: rule,
    shortDescription: { text: name.slice(0, 900) },
    fullDescription: {
      text: `${name.slice(0, 900)}, in a file that an AI coding tool could send to a model.`,
    },
    help: {
      text: "Rotate the secret and take it out of the project, or run `ctxguard fix` to exclude the file.",
    },
    properties: { tags: ["security", "secret"], "security-severity": SECURITY_SEVERITY[severity] },
  };
}

export function sarifReport(result: ScanResult): string {
  const worstFirst = result.findings.toSorted(
    (a, b) => Number(SECURITY_SEVERITY[b.severity]) - Number(SECURITY_SEVERITY[a.severity]),
  );
  const rules = new Map<string, Finding>();
  for (const finding of worstFirst) if (!rules.has(finding.rule)) rules.set(finding.rule, finding);
  const ruleIds = [...rules.keys()];

  const results = result.findings.map((finding) => ({
    ruleId: finding.rule,
    ruleIndex: ruleIds.indexOf(finding.rule),
    level: reaches(finding.verdict, result.failOn) ? "error" : LEVELS[finding.verdict],
    message: message(findingText(finding)),
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uriOf(finding.linkTo ?? finding.path) },
          region: {
            startLine: finding.line,
            startColumn: finding.column,
            endLine: finding.endLine,
            endColumn: finding.endColumn,
          },
        },
      },
    ],
    // GitHub fills in its own key, and warns if it finds another value there.
    partialFingerprints: { "ctxguard/v1": finding.fingerprint },
    properties: { verdict: finding.verdict, severity: finding.severity },
  }));
  const notices = [...incompleteText(result.skipped), ...result.warnings.map(warningText)];
  const run = {
    tool: { driver: { name: "ctxguard", version: packageVersion(), rules: [...rules.values()].map(ruleOf) } },
    invocations: [
      {
        executionSuccessful: true,
        toolExecutionNotifications: [...new Set(notices)].map((text) => ({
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
