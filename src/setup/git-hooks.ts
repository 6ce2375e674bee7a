/** Installs into git's own hooks folder. */
import { lstatSync, mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { CtxguardError } from "../errors.js";
import { LIMITS } from "../limits.js";
import { relativeTo } from "../project/paths.js";
import { type Project, resolvePath } from "../project/project.js";
import type { Repository } from "../project/repository.js";
import { readDiskFileIfPresent } from "../project/working-tree.js";
import { writeAtomically } from "../project/write.js";
import { HOOKS, hookScript, isInstalled, runsCtxguard, thisCommand, withHookScript } from "./hook-script.js";
import type { SetupFile, Step } from "./step.js";

const SHELL = /^#!\s*\S*(?:\/|\/env )(?:ba|da|k|z)?sh\b/;
const ASIDE = ".before-ctxguard";

function installHook(path: string, script: string): SetupFile["action"] {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  // Latin-1 carries any bytes through unchanged.
  const existing = stats && (readDiskFileIfPresent(path, LIMITS.baselineBytes)?.toString("latin1") ?? "");
  const isActive = stats !== undefined && (process.platform === "win32" || (stats.mode & 0o111) !== 0);
  const ours = Buffer.from(script).toString("latin1");
  const write = (text: string, mode?: number): void =>
    writeAtomically(path, Buffer.from(text, "latin1"), { mode });
  if (existing === undefined) {
    write(`#!/bin/sh\n${ours}`, 0o755);
    return "created";
  }
  if (isActive && runsCtxguard(existing)) return "kept";
  if (isActive && stats.isFile() && SHELL.test(existing)) {
    write(withHookScript(existing, ours));
    return "updated";
  }
  // Another language, a link or a hook that is switched off cannot be added to, so ours calls it.
  if (lstatSync(path + ASIDE, { throwIfNoEntry: false }))
    throw new CtxguardError(`${path}${ASIDE} is in the way; move it and run init again`);
  renameSync(path, path + ASIDE);
  try {
    write(`#!/bin/sh\n${ours}\nif [ -x "$0${ASIDE}" ]; then exec "$0${ASIDE}" "$@"; fi\n`, 0o755);
  } catch (error) {
    renameSync(path + ASIDE, path);
    throw error;
  }
  return "updated";
}

export function installGitHooks(project: Project, repository: Repository): Step {
  const folder = repository.hooksFolder();
  const inProject = relativeTo(project.root, folder);
  const isPrivate = relativeTo(repository.gitFolder(), folder) !== undefined;
  if (!isPrivate && inProject !== undefined && resolvePath(project, inProject).end === "outside") {
    throw new CtxguardError(`the hooks folder ${inProject} is a link out of the project`);
  }
  mkdirSync(folder, { recursive: true });
  // A path of this machine belongs only in a hook that is not committed.
  const isFound = isInstalled(project.root);
  const script = hookScript(!isFound && isPrivate ? thisCommand() : undefined);
  const files = HOOKS.map((hook) => ({
    path: inProject === undefined ? join(folder, hook) : `${inProject}/${hook}`,
    action: installHook(join(folder, hook), script),
  }));
  return {
    files,
    notes:
      isPrivate || inProject !== undefined
        ? []
        : ["core.hooksPath is outside the project, so other repositories may share this hook."],
  };
}
