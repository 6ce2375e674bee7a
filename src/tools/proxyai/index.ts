import { PROXYAI_IGNORE, PROXYAI_PERMISSION } from "../../patterns/proxyai-glob.js";
import { anyOf, type Gate, rulesIn, sends } from "../kit/gates.js";
import { rulesGate } from "../kit/ignore-file.js";
import { JsonSettings, jsonListFile } from "../kit/settings-file.js";
import { warnOfStrayLists } from "../kit/stray-lists.js";
import { loaded, loadedUnasked, skillsIn } from "../kit/unasked.js";
import type { Tool } from "../tool.js";
import { settingsShape } from "./shape.js";

const FILE = ".proxyai/settings.json";
const DEFAULTS = rulesIn(".idea/ *.iml .git/");

/** ProxyAI tests each entry against the relative and the absolute path; its own list replaces the defaults. */
export const proxyai: Tool = {
  id: "proxyai",
  name: "ProxyAI",
  markers: [".proxyai/", "PROXYAI.md"],
  ruleFiles: [FILE],
  unreadFiles: { [`*/${FILE}`]: "ProxyAI reads only the settings at the root" },
  evidence: "source",
  checkedAgainst: "carlrobertoh/ProxyAI 3.8.1",
  caveat:
    "A recursive grep in its shell passes, and code completion, inline edit, MCP tools and external agents check no rule.",
  load(context) {
    const settings = new JsonSettings(context, FILE, context.read(FILE), { shape: settingsShape });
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
    const deniedToRead = bothWays(denied);
    const readToolOnly = sends(
      "a Read() rule binds only its read tool, not search or attachments; those go by ignore",
    );
    return {
      read: anyOf(bothWays(ignored), (path) => deniedToRead(path) && readToolOnly(path)),
      unasked: loadedUnasked(context, loaded("PROXYAI.md"), skillsIn(".proxyai/skills")),
    };
  },
  fixIn: () => jsonListFile(FILE, ["ignore"], PROXYAI_IGNORE, DEFAULTS),
};
