/** Installs into git's own hooks folder. */

import { lstatSync, readdirSync, readlinkSync, symlinkSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { runsCtxguard } from "../project/hooks.js";
import { relativeTo } from "../project/paths.js";
import { type Project, resolvePath } from "../project/project.js";
import type { Repository } from "../project/repository.js";
import { readDiskFile, readDiskFileIfPresent } from "../project/working-tree.js";
import { writeAtomically } from "../project/write.js";
import { CtxguardError } from "../support/errors.js";
import { makeFolders } from "../support/folders.js";
import { LIMITS } from "../support/limits.js";
import { HOOKS, scriptFor, withHookScript } from "./hook-script.js";
import type { SetupFile, Step } from "./step.js";

const SHELL = /^#!\s*\S*(?:\/|\/env )(?:ba|da|k|z)?sh\b/;
const ASIDE = ".before-ctxguard";

/** A hook that is moved aside may load the files that lay beside it. */
function linkNeighbours(folder: string): void {
  const there = new Set([...HOOKS, ...readdirSync(folder + ASIDE)]);
  for (const name of readdirSync(folder).filter(
    (each) => !there.has(each) && !/\.(?:sample|tmp)$/.test(each),
  ))
    symlinkSync(join("..", basename(folder), name), join(folder + ASIDE, name));
}

/** What a run that was killed has put there already is no obstacle. */
function copyAside(path: string, aside: string, content: Buffer): void {
  const stats = lstatSync(path);
  const there = lstatSync(aside, { throwIfNoEntry: false });
  const inTheWay = new CtxguardError(`${aside} is in the way; move it and run init again`);
  makeFolders(dirname(aside));
  if (stats.isSymbolicLink()) {
    const target = readlinkSync(path);
    const isSibling = !isAbsolute(target) && !target.startsWith("../");
    const fromAside = isSibling ? join("..", basename(dirname(path)), target) : target;
    if (there === undefined) symlinkSync(fromAside, aside);
    else if (!there.isSymbolicLink() || readlinkSync(aside) !== fromAside) throw inTheWay;
    return;
  }
  const isCopy =
    there?.isFile() && content.subarray(0, there.size).equals(readDiskFile(aside, LIMITS.baselineBytes));
  if (there !== undefined && !isCopy) throw inTheWay;
  writeAtomically(aside, content, { mode: stats.mode & 0o777 });
}

function installHook(path: string): SetupFile["action"] {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  // Latin-1 carries any bytes through unchanged.
  const existing = stats && (readDiskFileIfPresent(path, LIMITS.baselineBytes)?.toString("latin1") ?? "");
  const isActive = stats !== undefined && (process.platform === "win32" || (stats.mode & 0o111) !== 0);
  const ours = scriptFor(basename(path));
  const write = (text: string, mode?: number): void =>
    writeAtomically(path, Buffer.from(text, "latin1"), { mode, makesFolders: true });
  if (stats === undefined || existing === undefined) {
    write(`#!/bin/sh\n${ours}`, 0o755);
    return "created";
  }
  const text = withHookScript(existing, ours);
  if (isActive && stats.isFile() && SHELL.test(existing) && text !== existing) {
    write(text);
    return "updated";
  }
  if (isActive && runsCtxguard(existing)) return "kept";
  // Another language, a link or a hook that is switched off cannot be added to, so ours calls it. In a folder
  // beside this one it keeps its name and its depth, on which dispatchers and relative links rely.
  const aside = join(dirname(path) + ASIDE, basename(path));
  copyAside(path, aside, Buffer.from(existing, "latin1"));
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
