/** The changes that a shell command plainly makes. */
import { statSync } from "node:fs";
import { basename, join } from "node:path";
import { readSource } from "../../reading/source-files.js";
import { locate } from "../named-files.js";
import { hasFlag, operandsOf, outputsOf, type Program, type Step, stepsOf } from "../steps.js";
import { type Change, type Locate, replacedBy } from "./change.js";
import { patchChanges } from "./edits.js";

const SED_SECONDS = 2;
const IN_PLACE = /^(?:-([Enrs]*)i|--in-place)$/;

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** A source that is not there yet is made by the command, and nothing can be told of it. */
function copying(program: Program, at: Locate): Change[] {
  const sources = operandsOf(program).map(at);
  const target = sources.pop();
  const isCareful = hasFlag(program, "n", "no-clobber") || hasFlag(program, "b", "backup");
  if (target === undefined || isCareful || hasFlag(program, "t", "target")) return [];
  return sources.flatMap((source) => {
    const content = readSource(source)?.toString();
    return content === undefined
      ? []
      : replacedBy(isFolder(target) ? join(target, basename(source)) : target, content);
  });
}

/** Only sed can tell what its script does. In GNU's sandbox it runs no program and touches no file; another sed fails. */
function sedInPlace({ args }: Program, at: Locate): Change[] {
  const flags = args.filter((arg) => arg.startsWith("-") && arg !== "-e");
  if (
    !flags.some((flag) => IN_PLACE.test(flag)) ||
    !flags.every((flag) => /^-[Enrs]*i?$|^--in-place$/.test(flag))
  )
    return [];
  const words = args.filter((arg) => arg !== "" && !arg.startsWith("-"));
  const scripts = args.includes("-e")
    ? args.filter((_, index) => args[index - 1] === "-e")
    : words.slice(0, 1);
  const options = [
    "--sandbox",
    ...flags.map((flag) => flag.replace(IN_PLACE, "-s$1")),
    ...scripts.flatMap((script) => ["-e", script]),
  ];
  const after = (input: string): string => {
    const { status, stdout } = process
      .getBuiltinModule("node:child_process")
      .spawnSync("sed", options, { input, encoding: "utf8", timeout: SED_SECONDS * 1000 });
    return status === 0 ? stdout : input;
  };
  return words.filter((word) => !scripts.includes(word)).map((name) => ({ file: at(name), after }));
}

function programChanges(program: Program, step: Step, at: Locate): Change[] {
  const { name } = program;
  if (name === "cp" || name === "mv") return copying(program, at);
  if (name === "sed") return sedInPlace(program, at);
  const empties = ["rm", "truncate"].includes(name) || (name === "tee" && !hasFlag(program, "a", "append"));
  return empties ? operandsOf(program).map((file) => replacedBy(at(file), step.text)) : [];
}

/** Whether the files that a step names may be safe after it: it may copy them, or see if they are there. */
const mayKeep = (step: Step): boolean =>
  step.next === "||" ||
  outputsOf(step).length > 0 ||
  step.programs.some(({ name, args }) => /^(?:cp|mv|test|\[\[?)$/.test(name) || args.includes("extract"));

export function commandChanges(command: string, cwd: string): Change[] {
  const kept = new Set<string>();
  let folder = cwd;
  return stepsOf(command).flatMap((step) => {
    const from = folder;
    const at: Locate = (name) => locate(name, from);
    const changes = [
      ...step.overwrites.map((name) => replacedBy(at(name), step.text)),
      ...step.programs.flatMap((program) => programChanges(program, step, at)),
      ...patchChanges(step.text, at),
    ].filter(({ file }) => !kept.has(file));
    for (const program of step.programs) {
      if (program.name === "cd") folder = at(operandsOf(program)[0] ?? "~/");
      const read = ["cp", "mv"].includes(program.name)
        ? operandsOf(program).slice(0, -1)
        : operandsOf(program);
      if (mayKeep(step)) for (const name of read) kept.add(at(name.replace(/:\d+$/, "")));
    }
    return changes;
  });
}
