/** Follows baseline entries whose files have moved. */

import { type BaselineEntry, entryFor, hashOf } from "../../config/baseline.js";
import type { Change } from "../../project/change.js";
import type { FileSecrets } from "../../reading/read-secrets.js";
import type { Session } from "../../session/session.js";
import { groupBy } from "../../support/collections.js";
import { ignoredTest } from "../../tools/kit/unshared.js";
import { regressionsOf } from "../change/changed-files.js";

/** A git-ignored file is not gone but only elsewhere. In a change, only a file that it deletes can have moved. */
function goneTest({ project }: Session, change: Change | undefined): (path: string) => boolean {
  const deleted = new Set(change?.paths.filter(({ status }) => status === "deleted").map(({ path }) => path));
  return (path) => (change ? deleted.has(path) : !project.kindOf(path) && !ignoredTest(project)(path));
}

/** By the fingerprint of an entry whose file is gone, the entry for the one place where its secret is now, and no worse off. */
export function movedEntries(
  session: Session,
  change: Change | undefined,
  entries: readonly BaselineEntry[],
  open: readonly FileSecrets[],
): Map<string, BaselineEntry> {
  const moves = new Map<string, BaselineEntry>();
  if (open.length === 0) return moves;
  const { judge } = session;
  const isGone = goneTest(session, change);
  for (const [path, group] of [...groupBy(entries, (entry) => entry.path)].filter(([path]) => isGone(path))) {
    const fingerprints = new Set(group.map(({ fingerprint }) => fingerprint));
    const rules = [...new Set(group.map(({ rule }) => rule))];
    for (const { file, secrets } of open) {
      for (const secret of secrets) {
        const earlier = rules
          .map((rule) => hashOf(rule, path, secret.digest))
          .find((each) => fingerprints.has(each));
        if (earlier === undefined || regressionsOf(file, { path }, judge, judge).length > 0) continue;
        fingerprints.delete(earlier);
        moves.set(earlier, entryFor(file.path, secret));
      }
    }
  }
  return moves;
}
