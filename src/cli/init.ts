import type { Command } from "commander";
import { type InitOptions, init } from "../index.js";
import { initText } from "../report/init.js";
import { examples, type OutputFlags, withOutput, withTools } from "./options.js";
import { finishAs, withProgress } from "./output.js";

export function initCommand(program: Command): void {
  const command = program
    .command("init")
    .description("write the config and install the commit and push hooks")
    .option("--github", "also write a GitHub workflow")
    .option("--guard", "also install the guard for the agents in use")
    .option("--action <owner/repo@ref>", "where that workflow gets the Action");
  withOutput(withTools(command))
    .addHelpText("after", examples([["init --github", "guard commits and pull requests"]]))
    .action(async (flags: InitOptions & OutputFlags) =>
      finishAs(await withProgress((onProgress) => init({ ...flags, onProgress })), flags, initText),
    );
}
