/** A list of files that several threads work through, and what each brings back. */
import type { SkipReason } from "../project/walk.js";
import type { RuleChoice } from "../secrets/search/create-detector.js";
import type { FileScan } from "../secrets/search/file-scanner.js";
import type { Secret } from "../secrets/secret.js";

export interface Work {
  readonly root: string;
  /** Where each file is read, unless `ids` says. */
  readonly paths: readonly string[];
  /** The blob of each path. Paths that share one are next to each other. */
  readonly ids?: readonly string[];
  /** Where a path comes again, its earlier versions follow, and a secret is told only for the last that holds it. */
  readonly isHistory?: boolean;
  readonly rules: RuleChoice;
  /** Those of the paths that the baseline has entries for. */
  readonly baselined: ReadonlySet<string>;
}

export interface Job extends Work {
  /** On shared memory: the index of the next file that no thread has taken. */
  readonly next: Int32Array;
}

export interface Gap {
  readonly reason: SkipReason;
  readonly inside?: string;
}

export interface Outcome {
  readonly bytes: number;
  readonly secrets: readonly Secret[];
  /** What was not read. */
  readonly gaps?: readonly Gap[];
  readonly isStandIn?: boolean;
  readonly isPlain?: boolean;
}

/** One thread's part of the work. Only files with something to tell are listed. */
export interface Share {
  count: number;
  bytes: number;
  readonly notable: [index: number, outcome: Outcome][];
}

export type AfterFile = (index: number, share: Share) => void;

export const notRead = (reason: SkipReason): Outcome => ({ bytes: 0, secrets: [], gaps: [{ reason }] });

export const outcomeOf = (scan: FileScan): Outcome =>
  scan.cutShort ? { bytes: scan.bytes, secrets: scan.secrets, gaps: [{ reason: scan.cutShort }] } : scan;

/** Such a file is not counted among those that were scanned. */
export const isUnread = ({ gaps = [], secrets }: Outcome): boolean =>
  secrets.length === 0 && gaps.some(({ inside }) => inside === undefined);

export const isNotable = ({ secrets, gaps, isStandIn }: Outcome): boolean =>
  secrets.length > 0 || gaps !== undefined || isStandIn === true;

export function addOutcome(share: Share, index: number, outcome: Outcome): void {
  share.count++;
  share.bytes += outcome.bytes;
  if (isNotable(outcome)) share.notable.push([index, outcome]);
}
