# What `guard install --tools all` wrote.
.claude/settings.json: |
  {
    "hooks": {
      "SessionStart": [
        {
          "hooks": [
            {
              "type": "command",
              "command": "node \"${CLAUDE_PROJECT_DIR:-.}/.ctxguard/guard.cjs\" claude-code || exit 2",
              "timeout": 60
            }
          ]
        }
      ],
      "UserPromptSubmit": [
        {
          "hooks": [
            {
              "type": "command",
              "command": "node \"${CLAUDE_PROJECT_DIR:-.}/.ctxguard/guard.cjs\" claude-code || exit 2",
              "timeout": 60
            }
          ]
        }
      ],
      "PreToolUse": [
        {
          "hooks": [
            {
              "type": "command",
              "command": "node \"${CLAUDE_PROJECT_DIR:-.}/.ctxguard/guard.cjs\" claude-code || exit 2",
              "timeout": 60
            }
          ]
        }
      ],
      "PostToolUse": [
        {
          "hooks": [
            {
              "type": "command",
              "command": "node \"${CLAUDE_PROJECT_DIR:-.}/.ctxguard/guard.cjs\" claude-code || exit 2",
              "timeout": 60
            }
          ]
        }
      ],
      "PostToolUseFailure": [
        {
          "hooks": [
            {
              "type": "command",
              "command": "node \"${CLAUDE_PROJECT_DIR:-.}/.ctxguard/guard.cjs\" claude-code || exit 2",
              "timeout": 60
            }
          ]
        }
      ]
    }
  }
.cline/plugins/ctxguard.js: |
  // Written by `ctxguard guard install`, and removed by `ctxguard guard uninstall`.
  import { spawnSync } from "node:child_process";
  import { fileURLToPath } from "node:url";

  const launcher = fileURLToPath(new URL("../../.ctxguard/guard.cjs", import.meta.url));

  /** The reply has `refusal`, or the redacted `output`, or neither. */
  function ask(event) {
    const input = JSON.stringify({ cwd: process.cwd(), ...event });
    const options = { input, encoding: "utf8", maxBuffer: 2 ** 30, timeout: 60000 };
    const { status, stdout, stderr } = spawnSync("node", [launcher, "cline"], options);
    if (status === 0) return JSON.parse(stdout || "{}");
    return { refusal: (status === 2 && stderr.trim()) || "ctxguard could not be started, so this step was stopped." };
  }

  const refusals = new Map();

  function refusalOf({ role, content }) {
    // An attached file's text is among the parts.
    const prompt = role === "user" ? content.map((part) => part.text ?? part.content ?? "").join("\n") : "";
    if (prompt.trim() !== "" && !refusals.has(prompt)) refusals.set(prompt, ask({ event: "prompt", prompt }).refusal);
    return refusals.get(prompt);
  }

  export default {
    name: "ctxguard",
    manifest: { capabilities: ["hooks"] },
    hooks: {
      beforeModel({ request: { messages } }) {
        const reason = refusalOf(messages.at(-1));
        // A prompt that was stopped stays in the history.
        const kept = messages.filter((message) => !refusalOf(message));
        if (reason) return { stop: true, reason };
        return kept.length < messages.length ? { messages: kept } : undefined;
      },
      beforeTool({ toolCall, input }) {
        const reason = ask({ event: "call", tool: toolCall.toolName, input }).refusal;
        return reason ? { skip: true, reason } : undefined;
      },
      afterTool({ input, result }) {
        const { refusal, output = refusal } = ask({ event: "output", input, output: result.output ?? null });
        return output === undefined ? undefined : { result: { ...result, output } };
      },
    },
  };
