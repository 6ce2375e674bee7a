/** What the user's hooks start, and what it falls back on. All of it lies in one folder of the home folder. */

import { readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { writeAtomically } from "../../../project/write.js";
import { assetPath } from "../../../support/assets.js";
import { makeFolders } from "../../../support/folders.js";
import { LAUNCHER, SPARE_NODE_FOLDER } from "../../../tools/kit/hook-site.js";

const ENTRY = "user-guard.cjs";
const SPARE_COPY = "spare";
const NOTED = "installed-from";
/** The guard's own files, which need no package beside them. */
const SPARE_FILES = /^(?:user-guard\.cjs|hook\.cjs|.*\.(?:json|wasm|bin))$/;

export const userFile = (name: string): string => join(homedir(), dirname(LAUNCHER), name);
export const userLauncher = (): string => join(homedir(), LAUNCHER);

/** It runs in every folder that an agent is started in, so it never starts a project's own copy of ctxguard. */
export const USER_LAUNCHER: string = `// Written by \`ctxguard guard install --user\`, and removed by \`ctxguard guard uninstall --user\`.
const { existsSync, readFileSync, realpathSync } = require("fs");
const { delimiter, dirname, isAbsolute, join } = require("path");

const spareNode = join(dirname(__dirname), "${SPARE_NODE_FOLDER}/node");
if (!process.getBuiltinModule && existsSync(spareNode) && realpathSync(spareNode) !== process.execPath) {
  // This Node is too old. The fourth descriptor is a failed command's output.
  const stdio = process.argv[2] === "failed-command" ? [0, 1, 2, 3] : "inherit";
  const { status } = require("child_process").spawnSync(spareNode, process.argv.slice(1), { stdio });
  process.exit(status === 0 ? 0 : 2);
}

function* folders() {
  for (const bin of (process.env.PATH || "").split(delimiter)) {
    if (!isAbsolute(bin) || /node_modules/.test(bin)) continue;
    if (existsSync(join(bin, "ctxguard"))) yield dirname(realpathSync(join(bin, "ctxguard")));
    // Where npm puts a global package on Windows.
    yield join(bin, "node_modules/ctxguard/dist");
  }
  if (existsSync(join(__dirname, "${NOTED}"))) yield readFileSync(join(__dirname, "${NOTED}"), "utf8").trim();
  yield join(__dirname, "${SPARE_COPY}");
}

for (const folder of folders()) {
  try {
    // It answers the agent, and ends the process.
    if (existsSync(join(folder, "${ENTRY}"))) require(join(folder, "${ENTRY}"));
  } catch {}
}
console.error("ctxguard's hooks are in this user's settings, but it cannot be started. Install it, and run \`ctxguard guard install --user\` again.");
process.exit(2);
`;

function linkNode(): void {
  const link = join(homedir(), SPARE_NODE_FOLDER, "node");
  if (process.platform === "win32") return;
  makeFolders(dirname(link));
  rmSync(link, { force: true });
  symlinkSync(process.execPath, link);
}

/** A version manager takes the global packages away with the Node that had them, and npx keeps none. */
export function writeFallbacks(): void {
  const dist = assetPath("");
  for (const name of readdirSync(dist).filter((each) => SPARE_FILES.test(each)))
    writeAtomically(userFile(join(SPARE_COPY, name)), readFileSync(join(dist, name)), { makesFolders: true });
  writeAtomically(userFile(NOTED), `${dist}\n`);
  linkNode();
}

export function removeFallbacks(): void {
  for (const path of [userFile(SPARE_COPY), userFile(NOTED), join(homedir(), SPARE_NODE_FOLDER)])
    rmSync(path, { recursive: true, force: true });
}
