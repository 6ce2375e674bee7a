/** For agents that take a plugin in place of a hook. The plugin only passes each event on, so it seldom needs an update. */

import { stringsIn } from "../../support/data.js";
import { LAUNCHER, SPARE_NODE_FOLDER } from "../../tools/kit/hook-site.js";
import {
  type Agent,
  notUnderstood,
  type Plugin,
  present,
  replyIf,
  TIMEOUT_SECONDS,
  textOf,
} from "./agent.js";

/** A project's plugin lies two folders below the root. The user's can fall back on the Node that installed it. */
const STARTS = {
  project: `const id = "ctxguard";
const launcher = fileURLToPath(new URL("../../${LAUNCHER}", import.meta.url));
const env = process.env;`,
  user: `import { homedir } from "node:os";
import { delimiter, join } from "node:path";

const id = "ctxguard-user";
const launcher = join(homedir(), "${LAUNCHER}");
const env = { ...process.env, PATH: process.env.PATH + delimiter + join(homedir(), "${SPARE_NODE_FOLDER}") };`,
};

/** `hooks` is the plugin's own part, which calls `ask`. */
export function pluginAgent(
  tool: string,
  hooks: string,
  hosts: Plugin["hosts"],
): Pick<Agent, "tool" | "setup" | "answer" | "stop"> {
  const textWith = (
    start: string,
    flag = "",
  ): string => `// Written by \`ctxguard guard install${flag}\`, and removed by \`ctxguard guard uninstall${flag}\`.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
${start}

/** The reply has \`refusal\`, or the redacted \`output\`, or a \`warning\`, or nothing. */
function ask(event, timeout = ${TIMEOUT_SECONDS * 1000}) {
  const input = JSON.stringify({ cwd: process.cwd(), ...event });
  const options = { input, env, encoding: "utf8", maxBuffer: 2 ** 30, timeout, killSignal: "SIGKILL" };
  const { status, stdout, stderr, error } = spawnSync("node", [launcher, "${tool}"], options);
  if (status === 0) return JSON.parse(stdout || "{}");
  if (error?.code === "ETIMEDOUT") return { refusal: "ctxguard could not check this in time, so it was held back. Try again.", isLate: true };
  return { refusal: (status === 2 && stderr.trim()) || "ctxguard could not be started, so this step was stopped. It needs node on the PATH." };
}

${hooks}`;
  return {
    tool,
    setup: { text: textWith(`\n${STARTS.project}`), userText: textWith(STARTS.user, " --user"), hosts },
    answer({ event, prompt, attached, tool: name, input, output }, guard) {
      if (event === "prompt") return { refusal: guard.refusePrompt(textOf(prompt), stringsIn(attached)) };
      if (event === "call") return { refusal: guard.refuseCall(textOf(name), input) };
      return event === "output"
        ? replyIf(guard.redact(input, present(output)), (redacted) => ({ output: guard.explained(redacted) }))
        : notUnderstood();
    },
    stop: (refusal) => ({ refusal }),
  };
}
