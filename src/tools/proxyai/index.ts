import type { Node } from "jsonc-parser";
import { PROXYAI_IGNORE, PROXYAI_PERMISSION } from "../../patterns/proxyai-glob.js";
import { nodeAt } from "../../text/json.js";
import { anyOf, builtIn, type Gate, rulesIn } from "../kit/gates.js";
import { rulesGate } from "../kit/ignore-file.js";
import { JsonSettings, jsonListFile } from "../kit/settings-file.js";
import { warnOfStrayLists } from "../kit/stray-lists.js";
import type { Tool } from "../tool.js";

const FILE = ".proxyai/settings.json";
const DEFAULTS = rulesIn(".idea/ *.iml .git/");

const isStringList = (node: Node): boolean =>
  node.type === "array" && (node.children ?? []).every(({ type }) => type === "string");

/** Any value of the wrong type makes the decoder give up on the whole file. */
function faultIn(root: Node | undefined): string | undefined {
  if (root?.type !== "object") return "it is not a JSON object";
  if ((nodeAt(root, ["permissions"])?.type ?? "object") !== "object") return "permissions is not an object";
  for (const path of [
    ["ignore"],
    ["permissions", "allow"],
    ["permissions", "ask"],
    ["permissions", "deny"],
  ]) {
    const node = nodeAt(root, path);
    if (node !== undefined && !isStringList(node)) return `${path.join(".")} is not a list of strings`;
  }
  const subagents = nodeAt(root, ["subagents"]);
  const isComplete = (agent: Node): boolean =>
    ["id", "title", "objective", "tools"].every((key) => nodeAt(agent, [key]));
  const areComplete =
    subagents === undefined || (subagents.type === "array" && subagents.children?.every(isComplete));
  return areComplete ? undefined : "a subagent lacks its id, title, objective or tools";
}

/** ProxyAI tests each entry against the relative and the absolute path; its own list replaces the defaults. */
export const proxyai: Tool = {
  id: "proxyai",
  name: "ProxyAI",
  markers: [".proxyai/", "PROXYAI.md"],
  ruleFiles: [FILE],
  unreadFiles: { [`*/${FILE}`]: "ProxyAI reads only the settings at the root" },
  checkedAgainst: "carlrobertoh/ProxyAI 3.8.1",
  caveat:
    "A recursive grep in its shell passes, and code completion, inline edit, MCP tools and external agents check no rule.",
  load(context) {
    const settings = new JsonSettings(context, FILE, context.read(FILE), { faultIn });
    warnOfStrayLists(context, settings, {
      known: ["ignore", "permissions.deny"],
      place: "ignore",
      dialect: PROXYAI_IGNORE,
    });
    const root = context.locations().project;
    const bothWays = (gate: Gate): Gate => anyOf(gate, (path) => gate(`${root}/${path}`));
    const ignored = rulesGate(
      context,
      PROXYAI_IGNORE,
      settings.rules(["ignore"], PROXYAI_IGNORE) ?? DEFAULTS,
    );
    const denied = rulesGate(
      context,
      PROXYAI_PERMISSION,
      settings.rules(["permissions", "deny"], PROXYAI_PERMISSION) ?? [],
    );

    // One Read rule under `allow` turns reading into an allow-list.
    const reads = (key: string): string[] =>
      settings.strings("permissions", key).filter((rule) => /^\s*Read\s*(?:\(|$)/.test(rule));
    const allowed =
      reads("allow").length === 0
        ? undefined
        : [...reads("allow"), ...reads("ask")].map((pattern) => ({ pattern }));
    const isListed = allowed && bothWays(rulesGate(context, PROXYAI_PERMISSION, allowed));
    const unlisted = builtIn(
      "no Read rule under permissions.allow names it",
      (path) => isListed !== undefined && isListed(path) === undefined,
    );
    return { read: anyOf(bothWays(ignored), bothWays(denied), unlisted) };
  },
  fixIn: () => jsonListFile(FILE, ["ignore"], PROXYAI_IGNORE, DEFAULTS),
};
