/** A Markdown report with a file-by-tool table, for a job summary or a comment. */

import type { Finding, ScanResult } from "../scan/result.js";
import { groupBy } from "../support/collections.js";
import { VERDICTS, type Verdict } from "../tools/verdict.js";
import { adviceFor } from "./advice.js";
import { markdown, markdownCode } from "./escape.js";
import {
  asidesOf,
  checkedFor,
  findingText,
  newFindings,
  projectSummaries,
  summaryText,
  toolName,
  warningText,
} from "./phrases.js";
import { incompleteText } from "./skipped.js";
import { counted, paragraphs } from "./style.js";

export interface MarkdownOptions {
  /** Rows are left off to stay under this size. */
  readonly maxBytes?: number;
}

const CELLS: Readonly<Record<Verdict, string>> = {
  exposed: "❌ exposed",
  conditional: "⚠️ conditional",
  excluded: "✅ excluded",
};

const NAMED_PATHS = 20;

const row = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
const table = (heads: readonly string[]): string[] => [row(heads), row(heads.map(() => "---"))];

function within(budget: number, rows: readonly string[], noun: string): string[] {
  let left = budget;
  const kept = rows.filter((line) => {
    left -= Buffer.byteLength(line) + 1;
    return left >= 0;
  });
  return kept.length === rows.length
    ? kept
    : [...kept, "", `… and ${counted(rows.length - kept.length, `more ${noun}`)}.`];
}

export function markdownReport(
  result: ScanResult,
  { maxBytes = Number.POSITIVE_INFINITY }: MarkdownOptions = {},
): string {
  const shown = newFindings(result);
  const findings = VERDICTS.flatMap((verdict) => shown.filter((finding) => finding.verdict === verdict));
  const fileRows = Array.from(
    groupBy(findings, ({ path }) => path),
    ([path, group]) => {
      const { tools } = group[0] as Finding;
      return row([
        markdownCode(path),
        String(group.length),
        ...result.tools.map((id) => (tools[id] ? CELLS[tools[id].verdict] : "not in use")),
      ]);
    },
  );
  const findingRows = findings.map((finding) =>
    row([
      markdownCode(finding.path),
      String(finding.line),
      finding.whyLow ? `low (${markdown(finding.whyLow)})` : finding.severity,
      markdownCode(finding.rule),
      markdown(findingText(finding)),
    ]),
  );
  const notes = [
    ...incompleteText(result.skipped),
    ...result.warnings.map(warningText),
    ...asidesOf(result).map((text) => text.replaceAll("`", "")),
  ];
  const advice = adviceFor(result, { maxPaths: NAMED_PATHS }).map(
    ({ text, command }) =>
      `- ${markdown(text.replaceAll("`", ""))}${command === undefined ? "" : ` ${markdownCode(command)}`}`,
  );
  const share = maxBytes / 3.2;
  return paragraphs(
    [`## ctxguard: ${summaryText(result)}`],
    [`${result.projects ? markdown(checkedFor(result)) : checkedFor(result)}.`],
    projectSummaries(result).map(({ root, text }) => `- ${markdownCode(root)}: ${markdown(text)}`),
    findings.length === 0
      ? []
      : [...table(["File", "Secrets", ...result.tools.map(toolName)]), ...within(share, fileRows, "file")],
    findings.length === 0
      ? []
      : [...table(["File", "Line", "Severity", "Rule", "Finding"]), ...within(share, findingRows, "finding")],
    within(
      share,
      notes.map((note) => `- ${markdown(note)}`),
      "note",
    ),
    advice.length === 0 ? [] : ["### What to do", "", ...advice],
  );
}
