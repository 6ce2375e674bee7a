/** Decides which tools a project uses. */

import { CtxguardError } from "../errors.js";
import { nameOf } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { didYouMean } from "../text/suggest.js";
import { TOOLS } from "../tools/index.js";
import type { Tool } from "../tools/tool.js";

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
function toolsNamed(ids: readonly string[]): Tool[] {
  const fault = ids.length === 0 ? "no tool is named" : ids.map(unknownToolFault).find(Boolean);
  if (fault !== undefined) throw new CtxguardError(`--tools: ${fault}`);
  if (ids.includes("all")) return [...TOOLS];
  return [...new Set(ids)].flatMap((id) => TOOLS.filter((tool) => tool.id === id));
}

/** Whether a path is one that a marker, or an entry of `ruleFiles` or `unreadFiles`, stands for. */
export function isNamedBy(entry: string, path: string): boolean {
  if (entry.endsWith("/")) return path.startsWith(entry);
  if (entry.startsWith("**/")) return nameOf(path) === entry.slice(3);
  if (entry.startsWith("*/")) return path.endsWith(entry.slice(1));
  const [head = "", tail] = entry.split("*");
  if (tail === undefined) return path === entry;
  return !path.includes("/") && path.startsWith(head) && path.slice(head.length).endsWith(tail);
}

export function detectTools(project: Project): Tool[] {
  const names = project.entries("").map(({ name }) => name);
  const hasMarker = (marker: string): boolean => {
    if (!marker.includes("/")) return names.some((name) => isNamedBy(marker, name));
    const kind = project.kindOf(marker.replace(/\/$/, ""));
    return marker.endsWith("/") ? kind === "folder" || kind === "link" : kind !== undefined;
  };
  return TOOLS.filter((tool) => tool.isInUse?.(project, hasMarker) ?? tool.markers.some(hasMarker));
}

export interface ToolEvidence {
  readonly project: Project;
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
  const found = states.flatMap(({ project, configured }) =>
    configured ? toolsNamed(configured) : detectTools(project),
  );
  if (found.length === 0) return { tools: toolsNamed(DEFAULT_IDS), source: "default" };
  const addsCopilot = states.some(
    ({ configured, hasExclusions }) => configured === undefined && hasExclusions,
  );
  const tools = [...new Set([...(addsCopilot ? toolsNamed(["copilot"]) : []), ...found])];
  return { tools, source: states[0]?.configured ? "config" : "markers" };
}
