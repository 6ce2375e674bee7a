/** Adds the rules that close exposures, and then judges the files again. */
import { COPILOT_GLOB } from "../patterns/copilot-glob.js";
import { WithEdits } from "../project/overlay.js";
import { byPath } from "../project/paths.js";
import type { ProjectFile, Skipped } from "../project/walk.js";
import { writeInProject } from "../project/write.js";
import { listFiles } from "../scan/files.js";
import { triage } from "../scan/findings.js";
import { isGap } from "../scan/result.js";
import { acceptedIn, type ScanOptions, survey } from "../scan/scan.js";
import { publish, type ResultHeader, type Session } from "../scan/session.js";
import { isWorse, type Verdict, type Warning } from "../tools/verdict.js";
import { Judge, ToolJudge } from "../verdicts/judge.js";
import { goalsOf } from "./goals.js";
import { type Edit, type Goals, planFor } from "./plan.js";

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

const edited = ({ project }: Session, edits: readonly Edit[]): WithEdits =>
  new WithEdits(project, new Map(edits.map(({ file, content }) => [file, content])));
const judgeWith = (session: Session, edits: readonly Edit[]): Judge =>
  new Judge(edited(session, edits), session.choice.tools, session.settings);

/** One tool can read another's file, so an edit is checked against all of them. */
function harmsAnyFile(session: Session, edits: readonly Edit[], all: readonly ProjectFile[]): boolean {
  const after = judgeWith(session, edits);
  return session.judge.tools.some((before, index) =>
    all.some((file) => {
      const was = before.verdict(file).verdict;
      return was !== "exposed" && isWorse(after.tools[index]?.verdict(file).verdict ?? was, was);
    }),
  );
}

/** Two tools share `.contextignore`, so a later edit of a file builds on the earlier one. */
function planAll(
  session: Session,
  goals: Goals,
  isHarmful: (edits: readonly Edit[]) => boolean,
): { edits: Edit[]; refusals: Map<string, string> } {
  let edits: Edit[] = [];
  const refusals = new Map<string, string>();
  for (const judge of session.judge.tools) {
    const earlier = edits.find(({ file }) => file === judge.ruleFile()?.path);
    const { edit, refusal } = planFor(
      earlier ? new ToolJudge(judge.tool, edited(session, [earlier]), session.settings) : judge,
      goals,
    );
    if (refusal !== undefined) refusals.set(judge.tool.id, refusal);
    if (edit === undefined) continue;
    const merged = earlier
      ? {
          ...edit,
          isNew: earlier.isNew,
          tools: [...earlier.tools, ...edit.tools],
          added: [...earlier.added, ...edit.added],
        }
      : edit;
    const next = [...edits.filter((each) => each !== earlier), merged];
    if (isHarmful(next))
      refusals.set(judge.tool.id, `${edit.file} was left alone: the new rules would expose another file`);
    else edits = next;
  }
  return { edits, refusals };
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
  const { open } = triage(
    surveyed.found.withSecrets,
    options.minSeverity ?? session.config.minSeverity,
    acceptedIn(surveyed),
  );
  const withSecrets = new Set(open.map(({ file }) => file.path));
  const goals = goalsOf(
    session,
    open.map(({ file }) => file),
    listFiles(session, options).files,
    unify,
  );
  const all = listFiles({ ...session, paths: [] }, options).files;

  // Harm is rare, so edits are checked one by one only if together they do some.
  const isHarmful = (edits: readonly Edit[]): boolean =>
    edits.length > 0 && harmsAnyFile(session, edits, all);
  const hopeful = planAll(session, goals, () => false);
  const { edits, refusals } = isHarmful(hopeful.edits) ? planAll(session, goals, isHarmful) : hopeful;

  const exposures = goals.files
    .map((file) => ({ file, before: session.judge.verdict(file).verdict }))
    .filter(({ before }) => before !== "excluded");
  for (const { file, content } of dryRun ? [] : edits) writeInProject(session.project, file, content);
  const after = judgeWith(session, dryRun ? edits : []);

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
    warnings: after.warnings,
    failed: files.some(({ verdict }) => verdict === "exposed"),
  });
}
