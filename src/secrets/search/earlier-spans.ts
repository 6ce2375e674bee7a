/**
 * A baseline entry holds a hash of the text that was reported, and an earlier release may have cut that text
 * at other places. These are the other cuts under which the same secret can have been accepted.
 */
import type { Detection } from "../detector.js";
import { lineAfter, lineBefore } from "./source.js";

const REACH = 300;
const MAX_EDGES = 8;

/** Where earlier releases ended a value early: at a quote or a space, and inside a line at a separator too. */
const WORD_ENDINGS = [/\s.*/s, /[\s"'`<].*/, /(?:[\s"`]|'(?![a-z]\w)|<(?!\d)).*/, /'.*/, /".*/, /[;,]$/];
const INLINE_ENDINGS = [/[;,\\].*|&\w+=.*|[.)\]}]{1,3}$/, /[&#;)\\].*/, /\}.*/];

/** Only these few, since a changed password that starts with the accepted one is a new secret. */
function shorterCuts(value: string, before: string): string[] {
  const words = [value, value.replace(/^[=>"'`]+/, "")].flatMap((text) => [
    text,
    ...WORD_ENDINGS.map((ending) => text.replace(ending, "")),
  ]);
  const startsLine = /^\s*(?:export |- |set )?(?!value|default)[\w.-]+\s*[:=]\s*["']?$/.test(before);
  return startsLine
    ? words
    : [...words, ...words.flatMap((word) => INLINE_ENDINGS.map((ending) => word.replace(ending, "")))];
}

/** Any text that holds the value: if that was accepted, so was the value. */
function longerCuts(value: string, before: string, after: string): string[] {
  const heads = Array.from(before.matchAll(/["'`=:>\s(,-]/g), ({ index }) => before.slice(index + 1)).slice(
    -MAX_EDGES,
  );
  const tails = Array.from(after.matchAll(/["'`<\s;,&)}\]\\]|$/g), ({ index }) =>
    after.slice(0, index),
  ).slice(0, MAX_EDGES);
  return ["", ...heads].flatMap((head) => ["", ...tails].map((tail) => head + value + tail));
}

export function earlierSpans(text: string, { value, start, end, rivals = [] }: Detection): string[] {
  const before = lineBefore(text, start, REACH);
  const written = text.slice(start, end);
  const cuts = [...shorterCuts(value, before), ...longerCuts(written, before, lineAfter(text, end, REACH))];
  return [...new Set([...cuts, ...rivals])].filter((cut) => cut !== value && cut.length >= 4);
}
