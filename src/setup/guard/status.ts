/** Says for each agent whether the guard is in place and runs, and what it can do there. */

import { spawnSync } from "node:child_process";
import { NOT_UNDERSTOOD, TIMEOUT_SECONDS } from "../../guard/agents/agent.js";
import { readIfPossible } from "../../project/project.js";
import { resolveOptions } from "../../session/request.js";
import { openSession, publish, type ResultHeader } from "../../session/session.js";
import { LAUNCHER } from "../../tools/kit/hook-site.js";
import { whyUnguarded } from "../../verdicts/guarded.js";
import { launcherText } from "./launcher.js";
import { type GuardOptions, type Site, sitesOf, withoutGuard } from "./sites.js";

export interface AgentStatus {
  readonly tool: string;
  readonly file: string;
  readonly installed: boolean;
  /** Its command was tried, and the guard answered. */
  readonly runs: boolean;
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

/** Only a launcher of ours is started: a project that is merely looked at must not get to run code. */
function whyNotRunning({ agent, context: { project } }: Site): string | undefined {
  const text = String(readIfPossible(project, LAUNCHER)).replaceAll("\r\n", "\n");
  const folder = /^const folder = "([^"\\\n]*)";$/m.exec(text)?.[1] ?? "";
  if (text !== launcherText(folder))
    return `${LAUNCHER} is not as this version writes it, so it was not tried; \`ctxguard guard install\` renews it`;
  const env = { ...process.env, CLAUDE_PROJECT_DIR: project.root };
  const { stdout, stderr } = spawnSync("sh", ["-c", agent.command], {
    cwd: project.root,
    env,
    input: "",
    encoding: "utf8",
    timeout: TIMEOUT_SECONDS * 1000,
  });
  if (`${stdout}${stderr}`.includes(NOT_UNDERSTOOD)) return undefined;
  return `the guard does not start: ${stderr?.trim().split("\n").at(-1) || "there is no sh"}`;
}

function statusOf(site: Site): AgentStatus {
  const { tool, evidence, trust, covers, misses } = site.agent;
  const absence = whyUnguarded(site.context, site.hooks);
  const problem = absence ?? whyNotRunning(site);
  return {
    tool,
    file: site.file,
    installed: absence === undefined,
    runs: problem === undefined,
    problem,
    evidence,
    trust,
    covers,
    misses,
  };
}

export async function guardStatus({ cwd, tools }: GuardOptions = {}): Promise<GuardStatus> {
  const session = openSession(resolveOptions({ cwd, tools }));
  const agents = sitesOf(session, session.choice.tools).map(statusOf);
  const unsupported = withoutGuard(session.choice.tools).map(({ id }) => id);
  return publish(session, { agents, unsupported, failed: agents.some(({ runs }) => !runs) });
}
