/** Each agent's own folder on this machine, with the variable that moves it. */
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { relativeTo } from "../../project/paths.js";

export type Home = () => string;

export function shownInHome(path: string): string {
  const below = relativeTo(homedir(), path);
  return below === undefined ? path : `~/${below}`;
}

const inHome =
  (folder: string, variable = "", below = ""): Home =>
  () =>
    resolve(process.env[variable] || join(homedir(), folder), below);

export const HOMES = {
  claude: inHome(".claude", "CLAUDE_CONFIG_DIR"),
  cline: inHome(".cline", "CLINE_DIR"),
  codex: inHome(".codex", "CODEX_HOME"),
  copilot: inHome(".copilot", "COPILOT_HOME"),
  cursor: inHome(".cursor"),
  gemini: inHome("", "GEMINI_CLI_HOME", ".gemini"),
  kilo: inHome(".config", "XDG_CONFIG_HOME", "kilo"),
  opencode: inHome(".config", "XDG_CONFIG_HOME", "opencode"),
  qwen: inHome(".qwen", "QWEN_HOME"),
  windsurf: inHome(".codeium/windsurf"),
} satisfies Readonly<Record<string, Home>>;
