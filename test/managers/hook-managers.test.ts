import { delimiter } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { parse, stringify } from "yaml";
import { BLOCKED, commit, expectPushGuarded, installed, stagingSecret } from "../support/hooks.js";
import { CLI, Folder, REPOSITORY } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";

beforeEach(() => {
  vi.stubEnv("PATH", `${REPOSITORY}/test/managers/node_modules/.bin${delimiter}${process.env.PATH}`);
});

function expectGuarded(project, manager) {
  const types = manager === "lefthook" ? [] : ["-tpre-commit", "-tpre-merge-commit", "-tpre-push"];
  const install = () => expect(project.exec(manager, ["install", ...types]).status).toBe(0);
  install();
  project.run("init");
  install();
  expect(commit(project.commit().stage({ a: tokenLine() }))).toMatchObject(BLOCKED);
  expect(commit(project.stage({ a: "clean" }))).toMatchObject({
    status: 0,
    output: expect.stringContaining("theirs"),
  });
  expect(project.json("init").files.filter(({ action }) => action !== "kept")).toEqual([]);
  expect(project.json("scan").warnings).toEqual([]);
  expectPushGuarded(project);
}

const THEIRS = { "pre-commit": { commands: { theirs: { run: "echo theirs" } } } };

test.each([
  ["lefthook.yml", stringify(THEIRS)],
  ["lefthook.jsonc", `// ours\n${JSON.stringify(THEIRS, null, 2)}\n`],
  [".lefthook.json", JSON.stringify(THEIRS)],
  [".config/lefthook.toml", '[pre-commit.commands.theirs]\nrun = "echo theirs"\n'],
  ["lefthook-local.yml", stringify(THEIRS)],
])("the hook outlasts lefthook install: %s", (file, text) => {
  expectGuarded(installed({ [file]: text }), "lefthook");
});

const HOOK = { id: "theirs", name: "theirs", entry: "true", language: "system" };
const CONFIG = { repos: [{ repo: "local", hooks: [HOOK] }] };

test.each([
  ["indented", `# mine\n${stringify(CONFIG)}`],
  ["not indented, with CRLF", stringify(CONFIG, { indentSeq: false }).replaceAll("\n", "\r\n")],
  ["in flow style", JSON.stringify(CONFIG)],
])("the hook outlasts pre-commit install, with a list that is %s", (_, text) => {
  expectGuarded(installed({ ".pre-commit-config.yaml": text }), "pre-commit");
});

const staging = (run) => ({ commands: { theirs: { run } } });

test.each([
  ["lefthook", "lefthook.yml", (run) => ({ "pre-commit": staging(run) })],
  [
    "lefthook",
    "lefthook.yml",
    (run) => ({ "pre-commit": { ...staging(`sleep 1 && ${run}`), parallel: true } }),
  ],
  [
    "pre-commit",
    ".pre-commit-config.yaml",
    (run) => ({ repos: [{ repo: "local", hooks: [{ ...HOOK, entry: `sh -c '${run}'` }] }] }),
  ],
])("what another hook stages under %s is judged: %#", (manager, file, config) => {
  const project = installed();
  project.write({ [file]: stringify(config(stagingSecret(project))) }).run("init");
  project.commit().exec(manager, ["install"]);
  expect(commit(project.stage({ a: "" }))).toMatchObject(BLOCKED);
});

test("the framework's hook that 0.2 wrote gains the stage for a push", () => {
  const ours = { ...HOOK, id: "ctxguard", entry: "sh .ctxguard-hook.sh", stages: ["commit", "merge-commit"] };
  const project = installed({
    ".pre-commit-config.yaml": stringify({ repos: [{ repo: "local", hooks: [ours, HOOK] }] }),
  });
  expect(project.json("init").notes).toContainEqual(expect.stringContaining("Move ctxguard to the end"));
  expect(parse(project.read(".pre-commit-config.yaml")).repos[0].hooks).toEqual([
    { ...ours, stages: [...ours.stages, "push"] },
    HOOK,
  ]);
});

function expectAllFilesChecked(project) {
  const runAll = () => project.exec("pre-commit", ["run", "--all-files"]);
  project.commit({ ".gitignore": "node_modules\n.env\n", ".env": tokenLine() });
  expect(runAll().status).toBe(0);
  project.commit({ a: tokenLine() });
  expect(runAll()).toMatchObject(BLOCKED);
  expect(project.exec("pre-commit", ["run", "--from-ref", "HEAD~1", "--to-ref", "HEAD"])).toMatchObject(
    BLOCKED,
  );
  expect(
    project.exec("pre-commit", ["run", "--hook-stage", "post-commit", "--all-files"]).output,
  ).not.toContain("ctxguard");
}

test("pre-commit run --all-files checks the tracked files, with the hook that init adds", () => {
  const project = installed({ ".pre-commit-config.yaml": "repos: []\n" });
  expect(project.json("init").notes).toContainEqual(expect.stringContaining("pre-commit install"));
  expectAllFilesChecked(project);
});

test("and with the hook that this repository offers", () => {
  const [hook] = parse(new Folder(REPOSITORY).read(".pre-commit-hooks.yaml"));
  const local = { ...hook, language: "system", entry: hook.entry.replace("ctxguard", CLI) };
  expectAllFilesChecked(
    installed({ ".pre-commit-config.yaml": stringify({ repos: [{ repo: "local", hooks: [local] }] }) }),
  );
});
