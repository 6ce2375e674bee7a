/** The scan report for people: what leaks, to whom, and what to do. */
import type { ScanResult } from "../scan/result.js";
import type { Verdict } from "../tools/verdict.js";
import { type AdviceOptions, adviceFor } from "./advice.js";
import { plain } from "./escape.js";
import { findingBlocks, ruleIds } from "./finding-rows.js";
import { type FileRows, folded, unfolded } from "./fold.js";
import { asidesOf, checkedFor, newFindings, projectSummaries, summaryText } from "./phrases.js";
import { incompleteText } from "./skipped.js";
import { counted, digits, paragraphs, Style, type TextOptions } from "./style.js";
import { warningRows } from "./text-parts.js";

export interface ScanTextOptions extends TextOptions, Pick<AdviceOptions, "pathFromHere"> {
  /** How long the scan took. */
  readonly seconds?: number;
  /** A longer report is folded to about this many lines. */
  readonly maxLines?: number;
}

const FOLDED_WARNINGS = 3;
const FOLDED_PATHS = 6;

function toneOf({ summary, failed }: ScanResult): Verdict {
  if (summary.exposed > 0) return "exposed";
  return summary.conditional > 0 || summary.incomplete || failed ? "conditional" : "excluded";
}

function foldNote(result: ScanResult, files: readonly FileRows[]): string[] {
  const findings = newFindings(result);
  const rows = files.reduce((sum, file) => sum + file.rows.length, 0);
  const paths = new Set(findings.map(({ path }) => path)).size;
  const whole = `${digits(findings.length)} findings in ${counted(paths, "file")}`;
  return rows < findings.length
    ? [`These are the worst ${rows} of ${whole}. To see all, add --all or pipe the report.`]
    : [];
}

/** On a terminal, many projects that passed with nothing to tell share a row. */
function projectRows(style: Style, result: ScanResult, mayFold: boolean): string[] {
  const all = projectSummaries(result);
  const clean = all.filter(({ isClean }) => isClean);
  const rows = mayFold && clean.length > FOLDED_PATHS ? all.filter((row) => !clean.includes(row)) : all;
  const width = Math.max(...rows.map(({ root }) => plain(root).length));
  return [
    ...rows.map(({ root, text, tone }) => `${style.mark(tone)} ${plain(root).padEnd(width)}  ${plain(text)}`),
    ...(rows === all ? [] : [`${style.mark("excluded")} ${digits(clean.length)} with nothing to report`]),
  ];
}

function render(
  result: ScanResult,
  options: ScanTextOptions,
  files: readonly FileRows[],
  isFolded: boolean,
): string {
  const style = new Style(options);
  const time = options.seconds === undefined ? "" : ` (${Math.max(0.1, options.seconds).toFixed(1)} s)`;
  const ending = [
    style.ink.bold(style.paint(toneOf(result), style.wrap(summaryText(result) + time))),
    ...(result.failed && result.summary.exposed === 0 ? [`That fails, as failOn is ${result.failOn}.`] : []),
    ...foldNote(result, files).map((text) => style.wrap(text)),
    ...incompleteText(result.skipped).map((text) => style.ink.yellow(style.wrap(plain(text)))),
    ...ruleIds(style, files),
    ...asidesOf(result).map((text) => style.aside(plain(text))),
  ];
  const advice = adviceFor(result, { ...options, maxPaths: isFolded ? FOLDED_PATHS : undefined }).flatMap(
    ({ text, command }) => [
      style.wrap(plain(text), "- "),
      ...(command === undefined ? [] : [`    ${style.ink.bold(plain(command))}`]),
    ],
  );
  const warnings = warningRows(
    style,
    result.warnings,
    isFolded ? FOLDED_WARNINGS : result.warnings.length,
    "--all",
  );
  const body = [...findingBlocks(style, files, result), warnings].filter((rows) => rows.length > 0);
  const header = style.aside(checkedFor(result));
  if (body.length === 0) return paragraphs([header, ...ending]);
  return paragraphs([header], [body.map((rows) => rows.join("\n")).join("\n\n")], ending, advice);
}

function fitted(result: ScanResult, options: ScanTextOptions): string {
  const { maxLines = Number.POSITIVE_INFINITY } = options;
  const findings = newFindings(result);
  const fits = (report: string): boolean =>
    options.maxLines === undefined || report.split("\n").length <= maxLines;
  const whole = findings.length > maxLines ? undefined : render(result, options, unfolded(findings), false);
  if (whole !== undefined && fits(whole)) return whole;
  const files = folded(findings);
  let count = 1;
  while (count < files.length && fits(render(result, options, files.slice(0, count + 1), true))) count++;
  return render(result, options, files.slice(0, count), true);
}

export function textReport(result: ScanResult, options: ScanTextOptions = {}): string {
  const table = projectRows(new Style(options), result, options.maxLines !== undefined);
  return paragraphs([fitted(result, options).trimEnd()], table);
}
