import { dig } from "../../tools/kit/shapes.js";
import { textsIn } from "../strings.js";
import {
  type Agent,
  asReason,
  commandFor,
  notUnderstood,
  present,
  REDACTS,
  replyIf,
  TIMEOUT_SECONDS,
  textOf,
} from "./agent.js";

const command = commandFor("gemini-cli");

const denied = (reason: string): object => ({ decision: "deny", reason });

export const geminiCli: Agent = {
  tool: "gemini-cli",
  command,
  setup: {
    entry: { hooks: [{ name: "ctxguard", type: "command", command, timeout: TIMEOUT_SECONDS * 1000 }] },
  },
  evidence: "wire",
  trust: "Trust the folder when Gemini CLI asks, and start it at the root.",
  covers: REDACTS,
  misses: "GEMINI.md, its imports and skills.",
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
          denied(asReason([...new Set(textsIn(output))])),
        );
      }
      default:
        return notUnderstood();
    }
  },
  stop: (reason) => ({ json: denied(reason) }),
};
