/** Finds where a change's secrets were before it: in the same file, in one that they moved from, or in a merged branch. */
import type { Change } from "../../project/change.js";
import { contentPath, describePath, type ProjectFile } from "../../project/walk.js";
import { type FileSecrets, secretsAt } from "../../reading/read-secrets.js";
import type { Secret } from "../../secrets/secret.js";
import type { Judge } from "../../verdicts/judge.js";
import { type Origin, type Scanned, walkOptions } from "../target.js";
import { regressionsOf } from "./changed-files.js";
import { judgeBefore } from "./earlier.js";

/** By a secret's hash, the paths that held it, and whether it was allowed in each. */
type Holders = Map<string, Map<string, boolean>>;

async function addHolders(
  holders: Holders,
  change: Change,
  paths: readonly string[],
  { target, originals }: Scanned,
): Promise<void> {
  const withSecrets = await secretsAt(change.before.snapshot, paths, target.session.config, originals);
  for (const { file, secrets } of withSecrets) {
    for (const { digest, isAllowed } of secrets) {
      const held = holders.get(digest) ?? new Map<string, boolean>();
      holders.set(digest, held.set(file.path, isAllowed || (held.get(file.path) ?? false)));
    }
  }
}

/** A value that stays where it was has not moved, so a copy of it is new; and one value moves to one place. */
function pairUp(
  found: readonly FileSecrets[],
  holders: Holders,
): (file: ProjectFile, secret: Secret) => string | undefined {
  const taken = new Set(
    found.flatMap(({ file, secrets }) => secrets.map(({ digest }) => digest + contentPath(file))),
  );
  const moves = new Map<string, string | undefined>();
  return (file, { digest }) => {
    const path = contentPath(file);
    if (holders.get(digest)?.has(path)) return path;
    if (!moves.has(digest + path)) {
      const from = [...(holders.get(digest)?.keys() ?? [])].find((each) => !taken.has(digest + each));
      moves.set(digest + path, from);
      taken.add(digest + from);
    }
    return moves.get(digest + path);
  };
}

async function originsIn(change: Change, scanned: Scanned): Promise<Map<Secret, Origin>> {
  const {
    request,
    target: { session },
    found: { withSecrets: found },
  } = scanned;
  const holders: Holders = new Map();
  const ownPaths = new Set(found.map(({ file }) => contentPath(file)));
  await addHolders(holders, change, [...ownPaths], scanned);
  // The other changed files are read only if some secret may have come from one.
  if (
    found.some(({ file, secrets }) =>
      secrets.some(({ digest }) => !holders.get(digest)?.has(contentPath(file))),
    )
  ) {
    const { isSkipped } = walkOptions(session);
    const isScanned = (path: string): boolean => session.paths.length === 0 && !isSkipped?.(path);
    const sources = change.paths.filter(
      ({ path, status }) =>
        !ownPaths.has(path) && (status === "deleted" || (status === "modified" && isScanned(path))),
    );
    await addHolders(
      holders,
      change,
      sources.map(({ path }) => path),
      scanned,
    );
  }
  const originOf = pairUp(found, holders);
  let before: Judge | undefined;
  const origins = new Map<Secret, Origin>();
  for (const { file, secrets } of found) {
    // A new or redirected link is a new way to the file, with verdicts of its own.
    const isNewLink =
      file.link !== undefined &&
      describePath(change.before.snapshot, file.path).link?.target !== file.link.target;
    for (const secret of isNewLink ? [] : secrets) {
      const path = originOf(file, secret);
      if (path === undefined) continue;
      before ??= judgeBefore(change, request, session.choice.tools);
      const isWorse = regressionsOf(file, file.link ? file : { path }, before, session.judge).length > 0;
      origins.set(secret, { isWorse, wasAllowed: holders.get(secret.digest)?.get(path) ?? false });
    }
  }
  return origins;
}

/** Of a merge's parents, the one that makes the best case for a secret counts. */
export async function originsOf(change: Change, scanned: Scanned): Promise<ReadonlyMap<Secret, Origin>> {
  const origins = new Map<Secret, Origin>();
  for (const side of scanned.found.withSecrets.length === 0 ? [] : await change.fromEachParent()) {
    for (const [secret, { isWorse, wasAllowed }] of await originsIn(side, scanned)) {
      const known = origins.get(secret);
      origins.set(secret, {
        isWorse: isWorse && (known?.isWorse ?? true),
        wasAllowed: wasAllowed || (known?.wasAllowed ?? false),
      });
    }
  }
  return origins;
}
