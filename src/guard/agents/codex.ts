import { textsIn } from "../strings.js";
import {
  type Agent,
  asReason,
  commandFor,
  deniedBeforeUse,
  notUnderstood,
  present,
  REDACTS,
  replyIf,
  TIMEOUT_SECONDS,
  textOf,
} from "./agent.js";

/** Its hooks run in the folder that it was started in. */
const command = commandFor("codex", "$(git rev-parse --show-toplevel 2>/dev/null || pwd)");

/** Codex ignores a reply that has one key too many. */
const blocked = (reason: string): object => ({ decision: "block", reason });

export const codex: Agent = {
  tool: "codex",
  command,
  setup: { entry: { hooks: [{ type: "command", command, timeout: TIMEOUT_SECONDS }] } },
  evidence: "wire",
  trust: "Trust the project in Codex, and then approve its hooks under /hooks; until then Codex skips them.",
  covers: REDACTS,
  misses:
    "AGENTS.md and skills; the output of a command that is still running; an MCP tool's error. A redacted command loses its exit code.",
  answer(input, guard) {
    switch (input.hook_event_name) {
      case "UserPromptSubmit":
        return replyIf(guard.refusePrompt(textOf(input.prompt)), blocked);
      case "PreToolUse":
        return replyIf(guard.refuseCall(textOf(input.tool_name), input.tool_input), deniedBeforeUse);
      case "PostToolUse":
        return replyIf(guard.redact(input.tool_input, present(input.tool_response)), (output) =>
          blocked(asReason(textsIn(output))),
        );
      default:
        return notUnderstood();
    }
  },
  stop: (reason) => ({ json: blocked(reason) }),
};
