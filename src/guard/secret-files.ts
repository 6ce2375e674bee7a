/** Finds the files whose values the guard learns. A hook has no time to walk a large project, so a list of their paths is kept. */

import { readdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { nameOf } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { walk } from "../project/walk.js";
import { writeAtomically } from "../project/write.js";
import { inOrderOfTrust, isSourceFile, nearRoot } from "../reading/source-files.js";
import { listed } from "../secrets/rules/words.js";
import { cacheFolder } from "../support/cache-folder.js";
import { ifPossible, unlessBroken } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { ignoredTest } from "../tools/kit/unshared.js";

const MOST_IN_A_FOLDER = 50;

const namesIn = (folder: string): string[] => ifPossible(() => readdirSync(folder)) ?? [];

/** The user's own logins, which a command can print from any project. */
export function credentialFiles(): string[] {
  const home = homedir();
  const present = new Set(namesIn(home));
  return [...listed("credentialFiles")]
    .filter((path) => present.has(path.split("/")[0] as string))
    .flatMap((path) => {
      if (!path.endsWith("*")) return join(home, path);
      const folder = join(home, path.slice(0, path.lastIndexOf("/")));
      const start = nameOf(path).slice(0, -1);
      const names = namesIn(folder).filter((name) => name.startsWith(start) && !name.endsWith(".pub"));
      return names.slice(0, MOST_IN_A_FOLDER).map((name) => join(folder, name));
    });
}

/** An env file is often a link out of the project. */
function allPaths(project: Project): string[] {
  const { files, skipped } = walk(project, [], { isIgnored: ignoredTest(project) });
  return [...files, ...skipped.filter(({ reason }) => reason === "link-outside")].map(({ path }) => path);
}

export const everywhere = (project: Project): string[] =>
  inOrderOfTrust(allPaths(project).filter(isSourceFile));

/** The files that may hold another copy of a secret, the likeliest first. */
export function placesForCopies(project: Project, onlyNear = false): string[] {
  const paths = onlyNear ? nearRoot(project, LIMITS.sourceEntries, () => true).paths : allPaths(project);
  return [...inOrderOfTrust(paths).map((path) => join(project.root, path)), ...credentialFiles()];
}

function listFile({ root }: Project): string | undefined {
  const folder = cacheFolder();
  return folder && join(folder, `${root.replace(/\W/g, "-").slice(-200)}.json`);
}

export function readList(project: Project): string[] | undefined {
  try {
    const { root, paths } = JSON.parse(readFileSync(listFile(project) ?? "", "utf8"));
    return root === project.root && Array.isArray(paths) ? paths.map(String) : undefined;
  } catch {
    return undefined;
  }
}

/** An env file stays listed while it has no secret, as it may get one. Without a list, hooks are only slower. */
export function writeList(
  project: Project,
  all: readonly string[],
  hasSecret: (path: string) => boolean,
): string[] {
  const paths = all
    .filter((path) => hasSecret(path) || nameOf(path).startsWith(".env"))
    .slice(0, LIMITS.knownFiles);
  const text = JSON.stringify({ root: project.root, paths });
  const file = listFile(project);
  if (file) unlessBroken(() => writeAtomically(file, text, { makesFolders: true, mode: 0o600 }), undefined);
  return paths;
}
