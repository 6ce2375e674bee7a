/** Finds what a tool excludes by rules that were written for it, as against its defaults or `.gitignore`. */
import { groupBy } from "../collections.js";
import type { PathRule } from "../patterns/dialect.js";
import type { ProjectFile } from "../project/walk.js";
import type { RuleList } from "../tools/kit/context.js";
import type { ToolJudge } from "../verdicts/judge.js";

export interface OwnExclusion {
  readonly list: RuleList;
  readonly rule: PathRule;
  /** Those that this rule decides; there may be none yet. */
  readonly files: readonly ProjectFile[];
}

/** A rule counts by what it matches, even where the tool would leave the file out anyway, or reads it regardless. */
export function ownExclusions(judge: ToolJudge, files: readonly ProjectFile[]): OwnExclusion[] {
  // Judging the files loads the nested lists.
  for (const file of files) judge.verdict(file);
  const defaults = new Set(judge.ruleFile()?.defaults);
  const lists = judge.lists.filter(
    ({ isBorrowed, voidBecause, file }) => !isBorrowed && voidBecause === undefined && !file.startsWith("~"),
  );
  return lists.flatMap((list) => {
    const matcher = list.dialect.compile(list.rules);
    const prefix = list.folder ? `${list.folder}/` : "";
    const byRule = groupBy(files, ({ path }) => {
      const hit = path.startsWith(prefix) ? matcher(path.slice(prefix.length)) : undefined;
      return hit?.reopens === false ? hit.rule : undefined;
    });
    return list.rules
      .filter(({ pattern }) => !defaults.has(pattern))
      .map((rule) => ({ list, rule, files: byRule.get(rule) ?? [] }));
  });
}
