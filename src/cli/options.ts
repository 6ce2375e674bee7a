/** The flags that several commands share. Their names match the library's options. */
import { type Command, Option } from "commander";
import { SEVERITIES } from "../secrets/rules/rule.js";

export interface OutputFlags<F extends string = "text" | "json"> {
  readonly format: F;
  readonly output?: string;
}

export function withTools(command: Command): Command {
  const addIds = (value: string, earlier: string[] = []): string[] => [
    ...earlier,
    ...value.split(/[\s,]+/).filter(Boolean),
  ];
  return command.option("--tools <ids>", "tool ids, separated by commas, or all", addIds);
}

export const withConfig = (command: Command): Command =>
  command.option("--config <file>", "read this in place of .ctxguard.yml");

export function withRuleSources(command: Command): Command {
  const addFile = (file: string, earlier: string[] = []): string[] => [...earlier, file];
  return withConfig(withTools(command)).option(
    "--org-exclusions <file>",
    "a copy of Copilot's content exclusions (repeatable)",
    addFile,
  );
}

export function withWalk(command: Command): Command {
  return command
    .option("--include-dependencies", "enter untracked folders such as node_modules")
    .option("--follow-links", "follow links that lead out of the project");
}

export function withSeverity(command: Command): Command {
  return command.addOption(
    new Option("--min-severity <level>", "hide findings below this; medium by default").choices(SEVERITIES),
  );
}

export function withOutput(command: Command, formats: readonly string[] = ["text", "json"]): Command {
  return command
    .addOption(new Option("--format <format>", "the kind of report").choices(formats).default("text"))
    .option("--output <file>", "write the report to a file");
}

export function examples(rows: readonly (readonly [args: string, purpose: string])[]): string {
  const width = Math.max(...rows.map(([args]) => args.length));
  return `\nExamples:\n${rows.map(([args, purpose]) => `  ctxguard ${args.padEnd(width)}  ${purpose}`).join("\n")}`;
}
