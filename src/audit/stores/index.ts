import { aider } from "./aider.js";
import { claudeCode } from "./claude-code.js";
import { clineCli } from "./cline.js";
import { codex } from "./codex.js";
import { continueDev } from "./continue.js";
import { copilotCli } from "./copilot.js";
import { cursor } from "./cursor.js";
import { geminiCli } from "./gemini-cli.js";
import { kiloCli, opencode } from "./opencode.js";
import { qwenCode } from "./qwen-code.js";
import { EXTENSIONS } from "./roo.js";
import type { Store } from "./store.js";
import { copilotInVsCode } from "./vscode.js";

export const STORES: readonly Store[] = [
  claudeCode,
  codex,
  geminiCli,
  qwenCode,
  copilotCli,
  opencode,
  kiloCli,
  clineCli,
  continueDev,
  cursor,
  copilotInVsCode,
  ...EXTENSIONS,
  aider,
];
