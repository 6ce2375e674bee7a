import { claudePermissions, ruleByName } from "../../patterns/claude-permission.js";
import type { Dialect } from "../../patterns/dialect.js";
import type { ToolContext } from "../kit/context.js";
import { anyOf, type Gate, sends } from "../kit/gates.js";
import { HOMES } from "../kit/homes.js";
import { rulesGate } from "../kit/ignore-file.js";
import { AT_IMPORTS } from "../kit/imports.js";
import { JsonSettings, jsonListFile } from "../kit/settings-file.js";
import { warnOfStrayLists } from "../kit/stray-lists.js";
import { loaded, loadedUnasked, skillsIn } from "../kit/unasked.js";
import type { Tool } from "../tool.js";
import { settingsShape } from "./shape.js";

const SHARED = ".claude/settings.json";
const LOCAL = ".claude/settings.local.json";
const USER = "~/.claude/settings.json";
const FORMAT = { skipsBom: true, shape: settingsShape };
const DENY = ["permissions", "deny"];

const MANAGED_FOLDERS: Partial<Record<NodeJS.Platform, string>> = {
  darwin: "/Library/Application Support/ClaudeCode",
  win32: "C:/Program Files/ClaudeCode",
};
const MANAGED_FOLDER = MANAGED_FOLDERS[process.platform] ?? "/etc/claude-code";
const MANAGED = `${MANAGED_FOLDER}/managed-settings.json`;

function dialectFor(context: ToolContext, slash?: string): Dialect {
  const { project, home } = context.locations();
  return claudePermissions({ project, home, slash: slash?.replace(/^~/, home) ?? project });
}

/** Deny rules do cover CLAUDE.md, its imports and .claude/rules. */
const UNASKED = [
  loaded("**/.claude/{commands,agents,agent-memory,agent-memory-local,output-styles,workflows}/**"),
  skillsIn("**/.claude/skills"),
];

const settingsIn = (context: ToolContext, file: string, bytes: Buffer | undefined): JsonSettings[] =>
  bytes === undefined ? [] : [new JsonSettings(context, file, bytes, FORMAT)];

function deniedBy(context: ToolContext, layers: readonly JsonSettings[], slash?: string): Gate[] {
  return layers.map((settings) => {
    const dialect = dialectFor(context, slash);
    warnOfStrayLists(context, settings, { known: ["permissions.deny"], place: "permissions.deny", dialect });
    return rulesGate(context, dialect, settings.rules(DENY, dialect) ?? []);
  });
}

/** Claude Code has no ignore file: only `Read()` rules under `permissions.deny` keep a file from it. */
export const claudeCode: Tool = {
  id: "claude-code",
  name: "Claude Code",
  markers: [".claude/", "CLAUDE.md", "CLAUDE.local.md", ".claude-plugin/", ".claudeignore", ".mcp.json"],
  ruleFiles: [SHARED, LOCAL],
  unreadFiles: {
    ".claudeignore": "Claude Code never reads .claudeignore",
    "*/.claudeignore": "Claude Code never reads .claudeignore",
  },
  evidence: "wire",
  checkedAgainst: "Claude Code 2.1.357",
  caveat:
    "Shell commands that do not name the file (grep -r, scripts) can still read it unless the sandbox is on, and starting in a subfolder drops the root's settings.json.",
  links: "either",
  hooks: {
    files: [SHARED],
    forUser: [HOMES.claude, "settings.json"],
    events: ["SessionStart", "UserPromptSubmit", "PreToolUse", "PostToolUse", "PostToolUseFailure"],
    format: FORMAT,
    unseen: [loaded("**/CLAUDE.md **/CLAUDE.local.md **/AGENTS.md **/.claude/rules/**", AT_IMPORTS)],
    offSwitch(context) {
      const layers = [
        ...settingsIn(context, LOCAL, context.readPrivate(LOCAL)),
        ...settingsIn(context, SHARED, context.read(SHARED)),
        ...settingsIn(context, USER, context.readOutside(USER)),
      ];
      const deciding = layers.find((settings) => settings.get("disableAllHooks") !== undefined);
      return deciding?.get("disableAllHooks") ? `disableAllHooks in ${deciding.file}` : undefined;
    },
  },
  load(context) {
    const managed = settingsIn(context, MANAGED, context.readOutside(MANAGED));
    const own = [
      ...deniedBy(context, settingsIn(context, SHARED, context.read(SHARED))),
      ...deniedBy(context, settingsIn(context, LOCAL, context.readPrivate(LOCAL))),
      ...deniedBy(context, settingsIn(context, USER, context.readOutside(USER)), "~/.claude"),
    ];
    const isManagedOnly = managed[0]?.get("allowManagedPermissionRulesOnly") === true;
    const overruled = sends(`allowManagedPermissionRulesOnly in ${MANAGED} turns all other rules off`);
    return {
      read: anyOf(...(isManagedOnly ? [overruled] : own), ...deniedBy(context, managed, MANAGED_FOLDER)),
      unasked: loadedUnasked(context, ...UNASKED),
    };
  },
  fixIn: (context) => ({ ...jsonListFile(SHARED, DENY, dialectFor(context)), byName: ruleByName }),
};
