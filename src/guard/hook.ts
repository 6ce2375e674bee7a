/** One call of a hook: the agent's JSON in, its reply out. Whatever goes wrong, the reply lets nothing through. */
import { realpathSync } from "node:fs";
import { Repository } from "../project/repository.js";
import { hasGitEntry, WorkingTree } from "../project/working-tree.js";
import { CtxguardError } from "../support/errors.js";
import { isTable } from "../tools/kit/shapes.js";
import { type Input, NOT_UNDERSTOOD, type Reply } from "./agents/agent.js";
import { AGENTS } from "./agents/index.js";
import { faultText, Guard } from "./guard.js";

function parseInput(text: string): Input {
  try {
    const input: unknown = JSON.parse(text.replace(/^\ufeff/, ""));
    if (isTable(input)) return input;
  } catch {
    // The parser's message would quote the text.
  }
  throw new CtxguardError(NOT_UNDERSTOOD);
}

export function answerHook(id: string | undefined, root: string, readInput: () => string): Reply {
  let agent = AGENTS.find(({ tool }) => tool === id);
  if (agent === undefined)
    return { refusal: "ctxguard has no guard for this agent; run `ctxguard guard install` again." };
  try {
    const input = parseInput(readInput());
    agent = (agent.isBorrowed && AGENTS.find((other) => other.borrows?.(input))) || agent;
    const project = new WorkingTree(
      realpathSync.native(root),
      hasGitEntry(root) ? new Repository(root) : undefined,
    );
    return agent.answer(
      input,
      new Guard(project, typeof input.cwd === "string" && input.cwd !== "" ? input.cwd : root),
    );
  } catch (error) {
    return agent.stop(
      `ctxguard stopped this step, as it could not check it for secrets: ${faultText(error)}.`,
    );
  }
}
