import { chmodSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { folder, repository } from "../support/project.js";
import { codexProfile } from "../support/rule-files.js";
import { make } from "../support/secrets.js";
import { judge } from "../support/verdicts.js";

const json = (value) => JSON.stringify(value, null, 2);

test.each([
  [
    "claude-code",
    { ".claude/settings.json": json({ model: "a", permissions: { defaultMode: "ask" } }) },
    4,
    "permissions.defaultMode must be one of",
  ],
  [
    "claude-code",
    { ".claude/settings.json": json({ hooks: { PreToolUse: [{}] } }) },
    4,
    "hooks.PreToolUse[0].hooks is missing",
  ],
  ["claude-code", { ".claude/settings.json": "[]" }, 1, "its top level must be an object"],
  ["proxyai", { ".proxyai/settings.json": json({ ignore: [], hooks: [] }) }, 3, "hooks must be an object"],
  ["zed", { ".zed/settings.json": json({ private_files: ["a", "*.{b"] }) }, 4, "a { is never closed"],
  [
    "kilo",
    { "kilo.json": json({ permission: { read: { a: "block" } } }) },
    4,
    "permission.read.a must be one of",
  ],
  ["codex", codexProfile(["a", "./b"]), 6, "./b must be a path with no leading /"],
  [
    "codex",
    { ...codexProfile(["a", "*.md"]), "AGENTS.md": "" },
    6,
    "will not start, as it is denied AGENTS.md",
  ],
  ["repomix", { "repomix.config.json": json({ include: "src" }) }, 2, "include must be a list"],
])("%s: the warning for %j names the line and the key", async (tool, files, line, words) => {
  expect((await judge(folder(files), tool, "k")).warnings).toMatchObject([
    { code: "unparsable", line, message: expect.stringContaining(words) },
  ]);
});

test("the warning never quotes the value", () => {
  const value = make("<alpha:14>");
  const { output } = folder({ ".claude/settings.json": json({ cleanupPeriodDays: value }) }).run(
    "explain",
    "k",
  );
  expect([output.includes("cleanupPeriodDays"), output.includes(value)]).toEqual([true, false]);
});

test("Aider reads no ignore file outside git, and takes options from the environment", async () => {
  expect((await judge(folder({ ".aiderignore": "k" }), "aider", "k")).verdict).toBe("exposed");
  vi.stubEnv("AIDER_READ", "k");
  expect((await judge(repository({ ".aiderignore": "k" }), "aider", "k")).reason).toContain("AIDER_READ");
});

test.each([
  [
    "repomix",
    { ".repomixignore": "k", "repomix.config.json": json({ output: { git: { includeDiffs: true } } }) },
    "exposed",
  ],
  ["gemini-cli", { ".gitignore": "k" }, "conditional"],
])("for %s with %j, a tracked file is %s", async (tool, files, verdict) => {
  expect((await judge(repository(files).stage({ k: "" }), tool, "k")).verdict).toBe(verdict);
});

test("the root's .gitignore does not bind a search inside a submodule", async () => {
  const project = repository({
    ".gitignore": "k",
    "opencode.json": json({ permission: { read: "deny" } }),
    "inner/k": "",
  });
  project.at("inner").git("init");
  for (const tool of ["opencode", "gemini-cli"])
    expect((await judge(project, tool, "inner/k")).verdict).not.toBe("excluded");
});

test("Qwen Code's search is open where its own ripgrep cannot run and the machine has none", async () => {
  const shipped = `lib/vendor/ripgrep/${process.arch}-${process.platform}/rg`;
  const machine = folder({ "lib/cli.js": "", [shipped]: "" }).link("bin/qwen", "../lib/cli.js");
  const project = folder({ ".qwenignore": "k" });
  const verdicts = [];
  for (const file of ["lib/cli.js", shipped]) {
    chmodSync(machine.path(file), 0o755);
    vi.stubEnv("PATH", machine.path("bin"));
    verdicts.push((await judge(project, "qwen-code", "k")).verdict);
  }
  expect(verdicts).toEqual(["exposed", "excluded"]);
});