.codex/hooks.json: |
  {
    "hooks": {
      "UserPromptSubmit": [
        {
          "hooks": [
            {
              "type": "command",
              "command": "node \"$(git rev-parse --show-toplevel 2>/dev/null || pwd)/.ctxguard/guard.cjs\" codex || exit 2",
              "timeout": 60
            }
          ]
        }
      ],
      "PreToolUse": [
        {
          "hooks": [
            {
              "type": "command",
              "command": "node \"$(git rev-parse --show-toplevel 2>/dev/null || pwd)/.ctxguard/guard.cjs\" codex || exit 2",
              "timeout": 60
            }
          ]
        }
      ],
      "PostToolUse": [
        {
          "hooks": [
            {
              "type": "command",
              "command": "node \"$(git rev-parse --show-toplevel 2>/dev/null || pwd)/.ctxguard/guard.cjs\" codex || exit 2",
              "timeout": 60
            }
          ]
        }
      ]
    }
  }
.ctxguard/guard.cjs: |
  // Written by `ctxguard guard install`, and removed by `ctxguard guard uninstall`.
  // The agents' hooks start the guard through this file, so commit it with them.
  const { existsSync, readdirSync, readFileSync, realpathSync } = require("node:fs");
  const { delimiter, dirname, join, resolve } = require("node:path");

  const root = dirname(__dirname);
  const folder = "";

  function attempt(look) {
    try {
      return look();
    } catch {
      return [];
    }
  }

  function* inPackage(start) {
    for (let at = start; at !== dirname(at); at = dirname(at)) {
      yield join(at, "node_modules/ctxguard/dist/cli.cjs");
      yield join(at, "node_modules/.bin/ctxguard");
      const unplugged = join(at, ".yarn/unplugged");
      for (const name of existsSync(unplugged) ? readdirSync(unplugged) : [])
        if (name.startsWith("ctxguard-")) yield join(unplugged, name, "node_modules/ctxguard/dist/cli.cjs");
    }
  }

  const notedIn = (gitFolder) => attempt(() => readFileSync(join(gitFolder, "ctxguard-paths"), "utf8").split("\n").slice(1, -1));

  function* commands() {
    yield* inPackage(join(root, folder));
    for (const bin of (process.env.PATH ?? "").split(delimiter)) yield resolve(bin, "ctxguard");
    yield* notedIn(join(root, ".git"));
    // A worktree may use the main one's copy.
    const ask = () => [require("node:child_process").execFileSync("git", ["rev-parse", "--git-common-dir"], { cwd: root, stdio: "pipe" })];
    for (const answer of attempt(ask)) {
      const gitFolder = resolve(root, String(answer).trim());
      yield* inPackage(join(dirname(gitFolder), folder));
      yield* notedIn(gitFolder);
    }
  }

  for (const command of commands()) {
    const guard = existsSync(command) ? join(dirname(realpathSync(command)), "guard.cjs") : "";
    // It answers the agent, and ends the process.
    if (existsSync(guard)) require(guard);
  }
  console.error("This project's agents are guarded by ctxguard, which is not installed here, or is too old. Install the project's dependencies.");
  process.exit(2);
.cursor/hooks.json: |
  {
    "version": 1,
    "hooks": {
      "beforeSubmitPrompt": [
        {
          "command": "node .ctxguard/guard.cjs cursor || exit 2",
          "timeout": 60,
          "failClosed": true
        }
      ],
      "beforeReadFile": [
        {
          "command": "node .ctxguard/guard.cjs cursor || exit 2",
          "timeout": 60,
          "failClosed": true
        }
      ],
      "beforeTabFileRead": [
        {
          "command": "node .ctxguard/guard.cjs cursor || exit 2",
          "timeout": 60,
          "failClosed": true
        }
      ],
      "beforeShellExecution": [
        {
          "command": "node .ctxguard/guard.cjs cursor || exit 2",
          "timeout": 60,
          "failClosed": true
        }
      ],
      "preToolUse": [
        {
          "command": "node .ctxguard/guard.cjs cursor || exit 2",
          "timeout": 60,
          "failClosed": true
        }
      ],
      "postToolUse": [
        {
          "command": "node .ctxguard/guard.cjs cursor || exit 2",
          "timeout": 60,
          "failClosed": true
        }
      ]
    }
  }
