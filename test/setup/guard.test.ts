import { readFileSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { bareEnvironment, guarded, runBare, withDependency, withoutCtxguard } from "../support/guard.js";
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
    Array(11).fill({ path: expect.any(String), action: "kept" }),
  );
  const status = json(project, "guard", "status", "--tools", "all");
  expect([status.failed, status.agents.filter(({ runs }) => runs).length]).toEqual([false, 10]);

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

const RELEASED = parse(readFileSync(new URL("../data/release-0.2/guard.yml", import.meta.url), "utf8"));
const statuses = (project) =>
  Object.fromEntries(
    json(project, "guard", "status", "--tools", "all").agents.map((agent) => [agent.tool, agent]),
  );

test("status fails for the hooks of 0.2 that do not work, and install renews them all in place", () => {
  const own = RELEASED[".cursor/hooks.json"].replace('"timeout": 60', '"timeout": 99 /* mine */');
  const project = withDependency(repository({ ...RELEASED, ".cursor/hooks.json": own }));
  const working = { runs: true, outdated: true };
  const broken = (cause) => ({
    runs: false,
    problem: expect.stringMatching(`${cause}.*guard install\` renews`),
  });
  expect(statuses(project)).toMatchObject({
    "claude-code": broken("here-document"),
    cursor: broken("here-document"),
    opencode: broken("opencode 2"),
    ...Object.fromEntries(
      ["codex", "gemini-cli", "copilot", "cline", "windsurf"].map((tool) => [tool, working]),
    ),
  });
  expect(runBare(project, ["guard", "status", "--tools", "cursor"]).status).toBe(1);

  const { files } = json(project, "guard", "install", "--tools", "all");
  expect(files.filter(({ path }) => path in RELEASED)).toEqual(
    Array(9).fill(expect.objectContaining({ action: "updated" })),
  );
  expect(project.read(".cursor/hooks.json")).toBe(own.replaceAll(" || exit 2", ""));
  expect(Object.values(statuses(project)).filter(({ runs, outdated }) => !runs || outdated)).toEqual([]);
  const fresh = guarded(repository(), "all");
  for (const file of [".claude/settings.json", ".codex/hooks.json", ".github/hooks/ctxguard.json"])
    expect(JSON.parse(project.read(file))).toEqual(JSON.parse(fresh.read(file)));
});

test.each([
  ["lets all through", "process.exit(0)", "lets a made-up secret through"],
  ["refuses all", 'console.error("No."); process.exit(2)', "does not pass a harmless event"],
  ["crashes", "throw new Error()", "does not start"],
])("status fails for every agent if the installed guard %s", (_, code, cause) => {
  const project = withoutCtxguard(guarded(repository(), "all"));
  project.write({ "node_modules/ctxguard/dist/cli.cjs": "", "node_modules/ctxguard/dist/guard.cjs": code });
  expect(Object.values(statuses(project))).toMatchObject(
    Array(10).fill({ runs: false, problem: expect.stringContaining(cause) }),
  );
});

test.each([
  ["a changed command", (text) => text.replace("exit 2; }", "exit 2; }; touch ran")],
  ["a matcher", (text) => text.replace('"hooks": [', '"matcher": "Bash", $&')],
])("status does not start or pass a hook with %s, and install leaves it", (_, change) => {
  const project = guarded(repository(), "codex");
  const changed = change(project.read(".codex/hooks.json"));
  project.write({ ".codex/hooks.json": changed });
  runBare(project, ["guard", "install"]);
  expect([
    json(project, "guard", "status").agents,
    project.has("ran"),
    project.read(".codex/hooks.json"),
  ]).toMatchObject([
    [{ runs: false, problem: expect.stringContaining("not as ctxguard writes it") }],
    false,
    changed,
  ]);
});

test("status names the limit of Cline's loader", () => {
  expect(json(guarded(repository(), "cline"), "guard", "status").agents[0].trust).toContain(
    "CLINE_PLUGIN_IMPORT_TIMEOUT_MS",
  );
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
