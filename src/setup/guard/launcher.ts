/** The one script that a project commits for the guard. It finds an installed ctxguard, and names no path of one machine. */
import { PATHS_FILE } from "../installation.js";
import { STAND_IN } from "./stand-in.js";

export const withoutFolder = (launcher: string): string =>
  launcher.replace(/^const folder = "[^"\\\n]*";$/m, 'const folder = "";');

/** `folder` is the project's package that depends on ctxguard. */
export const launcherText = (
  folder: string,
): string => `// Written by \`ctxguard guard install\`, and removed by \`ctxguard guard uninstall\`.
// The agents' hooks start the guard through this file, so commit it with them.
const { appendFileSync, existsSync, readdirSync, readFileSync, realpathSync } = require("node:fs");
const { delimiter, dirname, join, resolve } = require("node:path");

const root = dirname(__dirname);
const folder = ${JSON.stringify(folder)};

function attempt(look) {
  try {
    return look();
  } catch {
    return [];
  }
}

function* inPackage(start) {
  for (let at = start; at !== dirname(at); at = dirname(at)) {
    yield join(at, "node_modules/ctxguard/dist/cli.cjs");
    yield join(at, "node_modules/.bin/ctxguard");
    const unplugged = join(at, ".yarn/unplugged");
    for (const name of existsSync(unplugged) ? readdirSync(unplugged) : [])
      if (name.startsWith("ctxguard-")) yield join(unplugged, name, "node_modules/ctxguard/dist/cli.cjs");
  }
}

const notedIn = (gitFolder) => attempt(() => readFileSync(join(gitFolder, "${PATHS_FILE}"), "utf8").split("\\n").slice(1, -1));

function* commands() {
  yield* inPackage(join(root, folder));
  for (const bin of (process.env.PATH ?? "").split(delimiter)) {
    yield resolve(bin, "ctxguard");
    // Where npm puts a global package on Windows.
    yield resolve(bin, "node_modules/ctxguard/dist/cli.cjs");
  }
  yield* notedIn(join(root, ".git"));
  // A worktree may use the main one's copy.
  const ask = () => [require("node:child_process").execFileSync("git", ["rev-parse", "--git-common-dir"], { cwd: root, stdio: "pipe" })];
  for (const answer of attempt(ask)) {
    const gitFolder = resolve(root, String(answer).trim());
    yield* inPackage(join(dirname(gitFolder), folder));
    yield* notedIn(gitFolder);
  }
}

${STAND_IN}
let trouble = "is not installed here";
for (const command of commands()) {
  const guard = existsSync(command) ? join(dirname(realpathSync(command)), "guard.cjs") : "";
  try {
    // It answers the agent, and ends the process.
    if (existsSync(guard)) require(guard);
  } catch {
    trouble = "is installed here but does not start";
  }
}
standIn(process.argv[2], trouble);
`;
