/** Adds the guard to the agents' own settings, and takes it out. Every edit is worked out before any is written. */

import { isUtf8 } from "node:buffer";
import { homedir } from "node:os";
import { NO_CONFIG } from "../../config/config.js";
import { ProjectRedactor } from "../../guard/project-redactor.js";
import { type Project, readIfPossible, readSettingsFile } from "../../project/project.js";
import { inTurn } from "../../project/turn.js";
import { removeFromProject, writablePath, writeInProject } from "../../project/write.js";
import { resolveOptions } from "../../session/request.js";
import { openSession, publish, type ResultHeader, type Session } from "../../session/session.js";
import { CtxguardError, causeOf } from "../../support/errors.js";
import { JSONC } from "../../text/json.js";
import { TOOLS } from "../../tools/index.js";
import { LAUNCHER } from "../../tools/kit/hook-site.js";
import { JsonSettings } from "../../tools/kit/settings-file.js";
import { findDependency } from "../dependency.js";
import { isInstalledToStay, noteInstallation, packageFolders } from "../installation.js";
import type { SetupFile, Step } from "../step.js";
import { withHooks, withoutHooks } from "./hook-edits.js";
import { launcherText } from "./launcher.js";
import { type GuardOptions, type Site, sitesOf, withoutGuard } from "./sites.js";

export interface GuardChange extends ResultHeader, Pick<Step, "files" | "notes"> {}

interface Edit {
  readonly path: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

function planned(
  project: Project,
  path: string,
  change: (bytes: Buffer | undefined) => string | undefined,
): Edit {
  try {
    writablePath(project, path);
    const bytes = readSettingsFile(project, path);
    const after = change(bytes);
    if (bytes && !isUtf8(bytes)) throw new CtxguardError("it is not UTF-8");
    return { path, before: bytes?.toString(), after };
  } catch (error) {
    throw new CtxguardError(`cannot edit ${path}, so nothing was changed: ${causeOf(error)}`);
  }
}

/** A file that the agent rejects would take the hooks down with it. */
function accepted({ context, file, hooks }: Site, bytes: Buffer | undefined, format = hooks.format): string {
  const text = bytes?.toString() ?? "";
  const { fault } = new JsonSettings(
    context,
    file,
    hooks.events.length === 0 || text.trim() === "" ? undefined : bytes,
    format,
  );
  if (fault !== undefined) throw new CtxguardError(fault);
  return text;
}

function apply(project: Project, edits: readonly Edit[]): SetupFile[] {
  return edits.map(({ path, before, after }) => {
    if (before === after) return { path, action: "kept" };
    if (after === undefined) removeFromProject(project, path);
    else writeInProject(project, path, after);
    return { path, action: after === undefined ? "removed" : before === undefined ? "created" : "updated" };
  });
}

const NOT_INSTALLED =
  "ctxguard is installed neither in this project nor on the PATH. Install it in one of them: where the hooks cannot find it, they refuse the agent's tool calls.";

function notesOn({ project, choice, walking }: Session, sites: readonly Site[]): string[] {
  const others = withoutGuard(choice.tools).map(({ name }) => name);
  const ignored = [LAUNCHER, ...sites.map(({ file }) => file)].filter(
    (file) => project.repository && walking.isIgnored?.(file),
  );
  return [
    ...sites.flatMap(({ agent, tool, hooks, context }) => {
      const offSwitch = hooks.offSwitch?.(context);
      return [
        ...(offSwitch ? [`${tool.name}: ${offSwitch} turns hooks off.`] : []),
        ...(agent.trust ? [agent.trust] : []),
        ...(agent.evidence === "docs"
          ? [`${tool.name}'s hooks follow its docs and have not been run; they can only block.`]
          : []),
      ];
    }),
    ...(others.length > 0 ? [`There is no guard for ${others.join(", ")}.`] : []),
    ...(ignored.length > 0
      ? [`Git ignores ${ignored.join(", ")}, so teammates get no guard until you use \`git add -f\`.`]
      : []),
  ];
}

export function installGuard(session: Session, folders: readonly string[]): Step {
  const { project, choice } = session;
  if (project.root === homedir())
    throw new CtxguardError("the guard goes in a project, and this is the home folder");
  const sites = sitesOf(session, choice.tools);
  if (sites.length === 0) return { files: [], notes: notesOn(session, sites) };
  const edits = [
    planned(project, LAUNCHER, () => launcherText(findDependency(project, folders)?.folder ?? "")),
    ...sites.map((site) =>
      planned(project, site.file, (bytes) => withHooks(accepted(site, bytes), site.agent, site.hooks.events)),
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
  new ProjectRedactor(project, config, project.root).learnProject(true);
}

/** Adds the guard's hooks for the tools in use. A second run changes nothing. */
export async function guardInstall({ cwd, tools }: GuardOptions = {}): Promise<GuardChange> {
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
    planned(project, site.file, (bytes) =>
      withoutHooks(accepted(site, bytes, { ...JSONC, skipsBom: true }), site.agent),
    ),
  );
  const files = apply(project, edits);
  const isNeeded = holders(TOOLS).length > 0 || project.kindOf(LAUNCHER) === undefined;
  return [...files, ...apply(project, isNeeded ? [] : [planned(project, LAUNCHER, () => undefined)])];
}

/** Takes out what `guardInstall` added: for every agent, unless some are named. It is the way out, so it needs no config. */
export async function guardUninstall({ cwd, tools = ["all"] }: GuardOptions = {}): Promise<GuardChange> {
  const session = openSession(resolveOptions({ cwd, tools }), undefined, { config: NO_CONFIG });
  return publish(session, { files: inTurn(session.project, () => uninstallGuard(session)), notes: [] });
}
