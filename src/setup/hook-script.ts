/** The shell that a hook runs. It starts an installed ctxguard, and never downloads one. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { assetPath } from "../assets.js";
import { withSlashes } from "../project/paths.js";

/** A merge with no conflict runs only the second. */
export const HOOKS: readonly string[] = ["pre-commit", "pre-merge-commit"];

export const runsCtxguard = (script: string): boolean =>
  /^[^#\n]*(?:ctxguard|cli\.cjs)\b[^\n]*\bscan\b/m.test(script);

/** `npx` puts a passing copy on the PATH, which a hook will not find. */
export function isInstalled(root: string): boolean {
  const folders = [join(root, "node_modules", ".bin"), ...(process.env.PATH ?? "").split(delimiter)];
  return folders.some((folder) => !/[/\\]_npx[/\\]/.test(folder) && existsSync(join(folder, "ctxguard")));
}

export const thisCommand = (): string => withSlashes(assetPath("cli.cjs"));

/** A linked worktree often has no node_modules, so the main one's is tried too. `lastResort` is an absolute path. */
export function hookScript(lastResort?: string): string {
  const candidates = [
    'node_modules/.bin/ctxguard "$(command -v ctxguard)"',
    '"$(git rev-parse --git-common-dir)/../node_modules/.bin/ctxguard"',
  ];
  if (lastResort !== undefined) candidates.push(`'${lastResort.replaceAll("'", "'\\''")}'`);
  return [
    "# ctxguard: block secrets that an AI tool would send",
    `for ctxguard in ${candidates.join(" \\\n  ")} ""; do`,
    '  [ -x "$ctxguard" ] && break',
    "done",
    'if [ -z "$ctxguard" ]; then',
    '  echo "ctxguard is not installed, so this commit was not checked. Install it and commit again." >&2',
    "  exit 2",
    "fi",
    '"$ctxguard" scan --staged || exit $?',
    "",
  ].join("\n");
}

/** Ours goes first, where an `exit` or `exec` in the script cannot skip it. */
export function withHookScript(existing: string, script: string): string {
  const preamble =
    /^(?:#!.*\n)?(?:\n*\. .*husky\.sh"?\r?\n)?/.exec(
      existing.endsWith("\n") ? existing : `${existing}\n`,
    )?.[0] ?? "";
  const rest = existing.slice(preamble.length);
  return `${preamble}${script}${rest.trim() === "" ? "" : `\n${rest}`}`;
}
