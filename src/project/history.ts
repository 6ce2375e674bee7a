/** Lists every version of every file in a part of a repository's history, and its commits' and tags' messages. */
import { availableParallelism } from "node:os";
import { GitError } from "../support/errors.js";
import { fromBytes } from "./paths.js";
import { asInput, type Reach, type Ref, revList, type Walk } from "./reach.js";
import { LEAN_GIT, type Repository } from "./repository.js";
import type { Skipped } from "./walk.js";

/** What stands for a path where git's own object is scanned, with its author and its message. */
const COMMIT_MESSAGE = "(commit message)";
const messageOfTag = (ref: string): string => `(tag ${ref.replace(/^refs\/tags\//, "")})`;
export const isMessage = (path: string): boolean => /(?:^|\/)\((?:commit message|tag .+)\)$/.test(path);

export interface Version {
  readonly path: string;
  readonly id: string;
  /** The index of the first commit that holds it at this path. Between two for what a ref holds with no commit. */
  readonly turn: number;
}

export interface History {
  /** Oldest first, and never a child before its parent. Those that only a reflog reaches come last. */
  readonly commits: readonly string[];
  readonly onlyInReflog: ReadonlySet<string>;
  readonly versions: readonly Version[];
  readonly messages: readonly Version[];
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
  async addBareRefs(repository: Repository, refs: readonly Ref[], turn: number): Promise<void> {
    for (const { type, id, name } of refs) {
      if (type === "tree") await this.addTree(repository, id, turn);
      if (type === "blob") this.add(name, "", id, turn);
    }
  }
}

/** The objects that a partial clone has not fetched. */
async function missingFrom(repository: Repository, walks: readonly Walk[]): Promise<Set<string>> {
  if (!repository.isPartial()) return new Set();
  const lists = await Promise.all(
    walks.map((walk) => revList(repository, walk, "--objects", "--quiet", "--missing=print")),
  );
  return new Set(lists.flat().map((line) => line.slice(1)));
}

const commitsOf = (repository: Repository, walk: Walk): Promise<string[]> =>
  revList(repository, walk, "--reverse", "--date-order");

/** Nothing if a reflog leads to commits that git has lost, which must not stop the scan of the rest. */
const droppedCommits = (repository: Repository, { reflogs }: Reach): Promise<string[] | undefined> =>
  reflogs === undefined
    ? Promise.resolve([])
    : commitsOf(repository, reflogs).catch((error) =>
        error instanceof GitError ? undefined : Promise.reject(error),
      );

export async function readHistory(
  repository: Repository,
  reach: Reach,
  onProgress: (versions: number) => void,
): Promise<History> {
  const { walk, reflogs, refs } = reach;
  const [kept, dropped] = await Promise.all([commitsOf(repository, walk), droppedCommits(repository, reach)]);
  const commits = [...kept, ...(dropped ?? [])];
  const turnOfRefs = kept.length - 0.5;
  const missing = await missingFrom(repository, reflogs && dropped?.length ? [walk, reflogs] : [walk]);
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
    versions.addBareRefs(repository, refs, turnOfRefs),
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
    ...[...(failure || !dropped ? [""] : []), ...unfetched].map((path) => ({
      path,
      reason: "not-fetched" as const,
    })),
    ...Array.from(versions.submodules, (path) => ({ path, reason: "submodule" as const })),
  ];
  const messages = [
    ...commits.map((id, turn) => ({ path: COMMIT_MESSAGE, id, turn })),
    ...refs.flatMap(({ name, tag }) => (tag ? { path: messageOfTag(name), id: tag, turn: turnOfRefs } : [])),
  ];
  return {
    commits,
    onlyInReflog: new Set(dropped),
    versions: all.filter(({ id }) => !missing.has(id)),
    messages,
    skipped,
  };
}
