/** For agents that take a plugin in place of a hook. The plugin only passes each event on, so it seldom needs an update. */

import { stringsIn } from "../../support/strings.js";
import { LAUNCHER } from "../../tools/kit/hook-site.js";
import {
  type Agent,
  notUnderstood,
  type Plugin,
  present,
  replyIf,
  TIMEOUT_SECONDS,
  textOf,
} from "./agent.js";

/** `hooks` is the plugin's own part, which calls `ask`. The plugin lies two folders below the root. */
export function pluginAgent(
  tool: string,
  hooks: string,
  hosts: Plugin["hosts"],
): Pick<Agent, "tool" | "setup" | "answer" | "stop"> {
  const text = `// Written by \`ctxguard guard install\`, and removed by \`ctxguard guard uninstall\`.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const launcher = fileURLToPath(new URL("../../${LAUNCHER}", import.meta.url));

/** The reply has \`refusal\`, or the redacted \`output\`, or a \`warning\`, or nothing. */
function ask(event, timeout = ${TIMEOUT_SECONDS * 1000}) {
  const input = JSON.stringify({ cwd: process.cwd(), ...event });
  const options = { input, encoding: "utf8", maxBuffer: 2 ** 30, timeout, killSignal: "SIGKILL" };
  const { status, stdout, stderr, error } = spawnSync("node", [launcher, "${tool}"], options);
  if (status === 0) return JSON.parse(stdout || "{}");
  if (error?.code === "ETIMEDOUT") return { refusal: "ctxguard could not check this in time, so it was held back. Try again.", isLate: true };
  return { refusal: (status === 2 && stderr.trim()) || "ctxguard could not be started, so this step was stopped. It needs node on the PATH." };
}

${hooks}`;
  return {
    tool,
    setup: { text, hosts },
    answer({ event, prompt, attached, tool: name, input, output }, guard) {
      if (event === "prompt") return { refusal: guard.refusePrompt(textOf(prompt), stringsIn(attached)) };
      if (event === "call") return { refusal: guard.refuseCall(textOf(name), input) };
      return event === "output"
        ? replyIf(guard.redact(input, present(output)), (redacted) => ({ output: redacted }))
        : notUnderstood();
    },
    stop: (refusal) => ({ refusal }),
  };
}
