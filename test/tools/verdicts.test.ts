import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { TOOLS } from "../../src/tools/index.js";
import { folder, repository } from "../support/project.js";
import { deny, judge, ORG } from "../support/verdicts.js";
import { AGENT_CASES } from "./agent-cases.js";
import { OTHER_CASES } from "./other-cases.js";

const cases = JSON.parse(readFileSync(new URL("../data/verdicts.json", import.meta.url), "utf8"));

const verdictOf = async (project, tool, path) => (await judge(project, tool, path)).verdict;
test.each(cases)("$tool: $name", async ({ tool, git, files, path, org, remote, verdict }) => {
  const project = (git ? repository : folder)({ [path]: "text\n", ...files, ...(org ? { [ORG]: org } : {}) });
  if (remote) project.git("remote", "add", "origin", remote);
  expect(await verdictOf(project, tool, path)).toBe(verdict);
});

test.each([...AGENT_CASES, ...OTHER_CASES])("%s with %j: %s is %s", async (tool, files, path, verdict) => {
  expect(await verdictOf(repository().write({ [path]: "text\n", ...files }), tool, path)).toBe(verdict);
});

test("the cases cover every tool but Wing, and the manual says how each was checked", () => {
  const covered = [...cases.map(({ tool }) => tool), ...OTHER_CASES.map(([tool]) => tool)];
  expect(TOOLS.map(({ id }) => id).filter((id) => !covered.includes(id))).toEqual(["wing"]);
  const manual = readFileSync(new URL("../../docs/tools.md", import.meta.url), "utf8");
  const rows = manual.replace(/ +/g, " ");
  for (const { id, name, evidence, checkedAgainst, caveat } of TOOLS) {
    expect(rows).toContain(`| \`${id}\` |`);
    expect(rows.replaceAll("\\", "")).toContain(`| ${name} | ${evidence} | ${checkedAgainst} | ${caveat} |`);
  }
});

const mcp = (env) =>
  JSON.stringify({ mcpServers: { code: { command: "npx", args: ["@zilliz/claude-context-mcp"], env } } });
const repomixIgnoring = (pattern) => ({
  "repomix.config.json": JSON.stringify({ ignore: { customPatterns: [pattern] } }),
});
const codexProfile =
  'default_permissions = "p"\n[permissions.p.filesystem.":workspace_roots"]\n"." = "write"\n"vault" = "deny"\n"vault/open" = "read"\n';

