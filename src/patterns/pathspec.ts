/** Python's `pathspec` 1.x: gitignore syntax, but the last rule that matches wins, even under an excluded folder. */

import { foldersAbove } from "../project/paths.js";
import { type Dialect, lastRule, type PathTest, PatternError } from "./dialect.js";
import { asGitignore, gitignoreLiterals } from "./gitignore.js";
import { globTest } from "./glob.js";

export const endsInBackslash = (pattern: string): boolean => /(?<!\\)(?:\\\\)*\\$/.test(pattern);

function testFor(rule: string, starEndsAtChildren: boolean): PathTest {
  const pattern = rule.endsWith("\\ ") ? rule : rule.trimEnd();
  if (endsInBackslash(pattern)) throw new PatternError("it ends in a backslash");
  const body = pattern.replace(/\/$/, "");
  const test = globTest(body.includes("/") ? body.replace(/^\//, "") : `**/${body}`, { braces: false });
  if (body === "") return () => false;
  if (starEndsAtChildren && pattern.endsWith("/*")) return test;
  return (path) => (body === pattern && test(path)) || foldersAbove(path).some(test);
}

const pathspec = (starEndsAtChildren: boolean): Dialect => ({
  negate: (intent) => `!${asGitignore(intent)}`,
  literals: gitignoreLiterals,
  express: (intent) => [asGitignore(intent)],
  compile: lastRule((pattern) => testFor(pattern, starEndsAtChildren)),
});

/** Its `gitignore` patterns, where `dir/*` misses grandchildren. */
export const PATHSPEC: Dialect = pathspec(true);
/** Its `gitwildmatch` patterns, where `dir/*` covers the whole tree. */
export const WILDMATCH: Dialect = pathspec(false);
