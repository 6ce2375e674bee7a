/** Starts a hook or a plugin as its agent would: once on harmless text, and once on a made-up secret. */

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Agent, type Hook, type Input, type Plugin, TIMEOUT_SECONDS } from "../../guard/agents/agent.js";
import { AGENTS } from "../../guard/agents/index.js";
import { holdsPlaceholder } from "../../secrets/redact/placeholder.js";
import { dig, stringsIn } from "../../support/data.js";
import { causeOf } from "../../support/errors.js";

const HARMLESS = "Say hello.";

interface Launch {
  readonly program: string;
  readonly args: readonly string[];
  readonly input?: string;
}

interface Ending {
  readonly failed: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

/** One way in which the guard is started. */
export interface Trial {
  /** Ends the sentence that says what went wrong. */
  readonly how: string;
  /** For each event, what the guard made of the text: nothing if it let it through without a word. */
  answers(text: string): Promise<(string | undefined)[]>;
}

function launch(root: string, { program, args, input = "" }: Launch): Promise<Ending> {
  const options = {
    cwd: root,
    env: { ...process.env, CLAUDE_PROJECT_DIR: root },
    timeout: TIMEOUT_SECONDS * 1000,
  };
  return new Promise((done) => {
    const { stdin } = process
      .getBuiltinModule("node:child_process")
      .execFile(program, args, options, (error, stdout, stderr) => {
        const cause =
          error &&
          (typeof error.code === "string" ? `${program}: ${causeOf(error)}` : `exit code ${error.code}`);
        done({ failed: error !== null, stdout, stderr: stderr.trim() || (cause ?? "") });
      });
    stdin?.on("error", () => {}).end(input);
  });
}

function saidIn({ failed, stdout, stderr }: Ending): string | undefined {
  try {
    return failed
      ? stderr
      : (stringsIn(JSON.parse(stdout.trim() || "{}")).sort((a, b) => b.length - a.length)[0] ??
          (stderr || undefined));
  } catch {
    return "its reply is not JSON";
  }
}

/** Git for Windows puts git on the PATH, and keeps its shell beside that folder. */
function posixShell(): string {
  if (process.platform !== "win32") return "sh";
  const folders = (process.env.PATH ?? "").split(";").filter((folder) => existsSync(join(folder, "git.exe")));
  const shells = folders.flatMap((folder) =>
    ["..", "../.."].map((up) => resolve(folder, up, "bin/bash.exe")),
  );
  return shells.find((shell) => existsSync(shell)) ?? "sh";
}

const SHELLS = {
  sh: (command: string, input: string): Launch => ({ program: posixShell(), args: ["-c", command], input }),
  "sh, with a here-document as Cursor's CLI adds one": (command: string, input: string): Launch => ({
    program: "sh",
    args: ["-c", `${command} <<'INPUT'\n${input}\nINPUT`],
  }),
  PowerShell: (command: string, input: string): Launch => ({
    program: "powershell",
    args: ["-NoProfile", "-NonInteractive", "-Command", command],
    input,
  }),
};
type Shell = keyof typeof SHELLS;

/** Each agent that runs the hook, with the shell that it uses and the key of the command that it reads. */
function startsOf(agent: Agent, { commands, onWindows }: Hook): (readonly [Agent, Shell, string])[] {
  const [key = ""] = Object.keys(commands);
  if (process.platform === "win32")
    return [onWindows ? [agent, "PowerShell", onWindows] : [agent, "sh", key]];
  const starters = [agent, ...AGENTS.filter(({ borrows }) => agent.isBorrowed && borrows)];
  return starters.flatMap((starter) => [
    [starter, "sh", key] as const,
    ...(dig(starter.setup, "usesHereDocument")
      ? [[starter, "sh, with a here-document as Cursor's CLI adds one", key] as const]
      : []),
  ]);
}

/** `hooks` are as the agent's settings have them. */
export function hookTrials(root: string, agent: Agent, setup: Hook, hooks: readonly unknown[]): Trial[] {
  return startsOf(agent, setup).flatMap(([starter, shell, key]) =>
    Array.from(new Set(hooks.map((hook) => dig(hook, key))), (command) => {
      const answer = async (event: Input): Promise<string | undefined> =>
        typeof command === "string"
          ? saidIn(await launch(root, SHELLS[shell](command, JSON.stringify({ cwd: root, ...event }))))
          : "it has no command for that shell";
      return {
        how: `in ${shell}`,
        answers: (text) => Promise.all((starter.samples?.(text) ?? []).map(answer)),
      };
    }),
  );
}

/** The plugin is loaded from its text, since the project's package.json may not let Node take its file for a module. */
export function pluginTrials(root: string, { hosts }: Plugin, file: string, plugin: string): Trial[] {
  const source = plugin.replace("import.meta.url", JSON.stringify(pathToFileURL(join(root, file)).href));
  return Object.entries(hosts).map(([host, body]) => ({
    how: `as ${host} loads it`,
    async answers(text) {
      const input = `const plugin = await import(${JSON.stringify(`data:text/javascript,${encodeURIComponent(source)}`)});
        const text = ${JSON.stringify(text)};
        console.log(JSON.stringify(await (async () => { ${body} })()));`;
      const { failed, stdout } = await launch(root, {
        program: process.execPath,
        args: ["--input-type=module"],
        input,
      });
      return failed
        ? ["it does not load"]
        : stringsIn(JSON.parse(stdout)).map((got) => (got === text ? undefined : got));
    },
  }));
}

/** Nothing if harmless text goes through and a secret does not. */
export async function faultIn({ how, answers }: Trial): Promise<string | undefined> {
  const secret = process
    .getBuiltinModule("node:crypto")
    .randomBytes(48)
    .toString("base64")
    .replace(/\W/g, "")
    .slice(0, 32);
  const complaint = (await answers(HARMLESS)).find((answer) => answer !== undefined);
  if (complaint !== undefined)
    return `${how}, it does not pass a harmless event: ${complaint.split("\n").at(-1)}`;
  const isCaught = (answer = ""): boolean =>
    !answer.includes(secret) && (holdsPlaceholder(answer) || answer.includes("holds a secret"));
  const caught = (await answers(`PAYMENTS_API_KEY=sk_live_${secret}`)).every(isCaught);
  return caught ? undefined : `${how}, it lets a made-up secret through`;
}
