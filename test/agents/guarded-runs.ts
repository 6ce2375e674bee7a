/** For each guarded agent: how to give it an MCP server, how to make it ask before a command, and what lets its hooks run. */
import { fileURLToPath } from "node:url";
import { NODE } from "./harness/recipes.js";

const SERVER = fileURLToPath(new URL("harness/mcp-server.ts", import.meta.url));
const server = (file) => ({ command: NODE, args: [SERVER, file] });
const json = (file, value) => ({ [file]: JSON.stringify(value, null, 2) });

const CODEX_ARGS = ["--dangerously-bypass-hook-trust"];

export const GUARDED = {
  "claude-code": {
    mcp: (file) => ({
      args: [
        "--mcp-config",
        JSON.stringify({ mcpServers: { probe: server(file) } }),
        "--allowedTools",
        "mcp__probe",
      ],
      env: { ENABLE_TOOL_SEARCH: "false" },
      step: { tool: "mcp__probe__get", args: {} },
    }),
  },
  codex: {
    args: [...CODEX_ARGS, "--sandbox", "workspace-write"],
    askingArgs: [...CODEX_ARGS, "--sandbox", "read-only"],
    mcp: (file) => ({
      files: {
        ".codex/config.toml": `[mcp_servers.probe]\ncommand = "${NODE}"\nargs = ${JSON.stringify(server(file).args)}\ndefault_tools_approval_mode = "approve"\n`,
      },
      step: { tool: "get", namespace: "mcp__probe", args: {} },
    }),
  },
  "gemini-cli": {
    mcp: (file) => ({
      files: json(".gemini/settings.json", { mcpServers: { probe: server(file) } }),
      step: { tool: "mcp_probe_get", args: {} },
    }),
  },
  copilot: {
    args: ["--allow-all-paths"],
    mcp: (file) => ({
      home: json(".copilot/mcp-config.json", {
        mcpServers: { probe: { type: "local", ...server(file), tools: ["*"] } },
      }),
      step: { tool: "probe-get", args: {} },
    }),
  },
  opencode: {
    askingFiles: json("opencode.json", { permission: { bash: "ask" } }),
    mcp: (file) => ({
      files: json("opencode.json", { mcp: { probe: { type: "local", command: [NODE, SERVER, file] } } }),
      step: { tool: "probe_get", args: {} },
    }),
  },
  "opencode-2": {
    tool: "opencode",
    askingFiles: json("opencode.json", { permissions: [{ action: "shell", resource: "*", effect: "ask" }] }),
    mcp: (file) => ({
      files: json("opencode.json", { mcp: { probe: { type: "local", command: [NODE, SERVER, file] } } }),
      step: { tool: "execute", args: { code: "return await tools.probe.get({})" } },
    }),
  },
  kilo: {
    args: ["--auto"],
    askingArgs: [],
    askingFiles: json("kilo.json", { permission: { bash: "ask" } }),
    mcp: (file) => ({
      files: json("kilo.json", { mcp: { probe: { type: "local", command: [NODE, SERVER, file] } } }),
      step: { tool: "probe_get", args: {} },
    }),
  },
  "qwen-code": {
    mcp: (file) => ({
      files: json(".qwen/settings.json", {
        mcpServers: { probe: { ...server(file), alwaysLoadTools: true } },
      }),
      step: { tool: "mcp__probe__get", args: {} },
    }),
  },
  cline: {
    askingArgs: ["--auto-approve", "false"],
    mcp: (file) => ({
      home: json(".cline/data/settings/cline_mcp_settings.json", { mcpServers: { probe: server(file) } }),
      step: { tool: "probe__get", args: {} },
    }),
  },
};
