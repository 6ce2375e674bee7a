/** Tells for which files a new rule or the guard would help, so that no report offers either in vain. */

import type { ProjectFile } from "../project/walk.js";
import { unlessBroken } from "../support/errors.js";
import type { Judge, ToolJudge } from "./judge.js";
import { Trial } from "./trial.js";

function helpedBy(judge: ToolJudge, files: readonly ProjectFile[]): ProjectFile[] {
  const ruleFile = judge.ruleFile();
  if (ruleFile === undefined) return [];
  return unlessBroken(() => {
    const trial = new Trial(judge, ruleFile);
    return trial.helpfulAmong(trial.literalsFor(files)).map(([, file]) => file);
  }, []);
}

export interface Remedies {
  /** The files that a new rule would keep from some tool. */
  readonly fixable: ReadonlySet<ProjectFile>;
  /** Those that no rule keeps from some agent, while the guard would cover them. */
  readonly guardable: ReadonlySet<ProjectFile>;
}

export function remediesFor(judge: Judge, files: readonly ProjectFile[]): Remedies {
  const byTool = (files.length === 0 ? [] : judge.tools).map((tool) => {
    const helped = tool.byRuleFile().flatMap((part) => helpedBy(part, files));
    return { helped, left: files.filter((file) => !helped.includes(file) && tool.needsGuard(file)) };
  });
  return {
    fixable: new Set(byTool.flatMap(({ helped }) => helped)),
    guardable: new Set(byTool.flatMap(({ left }) => left)),
  };
}
