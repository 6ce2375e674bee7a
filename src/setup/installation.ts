/** Where ctxguard and Node are installed. */
import { existsSync, readdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { assetPath } from "../assets.js";
import { folderOf, nameOf, withSlashes } from "../project/paths.js";
import type { Repository } from "../project/repository.js";
import { writeAtomically } from "../project/write.js";
import { listFiles, type Session } from "../session/session.js";

/** In git's own folder, which is never committed: Node's folder on one line, and a ctxguard to fall back on on the next. */
export const PATHS_FILE = "ctxguard-paths";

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

/** Notes this machine's paths for the hook, and tells whether ctxguard is installed to stay. */
export function noteInstallation(repository: Repository, folders: readonly string[]): boolean {
  const isInProject = folders.some((folder) => isInstalledIn(join(repository.root, folder)));
  const command = isInProject ? "" : globalCommand();
  const lines = [dirname(process.execPath), command ?? assetPath("cli.cjs")];
  writeAtomically(
    join(repository.gitFolder(), PATHS_FILE),
    lines.map((line) => `${withSlashes(line)}\n`).join(""),
  );
  return command !== undefined;
}
