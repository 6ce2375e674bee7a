/** Installs into husky, whose hooks are committed files that need no shebang. */

import { readOwnFile } from "../config/own-file.js";
import { withSlashes } from "../project/paths.js";
import type { Project } from "../project/project.js";
import type { Repository } from "../project/repository.js";
import { addToHookFile } from "./hook-file.js";
import { HOOKS, scriptFor } from "./hook-script.js";
import type { Step } from "./step.js";

/** Husky's folder, which can be in a subfolder once husky is active. Nothing if the project has no husky. */
export function huskyFolder(
  project: Project,
  repository: Repository,
): { readonly path: string; readonly isActive: boolean } | undefined {
  const hooks = withSlashes(repository.hooksFolder());
  const active = hooks.startsWith(`${withSlashes(project.root)}/`)
    ? /^(.*\.husky)(?:\/_)?$/.exec(hooks.slice(project.root.length + 1))?.[1]
    : undefined;
  if (active !== undefined)
    return { path: active, isActive: project.kindOf(hooks.slice(project.root.length + 1)) !== undefined };
  const isUsed =
    project.kindOf(".husky") !== undefined ||
    /"husky" *: *"[\^~]?(?:9|\d\d)/.test(readOwnFile(project, "package.json") ?? "");
  return isUsed ? { path: ".husky", isActive: false } : undefined;
}

export function installHusky(
  project: Project,
  { path: folder, isActive }: { readonly path: string; readonly isActive: boolean },
): Step {
  return {
    files: HOOKS.map((hook) => addToHookFile(project, `${folder}/${hook}`, scriptFor(hook, 'sh -e "$0"'))),
    notes: isActive ? [] : ["husky is not active in this clone, so no hook runs yet. Run `npx husky`."],
    activation: isActive ? undefined : "npx husky",
  };
}
