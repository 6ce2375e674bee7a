/** A remote's URL can hold a token, which `git remote -v` and any read of the config then show. */
import { LIMITS } from "../support/limits.js";
import { joinPath } from "./paths.js";
import { entriesIfPossible, type Project } from "./project.js";
import type { Repository } from "./repository.js";
import { WorkingTree } from "./working-tree.js";

/** Each is set by a service that clones with a token of its own, which ends with the job. */
const RUNNERS = ["GITHUB_ACTIONS", "GITLAB_CI", "TF_BUILD", "BITBUCKET_BUILD_NUMBER"];

export const isGitConfig = (path: string): boolean =>
  path.includes(".git/") &&
  /(?:^|\/)\.git\/(?:(?:modules|worktrees)\/.+\/)?config(?:\.worktree)?$/.test(path);

export const isRunnersOwn = (path: string): boolean =>
  isGitConfig(path) && RUNNERS.some((name) => process.env[name]);

export interface GitConfig {
  /** As a report names it. */
  readonly path: string;
  /** Absolute. */
  readonly file: string;
}

/** The repository's own, its worktrees' and its submodules'. A submodule's name may have slashes. */
export function gitConfigsIn(project: Project, folder: string, depth = 0): string[] {
  const entries = entriesIfPossible(project, folder);
  const own = entries.filter(({ name, kind }) => kind === "file" && /^config(?:\.worktree)?$/.test(name));
  const isBetween =
    depth > 0 && !entries.some(({ name, kind }) => kind === "file" && /^(?:HEAD|config)$/.test(name));
  const inner = entries.filter(
    ({ name, kind }) =>
      kind === "folder" && depth < LIMITS.folderDepth && (isBetween || /^(?:modules|worktrees)$/.test(name)),
  );
  return [
    ...own.map(({ name }) => joinPath(folder, name)),
    ...inner.flatMap(({ name }) => gitConfigsIn(project, joinPath(folder, name), depth + 1)),
  ];
}

/** They are named as under `.git/` wherever git's folder is, as for a linked worktree or a bare repository. */
export function gitConfigsOf(repository: Repository): GitConfig[] {
  const folder = repository.gitFolder();
  return gitConfigsIn(new WorkingTree(folder, undefined), "").map((path) => ({
    path: `.git/${path}`,
    file: `${folder}/${path}`,
  }));
}
