/** Tells for which files a new rule or the guard would help, so that no report offers either in vain. */

import { WithEdits } from "../project/overlay.js";
import { readSettingsFile } from "../project/project.js";
import type { ProjectFile } from "../project/walk.js";
import { unlessBroken } from "../support/errors.js";
import { isBetter, type Judge, ToolJudge } from "./judge.js";

function helpedBy(judge: ToolJudge, files: readonly ProjectFile[]): ProjectFile[] {
  const open = files.filter((file) => judge.verdict(file).verdict !== "excluded");
  const ruleFile = open.length === 0 ? undefined : judge.ruleFile();
  if (ruleFile === undefined) return [];
  const { project, settings } = judge.context;
  return unlessBroken(() => {
    const patterns = open.flatMap(({ path }) =>
      ruleFile.dialect
        .literals(path)
        .filter((pattern) => !ruleFile.isBrokenBy?.(pattern))
        .slice(0, 1),
    );
    const text = ruleFile.add(String(readSettingsFile(project, ruleFile.path) ?? ""), patterns);
    const trial = new ToolJudge(
      judge.tool,
      new WithEdits(project, new Map([[ruleFile.path, Buffer.from(text)]])),
      settings,
    );
    return open.filter((file) => isBetter(trial.verdict(file), judge.verdict(file)));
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
