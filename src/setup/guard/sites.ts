/** Pairs the tools in use with the guard's agents. */

import type { Agent } from "../../guard/agents/agent.js";
import { AGENTS } from "../../guard/agents/index.js";
import type { ProjectOptions } from "../../session/request.js";
import type { Session } from "../../session/session.js";
import { ToolContext } from "../../tools/kit/context.js";
import { type HookSite, hookFile } from "../../tools/kit/hook-site.js";
import type { Tool } from "../../tools/tool.js";

export type GuardOptions = Pick<ProjectOptions, "cwd" | "tools">;

export interface Site {
  readonly tool: Tool;
  readonly agent: Agent;
  readonly hooks: HookSite;
  readonly file: string;
  readonly context: ToolContext;
}

export const sitesOf = ({ project, settings }: Session, tools: readonly Tool[]): Site[] =>
  tools.flatMap((tool) => {
    const { hooks } = tool;
    const agent = AGENTS.find((each) => each.tool === tool.id);
    const context = new ToolContext(tool.name, project, settings, true);
    return hooks && agent ? { tool, agent, hooks, file: hookFile(project, hooks), context } : [];
  });

export const withoutGuard = (tools: readonly Tool[]): Tool[] =>
  tools.filter(({ hooks }) => hooks === undefined);
