import { expect } from "vitest";
import { CLI, folder, repository } from "./project.js";
import { tokenLine } from "./secrets.js";

/** A project with ctxguard in its node_modules. */
export const installed = (files = {}) =>
  repository({ ".gitignore": "node_modules\n", ...files }).link("node_modules/.bin/ctxguard", CLI);

export const commit = (project, ...args) => project.exec("git", ["commit", "-m", "change", ...args]);
export const BLOCKED = { status: 1, output: expect.stringContaining("secret exposed") };
export const PASSED = { status: 0, output: expect.stringMatching(/No (?:new )?secrets found/) };

/** A shell command that stages a secret, as a code generator in a hook might. */
export function stagingSecret(project) {
  project.write({ ".git/made": tokenLine() });
  return "cp .git/made made.env && git add made.env";
}

/** Pushes a clean commit, and then tries one whose secret got past the commit hook and was removed again. */
export function expectPushGuarded(project) {
  const remote = folder();
  remote.git("init", "-q", "--bare");
  project.git("remote", "add", "origin", remote.root);
  const push = (...args) => project.exec("git", ["push", "origin", ...args]);
  expect(push("main").status).toBe(0);
  project.commit({ pushed: tokenLine() }).commit({ pushed: "" });
  for (const target of ["main", "main:refs/heads/other"]) expect(push(target)).toMatchObject(BLOCKED);
  expect(push("--no-verify", "main", "main:refs/heads/other").status).toBe(0);
  project.commit({ pushed: "clean" }).git("tag", "-am", "a", "v1");
  for (const args of [["main"], ["v1"], [":other"], ["--force", "main~1:main"]])
    expect(push(...args).status).toBe(0);
}
