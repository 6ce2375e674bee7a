/** A guarding hook that Claude Code cannot load takes the whole file along, and so does one that stands in the wrong place. */
import { dig, isTable } from "../../support/data.js";
import { namesIn } from "../kit/gates.js";
import {
  ANY_TABLE,
  ANYTHING,
  byValue,
  each,
  listOf,
  oneOf,
  orNull,
  refused,
  type Shape,
  type Shapes,
  SWITCH,
  satisfying,
  TEXT,
  TEXTS,
  table,
} from "../kit/shapes.js";

const GUARDING = "PreToolUse PermissionRequest";
const OTHER_EVENTS = `ConfigChange CwdChanged DirectoryAdded Elicitation ElicitationResult FileChanged InstructionsLoaded
  MessageDisplay Notification PermissionDenied PostCompact PostToolBatch PostToolUse PostToolUseFailure PreCompact
  SessionEnd SessionStart Setup Stop StopFailure SubagentStart SubagentStop TaskCompleted TaskCreated TeammateIdle
  UserPromptExpansion UserPromptSubmit WorktreeCreate WorktreeRemove`;
/** Under these, names are the user's own. */
const UNSEARCHED =
  "env mcpServers lspServers pluginConfigs enabledPlugins extraKnownMarketplaces skillOverrides";

const NEEDS: Readonly<Record<string, string>> = {
  command: "command",
  prompt: "prompt",
  agent: "prompt",
  http: "url",
  mcp_tool: "server tool",
};

const isIn = (names: string, key: string): boolean => namesIn(names).has(key);
const isFilled = (value: unknown): boolean => value != null && !(Array.isArray(value) && value.length === 0);

/** A matcher that is under no event could be meant for a guarding one. */
function hidesHook(key: string, value: unknown, isUnderEvent: boolean): boolean {
  if (isIn(GUARDING, key)) return isFilled(value);
  if (typeof value !== "object" || value === null) return false;
  const isPlaced = isUnderEvent || isIn(OTHER_EVENTS, key);
  const isMatcher = Array.isArray(dig(value, "hooks")) && isFilled(dig(value, "hooks"));
  return (
    (isMatcher && !isPlaced) ||
    Object.entries(value).some(([name, inner]) => hidesHook(name, inner, isPlaced))
  );
}

function strays(value: unknown, isStray: (key: string, inner: unknown) => boolean): Shapes {
  const keys = Object.entries(Object(value)).filter(([key, inner]) => isStray(key, inner));
  return Object.fromEntries(
    keys.map(([key]) => [key, refused("free of hooks, which go in a list under hooks.EVENT")]),
  );
}

function guardingHook(hook: unknown): Shape {
  const options = {
    ...each(TEXT, "if model statusMessage"),
    ...each(SWITCH, "once async asyncRewake continueOnBlock"),
    ...each(TEXTS, "args allowedEnvVars"),
    timeout: satisfying("a number above 0", (value) => typeof value === "number" && value > 0),
    shell: oneOf("bash powershell"),
  };
  const needs = each(TEXT, NEEDS[String(dig(hook, "type"))] ?? "command");
  const url =
    "url" in needs ? { url: satisfying("a URL", (value) => URL.canParse(String(value))) } : undefined;
  return table(options, { type: oneOf(Object.keys(NEEDS).join(" ")), ...needs, ...url });
}

function events(hooks: unknown): Shape {
  if (!isTable(hooks)) return Array.isArray(hooks) && hooks.some(isTable) ? ANY_TABLE : ANYTHING;
  const matcher = table({ matcher: TEXT }, { hooks: listOf(byValue(guardingHook)) });
  return table({
    ...strays(hooks, (key, value) =>
      key === "hooks" ? isFilled(value) : hidesHook(key, value, Array.isArray(value)),
    ),
    ...each(orNull(listOf(matcher)), GUARDING),
  });
}

export const hookShapes = (settings: unknown): Shapes => ({
  ...strays(settings, (key, value) => !isIn(UNSEARCHED, key) && hidesHook(key, value, false)),
  hooks: byValue(events),
});