test.each([
  ["wing", {}, "a.py", "exposed"],
  ["repomix", repomixIgnoring("(auth)/**"), "(auth)/k.ts", "exposed"],
  ["repomix", repomixIgnoring("[(]auth)/**"), "(auth)/k.ts", "excluded"],
  ["claude-code", { "~/.claude/settings.json": deny("Read(.env)") }, ".env", "conditional"],
  [
    "claude-code",
    { "~/.claude/settings.json": deny("Read(.env)"), ".claude/settings.json": deny("Read(.env)") },
    ".env",
    "excluded",
  ],
  ["claude-code", { ".claude/settings.json": deny("Read(./.env)") }, "api/.env", "excluded"],
  ["claude-code", { ".claude/settings.json": deny("Read(secrets/**)") }, "api/secrets/a/b", "excluded"],
  ["claude-code", { ".claude/settings.json": deny("Read(/a.env)", "Read(!a.env)") }, "a.env", "excluded"],
  ["claude-code", { ".claude/settings.json": deny("Read") }, "a/b", "excluded"],
  ["claude-context", { "~/.context/.contextignore": "k.ts" }, "k.ts", "conditional"],
  ["claude-context", { ".gitignore": "k.ts", "~/.context/.contextignore": "!k.ts" }, "k.ts", "exposed"],
  ["claude-context", { "~/.context/.env": "CUSTOM_EXTENSIONS=json" }, "a.json", "exposed"],
  ["claude-context", { "~/.context/.env": "CUSTOM_IGNORE_PATTERNS=a/**, k.ts" }, "k.ts", "conditional"],
  ["claude-context", { ".mcp.json": mcp({ CUSTOM_IGNORE_PATTERNS: "k.ts" }) }, "k.ts", "excluded"],
  [
    "claude-context",
    { ".mcp.json": mcp({ CUSTOM_IGNORE_PATTERNS: "k.ts" }), ".cursor/mcp.json": mcp({}) },
    "k.ts",
    "exposed",
  ],
  ["claude-context", { ".mcp.json": mcp({ CUSTOM_EXTENSIONS: ".env" }) }, "prod.env", "exposed"],
  ["claude-context", { ".ctxguard.yml": "claudeContext:\n  customExtensions: [vue]" }, "a.vue", "exposed"],
  ["claude-context", { ".ctxguard.yml": "claudeContext:\n  ignorePatterns: [k.ts]" }, "k.ts", "excluded"],
  ["claude-context", { ".gitignore": "!build/" }, "a/build/k.ts", "excluded"],
  ["context-harness", { ".contextignore": "\ufeff.env\n" }, ".env", "exposed"],
  ["context-harness", { ".contextignore": "secrets/\n!secrets/k.txt" }, "secrets/k.txt", "exposed"],
  ["context-harness", { ".contextignore": Buffer.from(".env\n# \xe9", "latin1") }, ".env", "exposed"],
  ["context-harness", { ".contextignore": ".env\nkeys\\" }, ".env", "exposed"],
  ["proxyai", { ".proxyai/settings.json": deny("Read(*.pem)") }, "a/b.pem", "exposed"],
  ["proxyai", { ".proxyai/settings.json": '{"permissions":{"allow":["Read(src/*)"]}}' }, ".env", "exposed"],
  ["proxyai", { ".proxyai/settings.json": '{"ignore":["secrets"]}' }, "secrets/k", "exposed"],
  [
    "proxyai",
    { ".proxyai/settings.json": '{"ignore":["config\\\\keys.txt"]}' },
    "config/keys.txt",
    "exposed",
  ],
  ["proxyai", { ".proxyai/settings.json": '{"ignore":[".env"],"subagents":[{"id":1}]}' }, ".env", "exposed"],
  ["open-knowledge", { ".okignore": "k.md", "a/.gitignore": "!k.md" }, "a/k.md", "exposed"],
  ["open-knowledge", { ".okignore": "!k.md", ".git/info/exclude": "k.md" }, "k.md", "conditional"],
  ["open-knowledge", { "~/.config/git/ignore": "k.md" }, "k.md", "conditional"],
  ["open-knowledge", { ".ok/config.yml": "content:\n  dir: docs" }, "k.md", "excluded"],
  ["open-knowledge", { ".ok/config.yml": "content:\n  dir: docs" }, "docs/k.md", "exposed"],
  ["open-knowledge", { ".ok/config.yml": "content:\n  dir: ..", ".okignore": "k.md" }, "k.md", "exposed"],
  ["open-knowledge", { ".okignore": "*.md" }, ".ok/templates/k.md", "exposed"],
  ["roo", { ".rooignore": "secrets/ \n" }, "a/secrets/k", "exposed"],
  ["roo", { ".rooignore": "**/**/k\n" }, "k", "exposed"],
  ["roo", { ".rooignore": ".env\n!\n" }, ".env", "exposed"],
  ["windsurf", { "~/.codeium/.codeiumignore": "k" }, "k", "conditional"],
  ["gemini-cli", { ".git/info/exclude": "k" }, "k", "conditional"],
  [
    "gemini-cli",
    {
      ".gemini/settings.json": '{"context":{"fileFiltering":{"customIgnoreFilePaths":["more"]}}}',
      more: "k",
    },
    "k",
    "conditional",
  ],
  ["aider", { ".aider.conf.yml": "aiderignore: other", ".aiderignore": "k" }, "k", "exposed"],
  ["aider", { ".aider.conf.yml": "read: [./.env]", ".aiderignore": ".env" }, ".env", "exposed"],
  [
    "repomix",
    { "repomix.config.json": "{ignore: {useGitignore: false}}", ".gitignore": "k" },
    "k",
    "exposed",
  ],
  [
    "repomix",
    { "repomix.config.js": "export default { ignore: { useGitignore: off } }", ".gitignore": "k" },
    "k",
    "exposed",
  ],
  [
    "claude-context",
    {
      ".codex/config.toml":
        '[mcp_servers.a]\nargs = ["@zilliz/claude-context-mcp"]\nenv = { CUSTOM_EXTENSIONS = ".yml" }',
    },
    "a.yml",
    "exposed",
  ],
  ["continue", {}, "secrets/b.txt", "exposed"],
  ["continue", {}, "secrets/a/b.txt", "exposed"],
  ["codex", { ".codex/config.toml": codexProfile }, "vault/k", "conditional"],
  ["codex", { ".codex/config.toml": codexProfile }, "vault/open/k", "exposed"],
  ["zed", { ".zed/settings.json": '// mine\n{"private_files":["k",],}' }, ".env", "excluded"],
  [
    "repomix",
    { "repomix.config.json": '{"ignore":{"useGitignore":false}}', ".gitignore": "k" },
    "k",
    "exposed",
  ],
  ["repomix", { "repomix.config.js": "", ".gitignore": "k" }, "k", "conditional"],
  ["cursor", { ".cursorignore": "\ufeff\r\nprivate/\r\n" }, "private/k", "excluded"],
  ["cursor", { ".cursorignore": "\ufeff\r\nprivate/\r\n" }, "other/k", "exposed"],
])("%s with %j: %s is %s", async (tool, files, path, verdict) => {
  expect(await verdictOf(repository().write(files), tool, path)).toBe(verdict);
});

