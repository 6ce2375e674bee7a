import { CLI } from "./project.js";

const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/** Runs the built command on a real 80 by 24 terminal, at which `typed` is entered. */
export function onTerminal(project, args, typed = "", env = process.env) {
  const command = `stty cols 80 rows 24; NO_COLOR=1 ${[process.execPath, CLI, ...args].map(quoted).join(" ")}`;
  const { status, stdout } = project.exec("script", ["-qec", command, "/dev/null"], { input: typed, env });
  return { status, screen: stdout.replaceAll("\r\n", "\n") };
}

/** Text without its wrapping. */
export const flowing = (text) => text.replace(/\s+/g, " ");
