import { dig } from "../../tools/kit/shapes.js";
import { mentionsIn } from "../named-files.js";
import { textsIn } from "../strings.js";
import {
  type Agent,
  commandFor,
  deniedBeforeUse,
  notUnderstood,
  REDACTS,
  replyIf,
  TIMEOUT_SECONDS,
  textOf,
} from "./agent.js";

const command = commandFor("copilot");

const blocked = (reason: string): object => ({ decision: "block", reason });
/** The CLI reads the outer keys, and VS Code the inner ones. */
const denied = (reason: string): object => ({
  permissionDecision: "deny",
  permissionDecisionReason: reason,
  ...deniedBeforeUse(reason),
});
const replaced = (textResultForLlm: unknown): object => ({
  modifiedResult: { resultType: "success", textResultForLlm },
});

/** Its own hooks get keys in camel case and no event name; Claude Code's, which it runs too, get Claude's keys. */
export const copilot: Agent = {
  tool: "copilot",
  command,
  setup: { version: 1, entry: { type: "command", bash: command, timeoutSec: TIMEOUT_SECONDS } },
  evidence: "wire",
  trust: "Trust the folder in Copilot's CLI; until then it skips the hooks.",
  covers: `In the CLI: ${REDACTS}`,
  misses:
    "Instruction files and skills; an MCP tool's error; all that completions, chat and agent mode send from an editor.",
  borrows: (input) => "timestamp" in input || "tool_result" in input,
  answer(input, guard) {
    const tool = input.toolName ?? input.tool_name;
    const args = input.toolArgs ?? input.tool_input;
    const result = input.toolResult ?? input.tool_result;
    if (result !== undefined)
      return replyIf(
        guard.redact(args, textOf(dig(result, "textResultForLlm") ?? dig(result, "text_result_for_llm"))),
        replaced,
      );
    // In VS Code a hook cannot replace an output; blocking at least tells the user.
    if (input.tool_response !== undefined)
      return replyIf(guard.redact(args, input.tool_response), (output) =>
        blocked(textsIn(output).join("\n")),
      );
    if ("error" in input || input.hook_event_name === "SessionStart") return {};
    if (tool !== undefined) return replyIf(guard.refuseCall(textOf(tool), args), denied);
    if (input.prompt === undefined) return notUnderstood();
    return replyIf(guard.refusePrompt(textOf(input.prompt), mentionsIn(textOf(input.prompt))), blocked);
  },
  stop: (reason) => ({ json: { ...blocked(reason), ...denied(reason), ...replaced(reason) } }),
};
