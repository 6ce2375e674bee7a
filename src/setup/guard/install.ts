/** Adds the guard to the agents' settings in a project, and takes it out. */

import { homedir } from "node:os";
import { NO_CONFIG } from "../../config/config.js";
import { ProjectRedactor } from "../../guard/project-redactor.js";
import { type Project, readIfPossible, readSettingsFile } from "../../project/project.js";
import { inTurn } from "../../project/turn.js";
import { removeFromProject, writablePath, writeInProject } from "../../project/write.js";
import { resolveOptions } from "../../session/request.js";
import { openSession, publish, type ResultHeader, type Session } from "../../session/session.js";
import { CtxguardError } from "../../support/errors.js";
import { TOOLS } from "../../tools/index.js";
import { LAUNCHER } from "../../tools/kit/hook-site.js";
import { findDependency } from "../dependency.js";
import { isInstalledToStay, noteInstallation, packageFolders } from "../installation.js";
import type { SetupFile, Step } from "../step.js";
import { actionOf, type Edit, planned } from "./edit.js";
import { withHooks, withoutHooks } from "./hook-edits.js";
import { launcherText } from "./launcher.js";
import { accepted, type GuardOptions, notesOnAgents, type Site, sitesOf, TO_REMOVE } from "./sites.js";
import { installForUser, uninstallForUser } from "./user/install.js";
import { refuseUsersOwn, userChoice } from "./user/sites.js";

export interface GuardChange extends ResultHeader, Pick<Step, "files" | "notes"> {}

function plannedIn(
  project: Project,
  path: string,
  change: (bytes: Buffer | undefined) => string | undefined,
): Edit {
  const read = (): Buffer | undefined => {
    writablePath(project, path);
    return readSettingsFile(project, path);
  };
  return planned(path, read, change);
}

function apply(project: Project, edits: readonly Edit[]): SetupFile[] {
  return edits.map((edit) => {
    const { path, after } = edit;
    const action = actionOf(edit);
    if (action === "removed") removeFromProject(project, path);
    else if (action !== "kept") writeInProject(project, path, after ?? "");
    return { path, action };
  });
}

const NOT_INSTALLED =
  "ctxguard is installed neither in this project nor on the PATH. Install it in one of them: where the hooks cannot find it, they refuse the agent's tool calls.";

function notesOn({ project, choice, walking }: Session, sites: readonly Site[]): string[] {
  const ignored = [LAUNCHER, ...sites.map(({ file }) => file)].filter(
    (file) => project.repository && walking.isIgnored?.(file),
  );
  return [
    ...notesOnAgents(choice.tools, sites),
    ...(ignored.length > 0
      ? [`Git ignores ${ignored.join(", ")}, so teammates get no guard until you use \`git add -f\`.`]
      : []),
  ];
}

export function installGuard(session: Session, folders: readonly string[]): Step {
  const { project, choice } = session;
  if (project.root === homedir())
    throw new CtxguardError(
      "the guard goes in a project, and this is the home folder; --user guards every project",
    );
  const sites = sitesOf(session, choice.tools);
  if (sites.length === 0) return { files: [], notes: notesOn(session, sites) };
  const edits = [
    plannedIn(project, LAUNCHER, () => launcherText(findDependency(project, folders)?.folder ?? "")),
    ...sites.map((site) =>
      plannedIn(project, site.file, (bytes) =>
        withHooks(accepted(site, bytes), site.agent, site.hooks.events),
      ),
    ),
  ];
  const files = apply(project, edits);
  if (project.repository) noteInstallation(project.repository, folders);
  return {
    files,
    notes: [...notesOn(session, sites), ...(isInstalledToStay(project, folders) ? [] : [NOT_INSTALLED])],
  };
}

/** A large project gets its list of env files now, and not in the first call. */
export function prepareGuard({ project, config }: Session): void {
  new ProjectRedactor(project, config, project.root).learnProject("afresh");
}

function forUser(tools: GuardOptions["tools"], change: typeof installForUser): GuardChange {
  const choice = userChoice(tools);
  return { ...choice.header, ...inTurn({ root: homedir() }, () => change(choice)) };
}

/** Adds the guard's hooks for the tools in use. A second run changes nothing. */
export async function guardInstall({ cwd, tools, user }: GuardOptions = {}): Promise<GuardChange> {
  if (user) return forUser(tools, installForUser);
  const session = openSession(resolveOptions({ cwd, tools }));
  const folders = packageFolders(session);
  const { files, notes } = inTurn(session.project, () => installGuard(session, folders));
  if (files.length === 0)
    throw new CtxguardError(
      `${notes.join(" ")} Name an agent with --tools; \`ctxguard guard status --tools all\` lists them.`,
    );
  prepareGuard(session);
  return publish(session, { files, notes });
}

function uninstallGuard(session: Session): SetupFile[] {
  const { project, choice } = session;
  const holders = (among: typeof TOOLS): Site[] =>
    sitesOf(session, among)
      .flatMap((site) => site.hooks.files.map((file) => ({ ...site, file })))
      .filter(({ file }) => readIfPossible(project, file)?.includes(LAUNCHER));
  const edits = holders(choice.tools).map((site) =>
    plannedIn(project, site.file, (bytes) => withoutHooks(accepted(site, bytes, TO_REMOVE), site.agent)),
  );
  const files = apply(project, edits);
  const isNeeded = holders(TOOLS).length > 0 || project.kindOf(LAUNCHER) === undefined;
  return [...files, ...apply(project, isNeeded ? [] : [plannedIn(project, LAUNCHER, () => undefined)])];
}

/** Takes out what `guardInstall` added: for every agent, unless some are named. It is the way out, so it needs no config. */
export async function guardUninstall({
  cwd,
  tools = ["all"],
  user,
}: GuardOptions = {}): Promise<GuardChange> {
  if (user) return forUser(tools, uninstallForUser);
  const session = openSession(resolveOptions({ cwd, tools }), undefined, { config: NO_CONFIG });
  refuseUsersOwn(session.project);
  return publish(session, { files: inTurn(session.project, () => uninstallGuard(session)), notes: [] });
}