test("a rule from the environment, or one that names this checkout, holds only on this machine", async () => {
  vi.stubEnv("CUSTOM_IGNORE_PATTERNS", "k.ts");
  const project = folder();
  project.write({
    ".proxyai/settings.json": JSON.stringify({ ignore: [project.path("k.ts")] }),
    ".claude/settings.json": deny(`Read(/${project.path("k.ts")})`),
  });
  for (const tool of ["claude-context", "proxyai", "claude-code"])
    expect(await verdictOf(project, tool, "k.ts"), tool).toBe("conditional");
});

test("for Aider, .gitignore stops protecting a file once it is tracked", async () => {
  expect(await verdictOf(repository({ ".gitignore": ".env" }).stage({ ".env": "" }), "aider", ".env")).toBe(
    "exposed",
  );
});

test.each([
  ["ssh://git@github.com:22/acme/shop.git/", "https://user@github.com/acme/shop", "excluded"],
  ["https://dev.azure.com/acme/web/_git/shop", "https://acme.visualstudio.com/web/_git/shop", "excluded"],
  ["https://dev.azure.com/acme/web/_git/shop", "git@ssh.dev.azure.com:v3/acme/web/shop", "excluded"],
  ["shop", "https://gitlab.com/acme/shop.git", "exposed"],
  ["https://github.com/acme/shop.git", "https://github.com/acme/shop-two.git", "exposed"],
])("Copilot's key %s against the remote %s: %s", async (key, remote, verdict) => {
  const project = repository({ [ORG]: `${JSON.stringify(key)}: [k]` });
  project.git("remote", "add", "upstream", remote);
  expect(await verdictOf(project, "copilot", "k")).toBe(verdict);
});

test("a broken file counts as empty, with a warning that gives the line and the cause", async () => {
  expect(
    await judge(folder({ ".stampignore": '{"ignore": [\n"k.ts",\n]}' }), "logicstamp", "k.ts"),
  ).toMatchObject({
    verdict: "exposed",
    warnings: [{ file: ".stampignore", line: 3, message: expect.stringContaining("trailing comma") }],
  });
});

test("a verdict carries the file, line and pattern that decided it", async () => {
  const project = folder({ ".cursorignore": "# keys\nconfig/*\n!config/open.yml\n" });
  expect((await judge(project, "cursor", "config/a.yml")).source).toEqual({
    file: ".cursorignore",
    line: 2,
    pattern: "config/*",
  });
  expect((await judge(project, "cursor", "config/open.yml")).source).toMatchObject({ line: 3 });
});
