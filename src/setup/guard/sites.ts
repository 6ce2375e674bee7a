/** Pairs the tools in use with the guard's agents. */

import type { Agent } from "../../guard/agents/agent.js";
import { AGENTS } from "../../guard/agents/index.js";
import type { ProjectOptions } from "../../session/request.js";
import type { Session } from "../../session/session.js";
import { CtxguardError } from "../../support/errors.js";
import { JSONC } from "../../text/json.js";
import { ToolContext } from "../../tools/kit/context.js";
import { type HookSite, hookFile } from "../../tools/kit/hook-site.js";
import { type JsonFormat, JsonSettings } from "../../tools/kit/settings-file.js";
import type { Tool } from "../../tools/tool.js";

export type GuardOptions = Pick<ProjectOptions, "cwd" | "tools"> & {
  /** The hooks in the user's own settings, which serve every project. */
  readonly user?: boolean;
};

export interface Site {
  readonly tool: Tool;
  readonly agent: Agent;
  readonly hooks: HookSite;
  readonly file: string;
  readonly context: ToolContext;
}

export const sitesOf = (
  { project, settings }: Pick<Session, "project" | "settings">,
  tools: readonly Tool[],
): Site[] =>
  tools.flatMap((tool) => {
    const { hooks } = tool;
    const agent = AGENTS.find((each) => each.tool === tool.id);
    const context = new ToolContext(tool.name, project, settings, true);
    return hooks && agent ? { tool, agent, hooks, file: hookFile(project, hooks), context } : [];
  });

export const withoutGuard = (tools: readonly Tool[]): Tool[] =>
  tools.filter(({ hooks }) => hooks === undefined);

/** The hooks can be taken out of any file that can be parsed. */
export const TO_REMOVE: JsonFormat = { ...JSONC, skipsBom: true };

/** A file that the agent rejects would take the hooks down with it. */
export function accepted(
  { context, file, hooks }: Site,
  bytes: Buffer | undefined,
  format: JsonFormat | undefined = hooks.format,
): string {
  const text = bytes?.toString() ?? "";
  const { fault } = new JsonSettings(
    context,
    file,
    hooks.events.length === 0 || text.trim() === "" ? undefined : bytes,
    format,
  );
  if (fault !== undefined) throw new CtxguardError(fault);
  return text;
}

export function notesOnAgents(tools: readonly Tool[], sites: readonly Site[]): string[] {
  const others = withoutGuard(tools).map(({ name }) => name);
  return [
    ...sites.flatMap(({ agent, tool, hooks, context }) => {
      const offSwitch = hooks.offSwitch?.(context);
      return [
        ...(offSwitch ? [`${tool.name}: ${offSwitch} turns hooks off.`] : []),
        ...(agent.trust ? [agent.trust] : []),
        ...(agent.evidence === "docs"
          ? [`${tool.name}'s hooks follow its docs and have not been run; they can only block.`]
          : []),
      ];
    }),
    ...(others.length > 0 ? [`There is no guard for ${others.join(", ")}.`] : []),
  ];
}
