/** What earlier releases wrote. It is ours, so `status` may start it and `install` may replace it. */
import { sha256 } from "../../support/hash.js";
import { LAUNCHER } from "../../tools/kit/hook-site.js";

/** The start of each script's SHA-256, the launcher's with no folder in it. */
const SCRIPTS: Readonly<Record<string, string>> = {
  ae1616da1a563ed2: "the launcher of 0.2",
  "77e6c9c68fcb8e8e": "opencode's plugin of 0.2",
  "04f6a391c7a73029": "Cline's plugin of 0.2",
};

const ROOTS: Readonly<Record<string, string>> = {
  "claude-code": "${CLAUDE_PROJECT_DIR:-.}",
  codex: "$(git rev-parse --show-toplevel 2>/dev/null || pwd)",
};

export const isEarlierScript = (text: string): boolean => sha256(text).slice(0, 16) in SCRIPTS;

export const isEarlierCommand = (tool: string, command: unknown): boolean =>
  command === `node ${tool in ROOTS ? `"${ROOTS[tool]}/${LAUNCHER}"` : LAUNCHER} ${tool} || exit 2`;
