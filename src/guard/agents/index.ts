import type { Agent } from "./agent.js";
import { claudeCode } from "./claude-code.js";
import { cline } from "./cline.js";
import { codex } from "./codex.js";
import { copilot } from "./copilot.js";
import { cursor } from "./cursor.js";
import { geminiCli } from "./gemini-cli.js";
import { kilo } from "./kilo.js";
import { opencode } from "./opencode.js";
import { qwenCode } from "./qwen-code.js";
import { windsurf } from "./windsurf.js";

/** Cursor comes before Copilot, as it is told more surely by its input. */
export const AGENTS: readonly Agent[] = [
  claudeCode,
  codex,
  geminiCli,
  cursor,
  copilot,
  opencode,
  kilo,
  qwenCode,
  cline,
  windsurf,
];
