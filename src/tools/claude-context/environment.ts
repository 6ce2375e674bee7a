/** Where Claude Context's server gets its environment variables from. */

import { type Project, readIfPossible } from "../../project/project.js";
import { decodeText } from "../../text/encoding.js";
import { JSONC, parseJson, valueAt } from "../../text/json.js";
import { lineFinder } from "../../text/lines.js";
import { parseToml } from "../../text/toml.js";
import type { ToolContext } from "../kit/context.js";

export const MCP_CONFIGS: readonly string[] =
  `.mcp.json mcp.json .cursor/mcp.json .vscode/mcp.json .gemini/settings.json
  .qwen/settings.json .roo/mcp.json .kiro/settings/mcp.json .zed/settings.json opencode.json .codex/config.toml`.split(
    /\s+/,
  );

/** What each client calls its map of servers. */
const SERVER_KEYS = ["mcpServers", "servers", "context_servers", "mcp", "mcp_servers"];
const PACKAGE = "@zilliz/claude-context-mcp";
const USER_FILE = "~/.context/.env";

export interface Variable {
  readonly value: string;
  readonly file?: string;
  readonly line?: number;
}

export const configWithServer = (project: Project): string | undefined =>
  MCP_CONFIGS.find((file) => readIfPossible(project, file)?.includes(PACKAGE));

/** The variable for each entry that starts the server; nothing where the entry does not set it. */
function inMcpConfig(context: ToolContext, file: string, name: string): (Variable | undefined)[] {
  const bytes = context.read(file);
  if (!bytes?.includes(PACKAGE)) return [];
  const text = decodeText(bytes);
  const config: unknown = file.endsWith(".toml")
    ? Object(parseToml(text)).values
    : valueAt(parseJson(text, JSONC).root, []);
  const servers: unknown[] = SERVER_KEYS.flatMap((key) => Object.values(Object(Object(config)[key])));
  return servers
    .filter((server) => JSON.stringify(server).includes(PACKAGE))
    .map((server) => {
      const { env, environment, command } = Object(server);
      const value: unknown = Object(env ?? environment ?? Object(command).env)[name];
      return typeof value === "string" && value !== ""
        ? { value, file, line: lineFinder(text)(text.indexOf(name)) }
        : undefined;
    });
}

function onMachine(context: ToolContext, name: string): Variable {
  const inherited = context.variable(name);
  if (inherited !== undefined) return { value: inherited, file: `$${name}` };
  const lines = context.readOutside(USER_FILE)?.toString().split("\n") ?? [];
  const index = lines.findIndex((line) => line.trim().startsWith(`${name}=`));
  return { value: lines[index]?.trim().slice(name.length + 1) ?? "", file: USER_FILE, line: index + 1 };
}

/** One value for each way that the project starts the server, and at least one. */
export function variableValues(context: ToolContext, name: string): Variable[] {
  const configured = MCP_CONFIGS.flatMap((file) => inMcpConfig(context, file, name));
  return (configured.length === 0 ? [undefined] : configured).map(
    (variable) => variable ?? onMachine(context, name),
  );
}
