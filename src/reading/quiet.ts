/** Lowers made-up secrets, except in files that git ignores: that is where a developer's real values are. */

import { CONFIG_FILES } from "../config/config.js";
import { isRunnersOwn } from "../project/git-config.js";
import type { Project } from "../project/project.js";
import { contentPath, type ProjectFile } from "../project/walk.js";
import { quieted, type Secret } from "../secrets/secret.js";
import { ignoredTest } from "../tools/kit/unshared.js";

/** Tells whether a file is a developer's own. */
export function privateTest(project: Project): (path: string) => boolean {
  const { repository } = project;

  /** A file that is forced into the index counts as ignored until it is committed, so that the hook stops it. */
  const isShared = (path: string): boolean => {
    if (repository === undefined || !project.isTracked(path)) return false;
    const isInSubmodule = repository.index.kindOf(path) === undefined;
    return isInSubmodule || repository.headListing().kindOf(path) !== undefined;
  };

  return (path) => ignoredTest(project)(path) && !isShared(path);
}

/** Tells whether the team shares a file through git. The config counts before its first commit, as it may quote what it allows. */
export function trackedTest(project: Project): (path: string) => boolean {
  const isPrivate = privateTest(project);
  return (path) =>
    CONFIG_FILES.some((file) => file === path) || (project.isTracked(path) && !isPrivate(path));
}

export function quietener(
  project: Project,
): (file: ProjectFile, secrets: readonly Secret[]) => readonly Secret[] {
  const isPrivate = privateTest(project);
  return (file, secrets) => {
    if (isRunnersOwn(file.path))
      return secrets.map((secret) => ({ ...secret, severity: "low", whyLow: "the CI runner's own login" }));
    const isReal = secrets.every(({ whyQuiet }) => whyQuiet === undefined) || isPrivate(contentPath(file));
    return isReal ? secrets : secrets.map(quieted);
  };
}
