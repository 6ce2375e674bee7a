/** Decides whether a provider's name near a shapeless key really speaks of that key. */

import { LOCK_FILE } from "../../project/file-roles.js";
import { anyIn, isIn, wordsOf } from "../rules/words.js";
import { lineAfter, lineBefore, type Source, type Span } from "../search/source.js";
import { isHead, isOfOtherKind, isTransformed, namesNoSecret, wordsOfName } from "./name.js";
import { wordiness } from "./values/randomness.js";

const REACH_BEFORE = 200;
const REACH_AFTER = 80;
/** With no word like "key" or "token" to go by, the provider must be named this close. */
const CLOSE = 60;

interface Mention {
  readonly distance: number;
  /** As in a link to github.com, which says nothing of the commit id beside it. */
  readonly isInAddress: boolean;
  /** As in `"icon": "twitch"`. */
  readonly isOtherValue: boolean;
}

const LAST_RUN = /[A-Za-z0-9]*$/;
const FIRST_RUN = /^[A-Za-z0-9]*/;
const CAMEL_HUMP = /[a-z][A-Z]$/;
const MAY_FOLLOW_NAME = /^(?:$|[A-Z0-9]|key|api|token|secret|db|js|cloud|ai)/;
const LOWER_CASE = /[a-z]/;

/** Short names such as "fal" or "aws" also turn up inside other words, and by chance in base64. */
function isOwnWord(text: string, start: number, word: string): boolean {
  if (word.length > 5) return true;
  const head = LAST_RUN.exec(text.slice(Math.max(0, start - 20), start))?.[0] ?? "";
  const tail = FIRST_RUN.exec(word.endsWith("-") ? "" : text.slice(start + word.length))?.[0] ?? "";
  const opens = head === "" || CAMEL_HUMP.test(head + text.charAt(start));
  return (
    opens &&
    MAY_FOLLOW_NAME.test(tail) &&
    (!LOWER_CASE.test(head + tail) || wordiness(`${head} ${tail}`) >= 0.5)
  );
}

const REST_OF_ADDRESS = /^\w*(?:\.(?:com|io|org|net)\b|\/)/;
const OPENS_OTHER_VALUE = /["']: ?["'][\w -]{0,20}$/;

function nearestMention(
  text: string,
  words: readonly string[],
  side: "before" | "after",
): Mention | undefined {
  const lower = text.toLowerCase();
  let nearest: Mention | undefined;
  for (const word of words) {
    for (let at = lower.indexOf(word); at >= 0; at = lower.indexOf(word, at + 1)) {
      const distance = side === "before" ? text.length - at - word.length : at;
      if (!isOwnWord(text, at, word) || (nearest !== undefined && nearest.distance <= distance)) continue;
      const isInAddress =
        REST_OF_ADDRESS.test(lower.slice(at + word.length)) || text[at - 1] === "/" || text[at - 1] === "@";
      const isOtherValue = OPENS_OTHER_VALUE.test(text.slice(Math.max(0, at - 24), at));
      nearest = { distance, isInAddress: isInAddress && !word.includes("."), isOtherValue };
    }
  }
  return nearest;
}

/** A revision, or the last part of a longer value such as ciphertext with its MAC. */
const INSIDE_OTHER_VALUE = /(?:[#@]|\w\.|[\w=]\||,(?:iv|tag):|ENC\[\w+,data:|EJ\[\d:\S*)$/;
const OWN_NAME = /([\w.-]+)["'`\]]{0,2} ?(?:[:=]|=>|:=) {0,20}["'`]?$/;

/** How far off the nearest of the words is, or nothing if none of them vouches for the span. */
export function contextDistance(
  { text, path }: Source,
  span: Span,
  words: readonly string[],
): number | undefined {
  const before = text.slice(Math.max(0, span.start - REACH_BEFORE), span.start);
  const after = lineAfter(text, span.end, REACH_AFTER);
  const leading = nearestMention(before, words, "before");
  const mention = leading ?? nearestMention(after, words, "after");
  if (mention === undefined || LOCK_FILE.test(path)) return undefined;

  const line = lineBefore(text, span.start, CLOSE);
  if (INSIDE_OTHER_VALUE.test(line)) return undefined;
  const label = wordsOf(OWN_NAME.exec(line)?.[1] ?? "");
  if (namesNoSecret(label) || anyIn("digests", label) || isTransformed(label.slice(0, -1))) return undefined;
  const lead = wordsOfName(line);
  if (lead.at(-1) === "token" && isOfOtherKind(lead.slice(0, -1))) return undefined;
  const distance = mention.distance + (leading === undefined ? REACH_BEFORE : 0);
  if (label.some(isHead)) return distance;
  // The value's own name says more than another field's value does.
  if (mention.isOtherValue && label.length > 0 && !isIn("valueFields", label.join(""))) return undefined;

  const sentence = wordsOf(`${line} ${after}`);
  if (mention.isInAddress || anyIn("digests", sentence) || namesNoSecret(wordsOf(line).slice(-2)))
    return undefined;
  return mention.distance <= CLOSE || (mention.distance <= 2 * CLOSE && sentence.some(isHead))
    ? distance
    : undefined;
}
