import type { Command } from "commander";
import { type FixOptions, fix } from "../index.js";
import { fixText } from "../report/fix.js";
import {
  examples,
  type OutputFlags,
  withOutput,
  withRuleSources,
  withSeverity,
  withWalk,
} from "./options.js";
import { finishAs, withProgress } from "./output.js";

export function fixCommand(program: Command): void {
  const command = program
    .command("fix")
    .description("add the rules that close the exposures")
    .argument("[paths...]", "only these files and folders")
    .option("--dry-run", "show the diff, and write nothing")
    .option("--unify", "also carry each tool's own rules over to the others");
  withOutput(withWalk(withRuleSources(withSeverity(command))))
    .addHelpText(
      "after",
      examples([
        ["fix --dry-run", "see what would be added"],
        ["fix --unify", "make every tool exclude what any one does"],
      ]),
    )
    .action(async (paths: string[], flags: FixOptions & OutputFlags) => {
      const result = await withProgress((onProgress) => fix({ ...flags, paths, onProgress }));
      finishAs(result, flags, fixText, result.failed);
    });
}
