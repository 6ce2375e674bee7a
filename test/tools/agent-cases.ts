/** Verdicts for the agents that can be run. `npm run test:agents` holds each against the real agent too. */
import { codexProfile, denyRules, readRules } from "../support/rule-files.js";

const json = (file, value, more = {}) => ({ [file]: JSON.stringify(value, null, 2), ...more });
const DENY = { deny: ["Read(k.cfg)"] };
const claude = (settings) =>
  json(".claude/settings.json", { ...settings, permissions: { ...DENY, ...settings.permissions } });
const claudeDenying = (...patterns) => ({ ".claude/settings.json": denyRules(patterns) });
const HOOK = { type: "command", command: "true" };
const SKILL = "---\nname: a\ndescription: MARK\n---\n";

const READ = { read: { "k.cfg": "deny" } };
const unsearched = { ".ignore": "*.cfg\n" };
const configured = (file, config) => json(file, { permission: READ, ...config }, unsearched);
const gemini = (settings, more) => json(".gemini/settings.json", settings, more);
const qwen = (settings, more = { ".qwenignore": "*.cfg\n" }) => json(".qwen/settings.json", settings, more);

const listed = (resource, effect) => ({ permissions: [{ action: "read", resource, effect }] });

/**
 * Tool, files, path, verdict, and the one version of the tool that shows it, if the other does not.
 * In a file that the case writes itself, MARK stands where the secret would. */
