import { renameSync } from "node:fs";
import { lint, redact, scan } from "ctxguard";
import { describe, expect, test } from "vitest";
import { readConfig } from "../../src/config/read.js";
import { WorkingTree } from "../../src/project/working-tree.js";
import { emptyEnvironment } from "../support/guard.js";
import { folder, pathsOf, repository } from "../support/project.js";
import { make, tokenLine, utf16 } from "../support/secrets.js";

const configOf = ({ root }) => readConfig(new WorkingTree(root, undefined));
const RULE = 'rules: [{ id: acme, pattern: "acme_[a-z0-9]{12}" }]\n';
const acme = () => `x = acme_${make("<lower:12>")}\n`;
const inPackage = (name, files) =>
  Object.fromEntries(
    Object.entries({ "package.json": "{}", ...files }).map(([path, text]) => [
      `node_modules/${name}/${path}`,
      text,
    ]),
  );

test("lists add up, the nearer file wins for single values, and a file that is reached twice counts once", () => {
  const config = configOf(
    folder({
      ".ctxguard.yml":
        "extends: [a.yml, ./team/b.yml]\ntools: [cursor]\nprotect: ['!x.pem']\nchanges: { newOnly: false }",
      "a.yml": "extends: team/base.yml\nfailOn: any\nminSeverity: high\nrules: [{ id: acme, pattern: near }]",
      "team/b.yml": utf16("extends: base.yml\r\nminSeverity: low\r\ntools: [cursor, zed]\r\n"),
      "team/base.yml": `${RULE}tools: [copilot]\nfailOn: never\nprotect: ['*.pem']\nchanges: { newOnly: true, failOn: any }`,
    }),
  );
  expect(config).toMatchObject({
    tools: ["copilot", "cursor", "zed"],
    failOn: "any",
    minSeverity: "low",
    changes: { newOnly: false, failOn: "any" },
    rules: [{ id: "acme", pattern: "near" }],
    protect: [{ pattern: "*.pem", file: "team/base.yml", line: 4 }, { pattern: "!x.pem" }],
    extended: [{ file: "team/base.yml" }, { file: "a.yml" }, { file: "team/b.yml" }],
  });
});

test.each([
  ["@acme/policy", inPackage("@acme/policy", { ".ctxguard.yml": RULE })],
  ["policy", inPackage("policy", { "package.json": '{"main":"x.yaml","exports":{}}', "x.yaml": RULE })],
  ["policy/strict.yml", inPackage("policy", { "strict.yml": "extends: ./more/a.yml", "more/a.yml": RULE })],
  [
    "outer",
    {
      ...inPackage("outer", { "ctxguard.yml": "extends: inner" }),
      ...inPackage("inner", { ".ctxguard.yml": RULE }),
    },
  ],
  ["~/policy.yml", { "~/policy.yml": RULE }],
])("%s is found, for a scan, a commit and the guard", async (name, files) => {
  const line = acme();
  const project = repository({ ...files, ".gitignore": "node_modules\n" });
  project.stage({
    ".ctxguard.yml": `extends: "${name}"\nallow: [{ rule: acme, path: b.txt }]`,
    "a.txt": line,
    "b.txt": line,
  });
  for (const staged of [false, true])
    expect(pathsOf((await scan({ cwd: project.root, staged })).findings)).toEqual(["a.txt"]);
  emptyEnvironment();
  expect(await redact(line, { cwd: project.root })).toContain("REDACTED");
});

test("a new worktree uses the main one's package", async () => {
  const project = repository(inPackage("policy", { ".ctxguard.yml": RULE }));
  const linked = folder();
  project
    .commit({ ".gitignore": "node_modules", ".ctxguard.yml": "extends: policy", a: acme() })
    .git("worktree", "add", linked.root);
  expect(pathsOf((await scan({ cwd: linked.root })).findings)).toEqual(["a"]);
});

test("a package that is a link out of the project is read", () => {
  const policy = folder({ "package.json": "{}", ".ctxguard.yml": RULE });
  const project = folder({ ".ctxguard.yml": "extends: policy" }).link("node_modules/policy", policy.root);
  expect(configOf(project).extended).toEqual([{ file: policy.path(".ctxguard.yml"), packageName: "policy" }]);
});

