import type { Command } from "commander";
import { type FixOptions, type FixQuestion, fix } from "../index.js";
import { fixText, questionText } from "../report/fix.js";
import { canAsk, confirm } from "./ask.js";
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
    .option("--unify", "also carry each tool's own rules over to the others")
    .option("--no-baseline", "also hide the files whose secrets the baseline accepts")
    .option("-y, --yes", "hide source, docs and the like without asking");
  withOutput(withWalk(withRuleSources(withSeverity(command))))
    .addHelpText(
      "after",
      examples([
        ["fix --dry-run", "see what would be added"],
        ["fix --unify", "make every tool exclude what any one does"],
      ]),
    )
    .action(async (paths: string[], flags: FixOptions & OutputFlags & { yes?: boolean }) => {
      const ask = (question: FixQuestion): Promise<boolean> =>
        confirm((style) => questionText(question, style));
      const options = { ...flags, paths, confirm: canAsk() && !flags.yes ? ask : undefined };
      const result = await withProgress((onProgress) => fix({ ...options, onProgress }));
      finishAs(result, flags, fixText, result.failed);
    });
}
