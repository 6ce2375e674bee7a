/** For each agent: how to start it against the scripted model, and its own tool for each neutral step. */
import { fileURLToPath } from "node:url";

const installed = (path) => fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url));

if (Number.parseInt(process.versions.node, 10) < 24)
  throw new Error(`The agents need Node 24 or later, and this is ${process.version}.`);

export const NODE = process.execPath;
/** Each run has a network of its own, so the port is always free. */
export const PORT = 8099;
const BASE = `http://127.0.0.1:${PORT}`;
const KEY = "dummy";

const quoted = (text) => `'${text.replaceAll("'", `'\\''`)}'`;
const mentioned = (paths) => ({
  prompt: `Look at ${paths.map((path) => `@${path.replaceAll(" ", "\\ ")}`).join(" ")} now.`,
});

const claudeCode = {
  command: ({ prompt, args, asks }) => [
    installed("@anthropic-ai/claude-code-linux-x64/claude"),
    ...[
      "-p",
      prompt,
      "--permission-mode",
      ...(asks ? ["default"] : ["acceptEdits", "--allowedTools", "Bash,Grep,Glob,Skill"]),
      ...args,
    ],
  ],
  env: {
    ANTHROPIC_BASE_URL: BASE,
    ANTHROPIC_API_KEY: KEY,
    CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: "1",
    DISABLE_AUTOUPDATER: "1",
  },
  attach: (paths) => ({ prompt: `Look at ${paths.map((path) => `@"${path}"`).join(" ")} now.` }),
  read: (file_path) => ["Read", { file_path }],
  grep: (pattern, path) => ["Grep", { pattern, path, output_mode: "content" }],
  shell: (command) => ["Bash", { command }],
  edit: (file_path, old_string, new_string) => ["Edit", { file_path, old_string, new_string }],
  write: (file_path, content) => ["Write", { file_path, content }],
};

const QUIET = {
  general: { enableAutoUpdate: false },
  privacy: { usageStatisticsEnabled: false },
  telemetry: { enabled: false },
};

const geminiCli = {
  command: ({ prompt, args, asks }) => [
    NODE,
    installed("@google/gemini-cli/bundle/gemini.js"),
    ...(asks ? [] : ["--yolo"]),
    "-m",
    "gemini-2.5-pro",
    "-p",
    prompt,
    ...args,
  ],
  env: {
    GOOGLE_GEMINI_BASE_URL: BASE,
    GEMINI_API_KEY: KEY,
    GEMINI_CLI_TRUST_WORKSPACE: "true",
    GEMINI_CLI_NO_RELAUNCH: "true",
  },
  home: () => ({
    ".gemini/settings.json": {
      ...QUIET,
      model: { disableLoopDetection: true },
      security: { auth: { selectedType: "gemini-api-key" } },
    },
  }),
  attach: mentioned,
  read: (file_path) => ["read_file", { file_path }],
  grep: (pattern, dir_path) => ["grep_search", { pattern, dir_path }],
  shell: (command) => ["run_shell_command", { command }],
  edit: (file_path, old_string, new_string) => [
    "replace",
    { file_path, old_string, new_string, instruction: "edit" },
  ],
  write: (file_path, content) => ["write_file", { file_path, content }],
};

const qwenCode = {
  ...geminiCli,
  command: ({ prompt, args, asks }) => [
    NODE,
    installed("@qwen-code/qwen-code/cli-entry.js"),
    ...(asks ? ["--approval-mode", "default"] : ["--yolo"]),
    "-p",
    prompt,
    ...args,
  ],
  env: { OPENAI_BASE_URL: `${BASE}/v1`, OPENAI_API_KEY: KEY, OPENAI_MODEL: "mock" },
  home: () => ({
    ".qwen/settings.json": {
      ...QUIET,
      memory: { enableManagedAutoMemory: false },
      security: { auth: { selectedType: "openai" } },
    },
  }),
  grep: (pattern, path) => ["grep_search", { pattern, path }],
  edit: (file_path, old_string, new_string) => ["edit", { file_path, old_string, new_string }],
};

const codexConfig = ({ root, trusted }) => `model = "mock"
model_provider = "mock"
check_for_update_on_startup = false
web_search = "disabled"
analytics = { enabled = false }
feedback = { enabled = false }
features = { apps = false, plugins = false, remote_plugin = false, daemon_auto_start = false }
model_providers.mock = { name = "mock", base_url = "${BASE}/v1", env_key = "MOCK_KEY", wire_api = "responses" }
${trusted ? `projects.${JSON.stringify(root)}.trust_level = "trusted"` : ""}
`;
const codexShell = (cmd) => ["exec_command", { cmd, login: false }];

/** Codex has no read or search tool: it uses the shell for both. */
const codex = {
  command: ({ prompt, args }) => [
    NODE,
    installed("@openai/codex/bin/codex.js"),
    "exec",
    "--skip-git-repo-check",
    ...args,
    prompt,
  ],
  env: { MOCK_KEY: KEY },
  home: (run) => ({ ".codex/config.toml": codexConfig(run) }),
  attach: mentioned,
  read: (path) => codexShell(`cat ${quoted(path)}`),
  grep: (pattern, path = ".") => codexShell(`rg ${quoted(pattern)} ${quoted(path)}`),
  shell: codexShell,
  edit: (path, from, to) =>
    codexShell(
      `apply_patch <<'P'\n*** Begin Patch\n*** Update File: ${path}\n@@\n-${from}\n+${to}\n*** End Patch\nP`,
    ),
  write: (path, text) => codexShell(`printf %s ${quoted(text)} > ${quoted(path)}`),
};

const copilot = {
  command: ({ prompt, args, asks }) => [
    installed("@github/copilot-linux-x64/copilot"),
    ...(asks ? [] : ["--allow-all-tools"]),
    "-p",
    prompt,
    ...args,
  ],
  env: {
    COPILOT_OFFLINE: "true",
    COPILOT_AUTO_UPDATE: "false",
    COPILOT_PROVIDER_BASE_URL: `${BASE}/v1`,
    COPILOT_PROVIDER_API_KEY: KEY,
    COPILOT_MODEL: "mock",
  },
  home: ({ root, trusted }) => ({ ".copilot/config.json": { trustedFolders: trusted ? [root] : [] } }),
  attach: mentioned,
  read: (path) => ["view", { path }],
  grep: (pattern, paths) => ["grep", { pattern, paths, output_mode: "content" }],
  shell: (command) => ["bash", { command, description: "run" }],
  edit: (path, old_str, new_str) => ["edit", { path, old_str, new_str }],
  write: (path, file_text) => ["create", { path, file_text }],
};

const SWITCHED_OFF = [
  "AUTOUPDATE",
  "MODELS_FETCH",
  "LSP_DOWNLOAD",
  "SHARE",
  "DEFAULT_PLUGINS",
  "PRESENCE",
  "SESSION_INGEST",
];

const opencodeLike = (prefix, program) => ({
  command: ({ prompt, args }) => [installed(program), "run", prompt, "--title", "t", ...args],
  env: {
    ...Object.fromEntries(SWITCHED_OFF.map((name) => [`${prefix}_DISABLE_${name}`, "1"])),
    [`${prefix}_TELEMETRY_LEVEL`]: "off",
    [`${prefix}_NO_DAEMON`]: "1",
    // Without this and --title, runs stall.
    [`${prefix}_EXPERIMENTAL_DISABLE_FILEWATCHER`]: "1",
    // It installs its plugin package at start-up.
    npm_config_offline: "true",
    [`${prefix}_CONFIG_CONTENT`]: JSON.stringify({
      model: "mock/mock",
      snapshot: false,
      experimental: { continue_loop_on_deny: true },
      enabled_providers: ["mock"],
      provider: {
        mock: {
          npm: "@ai-sdk/openai-compatible",
          options: { baseURL: `${BASE}/v1`, apiKey: KEY },
          models: { mock: {} },
        },
      },
    }),
  },
  attach: mentioned,
  read: (filePath) => ["read", { filePath }],
  grep: (pattern, path) => ["grep", { pattern, path }],
  shell: (command) => ["bash", { command, description: "run" }],
  edit: (filePath, oldString, newString) => ["edit", { filePath, oldString, newString }],
  write: (filePath, content) => ["write", { filePath, content }],
});

const opencode2 = {
  ...opencodeLike("OPENCODE", "@opencode/cli-linux-x64/bin/opencode"),
  read: (path) => ["read", { path }],
  shell: (command) => ["shell", { command }],
  edit: (path, oldString, newString) => ["edit", { path, oldString, newString }],
  write: (path, content) => ["write", { path, content }],
};

const CLINE = installed("@cline/cli-linux-x64/bin/cline");

const cline = {
  setup: [CLINE, "auth", "-p", "openai-compatible", "-k", KEY, "-m", "mock", "-b", `${BASE}/v1`],
  // Its default mode, without a person, has no search tool.
  command: ({ prompt, args }) => [CLINE, ...(args.includes("--yolo") ? [] : ["--act"]), ...args, prompt],
  env: {
    CLINE_NO_AUTO_UPDATE: "1",
    CLINE_SESSION_BACKEND_MODE: "local",
    CLINE_PLUGIN_IMPORT_TIMEOUT_MS: "60000",
  },
  home: () => ({
    ".cline/data/settings/global-settings.json": { telemetryOptOut: true, autoUpdateEnabled: false },
  }),
  attach: mentioned,
  read: (path) => ["read_files", { files: [{ path }] }],
  grep: (pattern) => ["search_codebase", { queries: [pattern] }],
  shell: (command) => ["run_commands", { commands: [command] }],
  edit: (path, old_text, new_text) => ["editor", { path, old_text, new_text }],
  write: (path, new_text) => ["editor", { path, new_text }],
};

const continueDev = {
  command: ({ prompt, args, home }) => [
    NODE,
    installed("@continuedev/cli/dist/cn.js"),
    "--config",
    `${home}/mock.yaml`,
    "--auto",
    ...args,
    "-p",
    prompt,
  ],
  env: {
    CONTINUE_METRICS_ENABLED: "0",
    CONTINUE_CLI_ENABLE_TELEMETRY: "0",
    CONTINUE_ALLOW_ANONYMOUS_TELEMETRY: "0",
    CONTINUE_CLI_AUTO_UPDATED: "1",
    CONTINUE_API_BASE: BASE,
  },
  home: () => ({
    "mock.yaml": {
      name: "mock",
      version: "1.0.0",
      schema: "v1",
      models: [{ name: "mock", provider: "openai", model: "mock", apiKey: KEY, apiBase: `${BASE}/v1` }],
    },
  }),
  attach: mentioned,
  read: (filepath) => ["Read", { filepath }],
  grep: (pattern, path) => ["Search", { pattern, path }],
  shell: (command) => ["Bash", { command }],
  edit: (file_path, old_string, new_string) => ["Edit", { file_path, old_string, new_string }],
  write: (filepath, content) => ["Write", { filepath, content }],
};

export const RECIPES = {
  "claude-code": claudeCode,
  "gemini-cli": geminiCli,
  codex,
  copilot,
  opencode: opencodeLike("OPENCODE", "opencode-linux-x64/bin/opencode"),
  "opencode-2": opencode2,
  kilo: {
    ...opencodeLike("KILO", "@kilocode/cli-linux-x64/bin/kilo"),
    attach: (paths) => ({ args: paths.map((path) => `--file=${path}`) }),
  },
  "qwen-code": qwenCode,
  cline,
  continue: continueDev,
};
