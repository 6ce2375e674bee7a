/** The shell that a hook runs. It starts an installed ctxguard, never downloads one, and names no path of one machine. */
import { HOW_TO_INSTALL, PATHS_FILE } from "./installation.js";

/** A merge with no conflict runs only the second. */
export const HOOKS: readonly string[] = ["pre-commit", "pre-merge-commit"];

export const runsCtxguard = (script: string): boolean =>
  /^[^#\n]*(?:ctxguard|cli\.cjs)\b[^\n]*\bscan\b/m.test(script);

const HEADING = "# ctxguard: block secrets that an AI tool would send";

/** The subshell keeps its PATH and variables from the rest of the hook. */
export const hookScript = (flag = "--staged"): string => `${HEADING}
(
  common="$(git rev-parse --git-common-dir)" node_folder="" noted="" usual=""
  [ -f "$common/${PATHS_FILE}" ] && { read -r node_folder; read -r noted; } <"$common/${PATHS_FILE}"
  # A git client may come with a bare PATH.
  for folder in /usr/local/bin /opt/homebrew/bin ~/.asdf/shims ~/.local/share/mise/shims ~/.volta/bin \\
    ~/.local/share/fnm/aliases/default/bin ~/.nvm/versions/node/v[2-9][0-9]*/bin; do usual=":$folder$usual"; done
  PATH="$PATH$usual"
  [ -d "$node_folder" ] && PATH="$(cd "$node_folder" && pwd):$PATH"
  try() { ctxguard="$1"; [ -x "$ctxguard" ] && exec "$ctxguard" scan ${flag}; }
  try node_modules/.bin/ctxguard
  # It may be in a subfolder, under Yarn's Plug'n'Play, or only in the main worktree.
  for top in "$PWD" "$(cd "$common/.." && pwd)"; do
    while read -r manifest; do
      folder="$top/\${manifest%package.json}"
      try "$folder/node_modules/.bin/ctxguard"
      for cli in "$folder"/.yarn/unplugged/ctxguard-*/node_modules/ctxguard/dist/cli.cjs; do
        [ -f "$cli" ] && exec node -r "$folder/.pnp.cjs" "$cli" scan ${flag}
      done
    done <<END
package.json
$(git -c core.quotePath=off ls-files --cached --others --exclude-standard '*/package.json')
END
  done
  try "$(command -v ctxguard)"
  try "$noted"
  echo "ctxguard is not installed, so this commit was not checked." >&2
  if git grep -q '"ctxguard":' -- '*package.json'; then echo "Install the project's dependencies, and commit again."
  else echo '${HOW_TO_INSTALL}'; fi >&2
  exit 2
) || exit $?
`;

/** As 0.1 wrote it. One that the user has given flags is left alone. */
const EARLIER_SCRIPT = new RegExp(
  `${HEADING}\\nfor ctxguard in [^]*?\\n"\\$ctxguard" scan --staged \\|\\| exit \\$\\?\\n`,
);

/** Ours goes first, where an `exit` or `exec` in the script cannot skip it. A script that has it stays as it is. */
export function withHookScript(existing: string, script = hookScript()): string {
  if (runsCtxguard(existing)) return existing.replace(EARLIER_SCRIPT, () => script);
  const preamble =
    /^(?:#!.*\n)?(?:\n*\. .*husky\.sh"?\r?\n)?/.exec(
      existing.endsWith("\n") ? existing : `${existing}\n`,
    )?.[0] ?? "";
  const rest = existing.slice(preamble.length);
  return `${preamble}${script}${rest.trim() === "" ? "" : `\n${rest}`}`;
}
