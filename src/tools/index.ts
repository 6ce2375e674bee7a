import { aider } from "./aider/index.js";
import { antigravity } from "./antigravity.js";
import { augment } from "./augment.js";
import { claudeCode } from "./claude-code/index.js";
import { claudeContext } from "./claude-context/index.js";
import { cline } from "./cline.js";
import { codex } from "./codex/index.js";
import { contextHarness } from "./context-harness.js";
import { continueDev } from "./continue.js";
import { copilot } from "./copilot/index.js";
import { cursor } from "./cursor.js";
import { geminiCli } from "./gemini-cli.js";
import { geminiCodeAssist } from "./gemini-code-assist.js";
import { jetbrains } from "./jetbrains.js";
import { kilo } from "./kilo.js";
import { kiro } from "./kiro.js";
import { logicstamp } from "./logicstamp.js";
import { openKnowledge } from "./open-knowledge.js";
import { opencode } from "./opencode/index.js";
import { proxyai } from "./proxyai/index.js";
import { qwenCode } from "./qwen-code/index.js";
import { repomix } from "./repomix/index.js";
import { roo } from "./roo.js";
import type { Tool } from "./tool.js";
import { windsurf } from "./windsurf.js";
import { wing } from "./wing.js";
import { zed } from "./zed.js";

/** Every tool that ctxguard models, in the order of its reports. */
/** Those whose stored conversations `audit` can read. */
export const AUDITED_TOOLS: readonly string[] = [
  "aider",
  "claude-code",
  "cline",
  "codex",
  "continue",
  "copilot",
  "cursor",
  "gemini-cli",
  "kilo",
  "opencode",
  "qwen-code",
  "roo",
];

export const TOOLS: readonly Tool[] = [
  copilot,
  cursor,
  claudeCode,
  logicstamp,
  claudeContext,
  contextHarness,
  proxyai,
  openKnowledge,
  wing,
  windsurf,
  geminiCli,
  geminiCodeAssist,
  jetbrains,
  aider,
  cline,
  roo,
  continueDev,
  codex,
  zed,
  repomix,
  opencode,
  kilo,
  qwenCode,
  kiro,
  antigravity,
  augment,
];
