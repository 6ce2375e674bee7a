/** Each agent's own way to hold a list of rules. */
const json = (value) => JSON.stringify(value, null, 2);
const lines = (patterns) => `${patterns.join("\n")}\n`;

export const denyRules = (patterns) =>
  json({ permissions: { deny: patterns.map((pattern) => `Read(${pattern})`) } });

export const readRules = (patterns) =>
  json({
    permission: {
      read: Object.fromEntries(
        patterns.map((pattern) =>
          pattern.startsWith("!") ? [pattern.slice(1), "allow"] : [pattern, "deny"],
        ),
      ),
    },
  });

export const codexProfile = (patterns, top = "") => ({
  ".codex/config.toml": `${top}default_permissions = "p"
[permissions.p]
extends = ":workspace"
[permissions.p.filesystem.":workspace_roots"]
${patterns.map((pattern) => `${JSON.stringify(pattern)} = "deny"\n`).join("")}`,
});

/** `own` goes in the agent's own rule file, and `shared` in .gitignore. */
export function ruleFiles(tool, own, shared) {
  const files = {
    "claude-code": { ".claude/settings.json": denyRules(own) },
    "gemini-cli": { ".geminiignore": lines(own) },
    codex: codexProfile([...new Set(own)]),
    copilot: { ".copilotignore": lines(own), ".claude/settings.json": denyRules(own) },
    opencode: { "opencode.json": readRules(own) },
    kilo: { ".kilocodeignore": lines(own.slice(1)), "kilo.json": readRules(own.slice(0, 1)) },
    "qwen-code": {
      ".qwenignore": lines(own.slice(2)),
      ".aiignore": lines(own.slice(1, 2)),
      ".qwen/settings.json": denyRules(own.slice(0, 1)),
    },
    cline: { ".clineignore": lines(own) },
    continue: { ".continueignore": lines(own) },
  }[tool];
  return { ...files, ".gitignore": lines(shared) };
}
