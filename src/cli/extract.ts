import type { Command } from "commander";
import { type ExtractOptions, extract } from "../index.js";
import { extractText } from "../report/extract.js";
import { examples, type OutputFlags, withConfig, withOutput, withTools } from "./options.js";
import { finishAs } from "./output.js";

export function extractCommand(program: Command): void {
  const command = program
    .command("extract")
    .description("move secrets into an env file, and leave references")
    .argument("<paths...>", "files and folders; a file may end in :LINE")
    .option("--name <name>", "the variable's name")
    .option("--to <file>", "the env file; the root's .env by default")
    .option("--with <text>", "what to put in the secret's place")
    .option("--dry-run", "show the change, and write nothing");
  withOutput(withConfig(withTools(command)))
    .addHelpText(
      "after",
      examples([
        ["extract src/pay.js:12", "move the secret on that line"],
        ["extract src --dry-run", "see what would change in a folder"],
        ["extract notes.md --with '$API_KEY'", "give the replacement yourself"],
      ]),
    )
    .action(async (paths: string[], flags: Omit<ExtractOptions, "paths"> & OutputFlags) => {
      const result = await extract({ ...flags, paths });
      finishAs(result, flags, extractText, result.failed);
    });
}
