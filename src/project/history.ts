/** Lists every version of every file that a repository's refs, or a range of commits, reach. */
import { availableParallelism } from "node:os";
import { GitError } from "../support/errors.js";
import { fromBytes } from "./paths.js";
import { LEAN_GIT, type Repository } from "./repository.js";
import type { Skipped } from "./walk.js";

export interface Version {
  readonly path: string;
  readonly id: string;
  /** The index of the first commit that holds it at this path. Past the last for what a ref holds with no commit. */
  readonly turn: number;
}

export interface History {
  /** Oldest first, and never a child before its parent. */
  readonly commits: readonly string[];
  readonly versions: readonly Version[];
  readonly skipped: readonly Skipped[];
}

/** For a merge, only what none of its parents has. */
const DIFF_TREE = [
  "diff-tree",
  "--stdin",
  "-r",
  "-c",
  "--root",
  "--raw",
  "-z",
  "--no-abbrev",
  "--no-renames",
];
const SUBMODULE = "160000";
const COMMITS_A_PROCESS = 1000;
const MAX_PROCESSES = 4;

const linesOf = (output: Buffer): string[] => output.toString().split("\n").filter(Boolean);
const asInput = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join("");

/** The arguments and the input that make `rev-list` walk it. Older stashes are only in their ref's log. */
async function walkOver(repository: Repository, range: string | undefined): Promise<[string[], string]> {
  if (range === undefined) {
    const stashes = await repository.collect(["rev-list", "--walk-reflogs", "--glob=refs/stas[h]"]);
    return [["--all", "--stdin"], stashes.toString()];
  }
  const revisions = range.trim().split(/\s+/);
  const isKnown =
    revisions.every((each) => !each.startsWith("-")) &&
    (await repository.collect(["rev-parse", "--revs-only", ...revisions, "--"]).then(
      () => true,
      () => false,
    ));
  if (!isKnown) throw new GitError(`git knows no commit or range ${range}; name paths before --history`);
  return [["--stdin"], asInput(revisions)];
}

async function* fieldsOf(output: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
  let rest = "";
  for await (const chunk of output) {
    const fields = (rest + chunk.toString("latin1")).split("\0");
    rest = fields.pop() as string;
    yield fields;
  }
}

class Versions {
  readonly submodules = new Set<string>();
  /** By path, and then by blob. */
  private readonly turns = new Map<string, Map<string, number>>();
  private count = 0;

  constructor(private readonly onProgress: (count: number) => void) {}

  get all(): Version[] {
    return [...this.turns].flatMap(([path, turns]) =>
      Array.from(turns, ([id, turn]) => ({ path, id, turn })),
    );
  }

  add(path: string, mode: string, id: string, turn: number): void {
    if (mode === SUBMODULE) this.submodules.add(path);
    if (mode === SUBMODULE || /^0+$/.test(id)) return;
    const turns = this.turns.get(path) ?? new Map<string, number>();
    this.turns.set(path, turns.set(id, Math.min(turn, turns.get(id) ?? turn)));
    this.onProgress(++this.count);
  }

  /** A record has a colon for each parent; then the modes, and then the ids, each with the commit's own last. */
  async addChanges(repository: Repository, commits: readonly string[], firstTurn: number): Promise<void> {
    const { child, finished } = repository.start([...LEAN_GIT, ...DIFF_TREE]);
    child.stdin.end(asInput(commits));
    let at = 0;
    let record: string[] | undefined;
    for await (const fields of fieldsOf(child.stdout)) {
      for (const field of fields) {
        if (record !== undefined) {
          const parents = (record.length - 3) / 2;
          this.add(fromBytes(field), record[parents] as string, record.at(-2) as string, firstTurn + at);
        } else if (!field.startsWith(":")) at = commits.indexOf(field, at);
        record = record === undefined && field.startsWith(":") ? field.split(" ") : undefined;
      }
    }
    await finished;
  }

  async addTree(repository: Repository, tree: string, turn: number): Promise<void> {
    const listing = await repository.collect(["ls-tree", "-r", "-z", "--full-tree", tree]);
    for (const [, mode = "", id = "", path = ""] of listing
      .toString("latin1")
      .matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g))
      this.add(fromBytes(path), mode, id, turn);
  }

  /** A tag, or an agent's checkpoint, can point straight at a tree or a blob. */
  async addBareRefs(repository: Repository, turn: number): Promise<void> {
    const peeled =
      "%(if)%(*objecttype)%(then)%(*objecttype) %(*objectname)%(else)%(objecttype) %(objectname)%(end)";
    for (const line of linesOf(await repository.collect(["for-each-ref", `--format=${peeled} %(refname)`]))) {
      const [type, id = "", name = ""] = line.split(" ");
      if (type === "tree") await this.addTree(repository, id, turn);
      if (type === "blob") this.add(name, "", id, turn);
    }
  }
}

/** The objects that a partial clone has not fetched. */
async function missingFrom(repository: Repository, [args, input]: [string[], string]): Promise<Set<string>> {
  if (!repository.isPartial()) return new Set();
  const objects = await repository.collect(
    ["rev-list", "--objects", "--quiet", "--missing=print", ...args],
    input,
  );
  return new Set(linesOf(objects).map((line) => line.slice(1)));
}

/** Without a range, all refs. */
export async function readHistory(
  repository: Repository,
  range: string | undefined,
  onProgress: (versions: number) => void,
): Promise<History> {
  const walk = await walkOver(repository, range);
  const commits = linesOf(
    await repository.collect(["rev-list", "--reverse", "--date-order", ...walk[0]], walk[1]),
  );
  const missing = await missingFrom(repository, walk);
  const versions = new Versions(onProgress);
  const processes = Math.min(
    availableParallelism(),
    MAX_PROCESSES,
    Math.ceil(commits.length / COMMITS_A_PROCESS),
  );
  const size = Math.ceil(commits.length / processes);
  const listings = await Promise.allSettled([
    ...Array.from({ length: processes }, (_, index) =>
      versions.addChanges(repository, commits.slice(index * size, (index + 1) * size), index * size),
    ),
    range === undefined && versions.addBareRefs(repository, commits.length),
  ]);
  const failure = listings.find((each) => each.status === "rejected");
  if (failure && missing.size === 0) throw failure.reason;
  // A clone without old trees still has the one that it checked out.
  const head = failure ? commits.indexOf(repository.head() ?? "") : -1;
  if (head >= 0) await versions.addTree(repository, commits[head] as string, head);

  const { all } = versions;
  const unfetched = new Set(all.filter(({ id }) => missing.has(id)).map(({ path }) => path));
  const boundary = new Set(repository.shallowCommits());
  const skipped: Skipped[] = [
    ...(commits.some((commit) => boundary.has(commit)) ? [{ path: "", reason: "shallow" as const }] : []),
    ...[...(failure ? [""] : []), ...unfetched].map((path) => ({ path, reason: "not-fetched" as const })),
    ...Array.from(versions.submodules, (path) => ({ path, reason: "submodule" as const })),
  ];
  return { commits, versions: all.filter(({ id }) => !missing.has(id)), skipped };
}
