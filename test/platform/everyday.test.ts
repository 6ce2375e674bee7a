/** On whatever system runs the tests. */
import { expect, test } from "vitest";
import { bareEnvironment, runBare } from "../support/guard.js";
import { BLOCKED, commit } from "../support/hooks.js";
import { repository } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";
import { everydayTests } from "./everyday.js";

everydayTests((project, args, input) =>
  project.exec(process.execPath, args, { input, env: bareEnvironment() }),
);

test("after init, git stops a commit with a secret, and every agent's hook runs in its own shell", () => {
  const project = repository();
  runBare(project, ["init", "--guard", "--tools", "all"]);
  expect(commit(project.stage({ k: tokenLine() }))).toMatchObject(BLOCKED);
  const { status, output } = runBare(project, ["guard", "status"]);
  expect(status, output).toBe(0);
});
