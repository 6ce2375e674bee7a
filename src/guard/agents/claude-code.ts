import { appendFileSync } from "node:fs";
import { dig } from "../../support/data.js";
import { hasSeveralSteps } from "../commands.js";
import type { Guard } from "../guard.js";
import { mentionsIn } from "../named-files.js";
import {
  type Agent,
  BLOCKS,
  deniedBeforeUse,
  type Input,
  LEAKED,
  notUnderstood,
  powerShellCommand,
  present,
  promptAndOutput,
  REDACTS,
  type Reply,
  replyIf,
  shCommand,
  TIMEOUT_SECONDS,
  textOf,
} from "./agent.js";
import { BACKGROUND_NOTE, trapFor } from "./failed-command.js";

/** Devin runs these hooks too, and can only block. Claude Code's own tools start with a capital. */
const DEVIN_TOOL = /^(?!mcp_)[a-z]/;

function beforeUse({ tool_name, tool_input: input }: Input, guard: Guard): Reply {
  const tool = textOf(tool_name);
  if (DEVIN_TOOL.test(tool)) return { refusal: guard.refuseUnseen(tool, input) };
  const command = String(dig(input, "command"));
  // PowerShell takes no trap, so what a command prints before it fails would be sent as it is.
  const isUnseen = tool === "PowerShell" && hasSeveralSteps(command);
  return replyIf(isUnseen ? guard.refuseCommand(command) : guard.refuseCall(tool, input), deniedBeforeUse);
}

function afterUse({ tool_name, tool_input, tool_response }: Input, guard: Guard): Reply {
  const updatedToolOutput = guard.redact(tool_input, present(tool_response));
  const isInBackground = tool_name === "Bash" && dig(tool_response, "backgroundTaskId") !== undefined;
  const notes = [isInBackground && BACKGROUND_NOTE, guard.noteOn(updatedToolOutput)].filter(Boolean);
  const additionalContext = notes.join("\n") || undefined;
  return replyIf(updatedToolOutput ?? additionalContext, () => ({
    hookSpecificOutput: { hookEventName: "PostToolUse", updatedToolOutput, additionalContext },
  }));
}

/** The trap has redacted a command's output by now. */
function afterFailure({ tool_input, error }: Input, guard: Guard): Reply {
  if (guard.redact(tool_input, error) !== undefined) return { json: { systemMessage: LEAKED } };
  return replyIf(guard.noteOn(error), (additionalContext) => ({
    hookSpecificOutput: { hookEventName: "PostToolUseFailure", additionalContext },
  }));
}

export const claudeCode: Agent = {
  tool: "claude-code",
  setup: {
    // Claude Code uses Git's bash on Windows. The second form is for Copilot, which runs these hooks too.
    commands: {
      command: shCommand("claude-code", "${CLAUDE_PROJECT_DIR:-.}"),
      powershell: powerShellCommand("claude-code"),
    },
    options: { type: "command", timeout: TIMEOUT_SECONDS },
    isGrouped: true,
  },
  evidence: "wire",
  trust: "Trust the folder when Claude Code asks, and start it at the root.",
  covers: `${REDACTS} Devin Local runs these hooks too, and there they block ${BLOCKS}.`,
  misses:
    "CLAUDE.md, skills and the like; an MCP tool's error; a failed command of its PowerShell tool, unless that plainly prints a secret; its own notes on a file that changed or is open in the editor.",
  isBorrowed: true,
  samples: promptAndOutput,
  answer(input, guard) {
    switch (input.hook_event_name) {
      case "SessionStart":
        if (process.env.CLAUDE_ENV_FILE) appendFileSync(process.env.CLAUDE_ENV_FILE, trapFor(guard.scope));
        return {};
      case "UserPromptSubmit": {
        const prompt = textOf(input.prompt);
        return replyIf(guard.refusePrompt(prompt, mentionsIn(prompt)), (reason) => ({
          decision: "block",
          reason,
          // It would show the prompt again, secret and all.
          hookSpecificOutput: { hookEventName: "UserPromptSubmit", suppressOriginalPrompt: true },
        }));
      }
      case "PreToolUse":
        return beforeUse(input, guard);
      case "PostToolUse":
        return afterUse(input, guard);
      case "PostToolUseFailure":
        return afterFailure(input, guard);
      default:
        return notUnderstood();
    }
  },
  stop: (reason) => ({ json: { continue: false, stopReason: reason, decision: "block", reason } }),
};
