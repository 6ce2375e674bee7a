/** One secret gives one finding: where matches overlap, the most specific rule keeps the text. */
import { COPIED_SECRET } from "../known/copies.js";
import type { Match } from "./matcher.js";

interface Candidate extends Match {
  readonly encodings?: readonly string[];
}

const BY_SHAPE: ReadonlySet<string | undefined> = new Set([
  undefined,
  "token",
  "jwt",
  "private-key",
  "key-store",
]);

const TABLE_READERS: ReadonlySet<string | undefined> = new Set(["csv-columns", "printed-table"]);

function specificity({ rule, isCustom }: Candidate): number {
  if (rule === COPIED_SECRET) return 1;
  if (rule.fallback) return rule.severity === "low" ? 0 : 2;
  // A broad rule of a project's own must not hide a secret below the default severity.
  if (isCustom) return rule.severity === "low" ? 1 : 5;
  if (!BY_SHAPE.has(rule.check)) return 3;
  return rule.keywords === undefined && rule.context !== undefined ? 4 : 5;
}

/** A longer prefix in the value narrows a rule, and so does a keyword outside it, such as a URL's scheme. */
function keywordMerits({ rule, value }: Candidate): number[] {
  const keywords = rule.fallback ? [] : (rule.keywords ?? []);
  const inValue = keywords.filter((keyword) => value.includes(keyword));
  return [Math.max(0, ...inValue.map(({ length }) => length)), keywords[0]?.length ?? 0];
}

/** Compared in turn; the higher wins. */
function merits(match: Candidate, disabled: ReadonlySet<string>): number[] {
  return [
    specificity(match),
    Number(!disabled.has(match.rule.id)),
    // Only a table's own reader knows where a cell ends.
    Number(match.verdict !== undefined && TABLE_READERS.has(match.rule.check)),
    match.end - match.start,
    Number(match.isCustom ?? false),
    -(match.distance ?? Number.MAX_SAFE_INTEGER),
    -(match.encodings?.length ?? 0),
    Number(match.rule.path !== undefined),
    Number(!match.verdict?.isThin),
    ...keywordMerits(match),
  ];
}

/** A match that keeps its text, and the others that claimed some of it. */
export interface Winner<T> {
  readonly match: T;
  readonly rivals: readonly T[];
}

/** Past this, a cluster is a chain of repeats, and pairing its matches would take quadratic time. */
const MAX_RIVALS = 64;

export function withoutOverlaps<T extends Candidate>(
  matches: T[],
  disabled: ReadonlySet<string>,
): Winner<T>[] {
  const clusters: T[][] = [];
  let clusterEnd = 0;
  for (const match of matches.sort((a, b) => a.start - b.start)) {
    if (match.start >= clusterEnd) clusters.push([]);
    clusters.at(-1)?.push(match);
    clusterEnd = Math.max(clusterEnd, match.end);
  }
  return clusters.flatMap((cluster) =>
    (cluster.length === 1 ? cluster : bestOf(cluster, disabled)).map((match) => ({
      match,
      rivals: cluster
        .slice(0, MAX_RIVALS)
        .filter((other) => other !== match && other.start < match.end && match.start < other.end),
    })),
  );
}

function bestOf<T extends Candidate>(cluster: readonly T[], disabled: ReadonlySet<string>): T[] {
  const ranked = cluster.map((match) => ({ match, merits: merits(match, disabled) }));
  ranked.sort((a, b) => {
    const differing = a.merits.findIndex((merit, index) => merit !== b.merits[index]);
    if (differing < 0) return a.match.rule.id < b.match.rule.id ? -1 : 1;
    return (b.merits[differing] as number) - (a.merits[differing] as number);
  });
  const offset = (cluster[0] as T).start;
  const taken = new Uint8Array(cluster.reduce((last, { end }) => Math.max(last, end), 0) - offset);
  const kept = ranked.filter(({ match }) => {
    const claim = taken.subarray(match.start - offset, match.end - offset);
    if (claim.includes(1)) return false;
    claim.fill(1);
    return true;
  });
  return kept.map(({ match }) => match).sort((a, b) => a.start - b.start);
}
