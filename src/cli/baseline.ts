import type { Command } from "commander";
import { type BaselineOptions, baseline } from "../index.js";
import { baselineText } from "../report/baseline.js";
import {
  examples,
  type OutputFlags,
  withOutput,
  withRuleSources,
  withSeverity,
  withWalk,
} from "./options.js";
import { finishAs, withProgress } from "./output.js";

export function baselineCommand(program: Command): void {
  const command = program
    .command("baseline")
    .description("accept today's findings")
    .argument("[paths...]", "only these files and folders")
    .option("--history [range]", "accept what git's history holds, once it is rotated")
    .option("--prune", "remove stale entries, and accept nothing new");
  withOutput(withWalk(withRuleSources(withSeverity(command))))
    .addHelpText("after", examples([["baseline test/fixtures", "accept the findings in one folder"]]))
    .action(async (paths: string[], flags: BaselineOptions & OutputFlags) => {
      const result = await withProgress((onProgress) => baseline({ ...flags, paths, onProgress }));
      finishAs(result, flags, (done, style) => baselineText(done, style, flags.prune ?? false));
    });
}
