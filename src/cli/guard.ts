import type { Command } from "commander";
import { type GuardOptions, guardInstall, guardStatus, guardUninstall } from "../index.js";
import { installText, statusText, uninstallText } from "../report/guard.js";
import { examples, type OutputFlags, withOutput, withTools } from "./options.js";
import { finishAs } from "./output.js";

type Flags = GuardOptions & OutputFlags;

export function guardCommand(program: Command): void {
  const guard = program
    .command("guard")
    .description("hide secrets from agents as they work, shell included")
    .addHelpText(
      "after",
      examples([
        ["guard install", "add the hooks for the agents in use"],
        ["guard install --user", "guard every project of yours"],
        ["guard status", "see what they cover"],
      ]),
    );
  const command = (name: string, description: string): Command =>
    withOutput(withTools(guard.command(name).description(description)))
      .option("--user", "in your own settings, for every project")
      .addHelpText(
        "after",
        examples([
          [`guard ${name} --tools codex`, "for one agent, in this project"],
          [`guard ${name} --user`, "for every project of yours"],
        ]),
      );
  command("install", "add the hooks to the project's own settings").action(async (flags: Flags) =>
    finishAs(await guardInstall(flags), flags, installText(flags)),
  );
  command("uninstall", "take them out again").action(async (flags: Flags) =>
    finishAs(await guardUninstall(flags), flags, uninstallText),
  );
  command("status", "say whether each agent's hook runs, and what it covers").action(async (flags: Flags) => {
    const result = await guardStatus(flags);
    finishAs(result, flags, statusText(flags), result.failed);
  });
}
