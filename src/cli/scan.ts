import { type Command, Option } from "commander";
import { FAIL_LEVELS } from "../config/config.js";
import { type Format, formatReport, type ScanOptions, scan } from "../index.js";
import { FORMATS } from "../report/index.js";
import { summaryText } from "../report/phrases.js";
import { headCommit } from "../session/request.js";
import {
  examples,
  type OutputFlags,
  withOutput,
  withRuleSources,
  withSeverity,
  withWalk,
} from "./options.js";
import { finish, textOptions, withProgress } from "./output.js";

async function runScan(
  paths: string[],
  { format, output, ...options }: ScanOptions & OutputFlags<Format>,
): Promise<void> {
  const result = await withProgress((onProgress) => scan({ ...options, paths, onProgress }));
  // A piped report is left free of timings, so that two runs can be compared.
  const seconds =
    format === "gitlab" || (output === undefined && process.stdout.isTTY) ? process.uptime() : undefined;
  const commit = format === "gitlab" ? headCommit({ paths }) : undefined;
  finish(formatReport(result, format, { ...textOptions(output), seconds, commit }), output, result.failed);
  if (output !== undefined)
    process.stderr.write(
      `${summaryText(result)}${result.summary.incomplete ? "; the scan is incomplete" : ""}\n`,
    );
}

export function scanCommand(program: Command): void {
  const command = program
    .command("scan")
    .summary("report the secrets that an AI tool would send")
    .description(
      "Report secrets in the working tree, untracked and git-ignored files included, with each AI tool's verdict.",
    )
    .argument("[paths...]", "only these files and folders")
    .option("--staged", "judge what is staged for commit")
    .option("--since <ref>", "judge what HEAD changed since its merge base with ref")
    .addOption(
      new Option("--fail-on <level>", "what gives exit code 1; exposed by default").choices(FAIL_LEVELS),
    );
  withOutput(withWalk(withRuleSources(withSeverity(command))), FORMATS)
    .option("--no-baseline", "also report what the baseline accepts")
    .option("--threads <count>", "threads to scan with; automatic by default", Number)
    .addHelpText(
      "after",
      examples([
        ["scan", "the whole project"],
        ["scan config --tools all", "one folder, for every tool"],
        ["scan --staged", "what a commit would add"],
        ["scan --since main --format sarif", "a branch, for code scanning"],
      ]),
    )
    .action(runScan);
}
