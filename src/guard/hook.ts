/** One call of a hook: the agent's JSON in, its reply out. Whatever goes wrong, the reply lets nothing through. */

import { resolve } from "node:path";
import { dig, isTable } from "../support/data.js";
import { CtxguardError } from "../support/errors.js";
import { type Input, NOT_UNDERSTOOD, type Reply } from "./agents/agent.js";
import { AGENTS } from "./agents/index.js";
import { Guard, stopped, withheld } from "./guard.js";
import { conversationOf, isTakenByOther, type Scope } from "./scope.js";

function parseInput(text: string): Input {
  try {
    const input: unknown = JSON.parse(text.replace(/^\ufeff/, ""));
    if (isTable(input)) return input;
  } catch {
    // The parser's message would quote the text.
  }
  throw new CtxguardError(NOT_UNDERSTOOD);
}

/** An agent tells its own folder, and a call may name another for itself. */
function folderOf(input: Input, root: string): string {
  const call = input.tool_info ?? input.tool_input ?? input.toolArgs ?? input.input;
  const named = [
    input.cwd,
    ...["cwd", "workdir", "working_directory", "dir_path"].map((key) => dig(call, key)),
  ];
  return resolve(root, ...named.filter((folder) => typeof folder === "string"));
}

/** In ASCII, which PowerShell passes on unchanged in any code page. */
export const replyText = (json: unknown): string =>
  `${JSON.stringify(json).replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}\n`;

export function answerHook(id: string, scopeOf: (input: Input) => Scope, readInput: () => string): Reply {
  let agent = AGENTS.find(({ tool }) => tool === id);
  if (agent === undefined)
    return { refusal: "ctxguard has no guard for this agent; run `ctxguard guard install` again." };
  try {
    const text = readInput();
    const input = parseInput(text);
    agent = (agent.isBorrowed && AGENTS.find((other) => other.borrows?.(input))) || agent;
    const [scope, conversation] = [scopeOf(input), conversationOf(input)];
    if (conversation !== undefined && isTakenByOther(scope, id + text)) return agent.pass ?? {};
    const reply = agent.answer(input, new Guard(scope, folderOf(input, scope.root), conversation));
    const { replyBytes } = agent;
    return replyBytes !== undefined && replyText(reply.json ?? "").length >= replyBytes
      ? agent.stop(withheld(`the agent takes no more than ${replyBytes / 1024 ** 2} MB from a hook`))
      : reply;
  } catch (error) {
    return agent.stop(stopped("step", error));
  }
}
