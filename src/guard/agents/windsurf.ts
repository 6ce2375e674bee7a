import { dig } from "../../support/data.js";
import { mentionsIn } from "../named-files.js";
import { type Agent, BLOCKS, notUnderstood, powerShellCommand, shCommand, textOf } from "./agent.js";

/** Only exit code 2 blocks, and no hook can change an output. */
export const windsurf: Agent = {
  tool: "windsurf",
  setup: {
    commands: { command: shCommand("windsurf"), powershell: powerShellCommand("windsurf") },
    onWindows: "powershell",
    options: { show_output: true },
  },
  evidence: "docs",
  covers: `In Cascade: blocks ${BLOCKS}.`,
  misses:
    "Search, its index, rules, and the output of MCP tools and of any other command. The Devin Local agent runs Claude Code's hooks, and not these.",
  samples: (text) => [{ agent_action_name: "pre_user_prompt", tool_info: { user_prompt: text } }],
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
