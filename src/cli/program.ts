/** Puts the commands together, and turns every failure into one message and exit code 2. */

import { Command, CommanderError } from "commander";
import { packageVersion } from "../support/assets.js";
import { CtxguardError } from "../support/errors.js";
import { examples } from "./options.js";
import { EXIT, failWith, guardStreams } from "./output.js";

/** By the job that they are for, the functions that add commands. */
export type Commands = Readonly<Record<string, readonly ((program: Command) => void)[]>>;

function createProgram(commands: Commands): Command {
  const program = new Command("ctxguard")
    .description("Finds the secrets that AI coding tools would still send to a model.")
    .version(packageVersion(), "-V, --version", "print the version")
    .helpOption("-h, --help", "show help")
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .exitOverride()
    .configureOutput({ outputError: () => {} })
    .addHelpText(
      "after",
      `${examples([
        ["scan", "find the secrets that a tool would send"],
        ["fix --dry-run", "see the rules that would hide your env files"],
        ["extract src/pay.js", "move a secret out of the source"],
        ["guard install", "hide secrets from agents as they work"],
        ["audit", "see which secrets were already sent"],
        ["init", "check each commit and push from now on"],
      ])}\n\nExit codes: 0 passed, 1 findings, 2 could not do the job.`,
    );
  for (const [job, group] of Object.entries(commands)) {
    program.commandsGroup(`${job}:`);
    for (const addCommand of group) addCommand(program);
  }
  return program.helpCommand("help [command]", "show a command's flags and examples");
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

export async function run(argv: readonly string[], commands: Commands): Promise<void> {
  // A run that ends in any way but its own last step has failed.
  process.exitCode = EXIT.failed;
  process.on("uncaughtException", (error) => {
    fail(error);
    process.exit();
  });
  guardStreams();
  await createProgram(commands).parseAsync(argv).catch(fail);
}
