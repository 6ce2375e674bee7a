/** The shell that a hook runs. It starts an installed ctxguard, never downloads one, and names no path of one machine. */
import { runsCtxguard } from "../project/hooks.js";
import { HOW_TO_INSTALL, PATHS_FILE } from "./installation.js";

/** A merge with no conflict runs only the second. A rebase, a cherry-pick and `--no-verify` meet only the third. */
export const HOOKS: readonly string[] = ["pre-commit", "pre-merge-commit", "pre-push"];

const HEADING = "# ctxguard: block secrets that an AI tool would send";

/** A subshell, which keeps its PATH and variables from the rest of the hook. */
const scanning = (args: string, action = "commit"): string => `(
  common="$(git rev-parse --git-common-dir)" node_folder="" noted="" usual=""
  [ -f "$common/${PATHS_FILE}" ] && { read -r node_folder; read -r noted; } <"$common/${PATHS_FILE}"
  # A git client may come with a bare PATH.
  for folder in /usr/local/bin /opt/homebrew/bin ~/.asdf/shims ~/.local/share/mise/shims ~/.volta/bin \\
    ~/.local/share/fnm/aliases/default/bin ~/.nvm/versions/node/v[2-9][0-9]*/bin; do usual=":$folder$usual"; done
  PATH="$PATH$usual"
  [ -d "$node_folder" ] && PATH="$(cd "$node_folder" && pwd):$PATH"
  try() { ctxguard="$1"; [ -x "$ctxguard" ] && exec "$ctxguard" scan ${args}; }
  try node_modules/.bin/ctxguard
  # It may be in a subfolder, under Yarn's Plug'n'Play, or only in the main worktree.
  for top in "$PWD" "$(cd "$common/.." && pwd)"; do
    while read -r manifest; do
      folder="$top/\${manifest%package.json}"
      try "$folder/node_modules/.bin/ctxguard"
      for cli in "$folder"/.yarn/unplugged/ctxguard-*/node_modules/ctxguard/dist/cli.cjs; do
        [ -f "$cli" ] && exec node -r "$folder/.pnp.cjs" "$cli" scan ${args}
      done
    done <<END
package.json
$(git -c core.quotePath=off ls-files --cached --others --exclude-standard '*/package.json')
END
  done
  try "$(command -v ctxguard)"
  try "$noted"
  echo "ctxguard is not installed, so this ${action} was not checked." >&2
  if git grep -q '"ctxguard":' -- '*package.json'; then echo "Install the project's dependencies, and ${action} again."
  else echo '${HOW_TO_INSTALL}'; fi >&2
  exit 2
)`;

/** For a file that holds nothing else. */
export const loneScript = (flag = "--staged"): string => `${HEADING}\n${scanning(flag)} || exit $?\n`;

/** The rest of the hook may stage a file and then `exit`, so it is run as a program of its own, by `start`. */
const commitScript = (start: string): string => `${HEADING}
ctxguard_check() ${scanning("--staged")}
if [ "\${CTXGUARD_REST:-}" = "$0" ]; then unset CTXGUARD_REST; else
  ctxguard_check || exit $?
  # The rest of this hook runs from here, so that what it stages is checked too.
  ctxguard_staged="$(git diff --cached --raw --no-abbrev)"
  CTXGUARD_REST="$0" ${start} "$@" || exit $?
  [ "$ctxguard_staged" = "$(git diff --cached --raw --no-abbrev)" ] || ctxguard_check
  exit $?
fi
`;

const PUSH_SCRIPT = `${HEADING}
ctxguard_remote="\${1:-}" ctxguard_refs="$(cat)"
${scanning('--pre-push -- "$ctxguard_remote" <&3', "push")} 3<<END || exit $?
$ctxguard_refs
END
# The rest of this hook gets git's lines too.
[ -z "$ctxguard_refs" ] || exec <<END
$ctxguard_refs
END
`;

/** `start` runs the hook's file as its manager does. */
export const scriptFor = (hook: string, start = '"$0"'): string =>
  hook === "pre-push" ? PUSH_SCRIPT : commitScript(start);

/** As 0.1 and 0.2 wrote it. One that the user has given flags is left alone. */
const EARLIER_SCRIPT = new RegExp(
  `${HEADING}\\n(?:for ctxguard in [^]*?\\n"\\$ctxguard" scan --staged|\\(\\n[^]*? scan --staged; \\}\\n[^]*?\\n\\)) \\|\\| exit \\$\\?\\n`,
);

/** Ours goes first, where an `exit` or `exec` in the script cannot skip it. A script that has it stays as it is. */
export function withHookScript(existing: string, script: string): string {
  if (runsCtxguard(existing)) return existing.replace(EARLIER_SCRIPT, () => script);
  const preamble =
    /^(?:#!.*\n)?(?:\n*\. .*husky\.sh"?\r?\n)?/.exec(
      existing.endsWith("\n") ? existing : `${existing}\n`,
    )?.[0] ?? "";
  const rest = existing.slice(preamble.length);
  return `${preamble}${script}${rest.trim() === "" ? "" : `\n${rest}`}`;
}
