/** What a scan left out, in words. None of it is escaped yet. */

import type { Skipped, SkipReason } from "../project/walk.js";
import { isGap } from "../scan/result.js";
import { groupBy } from "../support/collections.js";
import { counted, somePaths } from "./style.js";

const SKIP_NOUNS: Readonly<Record<SkipReason, readonly [one: string, many?: string]>> = {
  binary: ["binary file"],
  "dependency-folder": ["dependency folder"],
  config: ["path under skip:", "paths under skip:"],
  submodule: ["submodule"],
  filtered: [
    "file whose content, behind LFS or another filter, is not on disk",
    "files whose content, behind LFS or another filter, is not on disk",
  ],
  "special-file": ["pipe or device", "pipes or devices"],
  "dead-link": ["dead link"],
  "link-loop": ["looping link"],
  "link-outside": ["link out of the project", "links out of the project"],
  vanished: ["file that vanished", "files that vanished"],
  unreadable: ["unreadable path"],
  "too-large": ["file that is too large", "files that are too large"],
  "too-deep": ["folder nested too deep", "folders nested too deep"],
  "too-many-links": ["folder past the limit on links", "folders past the limit on links"],
  "too-many-findings": ["file with too many findings", "files with too many findings"],
  unopened: ["file in a format that ctxguard cannot open", "files in formats that ctxguard cannot open"],
  encrypted: ["encrypted file"],
  damaged: ["damaged file"],
  "too-nested": ["archive nested too deep", "archives nested too deep"],
  "too-many-members": ["archive with too many members", "archives with too many members"],
  "too-slow": ["archive that took too long", "archives that took too long"],
  shallow: ["shallow clone's history; `git fetch --unshallow` gets the rest"],
  "not-checked-out": ["path that a sparse checkout lacks", "paths that a sparse checkout lacks"],
  "not-fetched": ["path with a version that this clone lacks", "paths with versions that this clone lacks"],
};

const ONLY_COUNTED: ReadonlySet<SkipReason> = new Set(["binary", "dependency-folder", "config"]);

export function skippedText(skipped: readonly Skipped[]): string {
  const parts = Array.from(
    groupBy(skipped, ({ reason }) => reason),
    ([reason, group]) => {
      const [one, many] = SKIP_NOUNS[reason];
      if (reason === "shallow") return `a ${one}`;
      const places = group.map(({ path, inside }) => ({
        path: inside === undefined ? path : `${path}!/${inside}`,
      }));
      return counted(group.length, one, many) + (ONLY_COUNTED.has(reason) ? "" : ` (${somePaths(places)})`);
    },
  );
  return parts.join(", ");
}

/** For a format that programs read: a sentence for each path that was left out, or for each kind that is only counted. */
export function skippedNotices(skipped: readonly Skipped[]): string[] {
  const groups = groupBy(skipped, (each) => (ONLY_COUNTED.has(each.reason) ? each.reason : each));
  return Array.from(groups.values(), (group) => `Not scanned: ${skippedText(group)}.`);
}

export function incompleteText(skipped: readonly Skipped[]): string[] {
  const gaps = skipped.filter(isGap);
  return gaps.length === 0 ? [] : [`The scan is incomplete: it could not read all of ${skippedText(gaps)}.`];
}
