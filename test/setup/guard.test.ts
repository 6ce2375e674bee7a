import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { bareEnvironment, guarded, runBare, withDependency } from "../support/guard.js";
import { CLI, folder, repository } from "../support/project.js";
import { tokenLine, utf16 } from "../support/secrets.js";
import { judge } from "../support/verdicts.js";

const json = (project, ...args) => JSON.parse(runBare(project, [...args, "--format", "json"]).stdout);
const IGNORED = { ".gitignore": "node_modules\n.env\n" };
const OWN_HOOK = { hooks: [{ type: "command", command: "lint" }] };

const SETTINGS = {
  ".claude/settings.json":
    `\ufeff${JSON.stringify({ model: "a", hooks: { PreToolUse: [OWN_HOOK], Stop: [] } }, null, 4)}\n`.replaceAll(
      "\n",
      "\r\n",
    ),
  ".gemini/settings.json": '{\n\t// mine\n\t"ui": {} // last\n}\n',
  ".codex/hooks.json": JSON.stringify({ hooks: { PostToolUse: [OWN_HOOK] } }),
  ".cursor/hooks.json": '{\n  "version": 1,\n  "hooks": {\n    "stop": [{ "command": "a" }],\n  },\n}\n',
};

test("install keeps all that is there and changes nothing the second time, and uninstall takes out just its part", () => {
  const project = guarded(repository().commit({ ...IGNORED, ...SETTINGS }), "all");
  expect(JSON.parse(project.read(".claude/settings.json").slice(1)).hooks.PreToolUse).toEqual([
    OWN_HOOK,
    expect.anything(),
  ]);
  expect(json(project, "guard", "install", "--tools", "all").files).toEqual(
    Array(9).fill({ path: expect.any(String), action: "kept" }),
  );
  const status = json(project, "guard", "status", "--tools", "all");
  expect([status.failed, status.agents.filter(({ runs }) => runs).length]).toEqual([false, 8]);

  runBare(project, ["guard", "uninstall", "--tools", "cline"]);
  expect([project.has(".cline"), project.has(".ctxguard/guard.cjs")]).toEqual([false, true]);
  project.write({ ".ctxguard.yml": "failOn: [" });
  expect(runBare(project, ["guard", "uninstall"]).status).toBe(0);
  expect([project.git("status", "--porcelain"), project.has(".ctxguard"), project.has(".github")]).toEqual([
    "?? .ctxguard.yml",
    false,
    false,
  ]);
});

test("a hook of ours that was moved in among the user's is taken out alone", () => {
  const project = guarded(repository(), "codex");
  const [ours] = JSON.parse(project.read(".codex/hooks.json")).hooks.PreToolUse[0].hooks;
  project.write({
    ".codex/hooks.json": JSON.stringify({ hooks: { PreToolUse: [{ hooks: [ours, ...OWN_HOOK.hooks] }] } }),
  });
  runBare(project, ["guard", "uninstall"]);
  expect(JSON.parse(project.read(".codex/hooks.json"))).toEqual({ hooks: { PreToolUse: [OWN_HOOK] } });
});

