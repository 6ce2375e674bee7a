import { spawnSync } from "node:child_process";
import { assetPath } from "../src/support/assets.js";
import { createDemoProject } from "./demo-project.js";

const folder = createDemoProject();
const command = assetPath("cli.cjs");
const { status } = spawnSync(process.execPath, [command, "scan"], { cwd: folder, stdio: "inherit" });
console.error(`\nTo try more:\n  cd ${folder}\n  ${command} fix --dry-run`);
// The demo is meant to find something.
process.exitCode = status === 1 ? 0 : 2;
