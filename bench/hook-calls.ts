/** Projects with the guard installed, and a hook call on 10 kB of output in each. */
import { mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { writeFiles } from "../scripts/demo-project.js";
import { expand, seeded } from "../scripts/shapes.js";
import { assetPath } from "../src/support/assets.js";
import { CTXGUARD, run, scratchFolder } from "./setup.js";

const OUTPUT_BYTES = 10_000;

/** The guard is run with an empty environment and a throw-away home folder. */
export const bareIn = (home: string): string[] => [
  "env",
  "-i",
  `PATH=${dirname(process.execPath)}:/usr/bin:/bin`,
  `HOME=${home}`,
];
export const BARE: readonly string[] = bareIn(scratchFolder());

/** Installs the guard, and gives the command line that Claude Code would run after a command that prints code and a secret. */
export function hookCall(project: string): string[] {
  const random = seeded(1);
  const password = expand("<alnum:20>", random);
  const code = readFileSync(assetPath("../src/config/read.ts"), "utf8").repeat(2).slice(0, OUTPUT_BYTES);
  const call = {
    hook_event_name: "PostToolUse",
    cwd: project,
    tool_name: "Bash",
    tool_input: { command: "npm run build" },
    tool_response: { stdout: `${password}\n${code}`, stderr: "" },
  };
  writeFiles(project, {
    ".env": expand(
      `PORT=3000\nDB_PASSWORD=${password}\nSTRIPE_KEY=sk_live_<alnum:32>\nSESSION_SECRET=<hex:64>\n`,
      random,
    ),
    "call.json": JSON.stringify(call),
  });
  rmSync(join(project, ".ctxguard.yml"));
  mkdirSync(join(project, "node_modules"));
  symlinkSync(assetPath(".."), join(project, "node_modules/ctxguard"));
  run(project, [...BARE, ...CTXGUARD, "init", "--guard", "--tools", "claude-code"]);
  const [{ command }] = JSON.parse(readFileSync(join(project, ".claude/settings.json"), "utf8")).hooks
    .PostToolUse[0].hooks;
  const line = [...BARE, "sh", "-c", `exec < call.json; ${command}`];
  if (!run(project, line).stdout.includes("DB_PASSWORD]"))
    throw new Error("the hook did not redact its input");
  return line;
}
