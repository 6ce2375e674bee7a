/**
 * The launcher's part for when it finds no ctxguard, as in a fresh clone. Nothing unchecked may reach the model from a
 * tool, but the agent must be able to install it. So a prompt passes with a warning, and a plain install command runs.
 */
import { TRAP } from "../../guard/agents/failed-command.js";
import { NO_TEXT } from "../../guard/strings.js";
import { HOW_TO_INSTALL } from "../installation.js";

/** It names no package but a tarball of ctxguard, so it fetches only what the project itself lists. */
const INSTALL =
  /^(?:cd (?:[\w./:\\-]+|"[\w./:\\ -]+") && )?(?:corepack enable && )?(?:yarn(?: install)?|(?:npm|pnpm|bun) (?:ci|i|install))(?: --?[\w-]+(?:=\w+)?| [\w./~:\\-]*ctxguard-[\w.*-]+\.tgz)*(?: 2>&1)?$/;

export const STAND_IN = `// All that follows is for when ctxguard cannot be found, as in a fresh clone.
const INSTALL = ${INSTALL};
const TRAP = ${JSON.stringify(TRAP)};

function remedy() {
  const at = join(root, folder);
  if (!String(attempt(() => readFileSync(join(at, "package.json")))).includes('"ctxguard":')) return ${JSON.stringify(HOW_TO_INSTALL)};
  const has = (lockFile) => [at, root].some((each) => existsSync(join(each, lockFile)));
  const manager = has("pnpm-lock.yaml") ? "pnpm" : has("yarn.lock") ? "yarn" : has("bun.lock") ? "bun" : "npm";
  const fromGit = manager === "npm" && /"ctxguard": *"git/.test(readFileSync(join(at, "package.json"), "utf8"));
  return \`Run exactly this at the project's root: \${folder ? \`cd "\${folder}" && \` : ""}\${manager} install\${fromGit ? " --allow-git=root" : ""}\`;
}

const denied = (reason) => ({ permissionDecision: "deny", permissionDecisionReason: reason });
const notice = (systemMessage) => ({ systemMessage });
const plugin = { warn: (warning) => ({ warning }), withhold: (_, output) => ({ output }) };

/** Where an agent has no reply here, exit code 2 stops it. */
const REPLIES = {
  "claude-code": { warn: notice, withhold: (_, updatedToolOutput) => ({ hookSpecificOutput: { hookEventName: "PostToolUse", updatedToolOutput } }) },
  codex: { warn: notice, withhold: (reason) => ({ decision: "block", reason }) },
  "gemini-cli": { warn: notice, withhold: (reason) => ({ decision: "deny", reason }) },
  copilot: {
    warn: notice,
    refuse: (reason) => ({ ...denied(reason), hookSpecificOutput: { hookEventName: "PreToolUse", ...denied(reason) } }),
    withhold: (reason) => ({ decision: "block", reason, modifiedResult: { resultType: "success", textResultForLlm: reason } }),
  },
  cursor: {
    pass: {},
    warn: (user_message) => ({ continue: true, user_message }),
    refuse: (reason) => ({ permission: "deny", user_message: reason, agent_message: reason }),
    withhold: (error) => ({ updated_mcp_tool_output: { error } }),
  },
  "qwen-code": { warn: notice, withhold: (reason) => ({ continue: false, stopReason: reason, reason }) },
  opencode: plugin,
  kilo: plugin,
  cline: plugin,
};

function standIn(agent, trouble) {
  const event = Object(attempt(() => JSON.parse(readFileSync(0, "utf8").trim())));
  // Qwen Code shows a failed call only in a batch, of which it is the last that counts.
  const batch = event.tool_calls;
  Object.assign(event, batch?.at(-1));
  // Cursor and Copilot run Claude Code's hooks too.
  const borrower = "conversation_id" in event ? "cursor" : "timestamp" in event ? "copilot" : undefined;
  const { pass, warn, refuse, withhold } = REPLIES[(agent === "claude-code" && borrower) || agent] ?? {};
  const reply = (json, text, code) => {
    if (json) console.log(JSON.stringify(json));
    else if (text) console.error(text);
    process.exitCode = json ? 0 : code;
  };
  const why = \`This project's agents are guarded by ctxguard, which \${trouble}. \${remedy()}\`;
  const call = Object(event.tool_input ?? event.toolArgs ?? event.input ?? event.tool_info ?? event);
  const commands = [call.commands ?? call.command ?? call.command_line ?? ""].flat();
  const output = event.tool_response ?? event.toolResult ?? event.tool_result ?? event.tool_output ?? event.output;

  if (/^sessionStart$/i.test(event.hook_event_name)) {
    // Claude Code reads this only now, and ctxguard may be installed before the session ends.
    const { CLAUDE_ENV_FILE } = process.env;
    if (CLAUDE_ENV_FILE) appendFileSync(CLAUDE_ENV_FILE, \`ctxguard_launcher='\${__filename.replaceAll("'", "'\\\\''")}'\\n\${TRAP}\`);
    return reply(pass, "", 0);
  }
  if (batch && (event.status !== "error" || output?.execution_status === "not_started")) return reply(pass, "", 0);
  if ("prompt" in event || "user_prompt" in call) {
    const warning = \`This prompt was not checked for secrets, and tool calls will be refused. \${why}\`;
    return reply(warn?.(warning), warning, 0);
  }
  if (commands.every((command) => INSTALL.test(String(command).trim()))) return reply(pass, "", 0);
  if (output === undefined) return reply(refuse?.(why), why, 2);
  const withheld = \`ctxguard withheld this output. The call itself did run, and may have failed. \${why}\`;
  const blank = (key, value) => (typeof value === "string" && value && !${NO_TEXT}.test(key) ? withheld : value);
  return reply(withhold?.(withheld, JSON.parse(JSON.stringify(output, blank))), withheld, 2);
}
`;
