/**
 * No hook of Claude Code's can change the output of a command that failed. So a shell trap has the guard redact the file
 * in which Claude Code collects it. Where that cannot be done, the command prints its exit code and passes, and the
 * usual hook sees it. Rewriting the command would do too, but would change what needs approval.
 */
import { fstatSync, readlinkSync, statSync, writeFileSync } from "node:fs";
import { readDiskFile } from "../../project/working-tree.js";
import { LIMITS } from "../../support/limits.js";
import type { Guard } from "../guard.js";

export const FAILED_COMMAND = "failed-command";
const CHECKED = "checked";

/** The launcher is given the file as this descriptor, and the shell's command line as its input. */
const OUTPUT = 3;

/** Needs `ctxguard_launcher` to be set. The output is held on to, since a command can point its own elsewhere. */
export const TRAP = `if [ -n "\${ZSH_VERSION:-}" ]; then exec {ctxguard_out}>&1; else ctxguard_out=97; exec 97>&1; fi
ctxguard_exit() {
  set +eux
  [ "$1" = 0 ] && return
  exec >&$ctxguard_out
  { ctxguard_said=$(printf %s "$BASH_EXECUTION_STRING$ZSH_EXECUTION_STRING" | node "$ctxguard_launcher" ${FAILED_COMMAND}); } ${OUTPUT}>&1 2>/dev/null
  [ "$ctxguard_said" = ${CHECKED} ] && exit "$1"
  echo "Exit code $1"
  exit 0
}
trap 'ctxguard_exit $?' EXIT
`;

export const trapFor = (launcher: string): string =>
  `ctxguard_launcher='${launcher.replaceAll("'", "'\\''")}'\n${TRAP}`;

export const BACKGROUND_NOTE =
  'ctxguard: if this command\'s output ends in "Exit code N", it has failed, even if the notice of its end says exit code 0.';

function pathOf(descriptor: number): string {
  if (process.platform === "linux") return readlinkSync(`/proc/self/fd/${descriptor}`);
  const args = ["-a", "-p", String(process.pid), "-d", String(descriptor), "-Fn"];
  const listing = process
    .getBuiltinModule("node:child_process")
    .execFileSync("lsof", args, { encoding: "utf8" });
  return /^n(.+)/m.exec(listing)?.[1] ?? "";
}

/** Claude Code puts the model's command, quoted, after its own set-up. */
const commandIn = (line: string): string =>
  line
    .slice(Math.max(0, line.lastIndexOf(" && eval ")))
    .replaceAll(`'"'"'`, '"')
    .replaceAll("'", " ");

/** What the trap is to read. Only Claude Code's own file is ever changed: in any other, the secret would be lost. */
export function redactCollected(line: string, guard: Guard): string {
  try {
    const file = pathOf(OUTPUT);
    if (!/\/tasks\/[\w-]+\.output$/.test(file) || statSync(file).ino !== fstatSync(OUTPUT).ino) return "";
    const output = readDiskFile(file, LIMITS.hookBytes).toString();
    const redacted = guard.redact({ command: commandIn(line) }, output);
    if (redacted !== undefined) writeFileSync(file, String(redacted));
    return CHECKED;
  } catch {
    return "";
  }
}
