/** What a tool call tells of its result: how the text came in, and from which files. */

import { commandsOf } from "../guard/calls.js";
import { PATH_KEYS } from "../guard/named-files.js";
import { operandsOf, type Program, stepsOf } from "../guard/steps.js";
import { asText } from "../secrets/rules/words.js";
import { dig } from "../support/data.js";
import type { Via } from "./result.js";

export interface Origin {
  readonly via: Via;
  /** All of the text is from these, as the call named them. */
  readonly files?: readonly string[];
}

const TOOLS: readonly (readonly [Via, RegExp])[] = [
  ["read", /^(?:copilot_)?(?:read|view)(?:_?(?:many_)?files?)?(?:_v\d)?$/i],
  ["search", /grep|^search(?:_codebase|_files)?$|findText/i],
  ["edit", /edit|write|replace|patch|create/i],
  ["command", /^(?:execute_command|run_terminal_\w+|write_stdin|read_bash)$/i],
];

/** These print a file's lines as they are. */
const PRINTS_LINES = /^(?:cat|bat|nl|head|tail|sed|grep|rg|type|Get-Content)$/;
const PRINTS_NOTHING = /^(?:cd|sleep|exit|true|pwd|wc|ls)$/;
const TAKES_A_SCRIPT = /^(?:sed|grep|rg)$/;
const LIKE_A_FILE = /^[^$*?\n]*(?:[^./\\]\.\w+|(?:^|\/)\.\w[\w.-]*|(?:Docker|Make|Jenkins|Gem)file)$/;
const LONGEST_COMMAND = 4096;

function filesOf(program: Program): string[] {
  const shown =
    program.name === "git" && program.args[0] === "show"
      ? /^[^-][^:]*:(.+)/.exec(program.args[1] ?? "")
      : null;
  if (shown) return [shown[1] as string];
  const operands = operandsOf(program).filter((word) => !/^\d+$/.test(word));
  return operands.slice(TAKES_A_SCRIPT.test(program.name) ? 1 : 0);
}

function commandOrigin(command: string, workdir: unknown): Origin {
  const programs = command.length > LONGEST_COMMAND ? [] : stepsOf(command).flatMap((step) => step.programs);
  const printing = programs.filter(({ name }) => !PRINTS_NOTHING.test(name));
  const isPlain = printing.every(
    (each) => PRINTS_LINES.test(each.name) || (each.name === "git" && /^show \S+:/.test(each.args.join(" "))),
  );
  const [folder = typeof workdir === "string" ? workdir : ""] = programs.flatMap((each) =>
    each.name === "cd" ? operandsOf(each) : [],
  );
  const files = isPlain ? [...new Set(printing.flatMap(filesOf))] : [];
  if (files.length === 0 || !files.every((file) => LIKE_A_FILE.test(file))) return { via: "command" };
  return {
    via: "command",
    files: files.map((file) => asText(folder && !/^[/~]/.test(file) ? `${folder}/${file}` : file)),
  };
}

export function originOf(tool: string, input: unknown): Origin {
  const commands = commandsOf(tool, input);
  // An argument list ends in the script that its shell is given.
  if (commands.length > 0)
    return commandOrigin(
      /^-\w*c$/.test(commands[1] ?? "") ? commands.slice(2).join(" ") : commands.join("\n"),
      dig(input, "workdir") ?? dig(input, "dir_path"),
    );
  const via = TOOLS.find(([, pattern]) => pattern.test(tool))?.[0] ?? "tool";
  const path = PATH_KEYS.map((key) => dig(input, key)).find((value) => typeof value === "string");
  const isOfFile = path !== undefined && via !== "tool" && (via !== "search" || LIKE_A_FILE.test(path));
  return isOfFile ? { via, files: [asText(path)] } : { via };
}
