import { type Agent, REDACTS } from "./agent.js";
import { FIRST_HOST, FIRST_VERSION } from "./opencode.js";
import { pluginAgent } from "./plugin.js";

/** Kilo loads plugins as opencode 1 does. */
export const kilo: Agent = {
  ...pluginAgent("kilo", `${FIRST_VERSION}\nexport default { id, server };\n`, { Kilo: FIRST_HOST }),
  evidence: "wire",
  covers: `In the CLI: ${REDACTS}`,
  misses:
    "AGENTS.md and rules; a command that the user runs with !. Whether the editor extension loads the plugin is not known.",
};
