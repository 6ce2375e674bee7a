/** Installs into git's own hooks folder. */
import { copyFileSync, lstatSync, mkdirSync, readdirSync, readlinkSync, symlinkSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { relativeTo } from "../project/paths.js";
import { type Project, resolvePath } from "../project/project.js";
import type { Repository } from "../project/repository.js";
import { readDiskFileIfPresent } from "../project/working-tree.js";
import { writeAtomically } from "../project/write.js";
import { CtxguardError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { HOOKS, hookScript, runsCtxguard, withHookScript } from "./hook-script.js";
import type { SetupFile, Step } from "./step.js";

const SHELL = /^#!\s*\S*(?:\/|\/env )(?:ba|da|k|z)?sh\b/;
const ASIDE = ".before-ctxguard";

/** A hook that is moved aside may load the files that lay beside it. */
function linkNeighbours(folder: string): void {
  const there = new Set([...HOOKS, ...readdirSync(folder + ASIDE)]);
  for (const name of readdirSync(folder).filter((each) => !there.has(each) && !each.endsWith(".sample")))
    symlinkSync(join("..", basename(folder), name), join(folder + ASIDE, name));
}

function installHook(path: string): SetupFile["action"] {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  // Latin-1 carries any bytes through unchanged.
  const existing = stats && (readDiskFileIfPresent(path, LIMITS.baselineBytes)?.toString("latin1") ?? "");
  const isActive = stats !== undefined && (process.platform === "win32" || (stats.mode & 0o111) !== 0);
  const ours = hookScript();
  const write = (text: string, mode?: number): void =>
    writeAtomically(path, Buffer.from(text, "latin1"), { mode });
  if (stats === undefined || existing === undefined) {
    write(`#!/bin/sh\n${ours}`, 0o755);
    return "created";
  }
  const text = withHookScript(existing);
  if (isActive && stats.isFile() && SHELL.test(existing) && text !== existing) {
    write(text);
    return "updated";
  }
  if (isActive && runsCtxguard(existing)) return "kept";
  // Another language, a link or a hook that is switched off cannot be added to, so ours calls it. In a folder
  // beside this one it keeps its name and its depth, on which dispatchers and relative links rely.
  const aside = join(dirname(path) + ASIDE, basename(path));
  if (lstatSync(aside, { throwIfNoEntry: false }))
    throw new CtxguardError(`${aside} is in the way; move it and run init again`);
  const linkTarget = stats.isSymbolicLink() ? readlinkSync(path) : undefined;
  const isLinkToSibling =
    linkTarget !== undefined && !isAbsolute(linkTarget) && !linkTarget.startsWith("../");
  mkdirSync(dirname(aside), { recursive: true });
  if (linkTarget === undefined) copyFileSync(path, aside);
  else symlinkSync(isLinkToSibling ? join("..", basename(dirname(path)), linkTarget) : linkTarget, aside);
  linkNeighbours(dirname(path));
  const call = `earlier="$(cd "$(dirname "$0")" && pwd)${ASIDE}/${basename(path)}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi`;
  write(`#!/bin/sh\n${ours}\n${call}\n`, 0o755);
  return "wrapped";
}

export function installGitHooks(project: Project, repository: Repository): Step {
  const folder = repository.hooksFolder();
  const inProject = relativeTo(project.root, folder);
  const isPrivate = relativeTo(repository.gitFolder(), folder) !== undefined;
  if (!isPrivate && inProject !== undefined && resolvePath(project, inProject).end === "outside") {
    throw new CtxguardError(`the hooks folder ${inProject} is a link out of the project`);
  }
  mkdirSync(folder, { recursive: true });
  const files = HOOKS.map((hook) => ({
    path: inProject === undefined ? join(folder, hook) : `${inProject}/${hook}`,
    action: installHook(join(folder, hook)),
  }));
  const notes = [
    ...(files.some(({ action }) => action === "wrapped")
      ? [`The earlier hook was moved to ${(inProject ?? folder) + ASIDE}, and runs after the scan.`]
      : []),
    ...(isPrivate || inProject !== undefined
      ? []
      : ["core.hooksPath is outside the project, so other repositories may share this hook."]),
  ];
  return { files, notes };
}
