import { type Agent, REDACTS } from "./agent.js";
import { pluginAgent } from "./plugin.js";

const HOOKS = `const refusals = new Map();

function refusalOf({ role, content }) {
  // An attached file's text is among the parts.
  const prompt = role === "user" ? content.map((part) => part.text ?? part.content ?? "").join("\\n") : "";
  if (prompt.trim() !== "" && !refusals.has(prompt)) {
    const { refusal, warning } = ask({ event: "prompt", prompt });
    // Cline does not show why it stopped.
    if (refusal ?? warning) console.error(refusal ?? warning);
    refusals.set(prompt, refusal);
  }
  return refusals.get(prompt);
}

export default {
  name: "ctxguard",
  manifest: { capabilities: ["hooks"] },
  hooks: {
    beforeModel({ request: { messages } }) {
      const reason = refusalOf(messages.at(-1));
      // A prompt that was stopped stays in the history.
      const kept = messages.filter((message) => !refusalOf(message));
      if (reason) return { stop: true, reason };
      return kept.length < messages.length ? { messages: kept } : undefined;
    },
    beforeTool({ toolCall, input }) {
      const reason = ask({ event: "call", tool: toolCall.toolName, input }).refusal;
      return reason ? { skip: true, reason } : undefined;
    },
    afterTool({ input, result }) {
      const { refusal, output = refusal } = ask({ event: "output", input, output: result.output ?? null });
      return output === undefined ? undefined : { result: { ...result, output } };
    },
  },
};
`;

const HOST = `const { beforeModel, afterTool } = plugin.default.hooks;
  const stopped = await beforeModel({ request: { messages: [{ role: "user", content: [{ text }] }] } });
  const replaced = await afterTool({ input: {}, result: { output: text } });
  return [stopped?.reason ?? text, replaced?.result.output ?? text];`;

export const cline: Agent = {
  ...pluginAgent("cline", HOOKS, { Cline: HOST }),
  evidence: "wire",
  trust:
    "Set CLINE_PLUGIN_IMPORT_TIMEOUT_MS=60000 in your shell. Otherwise, on a busy machine, Cline gives up loading plugins after 4 seconds and goes on unguarded.",
  covers: `In the CLI: ${REDACTS}`,
  misses: "AGENTS.md and rules. Whether the editor extension loads the plugin is not known.",
};
