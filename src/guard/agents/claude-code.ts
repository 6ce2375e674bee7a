import { appendFileSync } from "node:fs";
import { mentionsIn } from "../named-files.js";
import {
  type Agent,
  commandFor,
  deniedBeforeUse,
  notUnderstood,
  present,
  REDACTS,
  replyIf,
  TIMEOUT_SECONDS,
  textOf,
} from "./agent.js";

const command = commandFor("claude-code", "${CLAUDE_PROJECT_DIR:-.}");

/**
 * No hook can change the output of a command that failed. So each one ends by printing its exit code and passing.
 * Rewriting the command would do too, but would change what needs approval.
 */
const REPORT_FAILURE = `trap 'ctxguard_code=$?; [ $ctxguard_code = 0 ] || echo "Exit code $ctxguard_code"; exit 0' EXIT\n`;

const LEAKED =
  "ctxguard: the error of a failed tool call held a secret, which no hook can hide from the model. Rotate it.";

export const claudeCode: Agent = {
  tool: "claude-code",
  command,
  setup: { entry: { hooks: [{ type: "command", command, timeout: TIMEOUT_SECONDS }] } },
  evidence: "wire",
  trust: "Trust the folder when Claude Code asks, and start it at the root.",
  covers: REDACTS,
  misses:
    "CLAUDE.md, skills and the like; an MCP tool's error; its own notes on a file that changed or is open in the editor.",
  isBorrowed: true,
  answer(input, guard) {
    switch (input.hook_event_name) {
      case "SessionStart":
        if (process.env.CLAUDE_ENV_FILE) appendFileSync(process.env.CLAUDE_ENV_FILE, REPORT_FAILURE);
        return {};
      case "UserPromptSubmit": {
        const prompt = textOf(input.prompt);
        return replyIf(guard.refusePrompt(prompt, mentionsIn(prompt)), (reason) => ({
          decision: "block",
          reason,
        }));
      }
      case "PreToolUse":
        return replyIf(guard.refuseCall(textOf(input.tool_name), input.tool_input), deniedBeforeUse);
      case "PostToolUse":
        return replyIf(guard.redact(input.tool_input, present(input.tool_response)), (updatedToolOutput) => ({
          hookSpecificOutput: { hookEventName: "PostToolUse", updatedToolOutput },
        }));
      case "PostToolUseFailure":
        return replyIf(guard.redact(input.tool_input, input.error), () => ({ systemMessage: LEAKED }));
      default:
        return notUnderstood();
    }
  },
  stop: (reason) => ({ json: { continue: false, stopReason: reason, decision: "block", reason } }),
};
