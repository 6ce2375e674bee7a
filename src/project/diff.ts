/** What differs between two snapshots, by name and object id: never a patch, which attributes can blank. */
import { GitError } from "../support/errors.js";
import { fromBytes } from "./paths.js";
import type { Repository } from "./repository.js";

export interface ChangedPath {
  readonly path: string;
  readonly status: "added" | "modified" | "deleted";
  /** Where the same content was, if the file was moved. */
  readonly movedFrom?: string;
}

/** Spelt out, so that no `diff.*` setting changes the answer. */
const RAW = [
  "--raw",
  "-z",
  "--no-abbrev",
  "--no-renames",
  "--no-relative",
  "--no-color",
  "--no-ext-diff",
  "--no-textconv",
  "--ignore-submodules=none",
  "-O/dev/null",
];

/** In repositories with SHA-1 and with SHA-256. */
const EMPTY_BLOB = /^(?:e69de29bb2d1d643|473a0f4c3be8a936)/;

interface RawChange {
  readonly oldId: string;
  readonly newId: string;
  readonly letter: string;
  readonly path: string;
}

export interface Staged {
  readonly paths: readonly ChangedPath[];
  /** `git add -N` puts an empty file in the index, which no commit will hold. */
  readonly intended: readonly string[];
}

/** Against HEAD, or against another parent of a merge. */
export async function stagedChanges(repository: Repository, parent?: string): Promise<Staged> {
  const diff = (flag: string): Promise<RawChange[]> =>
    rawChanges(repository, [
      "diff",
      "--cached",
      flag,
      ...RAW,
      ...(parent === undefined ? [] : [parent, "--"]),
    ]);
  const all = await diff("--ita-visible-in-index");
  const empty = all.filter(({ newId }) => EMPTY_BLOB.test(newId));
  if (empty.length === 0) return { paths: described(all), intended: [] };
  const real = await diff("--ita-invisible-in-index");
  const committed = new Set(real.filter(({ letter }) => letter !== "D").map(({ path }) => path));
  return {
    paths: described(real),
    intended: empty.map(({ path }) => path).filter((path) => !committed.has(path)),
  };
}

export const changesBetween = async (
  repository: Repository,
  base: string,
  head: string,
): Promise<ChangedPath[]> => described(await rawChanges(repository, ["diff-tree", "-r", ...RAW, base, head]));

async function rawChanges(repository: Repository, args: readonly string[]): Promise<RawChange[]> {
  const output = await repository.collect(args);
  return Array.from(
    output.toString("latin1").matchAll(/:\d+ \d+ (\w+) (\w+) (\w)\0([^\0]+)\0/g),
    ([, oldId = "", newId = "", letter = "", path = ""]) => ({ oldId, newId, letter, path: fromBytes(path) }),
  );
}

function described(records: readonly RawChange[]): ChangedPath[] {
  const conflict = records.find(({ letter }) => letter === "U");
  if (conflict) throw new GitError(`${conflict.path} has a merge conflict; resolve and stage it first`);
  const deleted = new Map(
    records.filter(({ letter }) => letter === "D").map(({ oldId, path }) => [oldId, path]),
  );
  return records.map(({ letter, newId, path }) => {
    if (letter === "A") return { path, status: "added", movedFrom: deleted.get(newId) };
    return { path, status: letter === "D" ? "deleted" : "modified" };
  });
}
