/** Verdicts that rest on a tool's source or docs. */
import { ORG } from "../support/verdicts.js";

const json = (file, value) => ({ [file]: JSON.stringify(value, null, 2) });
const proxyai = (settings) => json(".proxyai/settings.json", { ignore: ["k", "*.md"], ...settings });
const zed = (...private_files) => json(".zed/settings.json", { private_files });
const aider = (files) => ({ ".aiderignore": "k\n", ...files });
const repomix = (config) => ({ ".repomixignore": "k\n", ...json("repomix.config.json", config) });
const codeAssist = (key, value) => json(".vscode/settings.json", { [`geminicodeassist.${key}`]: value });
const SUBAGENT = { id: 1, title: "a", objective: "b", tools: [] };

/** Tool, files, path, verdict. */
export const OTHER_CASES = [
  [
    "proxyai",
    proxyai({ hooks: { stop: [{ command: "a", timeout: null }], mine: 1 }, subagents: [SUBAGENT] }),
    "k",
    "excluded",
  ],
  [
    "proxyai",
    proxyai({ hooks: { beforeToolUse: [{ matcher: "a", hooks: [{ command: "a" }] }] } }),
    "k",
    "exposed",
  ],
  ["proxyai", proxyai({ subagents: [{ ...SUBAGENT, id: "reviewer" }] }), "k", "exposed"],
  ["proxyai", proxyai({}), "PROXYAI.md", "exposed"],

  ["zed", zed("credentials.json"), "a/credentials.json", "conditional"],
  ["zed", zed("secrets/"), "secrets/x.txt", "conditional"],
  ["zed", zed("config/*.yml"), "config/a/b.yml", "conditional"],
  ["zed", zed("*.{key,pfx}"), "a/b.pfx", "conditional"],
  ["zed", zed("/k"), "k", "exposed"],
  ["zed", zed("k"), "ok", "exposed"],
  ["zed", zed("k", "config/[prod"), "k", "exposed"],
  ["zed", zed("k", 7), "k", "exposed"],
  ["zed", zed("**/*.{key,pfx"), ".env", "excluded"],
  ["zed", zed("**/.env*"), ".env", "excluded"],
  ["zed", json("~/.config/zed/settings.json", { private_files: ["{"] }), ".env", "exposed"],
  ["zed", zed("*.md"), "AGENTS.md", "exposed"],

  ["aider", aider({ ".env": "A=b\nAIDER_READ=k\n" }), "k", "exposed"],
  ["aider", aider({ ".env": 'export AIDER_READ="[a, k]" # both\r\n' }), "k", "exposed"],
  ["aider", aider({ ".env": "# AIDER_READ=k\n" }), "k", "excluded"],
  ["aider", aider({ ".env": "AIDER_AIDERIGNORE=.gitignore\n" }), "k", "exposed"],
  ["aider", aider({ ".env": "AIDER_GIT=false\n" }), "k", "exposed"],
  ["aider", aider({ ".env": "AIDER_GIT=true\n", ".aider.conf.yml": "git: no" }), "k", "excluded"],
  ["aider", aider({ ".aider.conf.yml": "no-git: yes" }), "k", "exposed"],
  ["aider", aider({ ".aider.conf.yml": "env-file: a.env", "a.env": "AIDER_READ=." }), "k", "exposed"],
  ["aider", aider({ ".env/pyvenv.cfg": "" }), "k", "excluded"],
  ["aider", { ".gitignore": "k", ".aider.conf.yml": "add-gitignore-files: yes" }, "k", "exposed"],

  ["repomix", repomix({ output: { instructionFilePath: "./k" } }), "k", "exposed"],
  ["repomix", repomix({ output: { git: { includeDiffs: true } } }), "k", "excluded"],
  [
    "repomix",
    { ".repomixignore": "k", "repomix.config.js": "export default { output: { instructionFilePath: 'k' } }" },
    "k",
    "exposed",
  ],
  [
    "repomix",
    json("repomix.config.json", { ignore: { customPatterns: ["k"] }, output: { style: "md" } }),
    "k",
    "exposed",
  ],
  ["repomix", { ".git/info/exclude": "k.txt" }, "sub/k.txt", "conditional"],
  ["repomix", { ".git/info/exclude": "/k.txt" }, "sub/k.txt", "exposed"],

  [
    "gemini-code-assist",
    { ".gitignore": "k", ...codeAssist("contextExclusionGitignore", false) },
    "k",
    "exposed",
  ],
  [
    "gemini-code-assist",
    { ".aiexclude": "k", ...codeAssist("contextExclusionFile", ".mine") },
    "k",
    "exposed",
  ],
  ["gemini-code-assist", { ".mine": "k", ...codeAssist("contextExclusionFile", ".mine") }, "k", "excluded"],
  ["gemini-code-assist", { "pkg/.aiexclude": "k" }, "pkg/k", "conditional"],
  ["gemini-code-assist", { ".aiexclude": "k", "pkg/.aiexclude": "!k" }, "pkg/k", "exposed"],

  ["cursor", { ".cursorignore": ".cursor/" }, ".cursor/rules/a.mdc", "exposed"],
  ["cursor", { ".cursorignore": ".cursor/" }, ".cursor/mcp.json", "excluded"],
  ["copilot", { [ORG]: '- "*.md"' }, ".github/copilot-instructions.md", "exposed"],
  ["windsurf", { ".codeiumignore": "*.md" }, ".windsurf/rules/a.md", "exposed"],
  ["roo", { ".rooignore": "*.md" }, ".roo/rules-code/a.md", "exposed"],
  ["jetbrains", { ".aiignore": "*.md" }, ".junie/guidelines.md", "exposed"],

  ["kiro", { "a/.kiroignore": "k" }, "a/k", "conditional"],
  ["kiro", { "~/.kiro/settings/kiroignore": "k" }, "k", "conditional"],
  ["kiro", { ".gitignore": "k" }, "k", "exposed"],
  ["kiro", { ".kiroignore": "k", ".kiro/steering/a.md": "See #[[file:a/k]]" }, "a/k", "exposed"],
  ["antigravity", {}, ".env", "exposed"],
  ["antigravity", { ".geminiignore": "k", ".antigravityignore": "k" }, "k", "exposed"],
  ["antigravity", { ".gitignore": "k" }, "k", "conditional"],
  [
    "antigravity",
    json(".antigravity/settings.json", { permissions: { deny: ["read_file(a)"] } }),
    "a/k",
    "conditional",
  ],
  [
    "antigravity",
    json(".antigravity/settings.json", { permissions: { deny: ["read_file(*.pem)"] } }),
    "k.pem",
    "exposed",
  ],
  ["augment", { ".gitignore": "k.pem" }, "k.pem", "exposed"],
];
