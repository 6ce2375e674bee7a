/** Follows baseline entries whose files have moved. */

import { groupBy } from "../collections.js";
import { type BaselineEntry, entryFor, hashOf } from "../config/baseline.js";
import type { Project } from "../project/project.js";
import type { FileSecrets } from "../reading/read-secrets.js";
import { ignoredTest } from "../tools/kit/unshared.js";

/**
 * By the fingerprint of an entry whose file is gone, the entry for the one place where its secret is now.
 * A git-ignored file is not gone but only elsewhere, so its secret is new in any other file.
 */
export function movedEntries(
  project: Project,
  entries: readonly BaselineEntry[],
  open: readonly FileSecrets[],
): Map<string, BaselineEntry> {
  const moves = new Map<string, BaselineEntry>();
  if (open.length === 0) return moves;
  const byPath = [...groupBy(entries, ({ path }) => path)];
  for (const [path, group] of byPath.filter(
    ([path]) => !project.kindOf(path) && !ignoredTest(project)(path),
  )) {
    const fingerprints = new Set(group.map(({ fingerprint }) => fingerprint));
    const rules = new Set(group.map(({ rule }) => rule));
    for (const { file, secrets } of open) {
      for (const secret of secrets) {
        const earlier = [...rules]
          .map((rule) => hashOf(rule, path, secret.digest))
          .find((each) => fingerprints.delete(each));
        if (earlier !== undefined) moves.set(earlier, entryFor(file.path, secret));
      }
    }
  }
  return moves;
}
