/** Finds the secrets that another scanner has accepted, in git's own copies, and makes baseline entries of them. */

import { type BaselineEntry, entryFor } from "../config/baseline.js";
import { changesBetween } from "../project/diff.js";
import { commitsOfHead, revList } from "../project/reach.js";
import type { Repository } from "../project/repository.js";
import { Snapshot } from "../project/snapshot.js";
import { walk } from "../project/walk.js";
import { type FileSecrets, secretsAt } from "../reading/read-secrets.js";
import { triage } from "../scan/findings.js";
import { Originals } from "../scan/originals.js";
import { workingTreeTarget } from "../scan/target.js";
import type { Original } from "../secrets/known/known.js";
import type { Session } from "../session/session.js";
import { groupBy } from "../support/collections.js";
import { LIMITS } from "../support/limits.js";
import { remembering } from "../support/remember.js";
import { decodeText } from "../text/encoding.js";
import { splitLines } from "../text/lines.js";
import type { Acceptance, Carried } from "./carried.js";

const NOT_TRACKED = "git does not track its file, and an AI tool would still send one that is there";
const ONLY_ELSEWHERE = "it is a password that only another branch has, and its hash could be guessed";

class Acceptor {
  readonly entries: BaselineEntry[] = [];
  /** How many acceptances are of something that ctxguard does not report. */
  unneeded = 0;
  private readonly originals: readonly Original[];
  private onBranch: ReadonlySet<string> | undefined;

  constructor(
    private readonly session: Session,
    private readonly repository: Repository,
    private readonly carried: Carried,
  ) {
    this.originals = new Originals(workingTreeTarget(session), session.project, true).list();
  }

  async accept(named: string | undefined, acceptances: readonly Acceptance[]): Promise<void> {
    const { repository, carried } = this;
    const [commit, parent] = named === undefined ? [] : await this.withParent(named);
    if (named !== undefined && commit === undefined) {
      for (const { file, what } of acceptances)
        carried.leave(file, what, "this clone does not have its commit");
      return;
    }
    const snapshot = new Snapshot(
      repository,
      commit === undefined ? repository.index : repository.commitListing(commit),
    );
    const paths = acceptances.flatMap(({ path }) =>
      path !== undefined && snapshot.kindOf(path) === "file" ? path : [],
    );
    const atPaths = groupBy(await this.openIn(snapshot, paths), ({ file }) => file.path);
    const linesOf = remembering((path) =>
      splitLines(decodeText(snapshot.readFile(path, LIMITS.baselineBytes))),
    );
    for (const acceptance of acceptances) {
      const { file, what, path } = acceptance;
      if (path === undefined)
        await this.enter(acceptance, await this.broughtBy(snapshot, commit ?? "", parent), commit, linesOf);
      else if (commit === undefined && !paths.includes(path) && this.session.project.kindOf(path))
        carried.leave(file, what, NOT_TRACKED);
      else await this.enter(acceptance, atPaths.get(path) ?? [], commit, linesOf);
    }
  }

  /** Makes an entry for each of the secrets that the acceptance covers. */
  private async enter(
    { file, what, covers }: Acceptance,
    found: readonly FileSecrets[],
    commit: string | undefined,
    linesOf: (path: string) => readonly string[],
  ): Promise<void> {
    const covered = found.flatMap(({ file: { path }, secrets }) =>
      secrets.filter((secret) => covers(secret, () => linesOf(path))).map((secret) => ({ path, secret })),
    );
    if (covered.length === 0) this.unneeded++;
    for (const { path, secret } of covered) {
      if (secret.isGuessable && commit !== undefined && !(await this.isOnBranch(commit)))
        this.carried.leave(file, what, ONLY_ELSEWHERE);
      else this.entries.push({ ...entryFor(path, { ...secret, commit }), tracked: true });
    }
  }

  /** Its whole id and its first parent's; neither if this clone lacks it. */
  private async withParent(commit: string): Promise<string[]> {
    const walking = { args: [], revisions: /^[\da-f]{7,64}$/.test(commit) ? [commit] : [] };
    const [line] = await revList(this.repository, walking, "--ignore-missing", "--no-walk", "--parents");
    return line?.split(" ") ?? [];
  }

  private async isOnBranch(commit: string): Promise<boolean> {
    this.onBranch ??= await commitsOfHead(this.repository);
    return this.onBranch.has(commit);
  }

  private async openIn(snapshot: Snapshot, paths: readonly string[]): Promise<FileSecrets[]> {
    const { config } = this.session;
    return triage(await secretsAt(snapshot, paths, config, this.originals), config).open;
  }

  private async broughtBy(
    snapshot: Snapshot,
    commit: string,
    parent: string | undefined,
  ): Promise<FileSecrets[]> {
    const { repository } = this;
    if (parent === undefined)
      return this.openIn(
        snapshot,
        walk(snapshot, [], {}).files.map(({ path }) => path),
      );
    const paths = (await changesBetween(repository, parent, commit)).map(({ path }) => path);
    const before = await this.openIn(new Snapshot(repository, repository.commitListing(parent)), paths);
    const old = new Set(
      before.flatMap(({ file, secrets }) => secrets.map(({ digest }) => digest + file.path)),
    );
    return (await this.openIn(snapshot, paths)).map(({ file, secrets }) => ({
      file,
      secrets: secrets.filter(({ digest }) => !old.has(digest + file.path)),
    }));
  }
}

export async function acceptedEntries(
  session: Session,
  carried: Carried,
): Promise<Pick<Acceptor, "entries" | "unneeded">> {
  const { repository } = session.project;
  if (repository === undefined)
    for (const { file, what } of carried.accepted) carried.leave(file, what, NOT_TRACKED);
  if (repository === undefined || carried.accepted.length === 0) return { entries: [], unneeded: 0 };
  const acceptor = new Acceptor(session, repository, carried);
  for (const [commit, group] of groupBy(carried.accepted, ({ commit }) => commit))
    await acceptor.accept(commit, group);
  return acceptor;
}
