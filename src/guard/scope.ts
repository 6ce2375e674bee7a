/** Whose hook a call is: a project's own, or the user's, which serves every project. */
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { hasGitEntry, realOrSame } from "../project/working-tree.js";
import { LAUNCHER } from "../tools/kit/hook-site.js";
import { Mark } from "./marks.js";

type Event = Readonly<Record<string, unknown>>;

/** No agent waits longer for the first of two hooks. */
const TURN_SECONDS = 60;

export interface Scope {
  readonly root: string;
  readonly isUsers: boolean;
  readonly launcher: string;
  /** Nothing shows that the root is a project. It may be the home folder, so it is not walked to its end. */
  readonly isLoose?: boolean;
}

export const projectScope = (launcher: string): Scope => ({
  root: realOrSame(dirname(dirname(launcher))),
  isUsers: false,
  launcher: realOrSame(launcher),
});

const isProject = (folder: string): boolean =>
  hasGitEntry(folder) || [LAUNCHER, ".ctxguard.yml"].some((file) => existsSync(join(folder, file)));

/** The home folder is never one, though it may be a repository of dotfiles. */
export function projectAbove(start: string): string | undefined {
  const home = realOrSame(homedir());
  for (let folder = start; folder !== home && folder !== dirname(folder); folder = dirname(folder))
    if (isProject(folder)) return folder;
  return undefined;
}

/** Claude Code's `cwd` follows its shell, and Cursor starts a user's hooks in its own folder. */
export function userScope(agent: string, input: Event): Scope {
  const [named] = [
    agent === "claude-code" && process.env.CLAUDE_PROJECT_DIR,
    [input.workspace_roots].flat()[0],
    input.cwd,
  ].filter((folder): folder is string => typeof folder === "string" && existsSync(folder));
  const start = realOrSame(resolve(named ?? "."));
  const root = projectAbove(start);
  return {
    root: root ?? start,
    isUsers: true,
    launcher: join(homedir(), LAUNCHER),
    isLoose: root === undefined,
  };
}

/** A subagent has a conversation of its own. */
export function conversationOf(input: Event): string | undefined {
  const id = input.session_id ?? input.sessionId ?? input.conversation_id ?? input.trajectory_id;
  return typeof id === "string" && id !== "" ? `${id} ${input.agent_id ?? ""}` : undefined;
}

/**
 * Where the project and the user both have hooks, the first to see an event takes it. Neither can simply stand aside,
 * as an agent skips the hooks of a folder that it does not trust.
 */
export function isTakenByOther({ root, isUsers, isLoose }: Scope, event: string): boolean {
  if (isLoose || !existsSync(join(isUsers ? root : homedir(), LAUNCHER))) return false;
  const mark = new Mark("events", TURN_SECONDS, root + event);
  const [own, other] = isUsers ? ["user", "project"] : ["project", "user"];
  const isTaken = mark.put(own) === other;
  if (isTaken) mark.remove();
  return isTaken;
}
