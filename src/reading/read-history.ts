/** Finds the secrets in the versions of files that git's history holds, each once for its path. */

import type { History, Version } from "../project/history.js";
import { compareText } from "../project/paths.js";
import type { Project } from "../project/project.js";
import type { ProjectFile } from "../project/walk.js";
import type { RuleChoice } from "../secrets/search/create-detector.js";
import { groupBy, newAmong } from "../support/collections.js";
import { FILTERED } from "./filters.js";
import { Pool } from "./pool.js";
import { type Found, gathered, type ReadOptions, rulesOf } from "./read-secrets.js";
import { isUnread, type Outcome } from "./share.js";
import { firstOfEach } from "./versions.js";

type Wanted = Pick<History, "commits" | "onlyInReflog" | "versions">;

/** Git stores an older version as a delta of a newer one, so this order is the quickest to read. */
function inReadingOrder(versions: readonly Version[]): Version[] {
  const sorted = versions.toSorted((a, b) => compareText(a.path, b.path) || b.turn - a.turn);
  return [...groupBy(sorted, ({ id }) => id).values()].flat();
}

function merged(scans: readonly (readonly [Version, Outcome])[], { commits, onlyInReflog }: Wanted): Outcome {
  const oldestFirst = scans.toSorted(([a], [b]) => a.turn - b.turn || compareText(a.id, b.id));
  const secrets = oldestFirst.map(([{ turn }, outcome]) => {
    const commit = commits[turn];
    return outcome.secrets.map((secret) => ({
      ...secret,
      commit,
      onlyInReflog: onlyInReflog.has(commit ?? ""),
    }));
  });
  const gaps = oldestFirst.flatMap(([, { gaps = [], isStandIn }]) => (isStandIn ? FILTERED : gaps));
  return {
    bytes: 0,
    secrets: firstOfEach(secrets),
    gaps: newAmong(gaps, ({ reason, inside }) => reason + inside),
  };
}

export async function readVersions(
  project: Project,
  wanted: Wanted,
  choice: RuleChoice,
  { pool = new Pool(undefined), baselined = new Set(), originals, onProgress }: ReadOptions,
): Promise<Found> {
  const ordered = inReadingOrder(wanted.versions);
  const work = {
    root: project.root,
    paths: ordered.map(({ path }) => path),
    ids: ordered.map(({ id }) => id),
    isHistory: true,
    rules: rulesOf(choice, { originals }),
    baselined,
  };
  const shares = await pool
    .scan(work, (done) => onProgress?.({ done, total: ordered.length }))
    .finally(() => pool.close());
  const scans = shares.flatMap(({ notable }) =>
    notable.map(([index, outcome]) => [ordered[index] as Version, outcome] as const),
  );
  const outcomes = new Map<ProjectFile, Outcome>();
  for (const [path, group] of groupBy(scans, ([version]) => version.path))
    outcomes.set({ path }, merged(group, wanted));
  const bytes = shares.reduce((sum, share) => sum + share.bytes, 0);
  const unread = scans.filter(([, outcome]) => outcome.isStandIn || isUnread(outcome)).length;
  return { ...gathered(project, outcomes, 0, bytes, () => true), files: ordered.length - unread };
}
