import { type Command, Option } from "commander";
import { type FilesOptions, files } from "../index.js";
import { encodeName } from "../project/paths.js";
import { plain } from "../report/escape.js";
import { filesSummary } from "../report/files.js";
import { warningText } from "../report/phrases.js";
import { examples, type OutputFlags, withOutput, withRuleSources, withWalk } from "./options.js";
import { finish, finishAs } from "./output.js";

interface Flags extends FilesOptions, OutputFlags {
  readonly list?: boolean;
  readonly summary?: boolean;
  readonly null?: boolean;
  readonly conditional?: boolean;
}

async function runFiles(paths: string[], flags: Flags): Promise<void> {
  const result = await files({ ...flags, paths });
  const isForPeople =
    flags.summary || (process.stdout.isTTY && !flags.list && !flags.null && flags.output === undefined);
  if (flags.format === "json" || isForPeople) {
    finishAs(result, flags, filesSummary);
    return;
  }
  const sent = result.files
    .filter(({ verdict }) => flags.conditional || verdict === "exposed")
    .map(({ path }) => path);
  for (const warning of result.warnings) process.stderr.write(`warning: ${plain(warningText(warning))}\n`);
  finish(
    flags.null
      ? encodeName(sent.map((path) => `${path}\0`).join(""))
      : sent.map((path) => `${plain(path)}\n`).join(""),
    flags.output,
  );
}

export function filesCommand(program: Command): void {
  const command = program
    .command("files")
    .description("list the files that the tools in use would send")
    .argument("[paths...]", "only these files and folders")
    .option("--list", "one path a line; the default in a pipe")
    .addOption(
      new Option("--summary", "one row a folder; the default on a terminal").conflicts(["list", "null"]),
    )
    .option("-z, --null", "exact paths, each ended by a NUL")
    .option("--conditional", "also list files that only a conditional rule covers");
  withOutput(withWalk(withRuleSources(command)))
    .addHelpText("after", examples([["files --tools cursor | wc -l", "count what Cursor would send"]]))
    .action(runFiles);
}
