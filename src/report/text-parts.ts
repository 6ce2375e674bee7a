/** Blocks that several text reports show. */
import { groupBy } from "../support/collections.js";
import { type ToolVerdict, VERDICTS, type Verdict, type Warning } from "../tools/verdict.js";
import { plain } from "./escape.js";
import { reasonText, toolNames, warningText } from "./phrases.js";
import type { Style } from "./style.js";

const LABELS: Readonly<Record<Verdict, string>> = {
  exposed: "sent by",
  conditional: "may reach",
  excluded: "kept from",
};
const INDENT = "    ";
const LABEL_WIDTH = 11;
const SHOWN_WARNINGS = 10;

export function labelled(style: Style, label: string, text: string, verdict?: Verdict): string {
  return style.wrap(plain(text), INDENT + label.padEnd(LABEL_WIDTH), (lead) =>
    verdict ? style.paint(verdict, lead) : style.ink.dim(lead),
  );
}

interface Diff {
  readonly file: string;
  readonly isNew: boolean;
  /** Each starts with its sign. */
  readonly lines: readonly string[];
}

export function diffRows(style: Style, { file, isNew, lines }: Diff, remark?: string): string[] {
  return [
    style.ink.bold(`--- ${isNew ? "/dev/null" : `a/${plain(file)}`}`),
    style.ink.bold(`+++ b/${plain(file)}`) +
      (remark === undefined ? "" : `  ${style.ink.dim(`(${remark})`)}`),
    ...lines.map((line) =>
      (line.startsWith("+") ? style.ink.green : style.ink.red)(plain(line.replaceAll("\t", "    "))),
    ),
  ];
}

/** A row for each group of tools that share a verdict and a reason, worst first. */
export function verdictRows(style: Style, tools: Readonly<Record<string, ToolVerdict>>): string[] {
  return VERDICTS.flatMap((verdict) => {
    const matching = Object.entries(tools).filter(([, each]) => each.verdict === verdict);
    return Array.from(
      groupBy(matching, ([, each]) => reasonText(each)),
      ([reason, group], index) =>
        labelled(
          style,
          index === 0 ? LABELS[verdict] : "",
          `${toolNames(group.map(([id]) => id))}: ${reason}`,
          verdict,
        ),
    );
  });
}

export function warningRows(
  style: Style,
  warnings: readonly Warning[],
  most = SHOWN_WARNINGS,
  flag = "--format json",
): string[] {
  const texts = warnings.slice(0, most).map(warningText);
  const rest = warnings.length > most ? [`${warnings.length - most} more, which ${flag} lists`] : [];
  return [...texts, ...rest].map((text) => style.wrap(plain(text), "warning: ", style.ink.yellow));
}
