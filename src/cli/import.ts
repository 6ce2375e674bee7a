import type { Command } from "commander";
import { type ImportOptions, importScanners } from "../index.js";
import { importText } from "../report/import.js";
import { examples, type OutputFlags, withOutput } from "./options.js";
import { finishAs } from "./output.js";

export function importCommand(program: Command): void {
  const command = program
    .command("import")
    .description("take over the files of gitleaks and detect-secrets")
    .argument("[files...]", "files that are not at the project's root")
    .option("--dry-run", "say what would be carried over, and write nothing");
  withOutput(command)
    .addHelpText(
      "after",
      examples([
        ["import --dry-run", "see what would be carried over"],
        ["import ci/gitleaks.toml", "a file that lies elsewhere"],
      ]),
    )
    .action(async (files: string[], flags: ImportOptions & OutputFlags) =>
      finishAs(await importScanners({ ...flags, files }), flags, importText),
    );
}
