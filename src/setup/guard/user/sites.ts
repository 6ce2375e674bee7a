/** The agents of this user, and their hooks in the form that serves every project. */

import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { type Agent, type Hook, powerShellCommand } from "../../../guard/agents/agent.js";
import type { Project } from "../../../project/project.js";
import { readDiskFileIfPresent, realOrSame, WorkingTree } from "../../../project/working-tree.js";
import type { ResultHeader } from "../../../session/session.js";
import { CtxguardError } from "../../../support/errors.js";
import { LIMITS } from "../../../support/limits.js";
import { TOOLS } from "../../../tools/index.js";
import { NO_SETTINGS } from "../../../tools/kit/context.js";
import { shownInHome } from "../../../tools/kit/homes.js";
import { LAUNCHER, SPARE_NODE_FOLDER } from "../../../tools/kit/hook-site.js";
import type { Tool } from "../../../tools/tool.js";
import { toolsNamed } from "../../../verdicts/detect.js";
import { type Site, sitesOf } from "../sites.js";

export interface UserSite extends Site {
  /** Where `file`, which is for showing, is on the disk. */
  readonly path: string;
}

/** The commands name no path of one machine, as settings are often kept in step between several. */
function userHook(tool: string, hook: Hook): Hook {
  const commandFor = (key: string, inProject: string): string => {
    if (key === "commandWindows") return inProject.replace(LAUNCHER, `~/${LAUNCHER}`);
    const isPowerShell = key === "powershell" || (process.platform === "win32" && key === hook.onWindows);
    return isPowerShell
      ? powerShellCommand(tool, "$HOME")
      : `{ PATH="$PATH":~/${SPARE_NODE_FOLDER} node ~/${LAUNCHER} ${tool} || exit 2; }`;
  };
  const commands = Object.entries(hook.commands).map(([key, command]) => [key, commandFor(key, command)]);
  return { ...hook, commands: Object.fromEntries(commands) };
}

const forUser = ({ tool, setup, ...agent }: Agent): Agent => ({
  ...agent,
  tool,
  setup: "text" in setup ? { ...setup, text: setup.userText } : userHook(tool, setup),
  trust: agent.userTrust,
});

export interface UserChoice {
  readonly header: ResultHeader;
  readonly tools: readonly Tool[];
  readonly sites: readonly UserSite[];
}

/** By default, the agents that have a folder of their own here. */
export function userChoice(named: readonly string[] | undefined): UserChoice {
  const tools = named
    ? toolsNamed(named)
    : TOOLS.filter(({ hooks }) => hooks && existsSync(hooks.forUser[0]()));
  const project = new WorkingTree(realOrSame(homedir()), undefined);
  const sites = sitesOf({ project, settings: NO_SETTINGS }, tools).map((site) => {
    const [home, name] = site.hooks.forUser;
    const path = join(home(), name);
    return { ...site, agent: forUser(site.agent), path, file: shownInHome(path) };
  });
  return {
    header: { version: 1, tools: tools.map(({ id }) => id), toolSource: named ? "option" : "markers" },
    tools,
    sites,
  };
}

/** The home folder looks like a guarded project once the user's hooks are in it. */
export function refuseUsersOwn({ root }: Project): void {
  if (root === realOrSame(homedir()) && existsSync(join(root, LAUNCHER)))
    throw new CtxguardError("this is the home folder, whose hooks serve every project; add --user");
}

/** A settings file is often a link into a repository of dotfiles. */
export const readUserFile = (path: string): Buffer | undefined =>
  readDiskFileIfPresent(realOrSame(path), LIMITS.settingsBytes);