test.each([
  [{ ".ctxguard.yml": "extends: .ctxguard.yml" }, ".ctxguard.yml:1: extends goes in a circle"],
  [
    { "a.yml": "extends: b.yml", "b.yml": "\nextends: a.yml" },
    "b.yml:2: extends goes in a circle: .ctxguard.yml → a.yml → b.yml → a.yml",
  ],
  [{}, ".ctxguard.yml:1: cannot read a.yml: no such file"],
  [
    { "a.yml": "extends: '@acme/none'" },
    "a.yml:1: @acme/none is neither a file beside this one nor an installed package",
  ],
  [{ "a.yml": "extends: empty", ...inPackage("empty", {}) }, "cannot read node_modules/empty/.ctxguard.yml"],
  [{ "a.yml": "\ntools: [curser]" }, 'a.yml:2: unknown tool "curser"'],
  [{ "a.yml": "extends: https://example.com/p.yml" }, "no such file"],
])("a fault is exit 2, in the file that has it: %#", (files, message) => {
  const { status, stderr } = folder({ ".ctxguard.yml": "extends: a.yml", ...files }).run("scan");
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

describe("an exclusion copy", () => {
  const verdictIn = async ({ root }, config) =>
    (await scan({ cwd: root, config, tools: ["copilot"] })).findings[0].verdict;

  test("is sought beside the file that names it, and the error says where", async () => {
    const shared = folder({ "policy.yml": "orgExclusions: [excl.yml]", "excl.yml": "- a.env" });
    const policy = shared.path("policy.yml");
    const project = repository({ "a.env": tokenLine() });
    expect(await verdictIn(project, policy)).toBe("excluded");
    project.write({ ".ctxguard.yml": `extends: ${policy}` });
    expect(await verdictIn(project)).toBe("excluded");
    renameSync(shared.path("excl.yml"), project.path("excl.yml"));
    await expect(verdictIn(project)).rejects.toThrow(`cannot read ${shared.path("excl.yml")}`);
    expect(await verdictIn(project, policy)).toBe("excluded");
  });

  test.each([
    ["acme/api", "GitHub takes a whole URL"],
    ["API", "the exact name"],
    ["https://github.com/other/api", "its host, owner or case differs"],
  ])("says why %s is not this repository", async (key, cause) => {
    const project = repository({
      ".github/copilot-content-exclusions.yml": `web: [b]\n"${key}": [a]\napi: [c]\n`,
    });
    project.git("remote", "add", "origin", `https://me:${make("<alnum:20>")}@github.com/acme/api.git`);
    const near = {
      code: "other-repository",
      line: 2,
      message: expect.stringMatching(new RegExp(`${cause}.*write https://github.com/acme/api$`)),
    };
    expect((await scan({ cwd: project.root })).warnings).toMatchObject([near]);
    const { faults, notes } = await lint({ cwd: project.root });
    expect([faults, notes.filter(({ code }) => code === near.code)]).toMatchObject([
      [],
      [{ line: 1, message: expect.stringContaining("another repository than github.com/acme/api") }, near],
    ]);
  });
});

describe("a pull request cannot loosen it under --trust-base", () => {
  const LOOSE = "skip: [a.env]\n";
  const judged = ({ root }, trustBase = true) => scan({ cwd: root, since: "HEAD^", trustBase });

  test.each([
    ["by an edit to the shared file", { "team.yml": LOOSE }],
    ["by naming another", { ".ctxguard.yml": "extends: mine.yml", "mine.yml": LOOSE }],
  ])("%s", async (_, edits) => {
    const project = repository().commit({ ".ctxguard.yml": "extends: team.yml", "team.yml": "" });
    project.commit({ ...edits, "a.env": tokenLine() });
    expect((await judged(project)).failed).toBe(true);
    expect(await judged(project, false)).toMatchObject({
      failed: false,
      warnings: [{ code: "hidden-by-change", message: expect.stringContaining(Object.keys(edits)[0]) }],
    });
  });

  const lock = (policy, other) =>
    JSON.stringify(
      {
        packages: { "node_modules/@acme/policy": { version: policy }, "node_modules/z": { version: other } },
      },
      null,
      2,
    );
  const manifest = (devDependencies) => JSON.stringify({ devDependencies }, null, 2);
  const withPackage = () =>
    repository(inPackage("@acme/policy", { ".ctxguard.yml": "" })).commit({
      ".gitignore": "node_modules\n",
      ".ctxguard.yml": "extends: '@acme/policy'",
      "package.json": manifest({ "@acme/policy": "1" }),
      "package-lock.json": lock("1", "1"),
    });

  test.each([
    { "package-lock.json": lock("2", "1") },
    { "package.json": manifest({ "@acme/policy": "npm:loose@1" }) },
    { "patches/@acme+policy+1.patch": "" },
  ])("by installing another package: %#", async (edits) => {
    await expect(judged(withPackage().commit(edits))).rejects.toThrow(
      `edit to ${Object.keys(edits)[0]} decides what @acme/policy holds`,
    );
  });

  test("but it may change other packages", async () => {
    const edits = {
      "package-lock.json": lock("1", "2"),
      "package.json": manifest({ "@acme/policy": "1", z: "2" }),
    };
    expect((await judged(withPackage().commit(edits))).failed).toBe(false);
  });

  test("by moving a submodule", async () => {
    const policy = repository().commit({ "team.yml": "" });
    const project = repository({ ".ctxguard.yml": "extends: policy/team.yml" });
    project.git("submodule", "add", policy.root, "policy");
    project.commit().at("policy").commit({ "team.yml": LOOSE });
    await expect(judged(project.commit({ "a.env": tokenLine() }))).rejects.toThrow("edit to policy decides");
  });
});
