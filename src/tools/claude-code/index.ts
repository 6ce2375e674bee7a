import { claudePermissions } from "../../patterns/claude-permission.js";
import type { Dialect } from "../../patterns/dialect.js";
import type { ToolContext } from "../kit/context.js";
import { anyOf, type Gate } from "../kit/gates.js";
import { rulesGate } from "../kit/ignore-file.js";
import { JsonSettings, jsonListFile } from "../kit/settings-file.js";
import { warnOfStrayLists } from "../kit/stray-lists.js";
import type { Tool } from "../tool.js";

const SHARED = ".claude/settings.json";
const LOCAL = ".claude/settings.local.json";
const USER = "~/.claude/settings.json";
const DENY = ["permissions", "deny"];

const MANAGED_FOLDERS: Partial<Record<NodeJS.Platform, string>> = {
  darwin: "/Library/Application Support/ClaudeCode",
  win32: "C:/Program Files/ClaudeCode",
};
const MANAGED_FOLDER = MANAGED_FOLDERS[process.platform] ?? "/etc/claude-code";

function dialectFor(context: ToolContext, slash?: string): Dialect {
  const { project, home } = context.locations();
  return claudePermissions({ project, home, slash: slash?.replace(/^~/, home) ?? project });
}

function denied(context: ToolContext, file: string, bytes: Buffer | undefined, slash?: string): Gate[] {
  if (bytes === undefined) return [];
  const settings = new JsonSettings(context, file, bytes);
  const dialect = dialectFor(context, slash);
  warnOfStrayLists(context, settings, { known: ["permissions.deny"], place: "permissions.deny", dialect });
  return [rulesGate(context, dialect, settings.rules(DENY, dialect) ?? [])];
}

/** Claude Code has no ignore file: only `Read()` rules under `permissions.deny` keep a file from it. */
export const claudeCode: Tool = {
  id: "claude-code",
  name: "Claude Code",
  markers: [".claude/", "CLAUDE.md", ".claudeignore", ".mcp.json"],
  ruleFiles: [SHARED, LOCAL],
  unreadFiles: {
    ".claudeignore": "Claude Code never reads .claudeignore",
    "*/.claudeignore": "Claude Code never reads .claudeignore",
  },
  checkedAgainst: "Claude Code's docs for 2.1.292",
  caveat:
    "Shell commands that do not name the file (grep -r, scripts) can still read it unless the sandbox is on, and starting in a subfolder drops the root's settings.json.",
  links: "either",
  load(context) {
    const managed = `${MANAGED_FOLDER}/managed-settings.json`;
    return {
      read: anyOf(
        ...denied(context, SHARED, context.read(SHARED)),
        ...denied(context, LOCAL, context.readPrivate(LOCAL)),
        ...denied(context, USER, context.readOutside(USER), "~/.claude"),
        ...denied(context, managed, context.readOutside(managed), MANAGED_FOLDER),
      ),
    };
  },
  fixIn: (context) => jsonListFile(SHARED, DENY, dialectFor(context)),
};
