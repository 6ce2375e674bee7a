/** The lines that an edit changes, fit to be shown. */

import { type Detector, reported } from "../secrets/detector.js";
import { looksRandom } from "../secrets/judge/values/randomness.js";
import { asText } from "../secrets/rules/words.js";
import { Source } from "../secrets/search/source.js";
import { splitLines } from "../text/lines.js";
import type { Draft } from "./draft.js";

export const MASK = "********";
const LONGEST_LINE = 200;
const MAY_BE_KEY = /[\w+/=-]{16,}/g;

/** Each line that only one of the two has, after its sign. A line that moved is no news. */
function changedLines(before: string, after: string): string[] {
  const [old, now] = [splitLines(before), splitLines(after)];
  const only = (lines: readonly string[], others: readonly string[], sign: string): [number, string][] => {
    const shared = new Set(others);
    return lines.flatMap((line, index) =>
      shared.has(line) ? [] : [[index, sign + line] as [number, string]],
    );
  };
  const added = only(now, old, "+");
  const removed = only(old, now, "-");
  // Lines that were added above, such as an import, come first.
  const extra = added.splice(0, Math.max(0, added.length - removed.length));
  return [...extra, ...removed.flatMap((line, index) => [line, ...added.slice(index, index + 1)])].map(
    ([, line]) => line,
  );
}

function clipped(line: string): string {
  if (line.length <= LONGEST_LINE) return line;
  const from = Math.max(1, line.search(/\*{8}|[Ee]nv|ENV/) - LONGEST_LINE / 2);
  return `${line[0]}${from > 1 ? "…" : ""}${line.slice(from, from + LONGEST_LINE)}…`;
}

/** The rest of a line may hold another secret, so all that may be one is masked, whatever its severity. */
export function previewOf({ path, original, text }: Draft, detector: Detector): string[] {
  const found = detector.detect(Source.of(original, path)).map(reported);
  const values = found
    .map(({ start, end }) => original.slice(start, end))
    .sort((a, b) => b.length - a.length);
  const masked = (bytes: string): string =>
    values.reduce((rest, value) => rest.replaceAll(value, MASK), bytes);
  return changedLines(masked(original), masked(text)).map((line) =>
    clipped(line[0] + asText(line.slice(1)).replace(MAY_BE_KEY, (word) => (looksRandom(word) ? MASK : word))),
  );
}
