import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { expect, vi } from "vitest";
import { bareCommand } from "../../src/guard/agents/agent.js";
import { AGENTS } from "../../src/guard/agents/index.js";
import { REPOSITORY } from "./project.js";
import { runResident } from "./resident.js";

/** The guard runs with nothing of this machine's environment, and a throw-away home folder. */
export const bareEnvironment = (more = {}) => ({
  PATH: `${dirname(process.execPath)}:/usr/bin:/bin`,
  ...(process.platform === "win32" && {
    PATH: process.env.PATH,
    USERPROFILE: process.env.HOME,
    PATHEXT: process.env.PATHEXT,
  }),
  HOME: process.env.HOME,
  XDG_CACHE_HOME: process.env.XDG_CACHE_HOME,
  ...more,
});

/** The same for a call of the library, until the test ends. */
export function emptyEnvironment() {
  const kept = bareEnvironment();
  for (const name of new Set([...Object.keys(process.env), ...Object.keys(kept)]))
    if (!/^(?:GIT_|VITEST|TMPDIR$)/.test(name)) vi.stubEnv(name, kept[name]);
}

/** Runs the built command. */
export const runBare = (project, args, { env, ...options } = {}) =>
  project.runWith(args, { env: bareEnvironment(env), ...options });

/** As `npm install` would leave it. */
export function withDependency(project, folder = ".") {
  mkdirSync(project.path(`${folder}/node_modules`), { recursive: true });
  symlinkSync(REPOSITORY, project.path(`${folder}/node_modules/ctxguard`));
  return project;
}

export function guarded(project, tools) {
  const { status, stderr } = runBare(withDependency(project), ["guard", "install", "--tools", tools]);
  if (status !== 0) throw new Error(stderr);
  return project;
}

const textFor = ({ root }, input) =>
  typeof input === "string" ? input : JSON.stringify({ cwd: root, ...input });

/** The reply's JSON; or else what it said on stderr. */
function replyIn({ status, stdout, stderr }) {
  expect([status, status === 0 ? stderr : stdout]).toEqual([expect.toBeOneOf([0, 2]), ""]);
  return status === 2 ? stderr : stdout && JSON.parse(stdout);
}

/** Starts a hook as sh would, or as a plugin does. */
export function hook(project, tool, input, env) {
  const { commands = { bare: bareCommand(tool) } } = AGENTS.find((agent) => agent.tool === tool).setup;
  const options = { input: textFor(project, input), env: bareEnvironment(env) };
  return replyIn(project.exec("sh", ["-c", Object.values(commands)[0]], options));
}

/** The same without the shell and the launcher. */
export function answer(project, tool, input, env) {
  const options = { cwd: project.root, input: textFor(project, input), env: bareEnvironment(env) };
  return replyIn(runResident("hook.cjs", [project.path(".ctxguard/guard.cjs"), tool], options));
}

/** Leaves the project as a teammate's fresh clone is. */
export function withoutCtxguard(project) {
  for (const path of ["node_modules", ".git/ctxguard-paths"]) rmSync(project.path(path), { recursive: true });
  return project;
}

export const PLACEHOLDER = /\[REDACTED-BY-CTXGUARD:[\w.-]+\]/;
export const placeholder = (label) => `[REDACTED-BY-CTXGUARD:${label}]`;
