import { type Agent, REDACTS } from "./agent.js";
import { pluginAgent } from "./plugin.js";

export const FIRST_VERSION = `function check(event) {
  const { refusal, output } = ask(event);
  if (refusal) throw new Error(refusal);
  return output;
}

const known = new Map();

/** For text that is sent again with each request. */
function hidden(text, about) {
  if (!known.has(text)) {
    const { refusal, output } = ask({ event: "output", ...about, output: text });
    // What could not be checked is tried again.
    if (refusal || output?.startsWith("ctxguard withheld")) return refusal ?? output;
    known.set(text, output ?? text);
  }
  return known.get(text);
}

const server = async ({ client, directory: cwd = process.cwd() }) => ({
  "chat.message": async ({ sessionID: sessionId }, { parts }) => {
    // An attached file's text is among the parts.
    const { refusal, warning } = ask({ event: "prompt", cwd, sessionId, prompt: parts.map((part) => part.text ?? "").join("\\n") });
    const message = refusal ?? warning;
    // Of an error, it shows only that there was one. Its terminal interface runs plugins in a worker.
    if (message && process.argv.includes("run")) console.error(message);
    else if (message) await client.tui.showToast({ body: { message, variant: "error" } }).catch(() => {});
    if (refusal) throw new Error(refusal);
  },
  "tool.execute.before": async ({ tool, sessionID: sessionId }, { args }) => {
    check({ event: "call", cwd, sessionId, tool, input: args });
  },
  "tool.execute.after": async ({ args, sessionID: sessionId }, result) => {
    Object.assign(result, check({ event: "output", cwd, sessionId, input: args, output: { output: result.output, content: result.content } }));
  },
  // A call that fails does not pass the hook above.
  "experimental.chat.messages.transform": async (_, { messages }) => {
    for (const { state } of messages.flatMap(({ parts }) => parts))
      if (typeof state?.error === "string") state.error = hidden(state.error, { cwd, input: state.input });
  },
});
`;

const HOOKS = `${FIRST_VERSION}
/** opencode 1 calls the function above, and opencode 2 this one. */
async function setup({ location: { directory: cwd }, session, tool }) {
  // An error here would be shown without its message. So the prompt is taken out, and the request is stopped.
  const stopped = new Map();
  await session.hook("prompt", (event) => {
    const { text, files = [] } = event.prompt;
    const uris = files.map(({ uri }) => new URL(uri));
    const inline = uris.flatMap(({ href }) => /^data:(?:text|application\\/json).*?;base64,(.*)/s.exec(href)?.[1] ?? []);
    const prompt = [text, ...inline.map((data) => Buffer.from(data, "base64").toString())].join("\\n");
    const attached = uris.filter(({ protocol }) => protocol === "file:").map((uri) => fileURLToPath(uri));
    const { refusal } = ask({ event: "prompt", cwd, sessionId: event.sessionID, prompt, attached });
    stopped.set(event.sessionID, refusal);
    if (refusal) event.prompt = { text: refusal };
  });
  await session.hook("context", ({ sessionID }) => {
    const refusal = stopped.get(sessionID);
    stopped.delete(sessionID);
    if (refusal) throw new Error(refusal);
  });
  await tool.hook("execute.before", ({ tool, input, sessionID: sessionId }) => {
    check({ event: "call", cwd, sessionId, tool, input });
  });
  await tool.hook("execute.after", (call) => {
    const { input, result, error, sessionID: sessionId } = call;
    if (error) return void Object.assign(error, { message: hidden(error.message, { cwd, input }), error: undefined });
    const { refusal, output } = ask({ event: "output", cwd, sessionId, input, output: { output: result.output, content: result.content } });
    call.result = refusal ? { content: refusal } : { ...result, ...output };
  });
  // The output of a command in the background, or of the user's own, comes as a message.
  for (const request of ["context", "compaction", "generate", "title"])
    await session.hook(request, ({ messages }) => {
      for (const { role, content } of messages)
        for (const part of role === "user" ? content : []) if (part.text) part.text = hidden(part.text, { cwd });
    });
}

export default { id, server, setup };
`;

export const FIRST_HOST = `const client = { tui: { showToast: async () => {} } };
    const hooks = await (plugin.default?.server ?? plugin.Ctxguard)({ client });
    const result = { output: text };
    await hooks["tool.execute.after"]({ args: {} }, result);
    return [await hooks["chat.message"]({}, { parts: [{ text }] }).then(() => text, String), result.output];`;

const HOSTS = {
  "opencode 1": FIRST_HOST,
  "opencode 2": `const hooks = {};
    const domain = { hook: async (name, run) => { hooks[name] = run; } };
    await plugin.default.setup({ location: { directory: process.cwd() }, session: domain, tool: domain });
    const [said, call] = [{ prompt: { text } }, { input: {}, result: { content: text } }];
    await hooks.prompt(said);
    await hooks["execute.after"](call);
    return [said.prompt.text, call.result.content];`,
};

export const opencode: Agent = {
  ...pluginAgent("opencode", HOOKS, HOSTS),
  evidence: "wire",
  covers: REDACTS,
  misses: "AGENTS.md and other instructions; in opencode 1, a command that the user runs with !.",
};
