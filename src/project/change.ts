/** What is staged, or what HEAD changed since a ref: the paths, and the project before and after. */
import { type ChangedPath, changesBetween, stagedChanges } from "./diff.js";
import { WithUntracked } from "./overlay.js";
import type { Project } from "./project.js";
import type { Repository } from "./repository.js";
import { Snapshot } from "./snapshot.js";

/** One end of a change. */
export interface Side {
  readonly snapshot: Snapshot;
  /** The snapshot, with the files on disk that git does not know. */
  readonly withUntracked: Project;
  /** What tools are judged on: untracked rule files count for a commit being made, not for one that was. */
  readonly project: Project;
}

export class Change {
  readonly after: Side;
  private earlier: Side | undefined;

  /** With no `base`, the change is what is staged, against `parent` or else HEAD. */
  constructor(
    private readonly disk: Project,
    snapshot: Snapshot,
    readonly paths: readonly ChangedPath[],
    readonly base?: string,
    private readonly parent?: string,
  ) {
    this.after = this.sideOf(snapshot, "deleted");
  }

  /** Listing a whole commit is slow in a large repository, and most changes never need it. */
  get before(): Side {
    if (this.earlier !== undefined) return this.earlier;
    const { repository } = this.after.snapshot;
    const commit = this.base ?? this.parent;
    const listing = commit === undefined ? repository.headListing() : repository.commitListing(commit);
    this.earlier = this.sideOf(new Snapshot(repository, listing), "added");
    return this.earlier;
  }

  /** The same change as each parent of the commit sees it: a merge has several. */
  async fromEachParent(): Promise<Change[]> {
    const { snapshot } = this.after;
    const parents = this.base === undefined ? snapshot.repository.mergeHeads() : [];
    const others = parents.map(
      async (parent) =>
        new Change(
          this.disk,
          snapshot,
          (await stagedChanges(snapshot.repository, parent)).paths,
          undefined,
          parent,
        ),
    );
    return [this, ...(await Promise.all(others))];
  }

  private sideOf(snapshot: Snapshot, absent: ChangedPath["status"]): Side {
    const hidden = new Set(this.paths.filter(({ status }) => status === absent).map(({ path }) => path));
    const withUntracked = new WithUntracked(snapshot, this.disk, hidden);
    return { snapshot, withUntracked, project: this.base === undefined ? withUntracked : snapshot };
  }
}

export async function readChange(
  disk: Project,
  repository: Repository,
  since: string | undefined,
): Promise<Change> {
  if (since === undefined) {
    const [{ paths, intended }, index] = await Promise.all([
      stagedChanges(repository),
      repository.loadIndex(),
    ]);
    return new Change(disk, new Snapshot(repository, index.without(intended)), paths);
  }
  const { rangeSince } = await import("./revisions.js");
  const { base, head } = await rangeSince(repository.root, since);
  const paths = await changesBetween(repository, base, head);
  return new Change(disk, new Snapshot(repository, repository.commitListing(head)), paths, base);
}
