import { type Agent, REDACTS } from "./agent.js";
import { pluginAgent } from "./plugin.js";

const HOOKS = `// Cline goes on unguarded if a hook throws, or takes three seconds.
const PATIENCE = 2500;
const refusals = new Map();
let unsaid;

const sessionOf = (snapshot) => snapshot?.conversationId ?? snapshot?.agentId;

function check({ role, content }, deadline) {
  // An attached file's text is among the parts.
  const prompt = role === "user" ? content.map((part) => part.text ?? part.content ?? "").join("\\n") : "";
  if (prompt.trim() === "" || refusals.has(prompt)) return { refusal: refusals.get(prompt) };
  const reply = ask({ event: "prompt", prompt }, Math.max(1, deadline - Date.now()));
  if (!reply.isLate) refusals.set(prompt, reply.refusal);
  return reply;
}

export default {
  name: id,
  manifest: { capabilities: ["hooks"] },
  hooks: {
    beforeModel({ request: { messages } }) {
      const deadline = Date.now() + PATIENCE;
      const replies = messages.map((message) => check(message, deadline));
      const reason = (replies.find(({ isLate }) => isLate) ?? replies.at(-1)).refusal;
      unsaid = reason ?? replies.at(-1).warning ?? unsaid;
      if (reason) return { stop: true, reason };
      // A prompt that was stopped stays in the history.
      const kept = messages.filter((_, index) => !replies[index].refusal);
      return kept.length < messages.length ? { messages: kept } : undefined;
    },
    // Cline does not say why it stopped, but it does show an error. By now, that can let nothing through.
    afterRun() {
      const message = unsaid;
      unsaid = undefined;
      if (message) throw new Error(message);
    },
    beforeTool({ toolCall, input, snapshot }) {
      const reason = ask({ event: "call", sessionId: sessionOf(snapshot), tool: toolCall.toolName, input }, PATIENCE).refusal;
      return reason ? { skip: true, reason } : undefined;
    },
    afterTool({ input, result, snapshot }) {
      const { refusal, output = refusal } = ask({ event: "output", sessionId: sessionOf(snapshot), input, output: result.output ?? null }, PATIENCE);
      return output === undefined ? undefined : { result: { ...result, output } };
    },
  },
};
`;

const HOST = `const { beforeModel, afterTool } = plugin.default.hooks;
  const stopped = await beforeModel({ request: { messages: [{ role: "user", content: [{ text }] }] } });
  const replaced = await afterTool({ input: {}, result: { output: text } });
  return [stopped?.reason ?? text, replaced?.result.output ?? text];`;

const WAIT_LONGER =
  "Set CLINE_PLUGIN_IMPORT_TIMEOUT_MS=60000 in your shell. Otherwise, on a busy machine, Cline gives up loading plugins after 4 seconds and goes on unguarded.";

export const cline: Agent = {
  ...pluginAgent("cline", HOOKS, { Cline: HOST }),
  evidence: "wire",
  trust: WAIT_LONGER,
  userTrust: WAIT_LONGER,
  covers: `In the CLI: ${REDACTS}`,
  misses: "AGENTS.md and rules. Whether the editor extension loads the plugin is not known.",
};
