/** Tries the regexes under the config's `allow` on each secret, while its text is at hand. */
import { linesAround, matchingPatterns } from "../judge/allow.js";
import type { Secret } from "../secret.js";
import type { Match } from "./matcher.js";
import { lineBefore } from "./source.js";

const NAME_REACH = 200;

/** The regexes of an entry under `allow` that need a secret's text. */
export type AllowedTexts = Partial<Readonly<Record<"value" | "match" | "line", string>>>;

/** All that its rule matched: a value that was judged by its name starts with that name. */
function matchOf(text: string, { start, end, matched, verdict, key = "" }: Match): string {
  const before = lineBefore(text, start, NAME_REACH);
  const at = verdict && key !== "" ? before.lastIndexOf(key) : -1;
  return (
    matched ??
    (at < 0 ? "" : before.slice(at)) +
      text.slice(start, end) +
      (/^["'`]/.exec(text.slice(end, end + 1)) ?? "")
  );
}

export function allowMatches(
  text: string,
  found: readonly Match[],
  entries: readonly AllowedTexts[],
): Pick<Secret, "valueMatches" | "textMatches">[] {
  if (entries.length === 0) return [];
  const matching = (field: keyof AllowedTexts, textOf: (each: Match) => string): string[][] => {
    const patterns = entries.flatMap((entry) => entry[field] ?? []);
    return patterns.length === 0
      ? []
      : matchingPatterns(
          found.map((each) => ({ value: textOf(each) })),
          patterns,
        );
  };
  const values = matching("value", ({ value }) => value);
  const matches = matching("match", (each) => matchOf(text, each));
  const lines = matching("line", (each) => linesAround(text, each));
  return found.map((_, index) => ({
    valueMatches: values[index],
    textMatches: { match: matches[index], line: lines[index] },
  }));
}
