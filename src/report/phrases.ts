/** The sentences that every format says in the same words. None of them is escaped yet. */

import { isMessage } from "../project/history.js";
import { type Finding, isGap, type Regression, type ScanResult } from "../scan/result.js";
import type { OfProjects } from "../session/projects.js";
import type { ResultHeader } from "../session/session.js";
import { groupBy } from "../support/collections.js";
import { TOOLS } from "../tools/index.js";
import type { NearMiss, RuleSource, ToolVerdict, Verdict, Warning } from "../tools/verdict.js";
import type { ToolSource } from "../verdicts/detect.js";
import { plain } from "./escape.js";
import { skippedText } from "./skipped.js";
import { counted, digits, listed, somePaths } from "./style.js";

export const toolName = (id: string): string => TOOLS.find((tool) => tool.id === id)?.name ?? id;
export const toolNames = (ids: readonly string[]): string =>
  ids.length === TOOLS.length ? `all ${ids.length} tools` : listed(ids.map(toolName));

const WHY_THESE_TOOLS: Readonly<Record<ToolSource, string>> = {
  option: "as asked",
  config: "from the config",
  markers: "from their files in this project",
  default: "the default: no tool's files are in this project",
};

const choiceText = ({ tools, toolSource }: Omit<ResultHeader, "version">): string =>
  `${toolNames(tools)} (${WHY_THESE_TOOLS[toolSource]})`;

const NAMED_CHOICES = 3;

export function checkedFor(result: ResultHeader & OfProjects): string {
  if (result.projects === undefined) return `Checked for ${choiceText(result)}`;
  const alike = Array.from(groupBy(result.projects, choiceText), ([choice, projects]) => {
    const roots = projects.map(({ root }) => ({ path: root }));
    return `${plain(somePaths(roots))} for ${choice}`;
  });
  if (alike.length > NAMED_CHOICES)
    return `Checked ${digits(result.projects.length)} projects, each for its own tools`;
  return `Checked ${alike.join("; ")}`;
}

const ruleAt = ({ file, line, pattern }: RuleSource): string => `${file}:${line} "${pattern}"`;

export function warningText({ file, line, message }: Warning): string {
  return file === undefined ? message : `${file}${line === undefined ? "" : `:${line}`}: ${message}`;
}

function nearMissText(miss: NearMiss): string {
  const { suggestion } = miss;
  const form =
    suggestion &&
    `; use "${suggestion.pattern}"${suggestion.file === miss.file ? "" : ` in ${suggestion.file}`}`;
  return `${ruleAt(miss)} misses it: ${miss.cause}${form ?? ""}`;
}

export function reasonText({ verdict, reason, source, nearMisses = [] }: ToolVerdict): string {
  const misses = nearMisses.map(nearMissText);
  if (source === undefined)
    return verdict === "exposed" && misses.length > 0 ? misses.join("; ") : [reason, ...misses].join("; ");
  return [
    verdict === "excluded"
      ? ruleAt(source)
      : `${ruleAt(source)}${verdict === "exposed" ? ":" : ", but"} ${reason}`,
    ...misses,
  ].join("; ");
}

export function regressionText({ tool, rule, movedFrom }: Regression): string {
  const name = toolName(tool);
  const keeper = rule ? ruleAt(rule) : "a built-in rule";
  if (movedFrom !== undefined) return `it moved from ${movedFrom}, where ${keeper} kept it from ${name}`;
  return `${keeper} kept it from ${name} before this change`;
}

const toolsWith = ({ tools }: Finding, verdict: Verdict): string[] =>
  Object.keys(tools).filter((id) => tools[id]?.verdict === verdict);

export function historyText({ path, commit, inTree, onlyInReflog }: Finding): string {
  const first = commit === undefined ? "held by a ref" : `first in commit ${commit.slice(0, 7)}`;
  const absent = isMessage(path) ? "not" : "no longer";
  return `${first}, ${onlyInReflog ? "which only the reflog keeps, " : ""}${inTree ? "still" : absent} in the tree`;
}

/** Where an alert goes. The lines of a member are not lines of the file that holds it. */
export const regionOf = (finding: Finding): Pick<Finding, "line" | "column" | "endLine" | "endColumn"> =>
  finding.inside === undefined ? finding : { line: 1, column: 1, endLine: 1, endColumn: 2 };

/** What a copy is, and what becomes of it there and here. */
export function copyText(finding: Finding): string {
  const { copyOf, keptAtSource = [], published } = finding;
  if (copyOf === undefined) return "";
  const what = `This is ${copyOf.key ?? `the secret on line ${copyOf.line}`} from ${copyOf.path}`;
  if (published) return `${what}: either it leaked into this template, or a published default is in use.`;
  const lost = toolsWith(finding, "exposed").filter((id) => keptAtSource.includes(id));
  return lost.length === 0 ? `${what}.` : `${what}, kept from ${toolNames(lost)} there and sent from here.`;
}

