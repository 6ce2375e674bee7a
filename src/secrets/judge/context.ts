/** Decides whether a provider's name near a shapeless key really speaks of that key. */

import { anyIn, wordsOf } from "../rules/words.js";
import { lineAfter, lineBefore, type Span } from "../search/source.js";
import { isHead, namesNoSecret } from "./name.js";
import { wordiness } from "./values/randomness.js";

const REACH_BEFORE = 200;
const REACH_AFTER = 80;
/** With no word like "key" or "token" to go by, the provider must be named this close. */
const CLOSE = 60;

interface Mention {
  readonly distance: number;
  /** As in a link to github.com, which says nothing of the commit id beside it. */
  readonly isInAddress: boolean;
}

/** Short names such as "fal" or "aws" also turn up inside other words, and by chance in base64. */
function isOwnWord(text: string, start: number, word: string): boolean {
  if (word.length > 5) return true;
  const head = /[A-Za-z0-9]*$/.exec(text.slice(Math.max(0, start - 20), start))?.[0] ?? "";
  const tail = /^[A-Za-z0-9]*/.exec(word.endsWith("-") ? "" : text.slice(start + word.length))?.[0] ?? "";
  const opens = head === "" || /[a-z][A-Z]$/.test(head + text.charAt(start));
  const closes = /^(?:$|[A-Z0-9]|key|api|token|secret|db|js|cloud|ai)/.test(tail);
  return opens && closes && (!/[a-z]/.test(head + tail) || wordiness(`${head} ${tail}`) >= 0.5);
}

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
        /^\w*(?:\.(?:com|io|org|net)\b|\/)/.test(lower.slice(at + word.length)) ||
        /[/@]/.test(text.charAt(at - 1));
      nearest = { distance, isInAddress: isInAddress && !word.includes(".") };
    }
  }
  return nearest;
}

/** How far off the nearest of the words is, or nothing if none of them vouches for the span. */
export function contextDistance(text: string, span: Span, words: readonly string[]): number | undefined {
  const before = text.slice(Math.max(0, span.start - REACH_BEFORE), span.start);
  const after = lineAfter(text, span.end, REACH_AFTER);
  const leading = nearestMention(before, words, "before");
  const mention = leading ?? nearestMention(after, words, "after");
  if (mention === undefined) return undefined;

  const line = lineBefore(text, span.start, CLOSE);
  // A revision, or the last part of a longer value such as ciphertext with its MAC.
  if (/(?:[#@]|\w\.|[\w=]\||,(?:iv|tag):|ENC\[\w+,data:)$/.test(line)) return undefined;
  const label = wordsOf(/([\w.-]+)["'`\]]{0,2} ?(?:[:=]|=>|:=) {0,20}["'`]?$/.exec(line)?.[1] ?? "");
  if (namesNoSecret(label) || anyIn("digests", label)) return undefined;
  const distance = mention.distance + (leading === undefined ? REACH_BEFORE : 0);
  if (label.some(isHead)) return distance;

  const sentence = wordsOf(`${line} ${after}`);
  if (mention.isInAddress || anyIn("digests", sentence) || namesNoSecret(wordsOf(line).slice(-2)))
    return undefined;
  return mention.distance <= CLOSE || (mention.distance <= 2 * CLOSE && sentence.some(isHead))
    ? distance
    : undefined;
}
