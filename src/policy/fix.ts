/** Adds the rules that close exposures, and then judges the files again. */

import type { Accepted } from "../config/baseline.js";
import { COPILOT_GLOB } from "../patterns/copilot-glob.js";
import { isGitConfig } from "../project/git-config.js";
import { byPath } from "../project/paths.js";
import type { ProjectFile, Skipped } from "../project/walk.js";
import { triage } from "../scan/findings.js";
import { innerRepositoryWarnings } from "../scan/inner-repositories.js";
import { isGap } from "../scan/result.js";
import { type SurveyOptions, survey } from "../scan/survey.js";
import { inEachProject, type OfProjects } from "../session/projects.js";
import { listFiles, publish, type ResultHeader, type Session } from "../session/session.js";
import { type Verdict, type Warning, worstOf } from "../tools/verdict.js";
import type { Judge, ToolJudge } from "../verdicts/judge.js";
import { agreedPlan, type FullPlan } from "./agreed-plan.js";
import { type Confirm, readDenials } from "./consent.js";
import { withEdits, writeEdits } from "./edits.js";
import { type Goals, goalsFor } from "./goals.js";
import type { Edit } from "./plan.js";
import { protectionsOf } from "./protect.js";

export interface FixOptions extends SurveyOptions {
  /** Work everything out, and write nothing. */
  readonly dryRun?: boolean;
  /** Also carry what any one tool's own rules exclude over to the others. */
  readonly unify?: boolean;
  /** Asked before a write that could hinder an assistant; a no leaves that part out. Without it, all is written. */
  readonly confirm?: Confirm;
}

export interface FixedFile {
  readonly path: string;
  readonly hasSecret: boolean;
  readonly before: Verdict;
  readonly verdict: Verdict;
  /** The tools that still do not exclude it for certain. */
  readonly open: readonly {
    readonly tool: string;
    readonly verdict: Verdict;
    readonly reason: string;
    readonly remedy?: string;
  }[];
}

export interface FixResult extends ResultHeader, OfProjects<Pick<FixResult, "copilotExclusions" | "failed">> {
  readonly dryRun: boolean;
  readonly edits: readonly (Pick<Edit, "tools" | "file" | "added"> & { readonly isNew: boolean })[];
  /** Rule files that could not be edited. */
  readonly refusals: readonly { readonly tool: string; readonly reason: string }[];
  /** The files that were not yet excluded for every tool. */
  readonly files: readonly FixedFile[];
  /** To paste into GitHub's settings, where Copilot's real exclusions live. */
  readonly copilotExclusions: readonly string[];
  readonly unread: readonly Skipped[];
  readonly warnings: readonly Warning[];
  /** Whether a file is still exposed. */
  readonly failed: boolean;
}

/** Some tools change these before they match, or have no way to write them. */
const UNSPELLABLE = /[\\\p{Cc}]/u;
const MOVE_OUT = "Move the secret out of the file, with `ctxguard extract`.";
const GUARD = "`ctxguard guard install` would hide its secrets from this agent.";
const RENAME = "Rename the file: no rule of this tool can name it.";

/** LogicStamp has no pattern for a whole tree, so a protected folder's deeper files must be added as they come. */
function depthWarnings({ judge, config }: Session): Warning[] {
  return protectionsOf(config.protect, []).flatMap(({ rule, samples }) => {
    const inside = samples.find(({ path }) => path.endsWith("/x.ts"));
    const isShallow = (tool: ToolJudge): boolean =>
      inside !== undefined &&
      tool.verdict(inside).verdict !== "exposed" &&
      tool.verdict({ path: inside.path.replace(/x\.ts$/, "x/x/x.ts") }).verdict === "exposed";
    return judge.tools.filter(isShallow).map(({ tool }) => ({
      code: "shallow-rule",
      file: rule.file,
      line: rule.line,
      message: `${tool.name} has no rule for a whole folder tree; run fix again when files are added deeper in ${rule.pattern}`,
    }));
  });
}

const unsharedWarnings = ({ project, walking }: Session, edits: readonly Edit[]): Warning[] =>
  edits
    .filter(({ file }) => project.repository && walking.isIgnored?.(file))
    .map(({ file }) => ({
      code: "unshared-rules",
      file,
      message: "git ignores this file, so its rules hold on this machine only; share it with `git add -f`",
    }));

/** A baseline quiets the report, and hides nothing from a tool. */
const acceptedWarnings = (accepted: readonly ProjectFile[], judge: Judge): Warning[] =>
  accepted
    .filter((file) => judge.tools.some((tool) => tool.verdict(file).verdict === "exposed"))
    .map(({ path }) => ({
      code: "accepted-secret",
      file: path,
      message:
        "it stays exposed, as the baseline accepts its secrets; `ctxguard fix --no-baseline` would hide it",
    }));

