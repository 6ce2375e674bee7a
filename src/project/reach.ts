/** Which part of a repository's history is meant: all of it, a range, or what a push would publish. */
import { CtxguardError, GitError } from "../support/errors.js";
import type { Repository } from "./repository.js";

export interface Ref {
  readonly name: string;
  /** Of the tag object, if it is an annotated tag. */
  readonly tag?: string;
  /** What it leads to in the end. */
  readonly type: string;
  readonly id: string;
}

/** The arguments and the input that make `rev-list` walk some commits. */
export interface Walk {
  readonly args: readonly string[];
  readonly revisions: readonly string[];
}

export interface Reach {
  readonly walk: Walk;
  /** The further commits that only a reflog reaches. */
  readonly reflogs?: Walk;
  readonly refs: readonly Ref[];
}

const linesOf = (output: Buffer): string[] => output.toString().split("\n").filter(Boolean);
export const asInput = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join("");

export const revList = async (
  repository: Repository,
  { args, revisions }: Walk,
  ...flags: string[]
): Promise<string[]> =>
  linesOf(await repository.collect(["rev-list", ...flags, "--stdin", ...args], asInput(revisions)));

/** The commits that HEAD reaches; none before the first. */
export const commitsOfHead = async (repository: Repository): Promise<ReadonlySet<string>> =>
  new Set(await revList(repository, { args: [], revisions: ["HEAD"] }, "--ignore-missing"));

/** The type and id of what each revision leads to; nothing for one that this clone lacks. */
async function peeled(
  repository: Repository,
  revisions: readonly string[],
): Promise<(Omit<Ref, "name"> | undefined)[]> {
  const asked = asInput(revisions.flatMap((each) => [each, `${each}^{}`]));
  const answers = linesOf(await repository.collect(["cat-file", "--batch-check"], asked)).map((line) =>
    line.split(" "),
  );
  return revisions.map((_, index) => {
    const [own = [], [id = "", type = "", size] = []] = answers.slice(2 * index, 2 * index + 2);
    return size === undefined ? undefined : { tag: own[1] === "tag" ? own[0] : undefined, type, id };
  });
}

async function allRefs(repository: Repository): Promise<Ref[]> {
  const format = "--format=%(refname) %(objecttype) %(objectname) %(*objecttype) %(*objectname)";
  return linesOf(await repository.collect(["for-each-ref", format])).map((line) => {
    const [name = "", type = "", id = "", innerType, innerId = ""] = line.split(" ");
    return innerType ? { name, tag: id, type: innerType, id: innerId } : { name, type, id };
  });
}

export async function everything(repository: Repository): Promise<Reach> {
  // Older stashes are only in their ref's log.
  const [stashes, refs] = await Promise.all([
    repository.collect(["rev-list", "--walk-reflogs", "--glob=refs/stas[h]"]).then(linesOf),
    allRefs(repository),
  ]);
  return {
    walk: { args: ["--all"], revisions: stashes },
    reflogs: { args: ["--reflog", "--not", "--all"], revisions: stashes.map((id) => `^${id}`) },
    refs,
  };
}

export async function inRange(repository: Repository, range: string): Promise<Reach> {
  const revisions = range.trim().split(/\s+/);
  const isKnown =
    revisions.every((each) => !each.startsWith("-")) &&
    (await repository.collect(["rev-parse", "--revs-only", ...revisions, "--"]).then(
      () => true,
      () => false,
    ));
  if (!isKnown) throw new GitError(`git knows no commit or range ${range}; name paths before --history`);
  return { walk: { args: [], revisions }, refs: [] };
}

/** Git's line for a ref: where it comes from and its id, then where it goes and the id there. */
const PUSHED_REF = /^.+ (\S+) (\S+) ([\da-f]{40,64})\r?$/;
const NO_OBJECT = /^0+$/;

const MAIN_BRANCHES: readonly string[] = ["main", "master"];

/**
 * The commits that a remote's branches had at the last fetch. A URL that no remote has stands for a repository of which
 * nothing is known. `lacking` are refs that git has just not found there: if the main one is among them, it is another
 * repository by now.
 */
async function lastSeenOn(
  repository: Repository,
  remote: string | undefined,
  lacking: readonly string[],
): Promise<string[]> {
  const remotes = repository.remotes().filter(({ name, url }) => [undefined, name, url].includes(remote));
  const listing = await repository.collect([
    "for-each-ref",
    "--format=%(refname) %(objectname) %(symref)",
    "refs/remotes",
  ]);
  const all = linesOf(listing).map((line) => line.split(" ") as [ref: string, id: string, target: string]);
  return [...new Set(remotes.map(({ name }) => `refs/remotes/${name}/`))].flatMap((prefix) => {
    const own = all.filter(([ref]) => ref.startsWith(prefix));
    const gone = own
      .filter(([ref]) => lacking.includes(`refs/heads/${ref.slice(prefix.length)}`))
      .map(([ref]) => ref);
    if (
      gone.some(
        (ref) =>
          MAIN_BRANCHES.includes(ref.slice(prefix.length)) || own.some(([, , target]) => target === ref),
      )
    )
      return [];
    return own.flatMap(([ref, id]) => (gone.includes(ref) ? [] : id));
  });
}

export interface Push extends Reach {
  /** The commits that the pushed refs point to on the remote now, as far as this clone has them. */
  readonly replaced: readonly string[];
}

/** `lines` are what git gives a pre-push hook. */
export async function inPush(
  repository: Repository,
  lines: string,
  remote: string | undefined,
): Promise<Push> {
  const updates = lines.split("\n").flatMap((line, index) => {
    if (line.trim() === "") return [];
    const [, local = "", name = "", there] = PUSHED_REF.exec(line) ?? [];
    if (there === undefined)
      throw new CtxguardError(
        `--pre-push takes the lines that git gives a pre-push hook, and line ${index + 1} is not one`,
      );
    return { local, name, there };
  });
  const pushed = updates.filter(({ local }) => !NO_OBJECT.test(local));
  const objects = await peeled(repository, [
    ...pushed.map(({ local }) => local),
    ...updates.map(({ there }) => there),
  ]);
  const refs = pushed.map(({ name }, index) => {
    const object = objects[index];
    if (object === undefined) throw new GitError(`git does not have what is being pushed to ${name}`);
    return { name, ...object };
  });
  const replaced = objects.slice(pushed.length).flatMap((each) => (each?.type === "commit" ? each.id : []));
  const lacking = pushed.flatMap(({ name, there }) => (NO_OBJECT.test(there) ? name : []));
  const published = [...replaced, ...(await lastSeenOn(repository, remote, lacking))];
  const revisions = [...refs.map(({ id }) => id), ...published.map((id) => `^${id}`)];
  return { walk: { args: [], revisions }, refs, replaced };
}
