/** Tells for which files a new rule would help, so that no report offers `fix` in vain. */
import { unlessBroken } from "../errors.js";
import { WithEdits } from "../project/overlay.js";
import { readSettingsFile } from "../project/project.js";
import type { ProjectFile } from "../project/walk.js";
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

export const fixableAmong = (judge: Judge, files: readonly ProjectFile[]): ReadonlySet<ProjectFile> =>
  new Set(
    files.length === 0
      ? []
      : judge.tools.flatMap((tool) => tool.byRuleFile()).flatMap((part) => helpedBy(part, files)),
  );
