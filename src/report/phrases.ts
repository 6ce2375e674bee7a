/** The sentences that every format says in the same words. None of them is escaped yet. */
import { groupBy } from "../collections.js";
import type { Skipped, SkipReason } from "../project/walk.js";
import { type Finding, isGap, type Regression, type ScanResult } from "../scan/result.js";
import type { ResultHeader } from "../session/session.js";
import { TOOLS } from "../tools/index.js";
import type { NearMiss, RuleSource, ToolVerdict, Verdict, Warning } from "../tools/verdict.js";
import type { ToolSource } from "../verdicts/detect.js";
import { counted, digits, listed } from "./style.js";

export const toolName = (id: string): string => TOOLS.find((tool) => tool.id === id)?.name ?? id;
export const toolNames = (ids: readonly string[]): string =>
  ids.length === TOOLS.length ? `all ${ids.length} tools` : listed(ids.map(toolName));

const WHY_THESE_TOOLS: Readonly<Record<ToolSource, string>> = {
  option: "as asked",
  config: "from the config",
  markers: "from their files in this project",
  default: "the default: no tool's files are in this project",
};

export const checkedFor = ({ tools, toolSource }: ResultHeader): string =>
  `Checked for ${toolNames(tools)} (${WHY_THESE_TOOLS[toolSource]})`;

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
  const setting = key === undefined ? "" : ` It is the value of ${key}.`;
  return `${name}${decoded ? ` (decoded from ${decoded.join(", ")})` : ""} ${fate}.${setting}${details.join("")}${age}`;
}

export function summaryText({
  summary,
  scope,
  base,
}: Pick<ScanResult, "summary" | "scope" | "base">): string {
  const { exposed, conditional, excluded, files, suppressed, existing = 0 } = summary;
  const kind = { "working-tree": "file", staged: "staged file", since: "changed file" }[scope];
  const where = `in ${counted(files, kind)}${base === undefined ? "" : ` since ${base.slice(0, 7)}`}`;
  if (exposed + conditional + excluded === 0)
    return `No ${suppressed + existing > 0 ? "new " : ""}secrets found ${where}`;
  const others = [
    ...(conditional > 0 ? [`${digits(conditional)} conditional`] : []),
    ...(excluded > 0 ? [`${digits(excluded)} excluded`] : []),
  ];
  return `${[`${counted(exposed, "secret")} exposed`, ...others].join(", ")}${others.length > 0 ? "," : ""} ${where}`;
}

const SKIP_NOUNS: Readonly<Record<SkipReason, readonly [one: string, many?: string]>> = {
  binary: ["binary file"],
  "dependency-folder": ["dependency folder"],
  config: ["path under skip:", "paths under skip:"],
  submodule: ["submodule"],
  filtered: [
    "file whose content, behind LFS or another filter, is not on disk",
    "files whose content, behind LFS or another filter, is not on disk",
  ],
  "special-file": ["pipe or device", "pipes or devices"],
  "dead-link": ["dead link"],
  "link-loop": ["looping link"],
  "link-outside": ["link out of the project", "links out of the project"],
  vanished: ["file that vanished", "files that vanished"],
  unreadable: ["unreadable path"],
  "too-large": ["file that is too large", "files that are too large"],
  "too-deep": ["folder nested too deep", "folders nested too deep"],
  "too-many-links": ["folder past the limit on links", "folders past the limit on links"],
  "too-many-findings": ["file with too many findings", "files with too many findings"],
};

const ONLY_COUNTED: ReadonlySet<SkipReason> = new Set(["binary", "dependency-folder", "config"]);
const NAMED_PATHS = 5;

export function somePaths(items: readonly { readonly path: string }[], most = NAMED_PATHS): string {
  const paths = [...new Set(items.map(({ path }) => path || "."))];
  return [...paths.slice(0, most), ...(paths.length > most ? ["…"] : [])].join(", ");
}

export function skippedText(skipped: readonly Skipped[]): string {
  const parts = Array.from(
    groupBy(skipped, ({ reason }) => reason),
    ([reason, group]) => {
      const [one, many] = SKIP_NOUNS[reason];
      return counted(group.length, one, many) + (ONLY_COUNTED.has(reason) ? "" : ` (${somePaths(group)})`);
    },
  );
  return parts.join(", ");
}

export function incompleteText(skipped: readonly Skipped[]): string[] {
  const gaps = skipped.filter(isGap);
  return gaps.length === 0 ? [] : [`The scan is incomplete: it could not read all of ${skippedText(gaps)}.`];
}

/** What the scan hid or left out, a sentence each. */
export function asidesOf({ summary, skipped, findings }: ScanResult): string[] {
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
    ...(summary.excluded > 0
      ? ["An agent's shell can still read excluded files; see `ctxguard guard --help`."]
      : []),
  ];
}

/** The findings that get a row or an annotation of their own. */
export const newFindings = ({ findings }: ScanResult): Finding[] =>
  findings.filter(({ existing }) => !existing);

/** For an alert, which stands without the rest of its report. */
export const ALERT_ADVICE =
  "Rotate the secret, and move it out of the file. `ctxguard fix PATH` excludes a file that exists to hold secrets.";
