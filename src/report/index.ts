import type { ScanResult } from "../scan/result.js";
import { json } from "./escape.js";
import { type GitlabOptions, gitlabReport } from "./gitlab.js";
import { type MarkdownOptions, markdownReport } from "./markdown.js";
import { sarifReport } from "./sarif.js";
import { type ScanTextOptions, textReport } from "./text.js";

export const FORMATS = ["text", "json", "sarif", "markdown", "gitlab"] as const;
export type Format = (typeof FORMATS)[number];

export interface ReportOptions extends ScanTextOptions, GitlabOptions, MarkdownOptions {}

const REPORTS: Readonly<Record<Format, (result: ScanResult, options: ReportOptions) => string>> = {
  text: textReport,
  json,
  sarif: sarifReport,
  markdown: markdownReport,
  gitlab: gitlabReport,
};

export function formatReport(
  result: ScanResult,
  format: Format = "text",
  options: ReportOptions = {},
): string {
  return REPORTS[format](result, options);
}
