import { dig } from "../../tools/kit/shapes.js";
import { mentionsIn } from "../named-files.js";
import { type Agent, commandFor, notUnderstood, textOf } from "./agent.js";

const command = commandFor("windsurf");

/** Only exit code 2 blocks, and no hook can change an output. */
export const windsurf: Agent = {
  tool: "windsurf",
  command,
  setup: { entry: { command, show_output: true } },
  evidence: "docs",
  covers:
    "In Cascade: blocks a read of a file with a secret, a command that plainly prints one, a write of a placeholder and a prompt with a secret.",
  misses:
    "Search, its index, rules, the output of MCP tools and of any other command, and the Devin Local agent.",
  answer({ agent_action_name: action, tool_info: info }, guard) {
    const field = (name: string): string => textOf(dig(info, name));
    switch (action) {
      case "pre_user_prompt":
        return { refusal: guard.refusePrompt(field("user_prompt"), mentionsIn(field("user_prompt"))) };
      case "pre_read_code":
        return { refusal: guard.refuseRead([field("file_path")]) };
      case "pre_run_command":
        return { refusal: guard.refuseCommand(field("command_line")) };
      case "pre_write_code":
      case "pre_mcp_tool_use":
        return { refusal: guard.refuseCall(action, info) };
      default:
        return notUnderstood();
    }
  },
  stop: (refusal) => ({ refusal }),
};
