/** Where ctxguard and Node are installed. */
import { existsSync, readdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { folderOf, nameOf, withSlashes } from "../project/paths.js";
import type { Repository } from "../project/repository.js";
import { writeAtomically } from "../project/write.js";
import { listFiles, type Session } from "../session/session.js";
import { assetPath } from "../support/assets.js";

/** In git's own folder, which is never committed: a line each for Node's folder, a ctxguard to fall back on, and this copy. */
export const PATHS_FILE = "ctxguard-paths";

/** For a teammate whose project does not bring ctxguard along. It must need no escape in a shell's single quotes. */
export const HOW_TO_INSTALL =
  "To get it, run `npm pack` in a clone of the ctxguard repository that your team uses, and then `npm install --global ./ctxguard-*.tgz`. It is not on the npm registry, so do not install it by name.";

/** The folders that have a package.json, from the root down. */
export function packageFolders(session: Session): string[] {
  const manifests = listFiles(session).files.filter(({ path }) => nameOf(path) === "package.json");
  return [...new Set(["", ...manifests.map(({ path }) => folderOf(path))])].sort(
    (a, b) => a.length - b.length,
  );
}

function isInstalledIn(folder: string): boolean {
  const unplugged = join(folder, ".yarn", "unplugged");
  return (
    existsSync(join(folder, "node_modules", ".bin", "ctxguard")) ||
    (existsSync(unplugged) && readdirSync(unplugged).some((name) => name.startsWith("ctxguard-")))
  );
}

/** `npx` and its like put a passing copy on the PATH, which a hook will not find. */
const globalCommand = (): string | undefined =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => !/[/\\](?:_npx|dlx|xfs-\w+)(?:[/\\]|$)/.test(folder))
    .map((folder) => join(folder, "ctxguard"))
    .find((command) => existsSync(command));

const isInProject = (root: string, folders: readonly string[]): boolean =>
  folders.some((folder) => isInstalledIn(join(root, folder)));

export const isInstalledToStay = ({ root }: { readonly root: string }, folders: readonly string[]): boolean =>
  isInProject(root, folders) || globalCommand() !== undefined;

/** Notes this machine's paths for the hooks. */
export function noteInstallation(repository: Repository, folders: readonly string[]): void {
  const command = isInProject(repository.root, folders) ? "" : globalCommand();
  const lines = [dirname(process.execPath), command ?? assetPath("cli.cjs"), assetPath("cli.cjs")];
  writeAtomically(
    join(repository.gitFolder(), PATHS_FILE),
    lines.map((line) => `${withSlashes(line)}\n`).join(""),
  );
}
