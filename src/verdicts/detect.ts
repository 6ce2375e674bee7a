/** Decides which tools a project uses. */

import { CtxguardError } from "../support/errors.js";
import { didYouMean } from "../text/suggest.js";
import { TOOLS } from "../tools/index.js";
import type { Tool } from "../tools/tool.js";
import type { Markers } from "./markers.js";

/** Why these tools: they were asked for, are in the config, left their files, or are the default. */
export type ToolSource = "option" | "config" | "markers" | "default";

export interface ToolChoice {
  readonly tools: readonly Tool[];
  readonly source: ToolSource;
}

const DEFAULT_IDS = ["copilot", "cursor", "claude-code"];
const TOOL_IDS: readonly string[] = TOOLS.map(({ id }) => id);

export function unknownToolFault(id: string): string | undefined {
  if (id === "all" || TOOL_IDS.includes(id)) return undefined;
  return `unknown tool${didYouMean(id, TOOL_IDS) ?? "; `ctxguard tools` lists the ids"}`;
}

/** In the order given. */
export function toolsNamed(ids: readonly string[]): Tool[] {
  const fault = ids.length === 0 ? "no tool is named" : ids.map(unknownToolFault).find(Boolean);
  if (fault !== undefined) throw new CtxguardError(`--tools: ${fault}`);
  if (ids.includes("all")) return [...TOOLS];
  return [...new Set(ids)].flatMap((id) => TOOLS.filter((tool) => tool.id === id));
}

export const detectTools = (markers: Markers): Tool[] =>
  TOOLS.filter((tool) => markers.signOf(tool) !== undefined);

export interface ToolEvidence {
  readonly markers: Markers;
  readonly configured: readonly string[] | undefined;
  /** A copy of Copilot's exclusions was given, wherever it is kept. */
  readonly hasExclusions: boolean;
}

/** Given several states of a project, such as before and after a change, every tool that any of them uses. */
export function chooseTools(
  requested: readonly string[] | undefined,
  states: readonly ToolEvidence[],
): ToolChoice {
  if (requested !== undefined) return { tools: toolsNamed(requested), source: "option" };
  const found = states.flatMap(({ markers, configured }) =>
    configured ? toolsNamed(configured) : detectTools(markers),
  );
  if (found.length === 0) return { tools: toolsNamed(DEFAULT_IDS), source: "default" };
  const addsCopilot = states.some(
    ({ configured, hasExclusions }) => configured === undefined && hasExclusions,
  );
  const tools = [...new Set([...(addsCopilot ? toolsNamed(["copilot"]) : []), ...found])];
  return { tools, source: states[0]?.configured ? "config" : "markers" };
}
