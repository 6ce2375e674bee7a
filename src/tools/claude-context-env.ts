/** Where Claude Context's server gets its environment variables from. */
import { nodeAt, parseJson, valueAt } from "../config/json.js";
import { GitError } from "../errors.js";
import { type Project, readSettingsFile } from "../project/project.js";
import type { ToolContext } from "./kit/context.js";

export const MCP_CONFIGS: readonly string[] = [
  ".mcp.json",
  ".cursor/mcp.json",
  ".vscode/mcp.json",
  ".gemini/settings.json",
  ".roo/mcp.json",
];

const PACKAGE = "@zilliz/claude-context-mcp";
const USER_FILE = "~/.context/.env";

export interface Variable {
  readonly value: string;
  readonly file?: string;
  readonly line?: number;
}

export function mentionsServer(project: Project): boolean {
  return MCP_CONFIGS.some((file) => {
    try {
      return readSettingsFile(project, file)?.includes(PACKAGE);
    } catch (error) {
      if (error instanceof GitError) throw error;
      return false;
    }
  });
}

/** The variable for each entry that starts the server; nothing where the entry does not set it. */
function inMcpConfig(context: ToolContext, file: string, name: string): (Variable | undefined)[] {
  const bytes = context.read(file);
  if (!bytes?.includes(PACKAGE)) return [];
  const { root, lineOf } = parseJson(bytes.toString().replace(/^\ufeff/, ""), {
    comments: true,
    trailingCommas: true,
  });
  return ["mcpServers", "servers"].flatMap((key) => {
    const servers = Object.entries(Object(valueAt(root, [key]))).filter(([, server]) =>
      JSON.stringify(server).includes(PACKAGE),
    );
    return servers.map(([server]) => {
      const node = nodeAt(root, [key, server, "env", name]);
      return node?.type === "string" && node.value !== ""
        ? { value: String(node.value), file, line: lineOf(node) }
        : undefined;
    });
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
