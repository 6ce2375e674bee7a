/** Plans the edits for all tools together. */
import { WithEdits } from "../project/overlay.js";
import { readSettingsFile } from "../project/project.js";
import { inTurn } from "../project/turn.js";
import type { ProjectFile } from "../project/walk.js";
import { writeInProject } from "../project/write.js";
import type { Session } from "../session/session.js";
import { isWorse } from "../tools/verdict.js";
import { Judge, ToolJudge } from "../verdicts/judge.js";
import { type Goals, goalsFor, type SharedGoals } from "./goals.js";
import { type Edit, planFor, type ToolPlan } from "./plan.js";

export interface Plan {
  readonly edits: readonly Edit[];
  /** By tool id, why its file was left alone. */
  readonly refusals: ReadonlyMap<string, string>;
}

const editedProject = ({ project }: Session, edits: readonly Edit[]): WithEdits =>
  new WithEdits(project, new Map(edits.map(({ file, content }) => [file, content])));

export function withEdits(session: Session, edits: readonly Edit[]): Session {
  const project = editedProject(session, edits);
  return { ...session, project, judge: new Judge(project, session.choice.tools, session.settings) };
}

/** Writes nothing, and returns false, if one of the files has changed since its edit was planned. */
export function writeEdits({ project }: Session, edits: readonly Edit[]): boolean {
  const isAsPlanned = ({ file, original }: Edit): boolean => {
    const now = readSettingsFile(project, file);
    return now && original ? now.equals(original) : now === original;
  };
  return inTurn(project, () => {
    if (!edits.every(isAsPlanned)) return false;
    for (const { file, content } of edits) writeInProject(project, file, content);
    return true;
  });
}

/** A later edit of a file was made on top of the earlier one. */
export function mergeEdits(edits: readonly Edit[], later: readonly Edit[]): Edit[] {
  const byFile = new Map(edits.map((edit) => [edit.file, edit]));
  for (const edit of later) {
    const { tools, added, original } = byFile.get(edit.file) ?? { ...edit, added: [] };
    byFile.set(edit.file, {
      ...edit,
      original,
      tools: [...new Set([...tools, ...edit.tools])],
      added: [...added, ...edit.added],
    });
  }
  return [...byFile.values()];
}

function harmsAnyFile(session: Session, edits: readonly Edit[], all: readonly ProjectFile[]): boolean {
  const after = withEdits(session, edits).judge;
  return session.judge.tools.some((before, index) =>
    all.some((file) => {
      const was = before.verdict(file).verdict;
      return was !== "exposed" && isWorse(after.tools[index]?.verdict(file).verdict ?? was, was);
    }),
  );
}

/** Harm mostly comes from a pattern's negations, so the second try is a rule for each file. */
function planHarmless(judge: ToolJudge, goals: Goals, isHarmful: (edit: Edit) => boolean): ToolPlan {
  const plan = planFor(judge, goals);
  if (plan.edit === undefined || !isHarmful(plan.edit)) return plan;
  if (goals.patterns.length > 0) return planHarmless(judge, { ...goals, patterns: [] }, isHarmful);
  return { refusal: `${plan.edit.file} was left alone: the new rules would expose another file` };
}

function planEach(
  session: Session,
  goals: SharedGoals,
  isHarmful: (edits: readonly Edit[]) => boolean,
): Plan {
  let edits: Edit[] = [];
  const refusals = new Map<string, string>();
  for (const judge of session.judge.tools.flatMap((tool) => tool.byRuleFile())) {
    // Tools share .contextignore and .ignore. Otherwise each is planned as if alone, so that it gets rules of its own.
    const shared = edits.filter(({ file }) => file === judge.ruleFile()?.path);
    const current =
      shared.length === 0
        ? judge
        : new ToolJudge(judge.tool, editedProject(session, shared), session.settings);
    const before = edits;
    const { edit, refusal } = planHarmless(current, goalsFor(judge.tool.id, goals), (next) =>
      isHarmful(mergeEdits(before, [next])),
    );
    if (refusal !== undefined) refusals.set(judge.tool.id, refusal);
    if (edit !== undefined) edits = mergeEdits(edits, [edit]);
  }
  return { edits, refusals };
}

/** One tool can read another's file, so the edits are checked against all tools and all files. */
export function planEdits(session: Session, goals: SharedGoals, all: readonly ProjectFile[]): Plan {
  const isHarmful = (edits: readonly Edit[]): boolean =>
    edits.length > 0 && harmsAnyFile(session, edits, all);
  // Harm is rare, so edits are checked one by one only if together they do some.
  const hopeful = planEach(session, goals, () => false);
  return isHarmful(hopeful.edits) ? planEach(session, goals, isHarmful) : hopeful;
}
