/** Saves V8's compiled form of the command after a trial run, so that it holds what a hook's scan uses and no more. */
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { assetPath } from "../src/assets.js";
import { createDemoProject, writeFiles } from "./demo-project.js";

const TRIAL = `
  const launcher = process.argv[1];
  process.execArgv = [];
  process.argv = ["node", launcher, "scan", "--staged"];
  const { program } = require(launcher);
  process.on("exit", () => require("node:fs").writeFileSync(launcher.replace(/cli\\.cjs$/, "program.cjs.cache"), program.createCachedData()));
`;

/** If git is missing the trial fails early, and the cache is only smaller. */
export function writeCodeCache(): void {
  const cwd = createDemoProject();
  writeFiles(cwd, { ".ctxguard.yml": "# A comment\ntools: [copilot, cursor, claude-code]\n" });
  // The build can run inside a hook, whose variables would point git at the real repository.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")));
  const run = (command: string, ...args: string[]): unknown =>
    spawnSync(command, args, { cwd, env, stdio: "ignore" });
  run("git", "init");
  // Most commits are clean.
  run("git", "add", ".ctxguard.yml", ".*ignore");
  run(process.execPath, "--eval", TRIAL, assetPath("cli.cjs"));
  rmSync(cwd, { recursive: true, force: true });
}
