/** The findings of the text report: a block for each file, and under it what becomes of the file. */

import { type Finding, isFailure, type Policy } from "../scan/result.js";
import { groupBy } from "../support/collections.js";
import { VERDICTS } from "../tools/verdict.js";
import { plain } from "./escape.js";
import type { FileRows, Row } from "./fold.js";
import { copyText, historyText, regressionText } from "./phrases.js";
import { counted, digits, type Style } from "./style.js";
import { labelled, verdictRows } from "./text-parts.js";

const firstOf = ({ rows }: FileRows): Finding => (rows[0] as Row).finding;
const placeOf = ({ line, column }: Finding): string => `${line}:${column}`;

function rowText({ finding, repeats }: Row): string {
  const { key, name, preview, decoded, wasThereBefore, whyLow, added } = finding;
  return [
    key === undefined ? name : `${key}: ${name}`,
    ...(preview.length > 1 ? [`(${preview})`] : []),
    ...(whyLow ? [`[${whyLow}]`] : []),
    ...(added ? [`[new ${added}]`] : []),
    ...(decoded ? [`[decoded: ${decoded.join(", ")}]`] : []),
    ...(finding.inTree === undefined ? [] : [`[${historyText(finding)}]`]),
    ...(wasThereBefore ? ["[was there before]"] : []),
    ...(repeats > 0 ? [`[in ${counted(repeats, "more place")}]`] : []),
  ].join(" ");
}

function fileLines(style: Style, file: FileRows, policy: Policy): string[] {
  const { path, verdict, linkTo } = firstOf(file);
  const { ink } = style;
  const width = file.rows.reduce((widest, { finding }) => Math.max(widest, placeOf(finding).length), 9);
  const rows = file.rows.flatMap((row, index) => {
    const { severity, inside } = row.finding;
    const isNewMember = inside !== file.rows[index - 1]?.finding.inside;
    const heading = isNewMember
      ? [`  inside ${inside === undefined ? "the file itself" : plain(inside)}`]
      : [];
    const lead = `    ${placeOf(row.finding).padEnd(width)}  ${severity.padEnd(8)}  `;
    const paintLead = (text: string): string =>
      ink.dim(text.slice(0, 6 + width)) +
      (severity === "critical" ? ink.bold : String)(text.slice(6 + width));
    const copy = row.finding.copyOf
      ? [style.wrap(plain(copyText(row.finding)), " ".repeat(lead.length))]
      : [];
    return [...heading, style.wrap(plain(rowText(row)), lead, paintLead), ...copy];
  });
  const link = linkTo === undefined ? "" : ink.dim(` (a link to ${plain(linkTo)})`);
  const more = file.more === 0 ? [] : [ink.dim(`    … and ${digits(file.more)} more in this file`)];
  // A tick beside the file that blocks a commit would mislead.
  const mark = style.mark(verdict === "excluded" && isFailure(firstOf(file), policy) ? "exposed" : verdict);
  return [`${mark} ${ink.bold(plain(path))}${link}`, ...rows, ...more];
}

/** Files with the same fate share one account of it, which keeps a long report short. */
export function findingBlocks(style: Style, files: readonly FileRows[], policy: Policy): string[][] {
  const fateOf = (file: FileRows): string => {
    const { tools, exposedBy = [] } = firstOf(file);
    const changes = exposedBy.map((each, index) =>
      labelled(style, index === 0 ? "because" : "", regressionText(each)),
    );
    return [...verdictRows(style, tools), ...changes].join("\n");
  };
  return VERDICTS.flatMap((verdict) =>
    Array.from(
      groupBy(
        files.filter((file) => firstOf(file).verdict === verdict),
        fateOf,
      ),
      ([fate, group]) => [
        ...group.flatMap((file) => fileLines(style, file, policy)),
        ...(group.length > 1
          ? [style.ink.dim(`  ${group.length === 2 ? "both files" : `all ${group.length} files`}:`)]
          : []),
        fate,
      ],
    ),
  );
}

/** The ids that `allow:` and `disableRules:` take, for the rows shown. */
export function ruleIds(style: Style, files: readonly FileRows[]): string[] {
  const pairs = new Set(
    files.flatMap(({ rows }) => rows.map(({ finding }) => `${finding.rule} (${finding.name})`)),
  );
  return pairs.size === 0 ? [] : [style.aside(plain(`Rules: ${[...pairs].join(", ")}.`))];
}