.gemini/settings.json: |
  {
    "hooks": {
      "BeforeAgent": [
        {
          "hooks": [
            {
              "name": "ctxguard",
              "type": "command",
              "command": "node .ctxguard/guard.cjs gemini-cli || exit 2",
              "timeout": 60000
            }
          ]
        }
      ],
      "BeforeTool": [
        {
          "hooks": [
            {
              "name": "ctxguard",
              "type": "command",
              "command": "node .ctxguard/guard.cjs gemini-cli || exit 2",
              "timeout": 60000
            }
          ]
        }
      ],
      "AfterTool": [
        {
          "hooks": [
            {
              "name": "ctxguard",
              "type": "command",
              "command": "node .ctxguard/guard.cjs gemini-cli || exit 2",
              "timeout": 60000
            }
          ]
        }
      ]
    }
  }
.github/hooks/ctxguard.json: |
  {
    "version": 1,
    "hooks": {
      "userPromptSubmitted": [
        {
          "type": "command",
          "bash": "node .ctxguard/guard.cjs copilot || exit 2",
          "timeoutSec": 60
        }
      ],
      "preToolUse": [
        {
          "type": "command",
          "bash": "node .ctxguard/guard.cjs copilot || exit 2",
          "timeoutSec": 60
        }
      ],
      "postToolUse": [
        {
          "type": "command",
          "bash": "node .ctxguard/guard.cjs copilot || exit 2",
          "timeoutSec": 60
        }
      ]
    }
  }
.opencode/plugins/ctxguard.js: |
  // Written by `ctxguard guard install`, and removed by `ctxguard guard uninstall`.
  import { spawnSync } from "node:child_process";
  import { fileURLToPath } from "node:url";

  const launcher = fileURLToPath(new URL("../../.ctxguard/guard.cjs", import.meta.url));

  /** The reply has `refusal`, or the redacted `output`, or neither. */
  function ask(event) {
    const input = JSON.stringify({ cwd: process.cwd(), ...event });
    const options = { input, encoding: "utf8", maxBuffer: 2 ** 30, timeout: 60000 };
    const { status, stdout, stderr } = spawnSync("node", [launcher, "opencode"], options);
    if (status === 0) return JSON.parse(stdout || "{}");
    return { refusal: (status === 2 && stderr.trim()) || "ctxguard could not be started, so this step was stopped." };
  }

  function check(event) {
    const { refusal, output } = ask(event);
    if (refusal) throw new Error(refusal);
    return output;
  }

  const errors = new Map();

  export const Ctxguard = async () => ({
    "chat.message": async (_, { parts }) => {
      // An attached file's text is among the parts.
      check({ event: "prompt", prompt: parts.map((part) => part.text ?? "").join("\n") });
    },
    "tool.execute.before": async ({ tool }, { args }) => {
      check({ event: "call", tool, input: args });
    },
    "tool.execute.after": async ({ args }, result) => {
      Object.assign(result, check({ event: "output", input: args, output: { output: result.output, content: result.content } }));
    },
    // A call that fails does not pass the hook above.
    "experimental.chat.messages.transform": async (_, { messages }) => {
      for (const { state } of messages.flatMap(({ parts }) => parts)) {
        if (typeof state?.error !== "string") continue;
        if (!errors.has(state.error)) {
          const { refusal, output } = ask({ event: "output", input: state.input, output: state.error });
          errors.set(state.error, refusal ?? output ?? state.error);
        }
        state.error = errors.get(state.error);
      }
    },
  });
.windsurf/hooks.json: |
  {
    "hooks": {
      "pre_user_prompt": [
        {
          "command": "node .ctxguard/guard.cjs windsurf || exit 2",
          "show_output": true
        }
      ],
      "pre_read_code": [
        {
          "command": "node .ctxguard/guard.cjs windsurf || exit 2",
          "show_output": true
        }
      ],
      "pre_run_command": [
        {
          "command": "node .ctxguard/guard.cjs windsurf || exit 2",
          "show_output": true
        }
      ],
      "pre_write_code": [
        {
          "command": "node .ctxguard/guard.cjs windsurf || exit 2",
          "show_output": true
        }
      ],
      "pre_mcp_tool_use": [
        {
          "command": "node .ctxguard/guard.cjs windsurf || exit 2",
          "show_output": true
        }
      ]
    }
  }
