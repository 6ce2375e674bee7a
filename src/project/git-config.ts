/** A remote's URL can hold a token, which `git remote -v` and any read of the config then show. */
import { LIMITS } from "../support/limits.js";
import { entriesIfPossible, type Project } from "./project.js";

/** Each is set by a service that clones with a token of its own, which ends with the job. */
const RUNNERS = ["GITHUB_ACTIONS", "GITLAB_CI", "TF_BUILD", "BITBUCKET_BUILD_NUMBER"];

export const isGitConfig = (path: string): boolean =>
  path.endsWith("config") && /(?:^|\/)\.git\/(?:modules\/.+\/)?config$/.test(path);

export const isRunnersOwn = (path: string): boolean =>
  isGitConfig(path) && RUNNERS.some((name) => process.env[name]);

/** The repository's own, and its submodules'. A submodule's name may have slashes. */
export function gitConfigsIn(project: Project, folder: string, depth = 0): string[] {
  const isRepository = project.kindOf(`${folder}/config`) === "file";
  const inner = entriesIfPossible(project, folder).filter(
    ({ name, kind }) =>
      kind === "folder" && depth < LIMITS.folderDepth && (name === "modules" || (depth > 0 && !isRepository)),
  );
  return [
    ...(isRepository ? [`${folder}/config`] : []),
    ...inner.flatMap(({ name }) => gitConfigsIn(project, `${folder}/${name}`, depth + 1)),
  ];
}
