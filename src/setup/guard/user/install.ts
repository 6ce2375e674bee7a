/** Adds the guard to the user's own settings, for every project, and takes it out. */
import { existsSync, lstatSync, rmdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { realOrSame } from "../../../project/working-tree.js";
import { writeAtomically } from "../../../project/write.js";
import { CtxguardError } from "../../../support/errors.js";
import { shownInHome } from "../../../tools/kit/homes.js";
import { LAUNCHER } from "../../../tools/kit/hook-site.js";
import type { SetupFile, Step } from "../../step.js";
import { actionOf, type Edit, planned } from "../edit.js";
import { withHooks, withoutHooks } from "../hook-edits.js";
import { accepted, notesOnAgents, TO_REMOVE } from "../sites.js";
import { Journal } from "./journal.js";
import { removeFallbacks, USER_LAUNCHER, userLauncher, writeFallbacks } from "./launcher.js";
import { readUserFile, type UserChoice, type UserSite, userChoice } from "./sites.js";

function plannedAt(path: string, change: (bytes: Buffer | undefined) => string | undefined): Edit {
  const read = (): Buffer | undefined => {
    if (!existsSync(path) && lstatSync(path, { throwIfNoEntry: false }))
      throw new CtxguardError("it is a broken link");
    return readUserFile(path);
  };
  return { ...planned(shownInHome(path), read, change), path };
}

function apply(edit: Edit): SetupFile {
  const { path, before, after } = edit;
  if (after === undefined) rmSync(path, { force: true });
  else if (before !== after)
    writeAtomically(realOrSame(path), after, { shownAs: shownInHome(path), makesFolders: true });
  return { path: shownInHome(path), action: actionOf(edit) };
}

const outermostMissing = (folder: string): string | undefined =>
  existsSync(folder) ? undefined : (outermostMissing(dirname(folder)) ?? folder);

function removeEmptyFolders(from: string, outermost: string | undefined): void {
  try {
    for (let folder = from; outermost !== undefined && folder.startsWith(outermost); folder = dirname(folder))
      rmdirSync(folder);
  } catch {
    // Something else is in it by now.
  }
}

export function installForUser({ tools, sites }: UserChoice): Step {
  if (sites.length === 0)
    throw new CtxguardError(
      "no agent that has a guard was found for this user. Name one with --tools; `ctxguard guard status --user --tools all` lists them",
    );
  const journal = new Journal();
  const edits = sites.map((site) =>
    plannedAt(site.path, (bytes) => withHooks(accepted(site, bytes), site.agent, site.hooks.events)),
  );
  for (const { path, before, after = "" } of edits.filter((edit) => actionOf(edit) !== "kept")) {
    const made = { isNew: before === undefined, folder: outermostMissing(dirname(path)) };
    const original = before === undefined ? "" : (journal.original(path, before) ?? before);
    journal.note(path, original, after, before?.includes(LAUNCHER) ? journal.madeFor(path) : made);
  }
  // No hook may be in place before what it starts.
  writeFallbacks();
  journal.save();
  return {
    files: [plannedAt(userLauncher(), () => USER_LAUNCHER), ...edits].map(apply),
    notes: notesOnAgents(tools, sites),
  };
}

const holdsHooks = (path: string): boolean => readUserFile(path)?.includes(LAUNCHER) ?? false;

function withoutGuard(site: UserSite, bytes: Buffer | undefined, journal: Journal): string | undefined {
  const text = accepted(site, bytes, TO_REMOVE);
  const original = journal.original(site.path, text);
  const rest =
    original === undefined || original.includes(LAUNCHER) ? withoutHooks(text, site.agent) : original;
  const { isNew } = journal.madeFor(site.path);
  if (isNew) return rest || undefined;
  return rest ?? (isNew === false && !("text" in site.agent.setup) ? "{}\n" : undefined);
}

export function uninstallForUser({ sites }: UserChoice): Step {
  const journal = new Journal();
  const edits = sites
    .filter(({ path }) => holdsHooks(path))
    .map((site) => plannedAt(site.path, (bytes) => withoutGuard(site, bytes, journal)));
  const files = edits.map(apply);
  for (const { path } of sites) removeEmptyFolders(dirname(path), journal.madeFor(path).folder);
  for (const { path } of sites) journal.forget(path);
  // A variable may have put an agent's folder elsewhere when the hooks went in.
  const left = [...journal.paths, ...userChoice(["all"]).sites.map(({ path }) => path)].filter(holdsHooks);
  if (left.length === 0) for (const path of journal.paths) journal.forget(path);
  journal.save();
  if (left.length > 0 || !existsSync(userLauncher()))
    return {
      files,
      notes: [...new Set(left)].map((path) => `${shownInHome(path)} still has the guard's hooks.`),
    };
  files.push(apply(plannedAt(userLauncher(), () => undefined)));
  removeFallbacks();
  removeEmptyFolders(dirname(userLauncher()), dirname(userLauncher()));
  return { files, notes: [] };
}
