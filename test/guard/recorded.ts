/**
 * Each agent's hook input as it was recorded on the wire, less its ids; Cursor's and Windsurf's are from their docs. Where a reply is
 * not given, the agent gets exit code 2 and the reason on stderr.
 */
const claudeLike = (fields) => (hook_event_name, more) => ({
  transcript_path: "/t",
  hook_event_name,
  ...fields,
  ...more,
});

const claude = claudeLike({ permission_mode: "acceptEdits" });
const codex = claudeLike({ turn_id: "t", model: "mock", permission_mode: "default" });
const gemini = claudeLike({ timestamp: "2026-12-21T02:38:51.434Z" });
const cursor = (hook_event_name, more) => ({
  conversation_id: "",
  generation_id: "g",
  workspace_roots: [],
  hook_event_name,
  ...more,
});
const windsurf = (agent_action_name, tool_info) => ({
  agent_action_name,
  trajectory_id: "t",
  execution_id: "e",
  tool_info,
});

const BASH_RESULT = { stderr: "", interrupted: false, isImage: false, noOutputExpected: false };
const deniedUse = (reason) => ({
  hookSpecificOutput: {
    hookEventName: "PreToolUse",
    permissionDecision: "deny",
    permissionDecisionReason: reason,
  },
});
const blocked = (reason) => ({ decision: "block", reason });
const denied = (reason) => ({ decision: "deny", reason });
const cursorDenied = (reason) => ({ permission: "deny", user_message: reason, agent_message: reason });

const plugin = {
  prompt: (prompt) => ({ event: "prompt", prompt }),
  command: (command) => ({ event: "call", tool: "bash", input: { command } }),
  output: (command, output) => ({ event: "output", input: { command }, output }),
  replaced: (output) => ({ output }),
};

export const RECORDED = {
  "claude-code": {
    prompt: (prompt) => claude("UserPromptSubmit", { prompt }),
    command: (command) => claude("PreToolUse", { tool_name: "Bash", tool_input: { command } }),
    output: (command, stdout) =>
      claude("PostToolUse", {
        tool_name: "Bash",
        tool_input: { command },
        tool_response: { stdout, ...BASH_RESULT },
      }),
    stopped: (reason) => ({
      ...blocked(reason),
      hookSpecificOutput: { hookEventName: "UserPromptSubmit", suppressOriginalPrompt: true },
    }),
    refused: deniedUse,
    replaced: (stdout) => ({
      hookSpecificOutput: { hookEventName: "PostToolUse", updatedToolOutput: { stdout, ...BASH_RESULT } },
    }),
  },
  codex: {
    prompt: (prompt) => codex("UserPromptSubmit", { prompt }),
    command: (command) => codex("PreToolUse", { tool_name: "Bash", tool_input: { command } }),
    output: (command, tool_response) =>
      codex("PostToolUse", { tool_name: "Bash", tool_input: { command }, tool_response }),
    stopped: blocked,
    refused: deniedUse,
    replaced: blocked,
  },
  "gemini-cli": {
    prompt: (prompt) => gemini("BeforeAgent", { prompt }),
    command: (command) => gemini("BeforeTool", { tool_name: "run_shell_command", tool_input: { command } }),
    output: (command, text) =>
      gemini("AfterTool", {
        tool_name: "run_shell_command",
        tool_input: { command },
        tool_response: { llmContent: text, returnDisplay: text },
      }),
    stopped: denied,
    refused: denied,
    replaced: denied,
  },
  copilot: {
    prompt: (prompt) => ({ timestamp: 1, prompt }),
    command: (command) => ({ timestamp: 1, toolName: "bash", toolArgs: { command } }),
    output: (command, textResultForLlm) => ({
      timestamp: 1,
      toolName: "bash",
      toolArgs: { command },
      toolResult: { resultType: "success", textResultForLlm },
    }),
    stopped: blocked,
    refused: (reason) => ({
      permissionDecision: "deny",
      permissionDecisionReason: reason,
      ...deniedUse(reason),
    }),
    replaced: (textResultForLlm) => ({ modifiedResult: { resultType: "success", textResultForLlm } }),
  },
  "qwen-code": {
    prompt: (prompt) => gemini("UserPromptSubmit", { prompt }),
    command: (command) => gemini("PreToolUse", { tool_name: "run_shell_command", tool_input: { command } }),
    output: (command, text) =>
      gemini("PostToolUse", {
        tool_name: "run_shell_command",
        tool_input: { command },
        tool_response: { llmContent: text, returnDisplay: text },
      }),
    stopped: (reason) => ({ ...blocked(reason), systemMessage: reason }),
    refused: deniedUse,
    replaced: (reason) => ({ continue: false, stopReason: reason, reason }),
  },
  opencode: plugin,
  kilo: plugin,
  cline: plugin,
  cursor: {
    prompt: (prompt) => cursor("beforeSubmitPrompt", { prompt, attachments: [] }),
    command: (command) => cursor("beforeShellExecution", { command, sandbox: false }),
    read: (file_path, content) => cursor("beforeReadFile", { file_path, content, attachments: [] }),
    passed: {},
    stopped: (user_message) => ({ continue: false, user_message }),
    refused: cursorDenied,
  },
  windsurf: {
    prompt: (user_prompt) => windsurf("pre_user_prompt", { user_prompt }),
    command: (command_line) => windsurf("pre_run_command", { command_line }),
    read: (file_path) => windsurf("pre_read_code", { file_path }),
  },
};

export { claude, codex, cursor, gemini };
