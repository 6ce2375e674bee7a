import { type Agent, REDACTS } from "./agent.js";
import { pluginAgent } from "./plugin.js";

const HOOKS = `function check(event) {
  const { refusal, output } = ask(event);
  if (refusal) throw new Error(refusal);
  return output;
}

const errors = new Map();

export const Ctxguard = async () => ({
  "chat.message": async (_, { parts }) => {
    // An attached file's text is among the parts.
    check({ event: "prompt", prompt: parts.map((part) => part.text ?? "").join("\\n") });
  },
  "tool.execute.before": async ({ tool }, { args }) => {
    check({ event: "call", tool, input: args });
  },
  "tool.execute.after": async ({ args }, result) => {
    Object.assign(result, check({ event: "output", input: args, output: { output: result.output, content: result.content } }));
  },
  // A call that fails does not pass the hook above.
  "experimental.chat.messages.transform": async (_, { messages }) => {
    for (const { state } of messages.flatMap(({ parts }) => parts)) {
      if (typeof state?.error !== "string") continue;
      if (!errors.has(state.error)) {
        const { refusal, output } = ask({ event: "output", input: state.input, output: state.error });
        errors.set(state.error, refusal ?? output ?? state.error);
      }
      state.error = errors.get(state.error);
    }
  },
});
`;

export const opencode: Agent = {
  ...pluginAgent("opencode", HOOKS),
  evidence: "wire",
  covers: REDACTS,
  misses: "AGENTS.md and other instructions; a command that the user runs with !.",
};
