/** What a plan would take from an assistant that the user may want it to keep. */
import { isWorkedOn } from "../project/file-roles.js";
import type { Session } from "../session/session.js";
import { isWorse, type Warning } from "../tools/verdict.js";
import type { Judge } from "../verdicts/judge.js";
import type { SharedGoals } from "./goals.js";

export interface FixQuestion {
  /** `read-denial`: rules for a search index or a pack would stop reads too. `hide`: files that people work on. */
  readonly kind: "read-denial" | "hide";
  /** Those rules, each with its file and line, or those files. */
  readonly items: readonly string[];
}

export type Confirm = (question: FixQuestion) => Promise<boolean>;

export function readDenials({ judge }: Session, after: Judge, { indexRules }: SharedGoals): Warning[] {
  return indexRules.flatMap(({ rule: { file, line, pattern }, witnesses }) => {
    const denied = after.tools.filter((tool, index) =>
      witnesses.some(({ path }) => tool.stopsReading(path) && !judge.tools[index]?.stopsReading(path)),
    );
    const names = denied.map(({ tool }) => tool.name).join(", ");
    const message = `"${pattern}" is only for a search index or a pack; carried over, it stops ${names} from reading those files`;
    return denied.length === 0 ? [] : [{ code: "read-denial", file, line, message }];
  });
}

/** The tracked source, doc, lock and instruction files that the plan hides from some tool. */
export function hiddenWork({ project, judge }: Session, after: Judge, { files }: SharedGoals): string[] {
  return files
    .filter(({ path }) => isWorkedOn(path) && (project.repository === undefined || project.isTracked(path)))
    .filter((file) =>
      after.tools.some((tool, index) =>
        isWorse(judge.tools[index]?.verdict(file).verdict ?? "excluded", tool.verdict(file).verdict),
      ),
    )
    .map(({ path }) => path);
}
