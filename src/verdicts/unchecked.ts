/** Warns of the signs of a tool that is not being checked. */
import { didYouMean } from "../text/suggest.js";
import { TOOLS } from "../tools/index.js";
import { type KnownTool, RECOGNISED } from "../tools/recognised.js";
import type { Warning } from "../tools/verdict.js";
import type { ToolChoice } from "./detect.js";
import { type Markers, SHARED_INSTRUCTIONS } from "./markers.js";

export const NOT_CHECKED = "tool-not-checked";

/** With one of these in use, an AGENTS.md is explained. An editor is not enough: Codex often leaves no other sign. */
const AGENTS = [
  "claude-code",
  "cline",
  "codex",
  "continue",
  "copilot",
  "gemini-cli",
  "kilo",
  "opencode",
  "qwen-code",
];

export function unusedToolFault(id: string): string | undefined {
  const ids = [...TOOLS, ...RECOGNISED].map((tool) => tool.id);
  return ids.includes(id) ? undefined : `unknown tool${didYouMean(id, ids) ?? ""}`;
}

const warning = (file: string, problem: string, id: string): Warning => ({
  code: NOT_CHECKED,
  file,
  message: `${problem}; if nobody uses it, list ${id} under unusedTools: in the config`,
});

/** `--tools` narrows a run on purpose, so it is reminded only of tools that could not be asked for. */
export function uncheckedTools(
  markers: Markers,
  { tools, source }: ToolChoice,
  unused: readonly string[],
): Warning[] {
  const signsOf = (known: readonly KnownTool[], problem: (tool: KnownTool) => string): Warning[] =>
    known.flatMap((tool) => {
      const sign = unused.includes(tool.id) ? undefined : markers.signOf(tool);
      return sign === undefined ? [] : warning(sign, `a sign of ${tool.name}, ${problem(tool)}`, tool.id);
    });
  const leftOut = signsOf(
    source === "config" ? TOOLS.filter((tool) => !tools.includes(tool)) : [],
    ({ id }) => `which is not checked: add ${id} to tools:`,
  );
  const unmodelled = signsOf(
    RECOGNISED,
    () => "whose rules ctxguard does not know: take every secret as exposed to it",
  );
  const isExplained =
    source === "option" ||
    unused.includes("codex") ||
    (source !== "default" && tools.some(({ id }) => AGENTS.includes(id)));
  const instructions = isExplained ? undefined : markers.find(SHARED_INSTRUCTIONS);
  const problem = "a sign of Codex or another agent that is not checked: name yours under tools:";
  return [
    ...leftOut,
    ...unmodelled,
    ...(instructions === undefined ? [] : [warning(instructions, problem, "codex")]),
  ];
}
