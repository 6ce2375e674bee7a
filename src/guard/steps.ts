/** A shell command as a list of pipelines. It is read, not run, so it knows no variable's value and no glob. */
import { type ShellPiece, shellPieces } from "../text/shell.js";

export interface Program {
  /** Without its folder. */
  readonly name: string;
  readonly args: readonly string[];
}

export interface Step {
  readonly programs: readonly Program[];
  /** The files that its output replaces, and those that it is added to. */
  readonly overwrites: readonly string[];
  readonly appends: readonly string[];
  /** With its here-document. */
  readonly text: string;
  /** The operator after it. */
  readonly next: string;
}

const ENDS_STEP = /^(?:&&|\|\||[;&()\n`])$/;
const OVERWRITES = /^[\d&]?>\|?$/;
const APPENDS = /^[\d&]?>>$/;
/** Words that stand before a program's name. */
const PREFIX = /^(?:\w+=.*|sudo|command|env|exec|time|if|then|else|elif|do|while|[{!])$/s;
const SHELL = /^(?:ba|z|da)?sh$/;
const DEEPEST = 3;

function unquoted(kind: ShellPiece["kind"], text: string): string {
  if (kind === "bare") return text.replace(/\\(.)/gs, "$1");
  const inner = text.slice(kind === "literal" ? 2 : 1, -1);
  return kind === "double" ? inner.replace(/\\([$`"\\])/g, "$1") : inner;
}

class StepBuilder {
  readonly commands: string[][] = [[]];
  readonly overwrites: string[] = [];
  readonly appends: string[] = [];
  text = "";
  next = "";
  private redirection: string | undefined;
  private word: string | undefined;

  addToWord(part: string): void {
    this.word = (this.word ?? "") + part;
  }

  endWord(): void {
    const { word, redirection } = this;
    if (word === undefined) return;
    if (redirection === undefined) this.commands.at(-1)?.push(word);
    else if (word !== "/dev/null" && OVERWRITES.test(redirection)) this.overwrites.push(word);
    else if (word !== "/dev/null" && APPENDS.test(redirection)) this.appends.push(word);
    this.word = this.redirection = undefined;
  }

  addOperator(operator: string): void {
    if (ENDS_STEP.test(operator)) this.next = operator;
    else if (operator.startsWith("|")) this.commands.push([]);
    else this.redirection = operator;
  }

  get step(): Step {
    const programs = this.commands.flatMap((words): Program[] => {
      const start = words.findIndex((word) => !PREFIX.test(word));
      const [path, ...args] = start < 0 ? [] : words.slice(start);
      return path === undefined ? [] : [{ name: path.replace(/.*\//, ""), args }];
    });
    const { overwrites, appends, text, next } = this;
    return { programs, overwrites, appends, text, next };
  }
}

export function stepsOf(script: string, depth = 0): Step[] {
  const builders = [new StepBuilder()];
  for (const { kind, start, end } of shellPieces(script)) {
    const text = script.slice(start, end);
    const builder = builders.at(-1) as StepBuilder;
    const isDocument = kind === "document" || (kind === "literal" && !text.startsWith("$'"));
    const owner = isDocument ? builders.findLast((each) => each.text.includes("<<")) : builder;
    if (owner) owner.text += text;
    if (isDocument) continue;
    if (kind === "blank" || kind === "comment" || kind === "operator") builder.endWord();
    else builder.addToWord(unquoted(kind, text));
    if (kind === "operator") builder.addOperator(text);
    if (builder.next !== "") builders.push(new StepBuilder());
  }
  builders.at(-1)?.endWord();
  return builders.flatMap(({ step }) => {
    const shell = step.programs.find(({ name, args }) => SHELL.test(name) && /^-\w*c$/.test(args[0] ?? ""));
    return [...(shell && depth < DEEPEST ? stepsOf(shell.args[1] ?? "", depth + 1) : []), step];
  });
}

/** The files that a step writes through a redirection or `tee`. */
export const outputsOf = ({ overwrites, appends, programs }: Step): string[] => [
  ...overwrites,
  ...appends,
  ...programs.flatMap((program) => (program.name === "tee" ? operandsOf(program) : [])),
];

export const operandsOf = ({ args }: Program): string[] => args.filter((arg) => !arg.startsWith("-"));

export const hasFlag = ({ args }: Program, short: string, long: string): boolean =>
  args.some((arg) =>
    arg.startsWith("--") ? arg.startsWith(`--${long}`) : /^-[a-zA-Z]+$/.test(arg) && arg.includes(short),
  );
