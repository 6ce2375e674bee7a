/** A plain folder's rules say nothing of what a tool sends from a repository inside it. */
import { realpathSync } from "node:fs";
import { join, posix, relative } from "node:path";
import { foldersAbove, withSlashes } from "../project/paths.js";
import { shellWord } from "../text/shell.js";
import type { Warning } from "../tools/verdict.js";
import type { Target } from "./target.js";

const NAMED = 6;

export function innerRepositoryWarnings(
  { session: { project }, repositories = [] }: Target,
  command: string,
  cwd = process.cwd(),
): Warning[] {
  if (project.repository !== undefined || repositories.length === 0) return [];
  const all = new Set(repositories);
  const roots = repositories
    .filter((path) => !foldersAbove(path).some((folder) => all.has(folder)))
    .map((path) => withSlashes(relative(realpathSync.native(cwd), join(project.root, path))))
    .sort();
  const siblingsOf = (root: string): string => `${shellWord(posix.dirname(root))}/*/`.replace(/^\.\//, "");
  const words = new Set(roots.map(roots.length > NAMED ? siblingsOf : shellWord));
  const held = roots.length === 1 ? "a git repository" : `${roots.length} git repositories`;
  const message = `this folder holds ${held}, whose own rules and config were not used. To judge each at its own root, run \`ctxguard ${command} ${[...words].join(" ")}\``;
  return [{ code: "inner-repositories", message }];
}
