/** What differs between two snapshots, by name and object id: never a patch, which attributes can blank. */
import { GitError } from "../errors.js";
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

export const stagedChanges = (repository: Repository): Promise<ChangedPath[]> =>
  changes(repository, ["diff", "--cached", ...RAW]);

export const changesBetween = (repository: Repository, base: string, head: string): Promise<ChangedPath[]> =>
  changes(repository, ["diff-tree", "-r", ...RAW, base, head]);

async function changes(repository: Repository, args: readonly string[]): Promise<ChangedPath[]> {
  const output = await repository.collect(args);
  const records = Array.from(
    output.toString("latin1").matchAll(/:\d+ \d+ (\w+) (\w+) (\w)\0([^\0]+)\0/g),
    ([, oldId = "", newId = "", letter = "", path = ""]) => ({ oldId, newId, letter, path: fromBytes(path) }),
  );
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
