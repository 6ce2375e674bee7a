/** A rule may know only the start of a value. The rest is as secret, and must not be left for `redact` to print. */
import { looksRandom } from "../judge/values/randomness.js";
import { endOf } from "../syntax/tokenizer.js";
import type { Match } from "./matcher.js";
import type { Source } from "./source.js";

const MORE_PARTS = /(?:[._~:|-][\w+/~-]{8,4000}={0,2}){1,8}/y;
const BLANK = /\s/;

/** `rivals` are the other matches on its text, and `limit` is where the next secret starts. */
export function wholeValue<T extends Match>(
  { text }: Source,
  match: T,
  rivals: readonly Match[],
  limit = text.length,
): T {
  const { rule, start } = match;
  const isAsWritten = text.startsWith(match.value, start);
  if (match.isCustom || match.original || (rule.check ?? "token") !== "token" || !isAsWritten) return match;
  const partsEnd = endOf(MORE_PARTS, text, match.end);
  const ends = [
    looksRandom(text.slice(match.end + 1, partsEnd)) ? partsEnd : match.end,
    // Read by its name, the value was taken by its file's syntax.
    ...rivals.flatMap((rival) =>
      rival.verdict && rival.start === start && !BLANK.test(rival.value) ? rival.end : [],
    ),
  ];
  const end = Math.max(match.end, ...ends.filter((each) => each <= limit));
  return end === match.end ? match : { ...match, end, value: text.slice(start, end) };
}
