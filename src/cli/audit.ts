import type { Command } from "commander";
import { type AuditOptions, audit } from "../index.js";
import { auditText } from "../report/audit.js";
import { digits } from "../report/style.js";
import { tuneForAudit } from "../support/tuning.js";
import { examples, type OutputFlags, withConfig, withOutput, withTools } from "./options.js";
import { finishAs, withProgressLine } from "./output.js";

const megabytes = (bytes: number): string => digits(Math.round(bytes / 1024 ** 2));

export function auditCommand(program: Command): void {
  const command = program
    .command("audit")
    .summary("tell which secrets were already sent")
    .description("tell which secrets were already sent, from the agents' stored conversations")
    .option("--all", "every project's conversations, not only this one's")
    .option("--since <date>", "only from this date on, as in 2026-01-31")
    .option("--accept [names...]", "accept what is no longer in use, or these keys, on this machine");
  withOutput(withConfig(withTools(command)))
    .addHelpText(
      "after",
      examples([
        ["audit", "see which of this project's keys to rotate"],
        ["audit --accept", "after rotating, show only what is new from now on"],
      ]),
    )
    .action(async (flags: AuditOptions & OutputFlags) => {
      tuneForAudit();
      const result = await withProgressLine((show) =>
        audit({
          ...flags,
          onProgress: ({ done, total }) =>
            show(() => `Reading… ${megabytes(done)} of ${megabytes(total)} MB`),
        }),
      );
      finishAs(result, flags, auditText, result.failed);
    });
}
