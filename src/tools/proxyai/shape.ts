/** What ProxyAI's decoder accepts. Any other value brings back the default settings. */
import {
  byValue,
  each,
  listOf,
  mapOf,
  orNull,
  type Shape,
  SWITCH,
  satisfying,
  TEXT,
  TEXTS,
  table,
} from "../kit/shapes.js";

const EVENTS = `beforeToolUse afterToolUse subagentStart subagentStop beforeShellExecution afterShellExecution
  beforeReadFile afterFileEdit stop`;

export function settingsShape(): Shape {
  // The decoder takes a number or a switch in quotes too.
  const whole = satisfying(
    "a whole number",
    (value) => typeof value !== "object" && /^-?\d{1,9}$/.test(String(value)),
  );
  const enabled = byValue((value) => (value === "true" || value === "false" ? TEXT : SWITCH));
  const hook = table(
    { matcher: orNull(TEXT), ...each(orNull(whole), "timeout loopLimit"), enabled },
    { command: TEXT },
  );
  const target = table({
    native: orNull(table(each(orNull(TEXT), "provider model"))),
    external: orNull(table({ agent_id: orNull(TEXT), options: mapOf(TEXT) })),
  });
  const subagent = table(
    { target: orNull(target), ...each(orNull(TEXT), "legacyProvider legacyModel external_agent_id") },
    { id: whole, title: TEXT, objective: TEXT, tools: TEXTS },
  );
  return table({
    ignore: TEXTS,
    permissions: table(each(TEXTS, "allow ask deny")),
    subagents: listOf(subagent),
    hooks: orNull(table(each(listOf(hook), EVENTS))),
  });
}
