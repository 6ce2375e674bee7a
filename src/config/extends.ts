/** Finds the files that a config names: a shared policy, by its path or its package, and exclusion copies. */
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { Project } from "../project/project.js";
import { realOrSame } from "../project/working-tree.js";
import { CONFIG_FILES, type Extended } from "./config.js";
import { hasOwnFile, placed, readOwnFile } from "./own-file.js";

const PACKAGE = /^((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/(.+))?$/;
const YAML_FILE = /\.ya?ml$/;

export const beside = (project: Project, file: string, name: string): string =>
  placed(project, resolve(project.root, dirname(file), name.replace(/^~(?=\/)/, homedir())));

/** A new worktree has no packages yet, and a project in another language installs this one beside ctxguard. */
function* startsFor({ root, repository }: Project, from: string): Generator<string> {
  yield resolve(root, from);
  if (repository) yield repository.gitFolder();
  yield import.meta.filename;
}

/** Where Node would look from each of those places. */
function packageFolder(starts: Iterable<string>, name: string): string | undefined {
  const { createRequire } = process.getBuiltinModule("node:module");
  for (const start of starts) {
    const { resolve: find } = createRequire(start);
    const folder = find.paths(name)?.find((modules) => existsSync(join(modules, name, "package.json")));
    if (folder !== undefined) return realOrSame(join(folder, name));
    try {
      // Yarn's Plug'n'Play has no such folders.
      return dirname(find(`${name}/package.json`));
    } catch {}
  }
  return undefined;
}

function mainFile(project: Project, folder: string): string {
  const manifest = readOwnFile(project, placed(project, join(folder, "package.json")));
  const main = /"main"\s*:\s*"([^"]+)"/.exec(manifest ?? "")?.[1] ?? "";
  const names = [...CONFIG_FILES, "ctxguard.yml", ...(YAML_FILE.test(main) ? [main] : [])];
  return names.find((name) => hasOwnFile(project, placed(project, join(folder, name)))) ?? CONFIG_FILES[0];
}

/** A file beside `from` comes before a package of that name. The file need not exist; nothing if a package does not. */
export function locateExtended(project: Project, from: Extended, name: string): Extended | undefined {
  const near = { ...from, file: beside(project, from.file, name) };
  const [, packageName, inner] = PACKAGE.exec(name) ?? [];
  if (packageName === undefined || hasOwnFile(project, near.file)) return near;
  const folder = packageFolder(startsFor(project, from.file), packageName);
  if (folder === undefined) return YAML_FILE.test(name) && !name.startsWith("@") ? near : undefined;
  return { file: placed(project, join(folder, inner ?? mainFile(project, folder))), packageName };
}
