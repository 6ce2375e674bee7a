/**
 * No hook of Claude Code's can change the output of a command that failed. So a shell trap has the guard redact the file
 * in which Claude Code collects it. Where that cannot be done, the command prints its exit code and passes, and the
 * usual hook sees it. Rewriting the command would do too, but would change what needs approval.
 */
import { fstatSync, readlinkSync, statSync, writeFileSync } from "node:fs";
import { readDiskFile } from "../../project/working-tree.js";
import { LIMITS } from "../../support/limits.js";
import { shellWord } from "../../text/shell.js";
import type { Guard } from "../guard.js";
import type { Scope } from "../scope.js";

export const FAILED_COMMAND = "failed-command";
const CHECKED = "checked";

/** The launcher is given the file as this descriptor, and the shell's command line as its input. */
const OUTPUT = 3;

/**
 * Needs `ctxguard_launcher` to be set. The output is held on to, since a command can point its own elsewhere. A command's
 * own trap for its exit would replace this one, so `trap` keeps it, to be run first.
 */
export const TRAP = `if [ -n "\${ZSH_VERSION:-}" ]; then exec {ctxguard_out}>&1; else ctxguard_out=97; exec 97>&1; fi
ctxguard_end() {
  set +eux
  [ "$1" = 0 ] && builtin exit 0
  exec >&$ctxguard_out
  { ctxguard_said=$(printf %s "$BASH_EXECUTION_STRING$ZSH_EXECUTION_STRING" | ctxguard_root=$ctxguard_root node "$ctxguard_launcher" ${FAILED_COMMAND}); } ${OUTPUT}>&1 2>/dev/null
  [ "$ctxguard_said" = ${CHECKED} ] && builtin exit "$1"
  echo "Exit code $1"
  builtin exit 0
}
ctxguard_exit() {
  ctxguard_code=$1
  set +eux
  exit() { ctxguard_code=\${1:-$ctxguard_code}; [ -n "\${ZSH_VERSION:-}" ] || ctxguard_end "$ctxguard_code"; }
  (builtin exit "$ctxguard_code")
  eval "\${ctxguard_own:-}"
  ctxguard_end "$ctxguard_code"
}
builtin trap 'ctxguard_exit $?' EXIT
trap() {
  [ -z "\${ZSH_VERSION:-}" ] || setopt localoptions posixtraps
  if [ "\${BASH_SUBSHELL:-\${ZSH_SUBSHELL:-0}}" != 0 ] || [ $# = 0 ] || [ "$1" = -p ] || [ "$1" = -l ]; then builtin trap "$@"; return; fi
  [ "$1" != -- ] || shift
  [ $# != 1 ] || set -- - "$1"
  local ctxguard_action="$1" ctxguard_signal
  shift
  for ctxguard_signal in "$@"; do
    case $ctxguard_signal in
      EXIT | exit | 0) [ "$ctxguard_action" = - ] && ctxguard_own= || ctxguard_own=$ctxguard_action ;;
      *) builtin trap -- "$ctxguard_action" "$ctxguard_signal" || return ;;
    esac
  done
}
`;

export const trapFor = ({ launcher, root }: Scope): string =>
  `ctxguard_launcher=${shellWord(launcher)} ctxguard_root=${shellWord(root)}\n${TRAP}`;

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