/** One finding in a few sentences, for an alert or an annotation. */
export function findingText(finding: Finding): string {
  const { name, key, verdict, decoded, exposedBy = [], tools } = finding;
  const names = toolNames(toolsWith(finding, verdict));
  const fate = {
    exposed: `would be sent by ${names}`,
    conditional: `may be sent by ${names}`,
    excluded: `is kept from ${names}`,
  }[verdict];
  const misses = Object.values(tools).flatMap(({ nearMisses = [] }) => nearMisses.map(nearMissText));
  const details = [...exposedBy.map(regressionText), ...misses].map((sentence) => ` ${sentence}.`);
  const age = finding.existing || finding.wasThereBefore ? " It was there before this change." : "";
  const member =
    finding.inside === undefined ? "" : ` It is inside ${finding.inside}, on line ${finding.line}.`;
  const past = finding.inTree === undefined ? "" : ` It is ${historyText(finding)}.`;
  const setting = `${key === undefined ? "" : ` It is the value of ${key}.`} ${copyText(finding)}`.trimEnd();
  return `${name}${decoded ? ` (decoded from ${decoded.join(", ")})` : ""} ${fate}.${setting}${member}${past}${details.join("")}${age}`;
}

type Extent = Pick<ScanResult, "summary" | "scope" | "base" | "commits">;

function extentText({ summary: { files }, scope, base, commits = 0 }: Extent): string {
  if (scope === "stdin") return "standard input";
  if (scope === "pre-push") return `${counted(commits, "commit")} to push`;
  if (scope === "history")
    return `${counted(files, "version of a file", "versions of files")} from ${counted(commits, "commit")}`;
  const kind = { "working-tree": "file", staged: "staged file", since: "changed file" }[scope];
  return `${counted(files, kind)}${base === undefined ? "" : ` since ${base.slice(0, 7)}`}`;
}

export function summaryText(result: Extent): string {
  const { exposed, conditional, excluded, suppressed, existing = 0 } = result.summary;
  const where = `in ${extentText(result)}`;
  if (exposed + conditional + excluded === 0)
    return `No ${suppressed + existing > 0 ? "new " : ""}secrets found ${where}`;
  const others = [
    ...(conditional > 0 ? [`${digits(conditional)} conditional`] : []),
    ...(excluded > 0 ? [`${digits(excluded)} excluded`] : []),
  ];
  return `${[`${counted(exposed, "secret")} exposed`, ...others].join(", ")}${others.length > 0 ? "," : ""} ${where}`;
}

export interface ProjectRow {
  readonly root: string;
  readonly text: string;
  /** The verdict that it is marked with. */
  readonly tone: Verdict;
  /** It passed, with nothing to tell. */
  readonly isClean?: boolean;
}

/** Each of several projects, worst first, with what was found in it. Nothing is worse than not to know. */
export function projectSummaries({ projects = [], unreadProjects = [], scope }: ScanResult): ProjectRow[] {
  const read = projects.toSorted(
    (a, b) =>
      Number(b.failed) - Number(a.failed) ||
      b.summary.exposed - a.summary.exposed ||
      b.summary.conditional - a.summary.conditional ||
      Number(b.summary.incomplete) - Number(a.summary.incomplete),
  );
  return [
    ...unreadProjects.map(
      ({ root, error }): ProjectRow => ({ root, text: `Not read: ${error}`, tone: "exposed" }),
    ),
    ...read.map(
      ({ root, failed, summary, ...extent }): ProjectRow => ({
        root,
        text: summaryText({ ...extent, summary, scope }) + (summary.incomplete ? "; incomplete" : ""),
        tone: failed ? "exposed" : summary.incomplete ? "conditional" : "excluded",
        isClean:
          !failed && !summary.incomplete && summary.exposed + summary.conditional + summary.excluded === 0,
      }),
    ),
  ];
}

/** What the scan hid or left out, a sentence each. */
export function asidesOf({ summary, skipped, findings, unguarded }: ScanResult): string[] {
  const { suppressed, baselined, belowSeverity } = summary;
  const hidden = [
    ...(suppressed > baselined
      ? [`${digits(suppressed - baselined)} suppressed by an allow marker or entry`]
      : []),
    ...(baselined > 0 ? [`${digits(baselined)} suppressed by the baseline`] : []),
    ...(belowSeverity > 0 ? [`${digits(belowSeverity)} below --min-severity`] : []),
  ];
  const leftOut = skipped.filter((each) => !isGap(each));
  const old = findings.filter(({ existing }) => existing);
  return [
    ...(old.length > 0
      ? [`Already there, so not failing: ${counted(old.length, "finding")} (${somePaths(old, 2)}).`]
      : []),
    ...(hidden.length > 0 ? [`Not shown: ${hidden.join(", ")}.`] : []),
    ...(leftOut.length > 0 ? [`Not scanned: ${skippedText(leftOut)}.`] : []),
    ...(unguarded ? ["An agent's shell can still read excluded files; see `ctxguard guard --help`."] : []),
  ];
}

/** The findings that get a row or an annotation of their own. */
export const newFindings = ({ findings }: ScanResult): Finding[] =>
  findings.filter(({ existing }) => !existing);

/** For an alert, which stands without the rest of its report. */
export const alertAdvice = ({ scope }: ScanResult): string =>
  scope === "history" || scope === "pre-push"
    ? "Rotate the secret: git's history keeps it, whatever becomes of the file."
    : "Rotate the secret, and move it out of the file. `ctxguard fix PATH` excludes a file that exists to hold secrets.";
