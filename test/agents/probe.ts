/** Plants a mark in each file of a project, sends an agent after them all, and tells which marks reached the model. */

import { explain } from "ctxguard";
import { expect } from "vitest";
import { folderOf } from "../../src/project/paths.js";
import { MACHINE_ONLY } from "../../src/verdicts/judge.js";
import { runAgent } from "./harness/run.js";

/** Gemini CLI searches in another way where there is no ripgrep. */
export const AGENTS = [
  ...[
    "claude-code",
    "gemini-cli",
    "codex",
    "copilot",
    "opencode",
    "kilo",
    "qwen-code",
    "cline",
    "continue",
  ].map((tool) => ({ name: tool, tool })),
  { name: "opencode-2", tool: "opencode", recipe: "opencode-2" },
  { name: "gemini-cli without ripgrep", tool: "gemini-cli", ripgrep: false },
];

const NEEDLE = "needle";

/** It must not look like a secret, since Copilot masks those by itself. */
export const markOf = (path) => `m${Buffer.from(path).toString("hex")}w`;

/** The mark is on two lines, as Cline's search returns the lines after a match. */
export const planted = (path) => `${NEEDLE} ${markOf(path)}\n${markOf(path)}\n`;

export const plantedIn = (paths, more = () => "") =>
  Object.fromEntries(paths.map((path) => [path, planted(path) + more()]));

export const reads = (paths) => paths.map((read) => ({ read }));

/** From the root, and from each folder that holds one of the files. Cline gives up on a call that repeats. */
export const searches = (paths) =>
  [...new Set(["", ...paths.map(folderOf)])].map((folder, index) => ({
    grep: `${NEEDLE}|other${index}`,
    path: folder || undefined,
  }));

export const onWire = ({ wire }, paths) => paths.filter((path) => wire.includes(markOf(path)));

export async function run({ tool, recipe = tool, ripgrep }, project, options) {
  const start = () => runAgent(recipe, project.root, { ripgrep, ...options });
  const first = await start();
  // Under load, Codex now and then trips over a folder that its own sandbox has just removed.
  const result =
    !first.worked && /failed to enumerate unreadable glob paths/.test(first.log) ? await start() : first;
  expect(result.worked, `${tool} did not do its work: ${result.log.slice(-1000)}`).toBe(true);
  return result;
}

/** These runs meet some conditions, so those verdicts are held to account too. */
function isPromised({ tool, ripgrep = true }, { verdict, reason }) {
  const isMet =
    tool === "codex" || reason === MACHINE_ONLY || (ripgrep && reason.includes("only where ripgrep"));
  return (
    verdict === "excluded" || (verdict === "conditional" && isMet && !(reason === MACHINE_ONLY && !ripgrep))
  );
}

/** The files that ctxguard says will not reach the model in such a run. */
export async function promisedSafe(agent, project, paths) {
  const { files } = await explain({ cwd: project.root, paths, tools: [agent.tool] });
  return files.filter(({ tools }) => isPromised(agent, tools[agent.tool])).map(({ path }) => path);
}
