/** Finds the project's env and key files. A hook has no time to walk a large project, so a list of their paths is kept. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { mayBeForeign } from "../project/dependencies.js";
import { roleOf } from "../project/file-roles.js";
import { joinPath, nameOf } from "../project/paths.js";
import { entriesIfPossible, type Project } from "../project/project.js";
import { walk } from "../project/walk.js";
import { writeAtomically } from "../project/write.js";
import { cacheFolder } from "../support/cache-folder.js";
import { unlessBroken } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { ignoredTest } from "../tools/kit/unshared.js";

/** So many entries nearest the root are looked at on every call. */
const NEAR_ENTRIES = 300;

/** A quick test that few names pass. */
const LIKELY = /env|secret|cred|account|key|pem|id_|\.p\d|pfx|jks|ppk|\.tf|rc$|pass|vars|kubeconfig/i;
const holdsSecrets = (path: string): boolean => LIKELY.test(path) && roleOf(path) === "secrets";

export function nearRoot(project: Project): { readonly paths: string[]; readonly isWhole: boolean } {
  const paths: string[] = [];
  const folders = [""];
  let seen = 0;
  for (const folder of folders) {
    if (seen > NEAR_ENTRIES) return { paths, isWhole: false };
    for (const { name, kind } of entriesIfPossible(project, folder)) {
      const path = joinPath(folder, name);
      seen++;
      if (kind !== "folder" && holdsSecrets(path)) paths.push(path);
      else if (kind === "folder" && name !== ".git" && !mayBeForeign(name)) folders.push(path);
    }
  }
  return { paths, isWhole: true };
}

/** Nearest the root first. An env file is often a link out of the project. */
export function everywhere(project: Project): string[] {
  const { files, skipped } = walk(project, [], { isIgnored: ignoredTest(project) });
  const paths = [...files, ...skipped.filter(({ reason }) => reason === "link-outside")].map(
    ({ path }) => path,
  );
  return paths.filter(holdsSecrets).sort((a, b) => a.split("/").length - b.split("/").length);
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
): void {
  const paths = all
    .filter((path) => hasSecret(path) || nameOf(path).startsWith(".env"))
    .slice(0, LIMITS.knownFiles);
  const text = JSON.stringify({ root: project.root, paths });
  const file = listFile(project);
  if (file) unlessBroken(() => writeAtomically(file, text, { makesFolders: true, mode: 0o600 }), undefined);
}
