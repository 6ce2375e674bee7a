/** Makes what a push would publish the target of a scan, and tells which of its secrets the remote has already. */
import { changesBetween } from "../../project/diff.js";
import { inPush, revList } from "../../project/reach.js";
import type { Repository } from "../../project/repository.js";
import { Snapshot } from "../../project/snapshot.js";
import { secretsAt } from "../../reading/read-secrets.js";
import { isAtLeast } from "../../secrets/rules/rule.js";
import type { Secret } from "../../secrets/secret.js";
import type { Session } from "../../session/session.js";
import { isSample } from "../findings.js";
import { type Input, textOf } from "../input.js";
import type { Origin, Scanned, Target } from "../target.js";
import { repositoryOf, versionsTarget } from "./target.js";

const OLD: Origin = { isWorse: false, wasAllowed: false };

/** The secrets in the files of commits, with each version of a file read once. */
class Holdings {
  private readonly snapshots = new Map<string, Snapshot>();
  private readonly digests = new Map<string, ReadonlySet<string>>();

  constructor(
    private readonly repository: Repository,
    private readonly scanned: Scanned,
  ) {}

  /** Those of the paths at which the commit holds the secret. */
  async pathsWith({ digest }: Secret, commit: string, paths: readonly string[]): Promise<string[]> {
    const { repository, digests, scanned } = this;
    const snapshot = this.snapshots.get(commit) ?? new Snapshot(repository, repository.commitListing(commit));
    this.snapshots.set(commit, snapshot);
    const keyOf = (path: string): string => snapshot.blobOf(path) + path;
    const unread = paths.filter((path) => snapshot.kindOf(path) === "file" && !digests.has(keyOf(path)));
    const withSecrets = await secretsAt(snapshot, unread, scanned.target.session.config, scanned.originals);
    for (const path of unread) digests.set(keyOf(path), new Set());
    for (const { file, secrets } of withSecrets)
      digests.set(keyOf(file.path), new Set(secrets.map((each) => each.digest)));
    return paths.filter((path) => digests.get(keyOf(path))?.has(digest));
  }

  /** As in a commit: it is old in the same file, or in one that it has left. A copy is new. */
  async isOld(secret: Secret, commit: string, path: string, published: readonly string[]): Promise<boolean> {
    for (const base of published) if ((await this.pathsWith(secret, base, [path])).length > 0) return true;
    for (const base of published) {
      const changed = (await changesBetween(this.repository, base, commit)).map((each) => each.path);
      const before = await this.pathsWith(secret, base, changed);
      if ((await this.pathsWith(secret, commit, before)).length < before.length) return true;
    }
    return false;
  }
}

export async function pushTarget(
  session: Session,
  lines: Input,
  remote: string | undefined,
  onListed: (versions: number) => void,
): Promise<Target> {
  const repository = repositoryOf(session, "--pre-push");
  const push = await inPush(repository, await textOf(lines), remote);
  return {
    ...(await versionsTarget(session, repository, push, onListed)),
    exposure: "the push would put it in the remote's history, which any agent with a shell can read",
    async originsOf(scanned) {
      const boundary = (await revList(repository, push.walk, "--boundary")).flatMap((line) =>
        line.startsWith("-") ? line.slice(1) : [],
      );
      const published = [...new Set([...boundary, ...push.replaced])];
      const holdings = new Holdings(repository, scanned);
      const origins = new Map<Secret, Origin>();
      for (const { file, secrets } of scanned.found.withSecrets)
        for (const secret of secrets) {
          const matters = isAtLeast(secret.severity, session.config.minSeverity) || isSample(secret);
          if (matters && secret.commit && (await holdings.isOld(secret, secret.commit, file.path, published)))
            origins.set(secret, OLD);
        }
      return origins;
    },
  };
}
