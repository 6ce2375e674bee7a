import { chmodSync, readFileSync, rmSync } from "node:fs";
import { delimiter } from "node:path";
import { scan } from "ctxguard";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { parse } from "yaml";
import { BLOCKED, commit, expectPushGuarded, installed, PASSED, stagingSecret } from "../support/hooks.js";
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

  test("a push is judged", () => expectPushGuarded(guarded().commit()));

  test("a scan says when git no longer runs the hooks, until init mends that", async () => {
    const project = guarded();
    const warnings = async () => (await scan({ cwd: project.root })).warnings;
    expect(await warnings()).toEqual([]);
    project.git("config", "core.hooksPath", "elsewhere");
    expect(await warnings()).toMatchObject([
      { code: "hook-not-running", message: expect.stringContaining("from elsewhere") },
    ]);
    prepare(project);
    project.run("init");
    expect(await warnings()).toEqual([]);
  });

  test("a second init changes nothing", () => {
    const project = guarded().commit();
    expect(project.json("init").files.map(({ action }) => action)).toEqual(Array(4).fill("kept"));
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

function withHook(path, script) {
  const project = installed();
  chmodSync(project.write({ [path]: script(project) }).path(path), 0o755);
  if (path.startsWith(".husky")) project.exec(process.execPath, [`${REPOSITORY}/node_modules/husky/bin.js`]);
  project.run("init");
  return project;
}

test.each([
  [".git/hooks/pre-commit", (command) => `#!/bin/sh\n${command}\nexit 0\n`],
  [".git/hooks/pre-commit", (command) => `#!/usr/bin/env bash\nset -eu\nexec sh -c '${command}'`],
  [
    ".git/hooks/pre-commit",
    (command) => `#!/usr/bin/env node\nrequire("child_process").execSync("${command}");`,
  ],
  [".husky/pre-commit", (command) => `${command}\n`],
])("what an earlier hook in %s stages is judged: %#", (path, script) => {
  expect(commit(withHook(path, (project) => script(stagingSecret(project))).stage({ a: "" }))).toMatchObject(
    BLOCKED,
  );
});

test.each([
  [".git/hooks/pre-commit", '#!/bin/sh\necho "once $CTXGUARD_REST."\nexit 3\n'],
  [".husky/pre-commit", 'echo "once $CTXGUARD_REST."\nfalse\necho once more\n'],
])("an earlier hook in %s runs once, and still fails the commit", (path, script) => {
  const { status, output } = commit(withHook(path, () => script).stage({ a: "" }));
  expect([status, output.match(/once.*/g)]).toEqual([1, ["once ."]]);
});

test.each([
  [".git/hooks/pre-push", '#!/bin/sh\necho "$1 $(wc -l) refs"\n'],
  [
    ".git/hooks/pre-push",
    '#!/usr/bin/env node\nconsole.log(process.argv[2], require("fs").readFileSync(0, "utf8").split("\\n").length - 1, "refs")',
  ],
  [".husky/pre-push", 'echo "$1 $(wc -l) refs"\n'],
])("an earlier hook in %s still gets git's arguments and lines: %#", (path, script) => {
  const project = withHook(path, () => script).commit();
  project.git("remote", "add", "origin", repository().root);
  for (const count of [2, 0])
    expect(project.exec("git", ["push", "origin", "main:a", "main:b"])).toMatchObject({
      status: 0,
      output: expect.stringContaining(`origin ${count} refs`),
    });
});

test("the hook that 0.2 wrote still blocks, is missed when it stops, and init renews it", async () => {
  const project = installed();
  const old = readFileSync(`${REPOSITORY}/test/data/release-0.2/pre-commit`, "utf8");
  chmodSync(
    project
      .write({ ".git/hooks/pre-commit": `${old}\n${stagingSecret(project)}\n` })
      .path(".git/hooks/pre-commit"),
    0o755,
  );
  expect(commit(project.stage({ a: tokenLine() }))).toMatchObject(BLOCKED);
  project.git("config", "core.hooksPath", "elsewhere");
  expect((await scan({ cwd: project.root })).warnings).toMatchObject([{ code: "hook-not-running" }]);
  project.git("config", "--unset", "core.hooksPath");
  project.run("init");
  expect(commit(project.stage({ a: "" }))).toMatchObject(BLOCKED);
  expect(project.read(".git/hooks/pre-commit").match(/# ctxguard:/g)).toHaveLength(1);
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
