/** What a scan returns, and `scan --format json` prints. */
import type { FailOn } from "../config/config.js";
import { isWithin } from "../project/paths.js";
import type { Skipped, SkipReason } from "../project/walk.js";
import type { CopyOf } from "../secrets/known/known.js";
import { SEVERITIES, type Severity } from "../secrets/rules/rule.js";
import type { Encoding } from "../secrets/search/decoders/layer.js";
import type { OfProjects } from "../session/projects.js";
import type { ResultHeader } from "../session/session.js";
import { type RuleSource, VERDICTS, type Verdict, type Warning } from "../tools/verdict.js";
import type { FileVerdict } from "../verdicts/judge.js";

/** How a change made a file's verdict worse for one tool. */
export interface Regression {
  readonly tool: string;
  readonly was: Verdict;
  /** The rule that covered the file before, if one did. */
  readonly rule?: RuleSource;
  readonly movedFrom?: string;
}

export interface Finding extends FileVerdict {
  readonly rule: string;
  readonly name: string;
  readonly severity: Severity;
  /** For a `low` finding: why, in a few words. */
  readonly whyLow?: string;
  /** Under `checkSamples`: the change adds it in a place where an old one would be `low`, such as `in a manual`. */
  readonly added?: string;
  readonly path: string;
  /** The member of an archive, the part of a document or the table that holds it. Its line and column are in there. */
  readonly inside?: string;
  /** In a scan of history: the first commit that holds it at this path. Its line and column are as they were then. */
  readonly commit?: string;
  /** In a scan of history: whether a file of the working tree still holds the value. */
  readonly inTree?: boolean;
  /** In a scan of history: no branch, tag or stash has it at this path, so it can still be dropped. */
  readonly onlyInReflog?: true;
  /** Lines and columns count from 1, columns in UTF-16 units. The end is exclusive. */
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** The name of the setting that holds the secret, if it has one. */
  readonly key?: string;
  /** The provider's fixed prefix at most. */
  readonly preview: string;
  /** Stays the same when lines move. It cannot be used to guess a password. */
  readonly fingerprint: string;
  /** The encodings that were undone to find the secret, from the outside in. */
  readonly decoded?: readonly Encoding[];
  /** The file's own path, where `path` reaches it through a link. */
  readonly linkTo?: string;
  readonly exposedBy?: readonly Regression[];
  /** Under `newOnly`: it was there before the change, its verdict is no worse, and it does not fail. */
  readonly existing?: true;
  /** The same without `newOnly`, where it still counts. */
  readonly wasThereBefore?: true;
  /** The env, key or settings file that its value comes from. */
  readonly copyOf?: CopyOf;
  /** For a copy: the tools that a rule keeps from that file. */
  readonly keptAtSource?: readonly string[];
  /** It is in a committed template, and its source has it too: either it leaked, or a published default is in use. */
  readonly published?: true;
  /** Findings with the same number have the same value. */
  readonly valueGroup?: number;
  /** Its file exists to hold secrets, and `fix` can keep it from a tool that would send it. */
  readonly fixable?: true;
  /** No rule keeps such a file from some agent, and the guard would cover it. */
  readonly guardable?: true;
}

export interface Summary {
  readonly files: number;
  readonly bytes: number;
  readonly exposed: number;
  readonly conditional: number;
  readonly excluded: number;
  /** Under `newOnly`: the findings that were there before, which the three counts above leave out. */
  readonly existing?: number;
  /** By an allow marker, an entry under `allow` or the baseline. */
  readonly suppressed: number;
  /** The part of `suppressed` that the baseline accounts for. */
  readonly baselined: number;
  /** Hidden by the minimum severity. */
  readonly belowSeverity: number;
  readonly skipped: number;
  /** Something that could hold a secret was not read. */
  readonly incomplete: boolean;
}

type ProjectScan = Pick<ScanResult, "summary" | "failOn" | "failed" | "base" | "commits">;

export interface ScanResult extends ResultHeader, OfProjects<ProjectScan> {
  readonly scope: "working-tree" | "staged" | "since" | "history" | "stdin" | "pre-push";
  /** How many commits a scan of history or of a push went through. Its `summary.files` counts versions of files. */
  readonly commits?: number;
  /** A finding is excluded, and an agent in use has a shell and not the guard. */
  readonly unguarded?: boolean;
  /** A bare repository was scanned, in which nothing can be mended. */
  readonly bare?: boolean;
  /** The merge base that a `since` scan compared HEAD with. */
  readonly base?: string;
  /** The paths that the scan was narrowed to, if it was. */
  readonly paths?: readonly string[];
  readonly findings: readonly Finding[];
  readonly skipped: readonly Skipped[];
  readonly warnings: readonly Warning[];
  readonly summary: Summary;
  /** Of several projects, the strictest; each finding goes by its own project's. */
  readonly failOn: FailOn;
  /** Whether a finding reaches `failOn`. */
  readonly failed: boolean;
}

const GAPS: ReadonlySet<SkipReason> = new Set([
  "unreadable",
  "filtered",
  "damaged",
  "not-checked-out",
  "too-large",
  "too-deep",
  "too-many-links",
  "too-many-findings",
  "too-nested",
  "too-many-members",
  "too-slow",
  "shallow",
  "not-fetched",
]);

export const isGap = ({ reason }: Skipped): boolean => GAPS.has(reason);

export type Policy = Pick<ScanResult, "failOn" | "projects">;

/** Projects are in order, so one that lies inside another comes after it. */
function failOnFor({ path }: Finding, { failOn, projects = [] }: Policy): FailOn {
  const own =
    projects.findLast(({ root }) => isWithin(root, path)) ?? projects.find(({ root }) => root === ".");
  return own?.failOn ?? failOn;
}

export const isFailure = (finding: Finding, policy: Policy): boolean =>
  !finding.existing && reaches(finding.verdict, failOnFor(finding, policy));

/** By verdict, then by severity. */
export const worstFirst = (a: Finding, b: Finding): number =>
  VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict) ||
  SEVERITIES.indexOf(b.severity) - SEVERITIES.indexOf(a.severity);

export function reaches(verdict: Verdict, failOn: FailOn): boolean {
  if (failOn === "any" || failOn === "never") return failOn === "any";
  return verdict === "exposed" || verdict === failOn;
}