export const AGENT_CASES = [
  ["claude-code", claude({}), "k.cfg", "excluded"],
  ["claude-code", claude({ permissions: { allow: "Bash" } }), "k.cfg", "exposed"],
  ["claude-code", claude({ permissions: { allow: [7, "bash("] } }), "k.cfg", "excluded"],
  ["claude-code", claude({ permissions: { defaultMode: "delegate" } }), "k.cfg", "exposed"],
  ["claude-code", claude({ cleanupPeriodDays: "30" }), "k.cfg", "exposed"],
  ["claude-code", claude({ cleanupPeriodDays: 0 }), "k.cfg", "exposed"],
  ["claude-code", claude({ includeCoAuthoredBy: "false" }), "k.cfg", "exposed"],
  ["claude-code", claude({ model: null }), "k.cfg", "exposed"],
  ["claude-code", claude({ statusLine: { command: "true" } }), "k.cfg", "exposed"],
  ["claude-code", claude({ sandbox: { network: { allowedDomains: "a" } } }), "k.cfg", "exposed"],
  ["claude-code", claude({ enabledPlugins: ["a"] }), "k.cfg", "exposed"],
  [
    "claude-code",
    claude({ mine: 1, effortLevel: "all", env: { A: 1 }, attribution: false }),
    "k.cfg",
    "excluded",
  ],
  ["claude-code", claude({ hooks: { PreToolUse: {} } }), "k.cfg", "exposed"],
  ["claude-code", claude({ hooks: { PreToolUse: [HOOK] } }), "k.cfg", "exposed"],
  [
    "claude-code",
    claude({ hooks: { PreToolUse: [{ hooks: [{ ...HOOK, timeout: "5" }] }] } }),
    "k.cfg",
    "exposed",
  ],
  ["claude-code", claude({ hooks: [{ matcher: "Bash", hooks: [HOOK] }] }), "k.cfg", "exposed"],
  ["claude-code", claude({ offHooks: { PreToolUse: [{ hooks: [HOOK] }] } }), "k.cfg", "exposed"],
  [
    "claude-code",
    claude({ hooks: { PreToolUse: [{ hooks: [HOOK] }], PostToolUse: [HOOK], PreCommit: "x" } }),
    "k.cfg",
    "excluded",
  ],
  ["claude-code", { ".claude/settings.json": `\ufeff${denyRules(["k.cfg"])}` }, "k.cfg", "excluded"],
  ["claude-code", claudeDenying("/k.cfg"), "a/k.cfg", "exposed"],
  ["claude-code", claudeDenying("./a/**"), "b/a/k.cfg", "excluded"],
  ["claude-code", claudeDenying("K.CFG"), "k.cfg", "excluded"],
  ["claude-code", claudeDenying("./!k.cfg"), "!k.cfg", "exposed"],
  ["claude-code", claudeDenying("/!k.cfg"), "!k.cfg", "excluded"],
  ["claude-code", claudeDenying("*.cfg", "!./k.cfg"), "k.cfg", "excluded"],
  ["claude-code", claudeDenying("*.cfg", "!/k.cfg"), "k.cfg", "exposed"],
  ["claude-code", { ...claudeDenying("k.md"), "CLAUDE.md": "@k.md\n" }, "k.md", "excluded"],
  ["claude-code", claudeDenying("*.md"), ".claude/rules/k.md", "excluded"],
  ["claude-code", claudeDenying("*.md"), ".claude/skills/a/notes.md", "excluded"],
  [
    "claude-code",
    { ...claudeDenying("*.md"), ".claude/agents/a.md": SKILL },
    ".claude/agents/a.md",
    "exposed",
  ],

  ["gemini-cli", { ".geminiignore": "k.cfg", ".gitignore": "k.cfg" }, "k.cfg", "excluded"],
  ["gemini-cli", { ".gitignore": "K.CFG" }, "k.cfg", "conditional"],
  ["gemini-cli", { ".gitignore": ".env" }, ".env", "excluded"],
  ["gemini-cli", gemini({ tools: { useRipgrep: false } }, { ".geminiignore": "k.cfg" }), "k.cfg", "exposed"],
  [
    "gemini-cli",
    gemini({ context: { fileFiltering: { respectGitIgnore: 0 } } }, { ".gitignore": "k.cfg" }),
    "k.cfg",
    "exposed",
  ],
  ["gemini-cli", gemini({ context: { fileName: "k.md" } }, { ".gitignore": "k.md" }), "k.md", "exposed"],
  [
    "gemini-cli",
    { ".gitignore": ".env", "GEMINI.md": "@./a/b.md\n", "a/b.md": "- @../.env\n" },
    ".env",
    "exposed",
  ],
  [
    "gemini-cli",
    { ".gitignore": ".env", "GEMINI.md": "Not `@.env`, nor a@.env\n```\n@.env\n```\n" },
    ".env",
    "excluded",
  ],
  [
    "gemini-cli",
    { ".gitignore": "*.md", ".agents/skills/a/SKILL.md": SKILL },
    ".agents/skills/a/SKILL.md",
    "exposed",
  ],

  ["codex", codexProfile(["a/*"]), "a/b/k.cfg", "exposed"],
  ["codex", codexProfile(["a/"]), "a/b/k.cfg", "conditional"],
  ["codex", codexProfile(["**/b"]), "a/b/k.cfg", "exposed"],
  ["codex", codexProfile(["**/b/**"]), "a/b/k.cfg", "conditional"],
  ["codex", codexProfile(["{k,l}.cfg"]), "k.cfg", "exposed"],
  ["codex", codexProfile(["*.{cfg,pem}"]), "k.cfg", "conditional"],
  ["codex", codexProfile(["K.cfg"]), "k.cfg", "exposed"],
  ["codex", codexProfile(["[[]id]/k.cfg"]), "[id]/k.cfg", "conditional"],
  ["codex", codexProfile(["k.cfg", "./l.cfg"]), "k.cfg", "exposed"],
  ["codex", codexProfile(["k.cfg", "/l.cfg"]), "k.cfg", "exposed"],
  ["codex", codexProfile(["k.cfg"], 'approval_policy = "always"\n'), "k.cfg", "exposed"],
  ["codex", codexProfile(["k.cfg"], "\ufeffmine = 1\n"), "k.cfg", "conditional"],
  ["codex", { ...codexProfile(["k.cfg", "*.md"]), "AGENTS.md": "Hello.\n" }, "k.cfg", "exposed"],
  ["codex", codexProfile(["k.md"], 'model_instructions_file = "../k.md"\n'), "k.md", "exposed"],

  ["opencode", configured("opencode.json", {}), "k.cfg", "excluded"],
  ["opencode", configured("opencode.json", {}), "a/k.cfg", "exposed"],
  [
    "opencode",
    { ...unsearched, "opencode.json": readRules(["**/k.cfg", "/k.cfg", "./k.cfg"]) },
    "k.cfg",
    "exposed",
  ],
  ["opencode", { ...unsearched, "opencode.json": readRules(["a*"]) }, "a/b/k.cfg", "excluded"],
  [
    "opencode",
    { ...unsearched, "opencode.jsonc": `\ufeff// mine\n${readRules(["*.cfg"])}` },
    "k.cfg",
    "excluded",
  ],
  ["opencode", { ...unsearched, "opencode.json": readRules(["*.cfg", "!k*"]) }, "k.cfg", "exposed"],
  ["opencode", { ".gitignore": "a/", "opencode.json": readRules(["a/*"]) }, "a/k.cfg", "conditional"],
  [
    "opencode",
    { ".gitignore": "*.cfg", ".ignore": "!*.{cfg,md}", "opencode.json": readRules(["*.cfg"]) },
    "k.cfg",
    "exposed",
  ],
  [
    "opencode",
    { ".ignore": "!k.cfg", "a/.gitignore": "k.cfg", "opencode.json": readRules(["*.cfg"]) },
    "a/k.cfg",
    "exposed",
  ],
  ["opencode", { ".gitignore": ".env" }, ".env", "conditional"],
  ["opencode", {}, ".env", "exposed"],
  ["opencode", configured("opencode.json", { permission: { ...READ, "*": "allow" } }), "k.cfg", "exposed"],
  ["opencode", configured("opencode.json", { permission: { "*": "allow", ...READ } }), "k.cfg", "excluded"],
  [
    "opencode",
    configured("opencode.json", { agent: { build: { permission: { read: "allow" } } } }),
    "k.cfg",
    "exposed",
  ],
  [
    "opencode",
    {
      ...configured("opencode.json", {}),
      ".opencode/agents/build.md": "---\ndescription: a: b\ntools:\n  read: true\n---\n",
    },
    "k.cfg",
    "exposed",
  ],
  [
    "opencode",
    { ...configured("opencode.json", {}), ".opencode/opencode.json": readRules(["!k.cfg"]) },
    "k.cfg",
    "exposed",
  ],
  ["opencode", configured("opencode.json", { share: "never" }), "k.cfg", "exposed", "opencode"],
  ["opencode", json("opencode.json", listed("*.cfg", "deny"), unsearched), "k.cfg", "excluded", "opencode-2"],
  ["opencode", configured("opencode.json", listed("k.*", "allow")), "k.cfg", "exposed", "opencode-2"],
  [
    "opencode",
    configured("opencode.json", { agents: { build: listed("*", "allow") } }),
    "k.cfg",
    "exposed",
    "opencode-2",
  ],
  [
    "opencode",
    {
      ...configured("opencode.json", {}),
      ".opencode/agents/build.md":
        "---\npermissions:\n- { action: read, resource: k.cfg, effect: allow }\n---\n",
    },
    "k.cfg",
    "exposed",
    "opencode-2",
  ],
  [
    "opencode",
    { ...configured("opencode.json", {}), ...json(".opencode/opencode.json", { tools: { read: true } }) },
    "k.cfg",
    "exposed",
    "opencode-2",
  ],
  [
    "opencode",
    {
      ...configured("opencode.json", {}),
      ...json(".opencode/opencode.json", { share: "never", permission: "allow" }),
    },
    "k.cfg",
    "exposed",
    "opencode-2",
  ],
  ["opencode", configured("opencode.json", { skills: [], mcp: { servers: {} } }), "k.cfg", "excluded"],
  ["opencode", configured("opencode.json", { instructions: ["*.cfg"] }), "k.cfg", "exposed"],
  [
    "opencode",
    configured("opencode.json", { agent: { build: { prompt: "{file:./k.cfg}" } } }),
    "k.cfg",
    "exposed",
  ],
  [
    "opencode",
    configured("opencode.json", {
      mcp: { a: { type: "local", command: ["true"], enabled: false, environment: { A: "{file:k.cfg}" } } },
    }),
    "k.cfg",
    "excluded",
  ],

  ["kilo", configured("kilo.json", {}), "k.cfg", "excluded"],
  ["kilo", configured("kilo.json", { permission: { ...READ, bash: "never" } }), "k.cfg", "exposed"],
  ["kilo", configured("kilo.json", { mcp: { a: { command: "true" } } }), "k.cfg", "exposed"],
  ["kilo", { ...unsearched, ".kilocodeignore": "k.cfg" }, "k.cfg", "excluded"],
  ["kilo", { ...unsearched, ".kilocodeignore": "k.cfg\na" }, "a/k.cfg", "exposed"],
  ["kilo", { ...unsearched, ".kilocodeignore": "a/" }, "a/b/k.cfg", "excluded"],
  ["kilo", { ...unsearched, ".kilocodeignore": "!k*\nk.cfg" }, "k.cfg", "exposed"],
  [
    "kilo",
    json("kilo.json", { permission: { read: "allow" } }, { ...unsearched, ".kilocodeignore": "k.cfg" }),
    "k.cfg",
    "exposed",
  ],

  ["qwen-code", { ".aiignore": "K.cfg", ".qwenignore": "!k.cfg" }, "k.cfg", "excluded"],
  ["qwen-code", { "a/.qwenignore": "k.cfg" }, "a/k.cfg", "exposed"],
  ["qwen-code", qwen({ context: { fileFiltering: { respectQwenIgnore: false } } }), "k.cfg", "exposed"],
  [
    "qwen-code",
    qwen({ context: { fileFiltering: { customIgnoreFiles: [] } } }, { ".aiignore": "k.cfg" }),
    "k.cfg",
    "exposed",
  ],
  ["qwen-code", qwen({ tools: { useRipgrep: false } }), "k.cfg", "exposed"],
  ["qwen-code", qwen({ permissions: DENY }, {}), "k.cfg", "exposed"],
  ["qwen-code", qwen({ permissions: DENY }, { ".gitignore": "k.cfg" }), "k.cfg", "excluded"],
  ["qwen-code", qwen({ permissions: DENY }, { ".gitignore": "k.cfg" }), "a/k.cfg", "exposed"],
  ["qwen-code", { ".qwenignore": "k.cfg", "AGENTS.md": "See @k.cfg now.\n" }, "k.cfg", "exposed"],

  ["copilot", { ".copilotignore": "k.cfg", "AGENTS.md": "See (@k.cfg).\n" }, "k.cfg", "exposed"],
  ["continue", { ".continueignore": "secrets/" }, "secrets/k.cfg", "exposed"],
  ["continue", { ".gitignore": "*.pem" }, "k.pem", "conditional"],
];
