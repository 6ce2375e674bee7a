import { chmodSync, rmSync } from "node:fs";
import { delimiter } from "node:path";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { parse } from "yaml";
import { BLOCKED, commit, installed, PASSED } from "../support/hooks.js";
import { folder, REPOSITORY, repository } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";

// A ctxguard that this machine has installed must not stand in for the project's.
beforeEach(() => {
  const folders = process.env.PATH.split(delimiter).filter(
    (path) => !folder().link("x", `${path}/ctxguard`).has("x"),
  );
  vi.stubEnv("PATH", folders.join(delimiter));
});

describe.each([
  ["plain git", () => {}],
  ["husky", (project) => project.exec(process.execPath, [`${REPOSITORY}/node_modules/husky/bin.js`])],
])("with %s", (_, prepare) => {
  function guarded() {
    const project = installed({ ".cursorignore": "private\n" });
    prepare(project);
    expect(project.json("init").notes).toEqual([]);
    return project;
  }

  test("a first commit is blocked, then let through", () => {
    const project = guarded();
    expect(commit(project.stage({ a: tokenLine() }))).toMatchObject(BLOCKED);
    expect(commit(project.stage({ a: "clean" }))).toMatchObject(PASSED);
  });

  test.each([["-a"], ["a"], ["--amend", "-a"], ["--include", "a"]])("commit %s is blocked", (...args) => {
    expect(commit(guarded().commit({ a: "" }).write({ a: tokenLine() }), ...args)).toMatchObject(BLOCKED);
  });

  test("commit PATH is not blocked by what else is staged", () => {
    expect(
      commit(guarded().commit({ a: "" }).stage({ b: tokenLine() }).write({ a: "clean" }), "a"),
    ).toMatchObject(PASSED);
  });

  test("a merge with no conflict is judged too", () => {
    const project = guarded().commit({ ".ctxguard.yml": "" });
    project.git("checkout", "-b", "topic");
    project.commit({ a: tokenLine() }).git("checkout", "main");
    expect(project.commit({ b: "" }).exec("git", ["merge", "--no-edit", "topic"])).toMatchObject(BLOCKED);
  });

  test("a commit from a subfolder of a linked worktree is blocked, with paths from that worktree's root", () => {
    const linked = folder();
    guarded().commit({ "sub/a": "" }).git("worktree", "add", linked.root);
    prepare(linked);
    expect(commit(linked.write({ "sub/a": tokenLine() }).at("sub"), "-a")).toMatchObject({
      status: 1,
      output: expect.stringContaining("✖ sub/a"),
    });
  });

  test("a missing ctxguard fails the commit with a clear message", () => {
    const project = guarded();
    rmSync(project.path("node_modules"), { recursive: true });
    expect(commit(project.stage({ a: "" }))).toMatchObject({
      status: 1,
      output: expect.stringContaining("ctxguard is not installed"),
    });
  });

  test("a second init changes nothing", () => {
    const project = guarded().commit();
    expect(project.json("init").files.map(({ action }) => action)).toEqual(["kept", "kept", "kept"]);
    expect(project.git("status", "--porcelain")).toBe("");
  });
});

test("a commit inside a submodule is judged by the submodule's own hook", () => {
  const project = repository();
  project.git("submodule", "add", repository().commit().root, "sub");
  project.at("sub").run("init");
  expect(commit(project.at("sub").stage({ a: tokenLine() }))).toMatchObject(BLOCKED);
});

test.each([
  [".git/hooks", "#!/bin/sh\necho earlier hook\nexit 0\n"],
  [".git/hooks", '#!/usr/bin/env node\nconsole.log("earlier hook");\n'],
  ["tools/hooks", "#!/usr/bin/env bash\nexec echo earlier hook"],
])("a hook in %s keeps what it did: %j", (hooks, script) => {
  const project = installed({ [`${hooks}/pre-commit`]: script });
  chmodSync(project.path(`${hooks}/pre-commit`), 0o755);
  if (hooks !== ".git/hooks") project.git("config", "core.hooksPath", hooks);
  project.run("init");
  expect(commit(project.stage({ a: tokenLine() }))).toMatchObject(BLOCKED);
  expect(commit(project.stage({ a: "" }))).toMatchObject({
    status: 0,
    output: expect.stringContaining("earlier hook"),
  });
});

test("a hook that is moved aside still finds the file beside it", () => {
  const project = installed({
    ".git/hooks/pre-commit": '#!/usr/bin/env node\nrequire("./helper.cjs");\n',
    ".git/hooks/helper.cjs": 'console.log("helped");\n',
  });
  chmodSync(project.path(".git/hooks/pre-commit"), 0o755);
  project.run("init");
  expect(commit(project.stage({ a: "" }))).toMatchObject({
    status: 0,
    output: expect.stringContaining("helped"),
  });
});

test("a linked hook that goes by its own name still does", () => {
  const project = installed({ dispatch: '#!/bin/sh\necho "ran as $(basename "$0")."\n' }).link(
    ".git/hooks/pre-commit",
    "../../dispatch",
  );
  chmodSync(project.path("dispatch"), 0o755);
  expect(project.run("init").stdout).toContain("hooks.before-ctxguard");
  expect(commit(project.stage({ a: "" })).output).toContain("ran as pre-commit.");
  expect(project.read("dispatch")).not.toContain("ctxguard");
});

test("husky's own hook keeps its lines, and an inactive husky is pointed out", () => {
  const project = installed({ ".rooignore": "", ".husky/pre-commit": "npm test\n" });
  expect(project.json("init").notes).toEqual([expect.stringContaining("husky is not active")]);
  expect(project.read(".husky/pre-commit")).toMatch(/scan --staged.*\n\nnpm test\n$/s);
});

test.each([
  ["# mine\n"],
  ["pre-commit:\n    commands:\n        lint: {run: 'npm test'}  # mine\n"],
  ["# mine\r\npre-commit:\r\n  scripts:\r\n    a.sh:\r\n      runner: bash\r\n"],
  ["# mine\npre-commit:\n"],
])("lefthook's config %j gets our script", (config) => {
  const project = installed({ "lefthook.yml": config });
  project.run("init");
  const text = project.read("lefthook.yml");
  const ours = { scripts: { "ctxguard.sh": { runner: "sh" } } };
  expect(parse(text)).toMatchObject({ "pre-commit": ours, "pre-merge-commit": ours });
  expect(parse(text)["pre-commit"]).toMatchObject(parse(config)?.["pre-commit"] ?? {});
  expect(text).toContain("# mine");
  expect(project.stage({ a: tokenLine() }).exec("sh", [".lefthook/pre-commit/ctxguard.sh"])).toMatchObject(
    BLOCKED,
  );
  expect(project.json("init").files.filter(({ action }) => action !== "kept")).toEqual([]);
});

test("init pins the detected tools", () => {
  const project = installed({ "CLAUDE.md": "", ".rooignore": "" });
  project.run("init");
  expect(parse(project.read(".ctxguard.yml"))).toMatchObject({
    tools: ["claude-code", "roo"],
    changes: { newOnly: true, failOn: "any" },
  });
});
