import { auditCommand } from "./audit.js";
import { baselineCommand } from "./baseline.js";
import { rulesCommand, toolsCommand } from "./catalog.js";
import { explainCommand } from "./explain.js";
import { extractCommand } from "./extract.js";
import { filesCommand } from "./files.js";
import { fixCommand } from "./fix.js";
import { guardCommand } from "./guard.js";
import { importCommand } from "./import.js";
import { initCommand } from "./init.js";
import { lintCommand } from "./lint.js";
import { run } from "./program.js";
import { redactCommand } from "./redact.js";
import { scanCommand } from "./scan.js";

export const main = (): Promise<void> =>
  run(process.argv, {
    Find: [scanCommand, explainCommand, filesCommand, lintCommand],
    Fix: [fixCommand, extractCommand, baselineCommand],
    Guard: [guardCommand, redactCommand],
    Audit: [auditCommand],
    "Set up": [initCommand, importCommand],
    "Look up": [toolsCommand, rulesCommand],
  });
