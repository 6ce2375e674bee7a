import type { Command } from "commander";
import { type ExplainOptions, explain } from "../index.js";
import { explainText } from "../report/explain.js";
import { examples, type OutputFlags, withOutput, withRuleSources } from "./options.js";
import { finishAs } from "./output.js";

export function explainCommand(program: Command): void {
  const command = program
    .command("explain")
    .description("show each tool's verdict for paths, and why")
    .argument("<paths...>", "files, which need not exist yet, or folders");
  withOutput(withRuleSources(command))
    .addHelpText("after", examples([["explain .env --tools all", "which tools would send .env"]]))
    .action(async (paths: string[], flags: ExplainOptions & OutputFlags) =>
      finishAs(await explain({ ...flags, paths }), flags, explainText),
    );
}
