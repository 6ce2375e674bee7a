import { mkdirSync, symlinkSync } from "node:fs";
import { CLI, REPOSITORY } from "./project.js";

/** The guard runs with nothing of this machine's environment, and a throw-away home folder. */
export const bareEnvironment = (more = {}) => ({
  PATH: `${process.execPath.replace(/\/node$/, "")}:/usr/bin:/bin`,
  HOME: process.env.HOME,
  ...more,
});

/** Runs the built command. */
export const runBare = (project, args, { env, ...options } = {}) =>
  project.exec(process.execPath, [CLI, ...args], { env: bareEnvironment(env), ...options });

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

export const PLACEHOLDER = /\[REDACTED-BY-CTXGUARD:[\w.-]+\]/;
export const placeholder = (label) => `[REDACTED-BY-CTXGUARD:${label}]`;