/** The local copy of these settings is never edited: that would claim protection which does not exist. */
function copilotExclusions(judge: Judge, { patterns, files }: Goals): string[] {
  const copilot = judge.tools.find(({ tool }) => tool.id === "copilot");
  const isOpen = (file: ProjectFile): boolean =>
    copilot !== undefined && copilot.verdict(file).verdict !== "excluded";
  const globs = patterns
    .filter(({ witnesses }) => witnesses.some(isOpen))
    .flatMap(({ intent }) => COPILOT_GLOB.express(intent));
  const covers = COPILOT_GLOB.compile(globs.map((pattern) => ({ pattern })));
  const left = files.filter((file) => isOpen(file) && covers(file.path) === undefined);
  return [...new Set([...globs, ...left.flatMap(({ path }) => COPILOT_GLOB.literals(path))])];
}

/** The tools that are meant to exclude the file, and do not for certain. */
function openFor(file: ProjectFile, judge: Judge, { goals, refusals }: FullPlan): FixedFile["open"] {
  return judge.tools.flatMap((each) => {
    const { id, remedy } = each.tool;
    const { verdict, reason, unasked } = each.verdict(file);
    if (verdict === "excluded" || !goals.isMeantFor(id, file)) return [];
    if (unasked || goals.keptVisible?.has(file.path)) return { tool: id, verdict, reason, remedy: MOVE_OUT };
    if (each.needsGuard(file))
      return {
        tool: id,
        verdict,
        reason: refusals.get(id) ?? reason,
        remedy: [GUARD, refusals.has(id) ? "" : remedy].join(" ").trim(),
      };
    if (refusals.has(id)) return { tool: id, verdict, reason: refusals.get(id) as string };
    return {
      tool: id,
      verdict,
      reason,
      remedy: verdict === "exposed" && UNSPELLABLE.test(file.path) ? RENAME : remedy,
    };
  });
}

export const fix = (options: FixOptions = {}): Promise<FixResult> =>
  inEachProject(options, {
    run: fixProject,
    details: ({ copilotExclusions, failed }) => ({ copilotExclusions, failed }),
    writes: !options.dryRun,
  });

async function fixProject(options: FixOptions): Promise<FixResult> {
  const { dryRun = false, unify = false } = options;
  const surveyed = await survey({ ...options, staged: false, since: undefined });
  const { session } = surveyed.target;
  const openFiles = (accepted?: Accepted): ProjectFile[] =>
    triage(surveyed.found.withSecrets, session.config, accepted).open.map(({ file }) => file);
  const withSecrets = openFiles(surveyed.accepted);
  const all = listFiles({ ...session, paths: [] }).files;
  const asked = session.paths.length === 0 ? all : listFiles(session).files;
  const plan = await agreedPlan(
    session,
    // A sandbox that obeys a rule for git's config could not run git.
    {
      withSecrets,
      all: asked,
      unify,
      keptVisible: new Set(withSecrets.map(({ path }) => path).filter(isGitConfig)),
    },
    all,
    dryRun ? undefined : options.confirm,
  );
  const { goals, edits, refusals } = plan;

  const subjects = new Map([...withSecrets, ...goals.files].map((file) => [file.path, file]));
  const exposures = [...subjects.values()]
    .map((file) => ({ file, before: worstOf(openFor(file, session.judge, plan)) }))
    .filter(({ before }) => before !== "excluded");
  const denials = readDenials(session, withEdits(session, edits).judge, goals);
  // Another run, or a person, got there first.
  if (!dryRun && !writeEdits(session, edits)) return fixProject(options);
  const result = withEdits(session, dryRun ? edits : []);
  const after = result.judge;

  const holders = new Set(withSecrets.map(({ path }) => path));
  const files = exposures.map(({ file, before }): FixedFile => {
    const open = openFor(file, after, plan);
    return { path: file.path, hasSecret: holders.has(file.path), before, verdict: worstOf(open), open };
  });
  return publish(session, {
    dryRun,
    edits: edits.map(({ tools, file, original, added }) => ({
      tools,
      file,
      isNew: original === undefined,
      added,
    })),
    refusals: Array.from(refusals, ([tool, reason]) => ({ tool, reason })),
    files: files.sort(byPath),
    copilotExclusions: copilotExclusions(after, goalsFor("copilot", goals)),
    unread: surveyed.skipped.filter(isGap),
    warnings: [
      ...innerRepositoryWarnings(surveyed.target, "fix", options.cwd),
      ...denials,
      ...acceptedWarnings(
        openFiles().filter(({ path }) => !subjects.has(path)),
        after,
      ),
      ...session.unchecked,
      ...after.warnings,
      ...depthWarnings(result),
      ...unsharedWarnings(session, edits),
    ],
    failed: files.some(({ verdict }) => verdict === "exposed"),
  });
}
