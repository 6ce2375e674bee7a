import type { Command } from "commander";
import { createRedactStream, type RedactOptions } from "../index.js";
import { examples, withConfig } from "./options.js";
import { EXIT, standardInput } from "./output.js";

export function redactCommand(program: Command): void {
  const command = program
    .command("redact")
    .description("copy standard input to standard output, with its secrets replaced")
    .option("--stdin-filepath <path>", "judge the text as a scan would judge this file");
  withConfig(command)
    .addHelpText("after", examples([["redact < server.log", "make a log safe to paste"]]))
    .action(async (flags: RedactOptions) => {
      const { pipeline } = process.getBuiltinModule("node:stream/promises");
      await pipeline(standardInput(), createRedactStream(flags), process.stdout, { end: false });
      process.exitCode = EXIT.passed;
    });
}
