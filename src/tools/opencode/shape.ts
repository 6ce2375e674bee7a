/** The values that opencode and Kilo accept. With any other, opencode will not start, and Kilo skips the file. */
import { isTable } from "../../support/data.js";
import {
  ANY_TABLE,
  ANYTHING,
  byValue,
  each,
  listOf,
  mapOf,
  NUMBER,
  oneOf,
  orNull,
  type Shape,
  SWITCH,
  TEXT,
  TEXTS,
  table,
} from "../kit/shapes.js";

const tableOr = (other: Shape, ifTable: Shape): Shape =>
  byValue((value) => (isTable(value) ? ifTable : other));

function permission(): Shape {
  const action = oneOf("allow ask deny");
  const byTool = byValue((tools) =>
    table({
      ...Object.fromEntries(Object.keys(Object(tools)).map((tool) => [tool, tableOr(action, mapOf(action))])),
      ...each(action, "todowrite question webfetch websearch doom_loop"),
    }),
  );
  return tableOr(action, byTool);
}

function server(value: unknown): Shape {
  const options = { enabled: SWITCH, timeout: NUMBER, ...each(mapOf(TEXT), "environment headers") };
  const { type, enabled } = Object(value);
  // Any entry with a switch passes as one that only turns a server on or off.
  if (typeof enabled === "boolean") return ANY_TABLE;
  return table(options, {
    type: oneOf("local remote"),
    ...(type === "remote" ? { url: TEXT } : { command: TEXTS }),
  });
}

/** opencode 1 also takes some of version 2's forms. */
export function configShape(takesVersion2: boolean): Shape {
  const orNewer = (shape: Shape, isNewer: (value: unknown) => boolean): Shape =>
    byValue((value) => (takesVersion2 && isNewer(value) ? ANYTHING : shape));
  const agent = table({
    ...each(orNull(TEXT), "model prompt description variant"),
    ...each(orNull(NUMBER), "temperature top_p steps maxSteps"),
    ...each(SWITCH, "disable hidden"),
    mode: oneOf("subagent primary all"),
    tools: mapOf(SWITCH),
    permission: permission(),
  });
  return table({
    ...each(TEXT, "$schema shell username"),
    ...each(orNull(TEXT), "small_model default_agent"),
    model: orNewer(orNull(TEXT), isTable),
    ...each(TEXTS, "instructions disabled_providers enabled_providers"),
    ...each(SWITCH, "snapshot autoshare"),
    ...each(mapOf(agent), "agent mode"),
    ...each(ANY_TABLE, "server experimental enterprise attachment tool_output"),
    ...each(tableOr(SWITCH, mapOf(ANY_TABLE)), "formatter lsp"),
    autoupdate: byValue((value) => (value === "notify" ? TEXT : SWITCH)),
    command: mapOf(table({ ...each(TEXT, "description agent model"), subtask: SWITCH }, { template: TEXT })),
    compaction: table(each(SWITCH, "auto prune")),
    logLevel: oneOf("DEBUG INFO WARN ERROR"),
    mcp: orNewer(
      mapOf(byValue(server)),
      (value) => isTable(value) && ("servers" in value || "timeout" in value),
    ),
    permission: permission(),
    plugin: listOf(byValue((value) => (Array.isArray(value) ? ANYTHING : TEXT))),
    provider: mapOf(orNull(ANY_TABLE)),
    share: oneOf("manual auto disabled"),
    skills: orNewer(table(each(TEXTS, "paths urls")), Array.isArray),
    tools: mapOf(SWITCH),
    watcher: table({ ignore: TEXTS }),
  });
}
