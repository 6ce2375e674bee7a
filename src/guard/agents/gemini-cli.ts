import { dig } from "../../support/data.js";
import { textsIn } from "../strings.js";
import {
  type Agent,
  asReason,
  bareCommand,
  notUnderstood,
  present,
  REDACTS,
  replyIf,
  TIMEOUT_SECONDS,
  textOf,
} from "./agent.js";

const denied = (reason: string): object => ({ decision: "deny", reason });

export const geminiCli: Agent = {
  tool: "gemini-cli",
  setup: {
    commands: { command: bareCommand("gemini-cli") },
    onWindows: "command",
    options: { name: "ctxguard", type: "command", timeout: TIMEOUT_SECONDS * 1000 },
    isGrouped: true,
  },
  evidence: "wire",
  trust: "Trust the folder when Gemini CLI asks, and start it at the root.",
  covers: REDACTS,
  misses: "GEMINI.md, its imports and skills.",
  samples: (text) => [
    { hook_event_name: "BeforeAgent", prompt: text },
    { hook_event_name: "AfterTool", tool_input: {}, tool_response: { llmContent: text } },
  ],
  answer(input, guard) {
    switch (input.hook_event_name) {
      case "BeforeAgent":
        // Its attachments are in the text already.
        return replyIf(guard.refusePrompt(textOf(input.prompt)), denied);
      case "BeforeTool":
        return replyIf(guard.refuseCall(textOf(input.tool_name), input.tool_input), denied);
      case "AfterTool": {
        const sent = [
          present(dig(input.tool_response, "llmContent")),
          dig(input.tool_response, "error", "message"),
        ];
        return replyIf(guard.redact(input.tool_input, sent), (output) =>
          denied(guard.explained(asReason([...new Set(textsIn(output))]))),
        );
      }
      default:
        return notUnderstood();
    }
  },
  stop: (reason) => ({ json: denied(reason) }),
};
