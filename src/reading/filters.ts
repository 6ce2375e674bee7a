/** Git stores some files through a filter, as LFS and git-crypt do, while an AI tool reads them from disk. */
import { createReadStream, existsSync, statSync } from "node:fs";
import { encodeName, foldersAbove, joinPath } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { WorkingTree } from "../project/working-tree.js";
import type { Secret } from "../secrets/secret.js";
import { unlessBroken } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import type { Gap, Outcome } from "./share.js";

export const FILTERED: readonly Gap[] = [{ reason: "filtered" }];

/** Most commits are spared the question to git, as no file of attributes is near them. */
export function filteredAmong(project: Project, paths: readonly string[]): ReadonlySet<string> {
  const { repository } = project;
  if (repository === undefined || paths.length === 0) return new Set();
  const folders = new Set(["", ...paths.flatMap(foldersAbove)]);
  const hasAttributes =
    [...folders].some((folder) => project.kindOf(joinPath(folder, ".gitattributes"))) ||
    existsSync(`${repository.gitFolder()}/info/attributes`);
  return hasAttributes ? repository.filteredAmong(paths) : new Set();
}

/** A link is not followed: it may lead out of the project. */
export const isOnDisk = ({ root }: Project, path: string): boolean =>
  foldersAbove(path)
    .concat(path)
    .every((part) => new WorkingTree(root, undefined).kindOf(part) === (part === path ? "file" : "folder"));

const GIT_CRYPT_HEADER_BYTES = 22;

/** Whether the copy on disk is what git's stand-in stands for. An LFS pointer has its hash; ciphertext has only its size. */
export async function matchesStandIn(project: Project, path: string): Promise<boolean> {
  const blob = unlessBroken(() => project.readFile(path, LIMITS.settingsBytes), undefined);
  if (blob === undefined) return true;
  const copy = encodeName(`${project.root}/${path}`);
  const id = /\noid sha256:(\w+)\n/.exec(blob.toString("latin1", 0, 200))?.[1];
  if (id === undefined) return statSync(copy).size === blob.length - GIT_CRYPT_HEADER_BYTES;
  const hash = process.getBuiltinModule("node:crypto").createHash("sha256");
  for await (const chunk of createReadStream(copy)) hash.update(chunk);
  return hash.digest("hex") === id;
}

/** A filtered file's outcome from its blob and its copy on disk. A filter may also leave the text as it is, or trim it. */
export function joined(inGit: Outcome, onDisk: Outcome | undefined): Outcome {
  if (onDisk === undefined || onDisk.isStandIn)
    return { bytes: inGit.bytes, secrets: inGit.secrets, gaps: FILTERED };
  const digests = new Set(onDisk.secrets.map(({ digest }) => digest));
  const secrets: Secret[] = [
    ...onDisk.secrets,
    ...inGit.secrets.filter(({ digest }) => !digests.has(digest)),
  ];
  return { ...onDisk, secrets };
}
