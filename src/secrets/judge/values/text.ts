/** Tells labels and sentences from passphrases, and from passwords with a space in them. */
import { isIn, wordsOf } from "../../rules/words.js";
import { wordiness } from "./randomness.js";
import { countOf, knownShare, knownWords, speaksOfCredential, spokenShare } from "./vocabulary.js";

/** Three or more, with a digit here or there. */
const WORDS_WITH_ONE_SEPARATOR =
  /^(?:\d{1,4}[-_. ]?)?[A-Za-z][a-z]{2,}\d{0,2}([-_. ,+])(?:(?:[A-Za-z][a-z]{2,}\d{0,2}|\d{1,4})\1)+[A-Za-z][a-z]{2,}(?:\1?\d{1,4})?!?$/;
const WORDS_WITH_CAPITALS = /^(?:[A-Z][a-z]{2,}\d?){4,}$/;
const OPENS_SENTENCE = /^[A-Z][a-z]+ [a-z]/;

/** Names and sentences have the same form, but more of their words are the common ones. */
export function isPassphrase(value: string): boolean {
  if (
    !(WORDS_WITH_ONE_SEPARATOR.test(value) || WORDS_WITH_CAPITALS.test(value)) ||
    OPENS_SENTENCE.test(value)
  )
    return false;
  const words = wordsOf(value);
  const telling = words.filter(
    (word) => speaksOfCredential(word) || isIn("sentenceWords", word) || isIn("standIns", word),
  );
  const common = words.filter((word) => isIn("common", word) && !telling.includes(word));
  const weight = 1.5 * telling.length + common.length;
  if (words.length === 3) return weight === 0 && !value.includes(" ") && !value.includes(".");
  return value.includes(".")
    ? weight === 0
    : weight < words.length / 2 || (weight === common.length && weight <= words.length / 2);
}

const SENTENCE = /^[A-Z][a-z]+ [a-z]+\b[^\d]*$/;

/** The commonest text, told at once. */
export const isSentence = (value: string): boolean => SENTENCE.test(value);

const NOT_ASCII = /[^\s!-~]/;
const BLANK = /\s/;
const DIGITS_OF_A_PASSWORD = /\d\d[!-/:-@]?$|^(?=.*[a-z])(?=.*[A-Z])(?=.*\d[A-Za-z])/;

/** With a letter of another script, a value is a label unless it has a password's digits. */
export const isForeignText = (value: string): boolean =>
  NOT_ASCII.test(value) && (BLANK.test(value) || value.length > 64 || !DIGITS_OF_A_PASSWORD.test(value));

const SYMBOL = /[^\w\s]/g;
const SPACE = / /g;
const CHANGE_OF_KIND = /[a-z][A-Z\d]|[A-Z][A-Z\d]|\d[A-Za-z]/g;
const CHANGE_INSIDE_WORD = /[a-z][A-Z]|[A-Z]{2}[a-z]|[A-Za-z]\d+[A-Za-z]/g;

/** Letters, digits and symbols in no order, as a generator with a wide alphabet gives. */
const isNoise = (value: string): boolean =>
  value.length >= 32 &&
  new Set(value.match(SYMBOL)).size >= 7 &&
  countOf(value, CHANGE_OF_KIND) >= value.length / 16 &&
  countOf(value, SPACE) <= value.length / 8 &&
  spokenShare(value) < 0.55;

/** Words in any language keep their case, so spaces do not make a label of what changes it at random. */
const isJumble = (value: string): boolean =>
  value.length >= 12 &&
  value.length <= 64 &&
  countOf(value, CHANGE_INSIDE_WORD) >= Math.max(2, value.length / 8) &&
  wordiness(value) < 0.5 &&
  !knownWords(value).some(({ length }) => length > 3);

const FEW_WORDS_AND_A_NUMBER = /^(?:[A-Za-z]+ ){1,3}[A-Za-z]*\d{2,}[!?#*]?$/;
const FEW_PLAIN_PIECES = /^[\w!#@*-]{1,16}(?: [\w!#@*-]{1,16}){1,3}$/;
const DIGIT_INSIDE_WORD = /[A-Za-z]{2}\d[a-z]{2}|[A-Za-z]\d[a-z]+\d|[A-Z][a-z]{2,}\d{2}/;

const isOddWords = (value: string): boolean =>
  (FEW_WORDS_AND_A_NUMBER.test(value) && knownWords(value).length === 0) ||
  (FEW_PLAIN_PIECES.test(value) && DIGIT_INSIDE_WORD.test(value) && knownShare(value) < 0.4);

/** With a space, it is a label or a sentence unless it is noise, or a few odd words with digits. */
export const isText = (value: string): boolean =>
  BLANK.test(value) && !isNoise(value) && !isJumble(value) && !isOddWords(value);
