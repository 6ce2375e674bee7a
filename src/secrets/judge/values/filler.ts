/** Values that only hold a secret's place: masks, sequences, stock words and instructions. */
import { builtInRules } from "../../rules/built-in.js";
import { anyIn } from "../../rules/words.js";
import { isSequence } from "./randomness.js";
import { countOf, knownShare, knownWords, spokenShare } from "./vocabulary.js";

/** A value is bytes read as Latin-1, so these are a bullet and an ellipsis. */
const MASKS = /([x*#.0_?-])\1{2,}|(?:\xe2\x80[\xa2\xa6])+/gi;
const CUT_SHORT = /(?:\.{3}|\xe2\x80\xa6)$|^[\w-]{0,24}(?:\.{3}|\xe2\x80\xa6)[\w=-]{0,12}$/;
const REPEATED = /^(.{1,10}?)\1+$/;
const SHORTEST_BODY = 12;

function isMasked(value: string): boolean {
  const rest = value.replace(MASKS, "");
  const hidden = value.length - rest.length;
  if (hidden >= Math.max(6, value.length / 4) || CUT_SHORT.test(value)) return true;
  return (
    /xxx|\*{3}/i.test(value) && /^[\w :.-]*$/.test(rest) && (rest.length < 5 || spokenShare(rest) >= 0.8)
  );
}

let prefixes: readonly string[] | undefined;

/** A provider's prefix with too little behind it for a key. */
function isBarePrefix(value: string): boolean {
  if (!/^[\w-]{3,32}$/.test(value) || !/[_-]/.test(value)) return false;
  prefixes ??= builtInRules()
    .flatMap(({ check, context, keywords = [] }) => (check || context ? [] : keywords))
    .filter((keyword) => /^[\w-]{2,}[_-]$/.test(keyword));
  return prefixes.some((prefix) => value.startsWith(prefix) && value.length - prefix.length < SHORTEST_BODY);
}

const LEET: Readonly<Record<string, string>> = { "@": "a", $: "s", "0": "o", "3": "e", "4": "a", "5": "s" };

/** `P@ssw0rd`, `secret123`: the word itself, spelt another way or with a counter. */
function isStockPassword(value: string): boolean {
  const word = value
    .replace(/[_-]?(?:0?\d|12|123|1234|12345|123456)$/, "")
    .replace(/[@$0345]/g, (character) => LEET[character] as string);
  return /^(?:my|new|old|test|top)?[_-]?(?:pass(?:word|wd)?|secret|token|key|test|user|abc|foo|bar)$/i.test(
    word,
  );
}

/** `your-key-here`. Such a word must stand among words: a long random value can spell one by chance. */
export const isStandIn = (value: string): boolean =>
  anyIn("standIns", knownWords(value)) &&
  (knownShare(value) > 0.5 || (spokenShare(value) >= 0.8 && countOf(value, /\d+/g) < 2));

/** Whether the value was typed to fill the space, with no words to it. */
export const isPadding = (value: string): boolean =>
  REPEATED.test(value) ||
  isMasked(value) ||
  isSequence(value.replace(/^(?:[a-z]{2,8}[_-]){1,2}|-/g, "").toLowerCase());

export const isFiller = (value: string): boolean =>
  isPadding(value) || isStockPassword(value) || isBarePrefix(value);