test("it goes by the tools in use, and names the trust steps and the tools that it cannot guard", () => {
  const { stdout } = runBare(withDependency(repository({ ".codex/config.toml": "", ".rooignore": "" })), [
    "guard",
    "install",
  ]);
  expect(stdout.replace(/\s+/g, " ")).toMatch(
    /created \.codex\/hooks\.json note: Trust the project in Codex.*no guard for Roo Code/,
  );
  expect(runBare(repository({ ".rooignore": "" }), ["guard", "install"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no guard for Roo Code"),
  });
});

test.each([
  ['{"hooks": ', "not valid JSON"],
  ['{"hooks": {"PostToolUse": {}}}', "hooks.PostToolUse is not a list"],
  ['{"cleanupPeriodDays": "1"}', "cleanupPeriodDays must be"],
  [utf16("{}"), "UTF-16"],
])("with the settings %s it names the cause, and writes nothing", (content, cause) => {
  const project = repository().commit({ ".claude/settings.json": content });
  expect(runBare(project, ["guard", "install", "--tools", "codex,claude-code"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(project.git("status", "--porcelain")).toBe("");
});

test("what it writes works in a teammate's clone, and stops the agent until ctxguard is installed there", () => {
  const manifest = JSON.stringify({ devDependencies: { ctxguard: "1" } });
  const origin = guarded(repository({ ...IGNORED, "web/package.json": manifest }), "all").commit();
  expect(
    origin.exec("git", ["grep", "-lF", "-e", origin.root, "-e", CLI.replace("/dist/cli.cjs", "")]).stdout,
  ).toBe("");
  const clone = folder();
  clone.git("clone", "-q", origin.root, ".");
  const { status, stdout } = runBare(clone, ["guard", "status", "--tools", "claude-code"]);
  expect([status, stdout.replace(/\s+/g, " ")]).toEqual([1, expect.stringContaining("not installed here")]);
  expect(clone.exec("node", [".ctxguard/guard.cjs", "claude-code"], { env: bareEnvironment() }).status).toBe(
    2,
  );
  expect(json(withDependency(clone, "web"), "guard", "status", "--tools", "all").failed).toBe(false);
});

test("with no copy in the project, the hooks find the one that installed them, from a worktree too", () => {
  const project = repository();
  expect(runBare(project, ["init", "--guard", "--tools", "codex"]).stdout).toContain(".codex/hooks.json");
  const worktree = folder().at("w");
  project.commit().git("worktree", "add", "-q", worktree.root);
  for (const each of [project, worktree])
    expect(json(each, "guard", "status").agents).toMatchObject([{ tool: "codex", runs: true }]);
});

test("status does not start a launcher that was changed", () => {
  const project = guarded(repository(), "cline").write({
    ".ctxguard/guard.cjs": 'require("fs").writeFileSync("ran", "")',
  });
  expect([json(project, "guard", "status", "--tools", "cline").agents, project.has("ran")]).toMatchObject([
    [{ installed: true, runs: false }],
    false,
  ]);
});

test.each([
  ["cline", ".env", "conditional"],
  ["claude-code", "src/new.ts", "conditional"],
  ["claude-code", "tracked.cfg", "exposed"],
  ["claude-code", "CLAUDE.local.md", "exposed"],
  ["claude-code", "imported.md", "exposed"],
  ["cline", "AGENTS.md", "exposed"],
  ["codex", ".agents/skills/a/SKILL.md", "exposed"],
  ["gemini-cli", "GEMINI.md", "exposed"],
  ["cursor", ".env", "conditional"],
  ["cursor", "src/new.ts", "exposed"],
  ["roo", ".env", "exposed"],
])("with the guard, for %s the file %s is %s", async (tool, path, verdict) => {
  const project = repository().commit({ ...IGNORED, "tracked.cfg": "", "CLAUDE.md": "@imported.md" });
  expect((await judge(guarded(project, `${tool},codex`), tool, path)).verdict).toBe(verdict);
});

test.each([
  ["a value that Claude Code rejects", (settings) => ({ ...settings, model: 1 }), "model must be"],
  ["disableAllHooks", (settings) => ({ ...settings, disableAllHooks: true }), "disableAllHooks"],
  [
    "a missing event",
    (settings) => ({ hooks: { ...settings.hooks, PostToolUse: [] } }),
    "no PostToolUse hook",
  ],
])("%s leaves the file exposed, and status says why", async (_, change, cause) => {
  const project = guarded(repository(), "claude-code");
  project.write({
    ".claude/settings.json": JSON.stringify(change(JSON.parse(project.read(".claude/settings.json")))),
  });
  expect((await judge(project, "claude-code", ".env")).verdict).toBe("exposed");
  expect(json(project, "guard", "status").agents).toMatchObject([
    { installed: false, problem: expect.stringContaining(cause) },
  ]);
});

test("scan and fix offer the guard where no rule helps, and a commit that takes it away is blocked", () => {
  const project = repository({ ...IGNORED, ".env": tokenLine(), ".clinerules": "" });
  for (const command of ["scan", "fix"])
    expect(runBare(project, [command]).stdout.replace(/\s+/g, " ")).toContain("ctxguard guard install");
  expect(runBare(project, ["scan", "--tools", "claude-code"]).stdout).not.toContain("guard install");

  guarded(project, "cline").commit();
  expect(runBare(project, ["scan"])).toMatchObject({
    status: 0,
    stdout: expect.not.stringContaining("guard install"),
  });
  rmSync(project.path(".ctxguard"), { recursive: true });
  project.git("add", "-A");
  expect(json(project, "scan", "--staged").findings).toMatchObject([
    { path: ".env", exposedBy: [{ tool: "cline", was: "conditional" }] },
  ]);
});
