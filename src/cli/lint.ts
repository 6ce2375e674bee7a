import type { Command } from "commander";
import { type LintOptions, lint } from "../index.js";
import { lintText } from "../report/lint.js";
import { examples, type OutputFlags, withOutput, withRuleSources, withWalk } from "./options.js";
import { finishAs } from "./output.js";

export function lintCommand(program: Command): void {
  const command = program
    .command("lint")
    .description("find rules that do not do what they say")
    .argument("[projects...]", "these projects, in place of the current one");
  withOutput(withWalk(withRuleSources(command)))
    .option("--verbose", "also show how many files each rule matches, and every gap")
    .addHelpText("after", examples([["lint --tools all", "check the rule files of every tool"]]))
    .action(async (paths: string[], flags: LintOptions & OutputFlags & { verbose?: boolean }) => {
      const result = await lint({ ...flags, paths });
      finishAs(result, flags, (done, style) => lintText(done, style, flags.verbose ?? false), result.failed);
    });
}
