/** Adds the rules that close exposures, and then judges the files again. */

import { COPILOT_GLOB } from "../patterns/copilot-glob.js";
import { byPath } from "../project/paths.js";
import type { ProjectFile, Skipped } from "../project/walk.js";
import { writeInProject } from "../project/write.js";
import { triage } from "../scan/findings.js";
import { isGap } from "../scan/result.js";
import { type ScanOptions, survey } from "../scan/survey.js";
import { listFiles, publish, type ResultHeader, type Session } from "../session/session.js";
import type { Verdict, Warning } from "../tools/verdict.js";
import type { Judge, ToolJudge } from "../verdicts/judge.js";
import { mergeEdits, type Plan, planEdits, withEdits } from "./edits.js";
import { type Goals, goalsOf } from "./goals.js";
import type { Edit } from "./plan.js";
import { protectionsOf } from "./protect.js";

export interface FixOptions extends Omit<ScanOptions, "staged" | "since" | "failOn"> {
  /** Work everything out, and write nothing. */
  readonly dryRun?: boolean;
  /** Also carry what any one tool's own rules exclude over to the others. */
  readonly unify?: boolean;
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

export interface FixResult extends ResultHeader {
  readonly dryRun: boolean;
  readonly edits: readonly Omit<Edit, "content">[];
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
const RENAME = "Rename the file: no rule of this tool can name it.";

/** A rule added for one tool can change what another needs, so planning goes on until it settles, in a round or two. */
const MAX_ROUNDS = 5;

function planRounds(
  session: Session,
  goalsIn: (state: Session) => Goals,
  all: readonly ProjectFile[],
  rounds: number,
): Plan & { goals: Goals } {
  const goals = goalsIn(session);
  const plan = planEdits(session, goals, all);
  if (rounds === 1 || plan.edits.length === 0) return { ...plan, goals };
  const later = planRounds(withEdits(session, plan.edits), goalsIn, all, rounds - 1);
  return {
    goals,
    edits: mergeEdits(plan.edits, later.edits),
    refusals: new Map([...plan.refusals, ...later.refusals]),
  };
}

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

export async function fix(options: FixOptions = {}): Promise<FixResult> {
  const { dryRun = false, unify = false } = options;
  const surveyed = await survey({ ...options, staged: false, since: undefined });
  const { session } = surveyed.target;
  const { open } = triage(surveyed.found.withSecrets, session.config.minSeverity, surveyed.accepted);
  const withSecrets = new Set(open.map(({ file }) => file.path));
  const all = listFiles({ ...session, paths: [] }).files;
  const asked = session.paths.length === 0 ? all : listFiles(session).files;
  const goalsIn = (state: Session): Goals =>
    goalsOf(
      state,
      open.map(({ file }) => file),
      asked,
      unify,
    );
  const { goals, edits, refusals } = planRounds(session, goalsIn, all, MAX_ROUNDS);

  const exposures = goals.files
    .map((file) => ({ file, before: session.judge.verdict(file).verdict }))
    .filter(({ before }) => before !== "excluded");
  for (const { file, content } of dryRun ? [] : edits) writeInProject(session.project, file, content);
  const result = withEdits(session, dryRun ? edits : []);
  const after = result.judge;

  const files = exposures.map(({ file, before }): FixedFile => {
    const { verdict, tools } = after.verdict(file);
    const stillOpen = session.choice.tools.flatMap(({ id, remedy }) => {
      const { verdict: left = "excluded", reason = "" } = tools[id] ?? {};
      return left === "excluded"
        ? []
        : {
            tool: id,
            verdict: left,
            reason: refusals.get(id) ?? reason,
            remedy: refusals.has(id)
              ? undefined
              : left === "exposed" && UNSPELLABLE.test(file.path)
                ? RENAME
                : remedy,
          };
    });
    return { path: file.path, hasSecret: withSecrets.has(file.path), before, verdict, open: stillOpen };
  });
  return publish(session, {
    dryRun,
    edits: edits.map(({ tools, file, isNew, added }) => ({ tools, file, isNew, added })),
    refusals: Array.from(refusals, ([tool, reason]) => ({ tool, reason })),
    files: files.sort(byPath),
    copilotExclusions: copilotExclusions(after, goals),
    unread: surveyed.skipped.filter(isGap),
    warnings: [...after.warnings, ...depthWarnings(result)],
    failed: files.some(({ verdict }) => verdict === "exposed"),
  });
}
