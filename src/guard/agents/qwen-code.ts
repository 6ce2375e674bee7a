import { dig } from "../../support/data.js";
import type { Guard } from "../guard.js";
import { textsIn } from "../strings.js";
import {
  type Agent,
  asReason,
  deniedBeforeUse,
  LEAKED,
  notUnderstood,
  present,
  REDACTS,
  type Reply,
  replyIf,
  shCommand,
  TIMEOUT_SECONDS,
  textOf,
} from "./agent.js";

/** After a call, this takes the place of its result, and the turn goes on. */
const replaced = (reason: string): object => ({ continue: false, stopReason: reason, reason });
const blocked = (reason: string): object => ({ decision: "block", reason, systemMessage: reason });

/** A failed call passes only this hook, which can replace the result of the last call in a batch and of no other. */
function afterBatch(calls: unknown, guard: Guard): Reply {
  const results = (Array.isArray(calls) ? calls : notUnderstood()).map((call) => {
    const sent = [dig(call, "tool_response", "response_parts")].flat();
    const errors = sent.map((part) => dig(part, "functionResponse", "response"));
    return dig(call, "status") === "success" ? undefined : guard.redact(dig(call, "tool_input"), errors);
  });
  const last = results.pop();
  const systemMessage = results.some(Boolean) ? LEAKED : undefined;
  return replyIf(last ?? systemMessage, () => ({
    ...(last === undefined ? {} : replaced(guard.explained(asReason(textsIn(last), " and failed")))),
    systemMessage,
  }));
}

export const qwenCode: Agent = {
  tool: "qwen-code",
  setup: {
    commands: { command: shCommand("qwen-code", "${QWEN_PROJECT_DIR:-.}") },
    options: { name: "ctxguard", type: "command", shell: "bash", timeout: TIMEOUT_SECONDS },
    isGrouped: true,
  },
  evidence: "wire",
  trust: "Trust the folder if Qwen Code asks, and start it at the root.",
  covers: REDACTS,
  misses:
    "QWEN.md, its imports and skills; a call that fails and is not the last of those made at once. `qwen -p` does not say why a prompt was stopped.",
  samples: (text) => [
    { hook_event_name: "UserPromptSubmit", prompt: text },
    { hook_event_name: "PostToolUse", tool_input: {}, tool_response: { llmContent: text } },
  ],
  answer(input, guard) {
    switch (input.hook_event_name) {
      case "UserPromptSubmit":
        // Its attachments are in the text already. It is empty when the results of calls are sent.
        return input.prompt === "" ? {} : replyIf(guard.refusePrompt(textOf(input.prompt)), blocked);
      case "PreToolUse":
        return replyIf(guard.refuseCall(textOf(input.tool_name), input.tool_input), deniedBeforeUse);
      case "PostToolUse":
        return replyIf(
          guard.redact(input.tool_input, present(dig(input.tool_response, "llmContent"))),
          (output) => replaced(guard.explained(asReason(textsIn(output)))),
        );
      case "PostToolBatch":
        return afterBatch(input.tool_calls, guard);
      default:
        return notUnderstood();
    }
  },
  stop: (reason) => ({ json: { ...blocked(reason), ...replaced(reason) } }),
};
