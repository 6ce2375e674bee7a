/** Saves V8's compiled form of the command and the guard after a trial run, so that each holds what a hook uses and no more. */

import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { configFor } from "../src/setup/first-config.js";
import { assetPath } from "../src/support/assets.js";
import { LAUNCHER } from "../src/tools/kit/hook-site.js";
import { createDemoProject, writeFiles } from "./demo-project.js";
import { expand, seeded } from "./shapes.js";

/** Its arguments are the launcher, and then the command line that it is to see. */
const TRIAL = `
  const vm = require("node:vm");
  const [, launcher, ...line] = process.argv;
  process.execArgv = [];
  // A cache holds only under the flags that it was made with.
  require("node:v8").setFlagsFromString = () => {};
  process.argv = ["node", ...line];
  vm.Script = class extends vm.Script {
    constructor(code, options) {
      super(code, options);
      if (options?.filename)
        process.on("exit", () => require("node:fs").writeFileSync(options.filename + ".cache", this.createCachedData()));
    }
  };
  require(launcher);
`;

const HOOK_CALL = {
  hook_event_name: "PostToolUse",
  tool_input: { command: "cat secrets/keys.ts" },
  tool_response: {
    stdout: expand(
      '1: const token = "<alnum:24>";\n2: const url = `${host}/api?key=${key}`; // password\n',
      seeded(1),
    ),
  },
};

/** If git is missing the trial fails early, and the cache is only smaller. */
export function writeCodeCaches(): void {
  const cwd = createDemoProject();
  writeFiles(cwd, {
    ".ctxguard.yml": configFor(["copilot", "cursor"]),
  });
  // The build can run inside a hook, whose variables would point git at the real repository.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")));
  const run = (command: string, ...args: string[]): unknown =>
    spawnSync(command, args, { cwd, env, input: JSON.stringify(HOOK_CALL) });
  run("git", "init");
  // Most commits are clean.
  run("git", "add", ".ctxguard.yml", ".*ignore");
  run(process.execPath, "--eval", TRIAL, assetPath("cli.cjs"), "ctxguard", "scan", "--staged");
  run(process.execPath, "--eval", TRIAL, assetPath("guard.cjs"), join(cwd, LAUNCHER), "claude-code");
  rmSync(cwd, { recursive: true, force: true });
}
