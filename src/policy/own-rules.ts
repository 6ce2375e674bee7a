/** Finds what a tool excludes by rules that were written for it, as against its defaults or `.gitignore`. */
import { groupBy } from "../collections.js";
import type { ProjectFile } from "../project/walk.js";
import type { RuleList } from "../tools/kit/context.js";
import type { RuleSource } from "../tools/verdict.js";
import type { ToolJudge } from "../verdicts/judge.js";

export interface OwnExclusion {
  readonly list: RuleList;
  readonly rule: RuleSource;
  readonly files: readonly ProjectFile[];
}

/** A rule counts by what it matches, even where the tool would leave the file out anyway, or reads it regardless. */
export function ownExclusions(judge: ToolJudge, files: readonly ProjectFile[]): OwnExclusion[] {
  // Judging the files loads the nested lists.
  for (const file of files) judge.verdict(file);
  const lists = judge.lists.filter(
    ({ isBorrowed, voidBecause, file }) => !isBorrowed && voidBecause === undefined && !file.startsWith("~"),
  );
  return lists.flatMap((list) => {
    const matcher = list.dialect.compile(list.rules);
    const prefix = list.folder ? `${list.folder}/` : "";
    const hits = files.flatMap((file) => {
      const hit = file.path.startsWith(prefix) ? matcher(file.path.slice(prefix.length)) : undefined;
      return hit?.reopens === false ? { file, rule: hit.rule } : [];
    });
    return Array.from(
      groupBy(hits, ({ rule }) => rule),
      ([{ line = 1, pattern }, group]) => ({
        list,
        rule: { file: list.file, line, pattern },
        files: group.map(({ file }) => file),
      }),
    );
  });
}
