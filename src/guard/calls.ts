/** What kind of call a tool's name and input make. */

import { holdsPlaceholder } from "../secrets/redact/placeholder.js";
import { dig, stringsIn } from "../support/data.js";
import { usesNetwork } from "./commands.js";
import type { Change } from "./losses/change.js";
import { commandChanges } from "./losses/command.js";
import { patchChanges, toolChanges } from "./losses/edits.js";
import { locate, PATH_KEYS } from "./named-files.js";
import { outputsOf, type Program, stepsOf } from "./steps.js";

/** These change no file, so a placeholder in them loses nothing. */
const HARMLESS_TOOL =
  /^(?:read|view|read_(?:many_)?files?|grep|grep_search|search_codebase|glob|agent|task|todo_?write|write_todos|update_plan|ask_?user\w*|ask_question|exit_?plan_?mode|report_intent|task_complete|submit_and_exit)$/i;

/** An MCP server can call its tools anything, so any tool but these and the shells may send its input out. */
const LOCAL_TOOL =
  /^(?:(?:multi_?|notebook_?)?edit(?:or|_file)?|write(?:_file)?|pre_write_code|create(?:_file)?|replace(?:_string_in_file)?|str_replace\w*|(?:apply_)?patch|delete|ls|list(?:_dir(?:ectory)?)?|skill)$/i;

const SHELL_TOOL =
  /^(?:shell|bash|powershell|exec|exec_command|run_(?:shell_)?commands?|run_?in_?terminal|runTerminalCommand)$/i;
const READING_TOOL = /^(?:copilot_)?(?:read|read_?file|grep|grep_search|findTextInFiles)$/i;
/** The same names, as an MCP server for files has them. */
const FILE_TOOL_OF_A_SERVER = /[_-](?:write|edit)_file$/;

const COMMAND_KEYS = ["command", "commands", "cmd"];

export const isHarmless = (tool: string): boolean => HARMLESS_TOOL.test(tool);

/** None unless the tool is a shell. */
export const commandsOf = (tool: string, input: unknown): string[] =>
  SHELL_TOOL.test(tool)
    ? stringsIn(typeof input === "string" ? input : COMMAND_KEYS.map((key) => dig(input, key)))
    : [];

export const filesReadBy = (tool: string, input: unknown): string[] =>
  READING_TOOL.test(tool)
    ? [...PATH_KEYS, "includePattern"].flatMap((key) => stringsIn(dig(input, key)))
    : [];

export const goesOut = (tool: string, input: unknown): boolean =>
  SHELL_TOOL.test(tool) ? stringsIn(input).some(usesNetwork) : !LOCAL_TOOL.test(tool);

const isSearch = ({ name, args }: Program): boolean =>
  /^(?:[ef]?grep|rg|ag|ack|findstr|select-string|sls)$/i.test(name) ||
  (name === "git" && args.some((arg) => arg === "grep" || arg === "log"));

/** A search for the placeholder loses nothing, as long as its output goes to no file. */
function onlySearches(command: string): boolean {
  const steps = stepsOf(command).filter(({ text }) => holdsPlaceholder(text));
  return steps.every((step) => {
    const holders = step.programs.filter(({ name, args }) => holdsPlaceholder([name, ...args].join(" ")));
    return holders.length > 0 && holders.every(isSearch) && outputsOf(step).length === 0;
  });
}

export function writesPlaceholder(tool: string, input: unknown): boolean {
  if (!stringsIn(input).some(holdsPlaceholder)) return false;
  const commands = commandsOf(tool, input).filter(holdsPlaceholder);
  return commands.length === 0 || !commands.every(onlySearches);
}

export function changesOf(tool: string, input: unknown, cwd: string): Change[] {
  const at = (name: string): string => locate(name, cwd);
  if (SHELL_TOOL.test(tool))
    return commandsOf(tool, input).flatMap((command) => commandChanges(command, cwd));
  if (!LOCAL_TOOL.test(tool) && !FILE_TOOL_OF_A_SERVER.test(tool)) return [];
  return /patch/i.test(tool)
    ? stringsIn(input).flatMap((text) => patchChanges(text, at))
    : toolChanges(tool, input, at);
}
