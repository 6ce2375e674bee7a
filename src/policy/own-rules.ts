/** Finds what a tool excludes by rules that were written for it, as against its defaults or `.gitignore`. */

import type { PathRule } from "../patterns/dialect.js";
import type { ProjectFile } from "../project/walk.js";
import { groupBy } from "../support/collections.js";
import type { RuleList } from "../tools/kit/context.js";
import type { ToolJudge } from "../verdicts/judge.js";

export interface OwnExclusion {
  readonly list: RuleList;
  readonly rule: PathRule;
  /** Those that this rule decides; there may be none yet. */
  readonly files: readonly ProjectFile[];
}

const ownLists = ({ lists }: ToolJudge): RuleList[] =>
  lists.filter(
    ({ isBorrowed, voidBecause, file }) => !isBorrowed && voidBecause === undefined && !file.startsWith("~"),
  );

function decidingRule({ dialect, rules, folder }: RuleList): (path: string) => PathRule | undefined {
  const matcher = dialect.compile(rules);
  const prefix = folder ? `${folder}/` : "";
  return (path) => {
    const hit = path.startsWith(prefix) ? matcher(path.slice(prefix.length)) : undefined;
    return hit?.reopens === false ? hit.rule : undefined;
  };
}

/** A rule counts by what it matches, even where the tool would leave the file out anyway, or reads it regardless. */
export function ownExclusions(judge: ToolJudge, files: readonly ProjectFile[]): OwnExclusion[] {
  // Judging the files loads the nested lists.
  for (const file of files) judge.verdict(file);
  const defaults = new Set(judge.ruleFile()?.defaults);
  return ownLists(judge).flatMap((list) => {
    const ruleFor = decidingRule(list);
    const byRule = groupBy(files, ({ path }) => ruleFor(path));
    return list.rules
      .filter(({ pattern }) => !defaults.has(pattern))
      .map((rule) => ({ list, rule, files: byRule.get(rule) ?? [] }));
  });
}

/** Tells whether one of the tool's own rules names a path already, to whatever effect. */
export function ownRuleTest(judge: ToolJudge): (path: string) => boolean {
  const tests = ownLists(judge).map(decidingRule);
  return (path) => tests.some((ruleFor) => ruleFor(path) !== undefined);
}
