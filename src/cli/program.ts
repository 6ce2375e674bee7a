/** Puts the commands together, and turns every failure into one message and exit code 2. */

import { Command, CommanderError } from "commander";
import { packageVersion } from "../support/assets.js";
import { CtxguardError } from "../support/errors.js";
import { examples } from "./options.js";
import { EXIT, failWith, guardStreams } from "./output.js";

type AddCommand = (program: Command) => void;

function createProgram(commands: readonly AddCommand[]): Command {
  const program = new Command("ctxguard")
    .description("Finds the secrets that AI coding tools would still send to a model.")
    .version(packageVersion(), "-V, --version", "print the version")
    .helpOption("-h, --help", "show help")
    .helpCommand("help [command]", "show help for a command")
    .exitOverride()
    .configureOutput({ outputError: () => {} })
    .addHelpText(
      "after",
      `${examples([
        ["scan", "report exposed secrets in this project"],
        ["explain .env", "see which tools would send a file, and why"],
        ["fix --dry-run", "preview the rules that close the exposures"],
        ["extract src/pay.js", "move a secret out of the source"],
        ["audit", "see which secrets were already sent"],
        ["init", "write the config and install the hook"],
        ["guard install", "hide secrets from agents as they work"],
      ])}\n\nExit codes: 0 passed, 1 findings, 2 could not do the job.`,
    );
  for (const addCommand of commands) addCommand(program);
  return program;
}

function fail(error: unknown): void {
  if (error instanceof CommanderError && error.exitCode === 0) {
    process.exitCode = EXIT.passed;
    return;
  }
  process.exitCode = EXIT.failed;
  if (!(error instanceof CommanderError)) failWith(error);
  else if (error.code !== "commander.help") {
    const message = error.message.replace(/^error: /, "").replace("\n(", " (");
    failWith(new CtxguardError(message));
  }
}

export async function run(argv: readonly string[], commands: readonly AddCommand[]): Promise<void> {
  // A run that ends in any way but its own last step has failed.
  process.exitCode = EXIT.failed;
  process.on("uncaughtException", (error) => {
    fail(error);
    process.exit();
  });
  guardStreams();
  await createProgram(commands).parseAsync(argv).catch(fail);
}
