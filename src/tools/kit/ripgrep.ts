/** What ripgrep leaves out, on which most agents' search is built. */
import type { PathRule } from "../../patterns/dialect.js";
import { RIPGREP } from "../../patterns/ripgrep.js";
import type { ToolContext } from "./context.js";
import { anyOf, type Gate, lazily, onlyIf } from "./gates.js";
import { lineFile } from "./ignore-file.js";
import { globalExcludes, ignoreTree, infoExclude, withinRepositories } from "./ignore-tree.js";
import type { RuleFile } from "./rule-file.js";

/** Releases before 14.1.1 take a byte-order mark for part of the first line. */
const FORMAT = { dialect: RIPGREP, isStrictUtf8: true };
const NAMES = [".gitignore", ".ignore", ".rgignore"];

export const RIPGREP_FILES: readonly string[] = NAMES.map((name) => `**/${name}`);

/** It changes what a search finds, and nothing of what git does. */
export const SEARCH_IGNORE: RuleFile = lineFile(".ignore", FORMAT);

export function ripgrepIgnores(context: ToolContext): Gate {
  const isInGit = context.project.repository !== undefined;
  const tree = (after: readonly PathRule[]): Gate =>
    lazily(() =>
      ignoreTree(context, {
        ...FORMAT,
        names: isInGit ? NAMES : NAMES.slice(1),
        ranksByName: true,
        before: [...globalExcludes(context, FORMAT), ...infoExclude(context, FORMAT)],
        after,
      }),
    );
  const fromAnyFolder = tree([{ pattern: "!*/" }]);
  const fromRoot = onlyIf("a rule for a folder does not bind a search that starts inside it", tree([]));
  return withinRepositories(context, anyOf(fromAnyFolder, fromRoot));
}
