/** Values that only hold a secret's place: masks, sequences, stock words and instructions. */
import { builtInRules } from "../../rules/built-in.js";
import { anyIn } from "../../rules/words.js";
import { firstSign, type Signs } from "../signs.js";
import { isStockWord } from "./chosen.js";
import { isSequence } from "./randomness.js";
import { countOf, knownShare, knownWords, spokenShare } from "./vocabulary.js";

/** A value is bytes read as Latin-1, so these are a bullet and an ellipsis. */
const MASKS = /([x*#.0_?-])\1{2,}|(?:\xe2\x80[\xa2\xa6])+/gi;
const PLAIN_MASK = /xxx|\*{3}/i;
const WORDS_AND_SEPARATORS = /^[\w :.-]*$/;
const CUT_SHORT = /(?:\.{3}|\xe2\x80\xa6)$|^[\w-]{0,24}(?:\.{3}|\xe2\x80\xa6)[\w=-]{0,12}$/;
const REPEATED = /^(.{1,10}?)\1+$/;
const PREFIX_AND_HYPHENS = /^(?:[a-z]{2,8}[_-]){1,2}|-/g;
const NUMBER = /\d+/g;

function isMasked(value: string): boolean {
  const rest = value.replace(MASKS, "");
  if (value.length - rest.length >= Math.max(6, value.length / 4)) return true;
  return (
    PLAIN_MASK.test(value) && WORDS_AND_SEPARATORS.test(rest) && (rest.length < 5 || spokenShare(rest) >= 0.8)
  );
}

const PADDING: Signs<string> = {
  "a repeat": (value) => REPEATED.test(value) || REPEATED.test(value.replaceAll("-", "")),
  "a mask": isMasked,
  "cut short": (value) => CUT_SHORT.test(value),
  "a sequence": (value) => isSequence(value.replace(PREFIX_AND_HYPHENS, "").toLowerCase()),
};

/** Whether the value was typed to fill the space, with no words to it. */
export const isPadding = (value: string): boolean => firstSign(PADDING, value) !== undefined;

const SHORT_WITH_SEPARATOR = /^(?=.*[_-])[\w-]{3,32}$/;
const ENDS_IN_SEPARATOR = /^[\w-]{2,}[_-]$/;
const SHORTEST_BODY = 12;

let prefixes: readonly string[] | undefined;

function isBarePrefix(value: string): boolean {
  if (!SHORT_WITH_SEPARATOR.test(value)) return false;
  prefixes ??= builtInRules()
    .flatMap(({ check, context, keywords = [] }) => (check || context ? [] : keywords))
    .filter((keyword) => ENDS_IN_SEPARATOR.test(keyword));
  return prefixes.some((prefix) => value.startsWith(prefix) && value.length - prefix.length < SHORTEST_BODY);
}

const withPairs = (words: readonly string[]): string[] =>
  words.flatMap((word, index) => [word, word + words[index + 1]]);

/** `your-key-here`. Such a word must stand among words: a long random value can spell one by chance. */
export const isStandIn = (value: string): boolean =>
  anyIn("standIns", withPairs(knownWords(value))) &&
  (knownShare(value) > 0.5 || (spokenShare(value) >= 0.8 && countOf(value, NUMBER) < 2));

export const FILLER: Signs<string> = {
  ...PADDING,
  "a stock word": isStockWord,
  "a provider's prefix with too little behind it": isBarePrefix,
};
