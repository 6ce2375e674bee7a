/** Plans `fix` to the end, with the user's say. */
import { isSelected } from "../project/paths.js";
import type { ProjectFile } from "../project/walk.js";
import { publish, type Session } from "../session/session.js";
import { type Confirm, type FixQuestion, hiddenWork, readDenials } from "./consent.js";
import { mergeEdits, type Plan, planEdits, withEdits } from "./edits.js";
import { goalsOf, type SharedGoals, type Wishes } from "./goals.js";

/** A rule added for one tool can change what another needs, so planning goes on until it settles, in a round or two. */
const MAX_ROUNDS = 5;

export interface FullPlan extends Plan {
  readonly goals: SharedGoals;
}

function planRounds(
  session: Session,
  wishes: Wishes,
  all: readonly ProjectFile[],
  rounds = MAX_ROUNDS,
): FullPlan {
  const goals = goalsOf(session, wishes);
  const plan = planEdits(session, goals, all);
  if (rounds === 1 || plan.edits.length === 0) return { ...plan, goals };
  // A pattern can match the rule files that were just made, and a second run must find nothing to add.
  const made = plan.edits
    .filter(({ original, file }) => original === undefined && isSelected(session.paths, file))
    .map(({ file }) => ({ path: file }));
  const later = planRounds(
    withEdits(session, plan.edits),
    { ...wishes, all: [...wishes.all, ...made] },
    all,
    rounds - 1,
  );
  return {
    goals,
    edits: mergeEdits(plan.edits, later.edits),
    refusals: new Map([...plan.refusals, ...later.refusals]),
  };
}

/** Plans again without each part that the user turns down. */
export async function agreedPlan(
  session: Session,
  asked: Wishes,
  all: readonly ProjectFile[],
  confirm: Confirm | undefined,
): Promise<FullPlan> {
  let wishes = asked;
  let plan = planRounds(session, wishes, all);
  if (confirm === undefined) return plan;
  const offer = async (question: FixQuestion, otherwise: Partial<Wishes>): Promise<void> => {
    if (question.items.length === 0 || (await confirm(publish(session, question)))) return;
    wishes = { ...wishes, ...otherwise };
    plan = planRounds(session, wishes, all);
  };
  const denials = readDenials(session, withEdits(session, plan.edits).judge, plan.goals);
  const rules = denials.map(({ file, line, message }) => `${file}:${line}: ${message}`);
  await offer({ kind: "read-denial", items: rules }, { withoutIndexRules: true });
  const paths = hiddenWork(session, withEdits(session, plan.edits).judge, plan.goals);
  await offer(
    { kind: "hide", items: paths },
    { keptVisible: new Set([...(asked.keptVisible ?? []), ...paths]) },
  );
  return plan;
}
