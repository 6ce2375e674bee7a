import { expect } from "vitest";
import { CLI, repository } from "./project.js";

/** A project with ctxguard in its node_modules. */
export const installed = (files = {}) =>
  repository({ ".gitignore": "node_modules\n", ...files }).link("node_modules/.bin/ctxguard", CLI);

export const commit = (project, ...args) => project.exec("git", ["commit", "-m", "change", ...args]);
export const BLOCKED = { status: 1, output: expect.stringContaining("secret exposed") };
export const PASSED = { status: 0, output: expect.stringMatching(/No (?:new )?secrets found/) };
