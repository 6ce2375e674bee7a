import { dig } from "../../support/data.js";
import { mentionsIn } from "../named-files.js";
import { textsIn } from "../strings.js";
import {
  type Agent,
  BLOCKS,
  deniedBeforeUse,
  notUnderstood,
  powerShellCommand,
  REDACTS,
  replyIf,
  shCommand,
  TIMEOUT_SECONDS,
  textOf,
} from "./agent.js";

/** VS Code's tools, whose output no hook can replace. The CLI names its own in Claude Code's way, or under `toolName`. */
const EDITOR_TOOL = /^[a-z]/;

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
  setup: {
    commands: { bash: shCommand("copilot"), powershell: powerShellCommand("copilot") },
    onWindows: "powershell",
    options: { type: "command", timeoutSec: TIMEOUT_SECONDS },
    version: 1,
  },
  evidence: "wire",
  trust: "Trust the folder in Copilot's CLI; until then it skips the hooks.",
  covers: `In the CLI: ${REDACTS} In VS Code's agent mode, which has not been run: blocks ${BLOCKS}.`,
  misses:
    "Instruction files and skills; an MCP tool's error; in an editor, completions, open files, search and the output of any other command.",
  replyBytes: 10 * 1024 ** 2,
  samples: (text) => [
    { timestamp: 0, prompt: text },
    { timestamp: 0, toolName: "bash", toolArgs: {}, toolResult: { textResultForLlm: text } },
  ],
  borrows: (input) => "timestamp" in input || "tool_result" in input,
  answer(input, guard) {
    const tool = input.toolName ?? input.tool_name;
    const args = input.toolArgs ?? input.tool_input;
    const result = input.toolResult ?? input.tool_result;
    if (result !== undefined)
      return replyIf(
        guard.redact(args, textOf(dig(result, "textResultForLlm") ?? dig(result, "text_result_for_llm"))),
        (output) => replaced(guard.explained(output)),
      );
    // In VS Code a hook cannot replace an output; blocking at least tells the user.
    if (input.tool_response !== undefined)
      return replyIf(guard.redact(args, input.tool_response), (output) =>
        blocked(textsIn(output).join("\n")),
      );
    if ("error" in input || input.hook_event_name === "SessionStart") return {};
    if (typeof input.tool_name === "string" && EDITOR_TOOL.test(input.tool_name))
      return replyIf(guard.refuseUnseen(input.tool_name, args), denied);
    if (tool !== undefined) return replyIf(guard.refuseCall(textOf(tool), args), denied);
    if (input.prompt === undefined) return notUnderstood();
    return replyIf(guard.refusePrompt(textOf(input.prompt), mentionsIn(textOf(input.prompt))), blocked);
  },
  stop: (reason) => ({ json: { ...blocked(reason), ...denied(reason), ...replaced(reason) } }),
};
