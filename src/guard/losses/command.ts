/** The changes that a shell command plainly makes. Its steps are played on files in memory. */
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { relativeTo } from "../../project/paths.js";
import { isFolder } from "../../project/working-tree.js";
import { readSource } from "../../reading/source-files.js";
import { locate } from "../named-files.js";
import { hasFlag, operandsOf, type Program, type Step, stepsOf } from "../steps.js";
import { type Change, replacedBy } from "./change.js";
import { patchChanges } from "./edits.js";
import { filterOf } from "./filters.js";

/** What these print holds nothing of a file that they name. Any other program may pass all of it on. */
const PRINTS_NO_FILE = /^(?:echo|printf|wc|ls|stat|find|git|:|true|\w+sum)$/;
const BRACES = /^([^{]*)\{([^{}]*,[^{}]*)\}(.*)$/;

function expanded(word: string): string[] {
  const [, before, choices, after] = BRACES.exec(word) ?? [];
  return choices?.split(",").map((choice) => before + choice + after) ?? [word];
}

class Rehearsal {
  private readonly changes: Change[] = [];
  /** Files and folders that are saved in some other way, or that the command writes only if they are missing. */
  private readonly spared: string[] = [];
  private hasElse = false;

  constructor(private folder: string) {}

  play(command: string): Change[] {
    this.hasElse = /\belse\b/.test(command);
    for (const step of stepsOf(command)) this.playStep(step);
    return this.changes;
  }

  private readonly at = (name: string): string => locate(name, this.folder);

  private textOf(file: string): string {
    const own = this.changes.filter((change) => change.file === file);
    return own.reduce((text, change) => change.after(text), readSource(file)?.toString() ?? "");
  }

  private add(change: Change): void {
    if (!this.spared.some((path) => relativeTo(path, change.file) !== undefined)) this.changes.push(change);
  }

  private playStep(step: Step): void {
    const tee = step.programs.find(({ name }) => name === "tee");
    const [teeAppends, teeOverwrites] = [true, false].map((appends) =>
      tee && hasFlag(tee, "a", "append") === appends ? operandsOf(tee) : [],
    ) as [string[], string[]];
    const [overwrites, appends] = [
      [...step.overwrites, ...teeOverwrites].map(this.at),
      [...step.appends, ...teeAppends].map(this.at),
    ];
    // A shell empties the file before the program reads it.
    for (const file of overwrites) this.add(replacedBy(file));
    const output = overwrites.length + appends.length === 0 ? "" : this.outputOf(step);
    for (const file of [...overwrites, ...appends]) this.add({ file, after: (text) => text + output });
    for (const change of patchChanges(step.text, this.at)) this.add(change);
    for (const program of step.programs) this.playProgram(program, step);
  }

  private outputOf({ programs, text }: Step): string {
    const printed = programs.reduce((input, program) => {
      if (PRINTS_NO_FILE.test(program.name)) return "";
      const filter = filterOf(program);
      const all =
        input + (filter?.files ?? operandsOf(program)).map((name) => this.textOf(this.at(name))).join("\n");
      return filter && all !== "" ? filter.run(all) : all;
    }, "");
    return `${printed}\n${text}`;
  }

  private playProgram(program: Program, { next }: Step): void {
    const { name, args } = program;
    const files = operandsOf(program).flatMap(expanded).map(this.at);
    const filter = filterOf(program);
    if (name === "cd" || name === "pushd") this.folder = files[0] ?? this.at("~/");
    else if (name === "cp" || name === "mv") this.copy(program, files);
    else if (name === "rm" || name === "truncate") for (const file of files) this.add(replacedBy(file));
    else if (filter?.isInPlace)
      for (const file of filter.files.map(this.at)) this.add({ file, after: filter.run });
    else if (name === "tar" || name === "zip" || args.includes("extract"))
      this.spared.push(...files.map((file) => file.replace(/:\d+$/, "")));
    else if (
      /^(?:test|\[\[?|ls)$/.test(name) &&
      (args.includes("!") ? next !== "||" : next === "||" || this.hasElse)
    )
      this.spared.push(...files);
  }

  private copy(program: Program, files: readonly string[]): void {
    const target = files.at(-1) ?? "";
    const keepsTarget =
      hasFlag(program, "n", "no-clobber") ||
      hasFlag(program, "b", "backup") ||
      program.args.includes("--update=none");
    for (const source of hasFlag(program, "t", "target") ? [] : files.slice(0, -1)) {
      const file = isFolder(target) ? join(target, basename(source)) : target;
      const isKnown = existsSync(source) || this.changes.some((change) => change.file === source);
      if (isFolder(source)) this.spared.push(source);
      if (isFolder(source) || !isKnown || (keepsTarget && existsSync(file))) continue;
      const text = this.textOf(source);
      if (program.name === "mv") this.add(replacedBy(source));
      this.changes.push(
        ...(this.spared.includes(file)
          ? [{ file, after: (old: string) => old + text }]
          : [replacedBy(file, text)]),
      );
    }
  }
}

export const commandChanges = (command: string, cwd: string): Change[] => new Rehearsal(cwd).play(command);
