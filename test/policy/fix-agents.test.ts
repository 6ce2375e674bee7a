/** The forms that `fix` writes for agents. `npm run test:agents` shows that the real ones obey them. */

import { fix, lint } from "ctxguard";
import { expect, test } from "vitest";
import { repository } from "../support/project.js";
import { codexProfile, readRules } from "../support/rule-files.js";
import { tokenLine } from "../support/secrets.js";
import { filled } from "../support/trees.js";

async function added(tool, secrets, files = {}) {
  const project = repository({ ...files, ...filled(secrets, tokenLine()) });
  const options = { cwd: project.root, tools: [tool] };
  const result = await fix(options);
  expect((await fix(options)).edits).toEqual([]);
  return {
    project,
    ...result,
    rules: Object.fromEntries(result.edits.map(({ file, added }) => [file, added])),
  };
}

test.each([
  ["opencode", { "opencode.json": ["a/k.cfg"], ".ignore": ["/a/k.cfg"] }, "excluded"],
  ["kilo", { "kilo.json": ["a/k.cfg"], ".ignore": ["/a/k.cfg"] }, "excluded"],
  ["qwen-code", { ".qwenignore": ["/a/k.cfg"] }, "excluded"],
  ["gemini-cli", { ".geminiignore": ["/a/k.cfg"] }, "conditional"],
  ["kiro", { ".kiroignore": ["/a/k.cfg"] }, "conditional"],
  ["antigravity", { ".antigravity/settings.json": ["read_file(a/k.cfg)"] }, "conditional"],
  ["augment", {}, "exposed"],
  ["continue", {}, "exposed"],
])("for %s it writes %j", async (tool, rules, verdict) => {
  expect(await added(tool, ["a/k.cfg"])).toMatchObject({
    rules,
    files: [{ verdict }],
    edits: { length: Object.keys(rules).length },
  });
});

test("opencode gets only the rule that it lacks, in the config that wins, with all else kept", async () => {
  const config = '\ufeff{\n  // mine\n  "permission": {\n    "read": { "*": "allow" },\n  },\n}\n';
  const { project, rules } = await added("opencode", [".env"], {
    ".gitignore": ".env\n",
    "opencode.json": "{}",
    "opencode.jsonc": config,
  });
  expect(rules).toEqual({ "opencode.jsonc": [".env"] });
  expect(project.read("opencode.jsonc")).toBe(config.replace('"allow"', '"allow", ".env": "deny"'));
});

test("a folder under protect: is closed to a search that starts inside it", async () => {
  const { project, rules } = await added("opencode", [], { ".ctxguard.yml": "protect: [/vault/]" });
  expect(rules).toEqual({ "opencode.json": ["vault/*"], ".ignore": ["/vault/**"] });
  expect((await lint({ cwd: project.root })).faults).toEqual([]);
});

test("where opencode 2's list is in use, the rule goes at its end", async () => {
  const allowed = { action: "*", resource: "*", effect: "allow" };
  const { project } = await added("opencode", ["a/k.cfg"], {
    "opencode.json": JSON.stringify({ permissions: [allowed] }),
  });
  expect(JSON.parse(project.read("opencode.json"))).toEqual({
    permissions: [allowed, { action: "read", resource: "a/k.cfg", effect: "deny" }],
  });
});

test("lint names the form that opencode and Kilo take", async () => {
  const project = repository({
    "opencode.json": readRules(["vault/"]),
    ".kilocodeignore": "k.cfg\n",
    ...filled(["vault/a", "a/k.cfg"]),
  });
  const { faults } = await lint({ cwd: project.root });
  expect(faults.map(({ suggestion }) => suggestion.pattern)).toEqual(["*/k.cfg", "vault/*", "vault/*"]);
});

test("a rule by name is written only where it hides no other file", async () => {
  const secrets = [".env", "a/config.json", "b/k.cfg", "index.ts"];
  const others = filled(["config.json", "a/index.ts"]);
  expect((await added("claude-code", secrets, others)).rules[".claude/settings.json"]).toEqual([
    "Read(./.env)",
    "Read(./a/config.json)",
    "Read(./b/k.cfg)",
    "Read(/index.ts)",
  ]);
  expect(
    (await added("codex", secrets, { ...others, ...codexProfile([]) })).rules[".codex/config.toml"],
  ).toEqual(["**/.env", "**/k.cfg", "**/a/config.json", "index.ts"]);
});

test("Codex gets no rule that would stop it from starting", async () => {
  const { rules, files } = await added("codex", ["AGENTS.md", "notes.md", "a/k.pem"], {
    ...codexProfile(["vault"]),
    ...filled(["vault/b.pem"]),
    ".ctxguard.yml": 'protect: ["*.md", "*.pem"]',
  });
  expect(rules).toEqual({ ".codex/config.toml": ["**/k.pem", "**/notes.md"] });
  expect(files.filter(({ verdict }) => verdict === "exposed")).toMatchObject([{ path: "AGENTS.md" }]);
});

test("Gemini CLI gets a rule for .env, which it otherwise only refuses to read", async () => {
  expect((await added("gemini-cli", [".env"])).rules).toEqual({ ".geminiignore": ["/.env"] });
});

test("ProxyAI gets an ignore entry where it has only a Read() rule", async () => {
  const settings = JSON.stringify({ ignore: [], permissions: { deny: ["Read(./a/*)"] } });
  expect((await added("proxyai", ["a/k"], { ".proxyai/settings.json": settings })).rules).toEqual({
    ".proxyai/settings.json": ["a/k"],
  });
});
