import { dig, itemsOf } from "../../support/data.js";
import {
  type Agent,
  BLOCKS,
  bareCommand,
  type Input,
  notUnderstood,
  type Reply,
  TIMEOUT_SECONDS,
  textOf,
} from "./agent.js";

const denied = (reason: string): object => ({
  permission: "deny",
  user_message: reason,
  agent_message: reason,
});
const stopped = (reason: string): object => ({ continue: false, user_message: reason });

/** With failClosed, no reply at all would block; and "allow" would skip an approval. */
const reply = <T>(value: T | undefined, json: (value: T) => unknown): Reply => ({
  json: value === undefined ? {} : json(value),
});

const attachedTo = ({ attachments }: Input): string[] =>
  itemsOf(attachments).map((each) => String(dig(each, "file_path") ?? dig(each, "filePath") ?? ""));

function parsed(output: unknown): unknown {
  try {
    return JSON.parse(textOf(output));
  } catch {
    return output;
  }
}

export const cursor: Agent = {
  tool: "cursor",
  setup: {
    commands: { command: bareCommand("cursor") },
    onWindows: "command",
    usesHereDocument: true,
    options: { timeout: TIMEOUT_SECONDS, failClosed: true },
    version: 1,
  },
  evidence: "docs",
  trust: "Trust the workspace in Cursor.",
  covers: `Blocks ${BLOCKS}; redacts MCP tools.`,
  misses: "Search, its index, rules, and the output of any other command.",
  borrows: (input) => "conversation_id" in input || "cursor_version" in input,
  samples: (text) => [
    { conversation_id: "", hook_event_name: "beforeSubmitPrompt", prompt: text },
    { conversation_id: "", hook_event_name: "beforeReadFile", file_path: "ctxguard-trial", content: text },
  ],
  answer(input, guard) {
    const tool = String(input.tool_name);
    switch (input.hook_event_name) {
      case "beforeSubmitPrompt":
      case "UserPromptSubmit":
        return reply(guard.refusePrompt(textOf(input.prompt), attachedTo(input)), stopped);
      case "beforeReadFile":
      case "beforeTabFileRead":
        return reply(
          guard.refuseRead([textOf(input.file_path), ...attachedTo(input)], textOf(input.content ?? "")),
          denied,
        );
      case "beforeShellExecution":
        return reply(guard.refuseCommand(textOf(input.command)), denied);
      case "preToolUse":
      case "PreToolUse":
        return reply(guard.refuseUnseen(tool, input.tool_input), denied);
      case "postToolUse":
      case "PostToolUse": {
        const output = /^mcp/i.test(tool)
          ? guard.redact(input.tool_input, parsed(input.tool_output))
          : undefined;
        return reply(output, (redacted) => ({ updated_mcp_tool_output: guard.explained(redacted) }));
      }
      default:
        return /^(?:sessionStart|postToolUseFailure)$/i.test(String(input.hook_event_name))
          ? { json: {} }
          : notUnderstood();
    }
  },
  pass: { json: {} },
  stop: (reason) => ({
    json: { ...denied(reason), ...stopped(reason), updated_mcp_tool_output: { error: reason } },
  }),
};
