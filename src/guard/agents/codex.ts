import { dig, stringsIn } from "../../support/data.js";
import { keepsRunning } from "../commands.js";
import type { Guard } from "../guard.js";
import { textsIn } from "../strings.js";
import {
  type Agent,
  asReason,
  bareCommand,
  deniedBeforeUse,
  type Input,
  notUnderstood,
  present,
  promptAndOutput,
  REDACTS,
  replyIf,
  shCommand,
  TIMEOUT_SECONDS,
  textOf,
} from "./agent.js";

/** Its hooks run in the folder that it was started in. Git runs an alias at the root, from cmd and PowerShell alike. */
const commands = {
  command: shCommand("codex", "$(git rev-parse --show-toplevel 2>/dev/null || pwd)"),
  commandWindows: `git -c "alias.ctxguard-hook=!${bareCommand("codex")} || exit 2" ctxguard-hook`,
};

/** Codex tells no hook the exit code, and drops it from an output that is replaced. */
const EXIT_UNKNOWN =
  " (its exit code is not known, so do not assume that it succeeded; end a command with `; echo $?` to see it)";

/** Codex ignores a reply that has one key too many. */
const blocked = (reason: string): object => ({ decision: "block", reason });

/** No hook sees what a command prints while it is still running. */
function refusalOf({ tool_name, tool_input }: Input, guard: Guard): string | undefined {
  const command = tool_name === "Bash" ? stringsIn(dig(tool_input, "command")).join(" ") : "";
  return keepsRunning(command)
    ? guard.refuseCommand(command)
    : guard.refuseCall(textOf(tool_name), tool_input);
}

export const codex: Agent = {
  tool: "codex",
  setup: {
    commands,
    onWindows: "commandWindows",
    options: { type: "command", timeout: TIMEOUT_SECONDS },
    isGrouped: true,
  },
  evidence: "wire",
  trust: "Trust the project in Codex, and then approve its hooks under /hooks; until then Codex skips them.",
  userTrust: "Approve the hooks under /hooks in Codex; until then it skips them in silence.",
  covers: REDACTS,
  misses:
    "AGENTS.md and skills; the output of a command that is still running, unless it plainly prints a secret and then waits; an MCP tool's error. A redacted command loses its exit code, and the model is told so. `codex exec` does not say why a prompt was stopped.",
  samples: promptAndOutput,
  answer(input, guard) {
    switch (input.hook_event_name) {
      case "UserPromptSubmit":
        return replyIf(guard.refusePrompt(textOf(input.prompt)), blocked);
      case "PreToolUse":
        return replyIf(refusalOf(input, guard), deniedBeforeUse);
      case "PostToolUse":
        return replyIf(guard.redact(input.tool_input, present(input.tool_response)), (output) =>
          blocked(guard.explained(asReason(textsIn(output), input.tool_name === "Bash" ? EXIT_UNKNOWN : ""))),
        );
      default:
        return notUnderstood();
    }
  },
  stop: (reason) => ({ json: blocked(reason) }),
};
