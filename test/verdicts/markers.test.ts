import { explain, lint, listTools, scan } from "ctxguard";
import { expect, test } from "vitest";
import { LIMITS } from "../../src/support/limits.js";
import { folder, repository } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";
import { filled } from "../support/trees.js";

const look = (project, options) => explain({ cwd: project.root, paths: ["k"], ...options });
const unchecked = async (files, options) =>
  (await look(folder(files), options)).warnings.filter(({ code }) => code === "tool-not-checked");

test.each([
  [
    "copilot",
    ".github/agents/a.agent.md .github/prompts/a.prompt.md .github/skills/a/SKILL.md .vscode/mcp.json .github/workflows/copilot-setup-steps.yml",
  ],
  ["roo", ".roorules .roorules-code"],
  ["continue", ".continuerules .continuerc.json"],
  ["zed", ".rules .zed/tasks.json"],
  ["aider", ".aider.input.history .aider.tags.cache.v4/a .aider.model.settings.yml"],
  ["cline", ".cline/a"],
  ["claude-code", "CLAUDE.local.md pkg/CLAUDE.md a/b/c/d/.claude/a"],
  ["cursor", "pkg/.cursor/rules/a.mdc"],
  ["opencode", "opencode.json opencode.jsonc .opencode/a"],
  ["kilo", ".kilocodeignore .kilocode/a .kilo/a kilo.json kilo.jsonc"],
  ["qwen-code", ".qwenignore .qwen/a QWEN.md"],
  ["kiro", ".kiro/a .kiroignore"],
  ["antigravity", ".agents/rules/a.md .agent/rules/a.md .agents/hooks.json .antigravity/a"],
  ["augment", ".augmentignore .augment/a .augment-guidelines"],
])("%s is marked by each of %s", async (tool, paths) => {
  for (const path of paths.split(" "))
    expect(await look(folder({ [path]: "{}" })), path).toMatchObject({
      tools: [tool],
      toolSource: "markers",
    });
});

test.each([
  "node_modules/a/CLAUDE.md",
  "vendor/a/.roo/a",
  ".cache/GEMINI.md",
  "templates/QWEN.md",
  ".github/a.yml",
  "a/.kiro",
])("%s marks no tool", async (path) => {
  expect((await look(folder({ [path]: "", ".ctxguard.yml": "skip: [templates/]" }))).toolSource).toBe(
    "default",
  );
});

test("in a project of many folders, a tracked marker counts at any depth, for a change too", async () => {
  const many = Array.from({ length: LIMITS.markerFolders + 1 }, (_, index) => `a${index}/k`);
  const project = repository()
    .commit(filled([...many, "z/é/y/.roo/a", "z/vendor/y/.kiro/a"]))
    .stage({ k: tokenLine() });
  for (const staged of [false, true])
    expect((await scan({ cwd: project.root, staged })).tools).toEqual(["roo"]);
});

test("a change that deletes a nested marker is still judged for that tool", async () => {
  const project = repository().commit({ "pkg/.roo/a": "", ".cursorignore": "k" }).stage({ k: tokenLine() });
  project.git("rm", "-r", "pkg");
  expect(await scan({ cwd: project.root, staged: true })).toMatchObject({
    tools: ["cursor", "roo"],
    failed: true,
  });
});

test.each([
  [{ ".ctxguard.yml": "tools: [cursor]", "pkg/CLAUDE.md": "" }, "pkg/CLAUDE.md", "add claude-code to tools:"],
  [{ ".cursorignore": "", ".amp/a": "" }, ".amp/", "Amp"],
  [{ ".ctxguard.yml": "tools: [all]", ".coderabbit.yaml": "" }, ".coderabbit.yaml", "CodeRabbit"],
  [{ "AGENTS.md": "" }, "AGENTS.md", "Codex"],
  [{ "AGENTS.md": "", ".cursorignore": "" }, "AGENTS.md", "Codex"],
])("%j gives a tool-not-checked warning", async (files, file, words) => {
  expect(await unchecked(files)).toMatchObject([{ file, message: expect.stringContaining(words) }]);
});

test.each([
  [{ "AGENTS.md": "", ".codex/config.toml": "" }, undefined],
  [{ "AGENTS.md": "", ".ctxguard.yml": "tools: [claude-code]" }, undefined],
  [{ "AGENTS.md": "", "CLAUDE.md": "" }, ["cursor"]],
  [
    {
      "AGENTS.md": "",
      ".roo/a": "",
      ".amp/a": "",
      ".ctxguard.yml": "tools: [cursor]\nunusedTools: [codex, roo, amp]",
    },
    undefined,
  ],
])("%j with the tools %j gives none", async (files, tools) => {
  expect(await unchecked(files, { tools })).toEqual([]);
});

test("the warning shows in every command, and fails none", async () => {
  const project = repository({ ".trae/a": "" }).stage({ k: "" });
  for (const args of [["scan"], ["scan", "--staged"], ["files"], ["explain", "k"], ["fix"], ["lint"]])
    expect(project.run(...args), args.join(" ")).toMatchObject({
      status: 0,
      output: expect.stringContaining("a sign of Trae"),
    });
  expect((await lint({ cwd: project.root })).notes).toMatchObject([{ code: "tool-not-checked" }]);
});

test("an unknown id under unusedTools is an error that names the near one", () => {
  expect(folder({ ".ctxguard.yml": "unusedTools: [ampp]" }).run("scan")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/:1: unknown tool.*amp/),
  });
});

test("tools says how each tool was checked", async () => {
  const project = folder();
  const evidence = Object.fromEntries(
    (await listTools({ cwd: project.root })).map((tool) => [tool.id, tool.evidence]),
  );
  expect(evidence).toMatchObject({ codex: "wire", repomix: "code", zed: "source", cursor: "docs" });
  expect(project.run("tools").stdout).toContain("proven on the wire: Codex 0.177.3");
});
