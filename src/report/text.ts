/** The scan report for people: what leaks, to whom, and what to do. */
import { groupBy } from "../collections.js";
import type { Finding, ScanResult } from "../scan/result.js";
import { VERDICTS } from "../tools/verdict.js";
import { plain } from "./escape.js";
import { asidesOf, checkedFor, incompleteText, nextStep, regressionText, summaryText } from "./phrases.js";
import { paragraphs, Style, type TextOptions } from "./style.js";
import { labelled, verdictRows, warningRows } from "./text-parts.js";

export interface ScanTextOptions extends TextOptions {
  /** How long the scan took. */
  readonly seconds?: number;
}

function fileRows(style: Style, findings: readonly Finding[]): string[] {
  const { path, verdict, linkTo } = findings[0] as Finding;
  const { ink } = style;
  const placeOf = ({ line, column }: Finding): string => `${line}:${column}`;
  const width = findings.reduce((widest, finding) => Math.max(widest, placeOf(finding).length), 9);
  const rows = findings.map((finding) => {
    const { severity, name, preview, decoded } = finding;
    const details = [
      name,
      ...(preview.length > 1 ? [`(${preview})`] : []),
      ...(decoded ? [`[decoded: ${decoded.join(", ")}]`] : []),
    ];
    const lead = `    ${placeOf(finding).padEnd(width)}  ${severity.padEnd(8)}  `;
    const paintLead = (text: string): string =>
      ink.dim(text.slice(0, 6 + width)) +
      (severity === "critical" ? ink.bold : ink.reset)(text.slice(6 + width));
    return style.wrap(plain(details.join(" ")), lead, paintLead);
  });
  const link = linkTo === undefined ? "" : ink.dim(` (a link to ${plain(linkTo)})`);
  return [`${style.mark(verdict)} ${ink.bold(plain(path))}${link}`, ...rows];
}

/** Files with the same fate share one account of it, which keeps a long report short. */
function findingBlocks(style: Style, findings: readonly Finding[]): string[][] {
  const fateOf = ([first]: readonly Finding[]): string => {
    const { tools, exposedBy = [] } = first as Finding;
    const changes = exposedBy.map((each, index) =>
      labelled(style, index === 0 ? "because" : "", regressionText(each)),
    );
    return [...verdictRows(style, tools), ...changes].join("\n");
  };
  return VERDICTS.flatMap((verdict) => {
    const files = groupBy(
      findings.filter((finding) => finding.verdict === verdict),
      ({ path }) => path,
    ).values();
    return Array.from(groupBy(files, fateOf), ([fate, group]) => [
      ...group.flatMap((file) => fileRows(style, file)),
      ...(group.length > 1
        ? [style.ink.dim(`  ${group.length === 2 ? "both files" : `all ${group.length} files`}:`)]
        : []),
      fate,
    ]);
  });
}

export function textReport(result: ScanResult, options: ScanTextOptions = {}): string {
  const style = new Style(options);
  const { summary } = result;
  const tone =
    summary.exposed > 0
      ? "exposed"
      : summary.conditional > 0 || summary.incomplete || result.failed
        ? "conditional"
        : "excluded";
  const time = options.seconds === undefined ? "" : ` (${Math.max(0.1, options.seconds).toFixed(1)} s)`;
  const step = nextStep(result);
  const ending = [
    style.ink.bold(style.paint(tone, style.wrap(summaryText(result) + time))),
    ...incompleteText(result.skipped).map((text) => style.ink.yellow(style.wrap(plain(text)))),
    ...asidesOf(result).map((text) => style.aside(plain(text))),
    ...(step === undefined ? [] : [style.wrap(step)]),
  ];
  const body = [...findingBlocks(style, result.findings), warningRows(style, result.warnings)].filter(
    (rows) => rows.length > 0,
  );
  const header = style.aside(checkedFor(result));
  return body.length === 0
    ? paragraphs([header, ...ending])
    : paragraphs(
        [header],
        body
          .map((rows) => rows.join("\n"))
          .join("\n\n")
          .split("\n"),
        ending,
      );
}
