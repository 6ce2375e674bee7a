/** Says for each agent whether the guard is in place and runs, and what it can do there. */

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Hook } from "../../guard/agents/agent.js";
import { readIfPossible } from "../../project/project.js";
import { resolveOptions } from "../../session/request.js";
import { openSession, publish, type ResultHeader } from "../../session/session.js";
import { dig } from "../../support/data.js";
import { LAUNCHER } from "../../tools/kit/hook-site.js";
import { whyNotGuarding } from "../../verdicts/guarded.js";
import { isEarlierCommand, isEarlierScript } from "./earlier.js";
import { ownHooks, type PlacedHook } from "./hook-edits.js";
import { launcherText, withoutFolder } from "./launcher.js";
import { type GuardOptions, type Site, sitesOf, withoutGuard } from "./sites.js";
import { faultIn, hookTrials, pluginTrials, type Trial } from "./trial.js";
import { USER_LAUNCHER } from "./user/launcher.js";
import { readUserFile, refuseUsersOwn, type UserChoice, userChoice } from "./user/sites.js";

export interface AgentStatus {
  readonly tool: string;
  readonly file: string;
  readonly installed: boolean;
  /** Started as the agent would start it, it passed a harmless event and caught a made-up secret. */
  readonly runs: boolean;
  /** An earlier release wrote it, and `guardInstall` would renew it. */
  readonly outdated?: true;
  /** Why it is not installed, or does not run. */
  readonly problem?: string;
  readonly evidence: "wire" | "docs";
  /** What each user must do before the agent runs the hook. ctxguard cannot see whether it was done. */
  readonly trust?: string;
  readonly covers: string;
  readonly misses: string;
}

export interface GuardStatus extends ResultHeader {
  readonly agents: readonly AgentStatus[];
  /** The tools in use for which there is no guard. */
  readonly unsupported: readonly string[];
  /** Whether the guard does not run for one of the agents. */
  readonly failed: boolean;
}

/** Who wrote a part of the guard. Only ours is started: a project that is merely looked at must not get to run code. */
type Author = "this release" | "an earlier release" | "somebody else";

interface Installed {
  /** Each file, with the author of each of its parts. */
  readonly parts: readonly (readonly [file: string, author: Author])[];
  readonly trials: readonly Trial[];
}

/** An agent's hooks as they were found, in a project or in the user's settings. */
interface Found extends Site {
  readonly bytes: Buffer | undefined;
  /** The launcher as this release writes it. */
  readonly launcher: string;
  /** The folder in which they are tried. */
  readonly root: string;
  /** What follows `install` in a command. */
  readonly flag: string;
}

const authorOfScript = (text: string, today: string): Author =>
  text === today ? "this release" : isEarlierScript(text) ? "an earlier release" : "somebody else";

/** A matcher would keep some tools from the guard, and an agent does not wait for a hook in the background. */
function authorsOfHook(tool: string, { commands }: Hook, { hook, entry }: PlacedHook): Author[] {
  const isNarrowed =
    !/^(?:undefined|\.?\*|)$/.test(String(dig(entry, "matcher"))) || dig(hook, "if") || dig(hook, "async");
  return Object.entries(commands).map(([key, command]) => {
    const written = dig(hook, key);
    if (isNarrowed) return "somebody else";
    if (written === command) return "this release";
    return written === undefined || isEarlierCommand(tool, written) ? "an earlier release" : "somebody else";
  });
}

const textOf = (bytes: Buffer | undefined): string =>
  String(bytes)
    .replace(/^\ufeff/, "")
    .replaceAll("\r\n", "\n");

function installedAt({ agent, file, context: { project }, bytes, root, launcher: today }: Found): Installed {
  const { tool, setup } = agent;
  const launcher = [
    LAUNCHER,
    authorOfScript(withoutFolder(textOf(readIfPossible(project, LAUNCHER))), today),
  ] as const;
  const text = textOf(bytes);
  if ("text" in setup)
    return {
      parts: [launcher, [file, authorOfScript(text, setup.text)]],
      trials: pluginTrials(root, setup, file, text),
    };
  const own = ownHooks(text);
  return {
    parts: [
      launcher,
      ...own.flatMap((each) => authorsOfHook(tool, setup, each).map((author) => [file, author] as const)),
    ],
    trials: hookTrials(
      root,
      agent,
      setup,
      own.map(({ hook }) => hook),
    ),
  };
}

async function tried(site: Found): Promise<Pick<AgentStatus, "problem" | "outdated">> {
  const renew = `\`ctxguard guard install${site.flag}\` renews it`;
  const { parts, trials } = installedAt(site);
  const [changed] = parts.find(([, author]) => author === "somebody else") ?? [];
  if (changed !== undefined) {
    const remedy = changed.endsWith("json")
      ? `\`ctxguard guard uninstall${site.flag}\` and then \`install${site.flag}\` put it back`
      : renew;
    return {
      problem: `the guard's part of ${changed} is not as ctxguard writes it, so it was not tried; ${remedy}`,
    };
  }
  const outdated = parts.some(([, author]) => author === "an earlier release") || undefined;
  for (const trial of trials) {
    const fault = await faultIn(trial);
    if (fault !== undefined)
      return { outdated, problem: outdated ? `an earlier release wrote it, and ${fault}; ${renew}` : fault };
  }
  return { outdated };
}

async function statusOf(site: Found): Promise<AgentStatus> {
  const { tool, evidence, trust, covers, misses } = site.agent;
  const absence = whyNotGuarding(site.context, site.hooks, site.file, site.bytes);
  const { problem, outdated } = absence === undefined ? await tried(site) : { problem: absence };
  return {
    tool,
    file: site.file,
    installed: absence === undefined,
    runs: problem === undefined,
    outdated,
    problem,
    evidence,
    trust,
    covers,
    misses,
  };
}

async function statusOfAll(
  tools: UserChoice["tools"],
  sites: readonly Found[],
): Promise<Omit<GuardStatus, keyof ResultHeader>> {
  const agents: AgentStatus[] = [];
  for (const site of sites) agents.push(await statusOf(site));
  return {
    agents,
    unsupported: withoutGuard(tools).map(({ id }) => id),
    failed: agents.some(({ runs }) => !runs),
  };
}

/** The hooks are tried in an empty folder, so that no project's config has a say. */
async function userStatus({ header, tools, sites }: UserChoice): Promise<GuardStatus> {
  const root = mkdtempSync(join(tmpdir(), "ctxguard-trial-"));
  try {
    const found = sites.map((site) => ({
      ...site,
      bytes: readUserFile(site.path),
      launcher: USER_LAUNCHER,
      root,
      flag: " --user",
    }));
    const status = await statusOfAll(tools, found);
    return { ...header, ...status, failed: status.failed || sites.length === 0 };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

export async function guardStatus({ cwd, tools, user }: GuardOptions = {}): Promise<GuardStatus> {
  if (user) return userStatus(userChoice(tools));
  const session = openSession(resolveOptions({ cwd, tools }));
  const { project, choice } = session;
  refuseUsersOwn(project);
  const found = sitesOf(session, choice.tools).map((site) => ({
    ...site,
    bytes: site.context.read(site.file),
    launcher: launcherText(""),
    root: project.root,
    flag: "",
  }));
  return publish(session, await statusOfAll(choice.tools, found));
}
