/** What people do to a word to make a password of it. */
import { isIn } from "../../rules/words.js";
import { wordiness } from "./randomness.js";
import { isKnown } from "./vocabulary.js";

const LETTER_FOR: Readonly<Record<string, string>> = {
  "@": "a",
  $: "s",
  0: "o",
  1: "i",
  3: "e",
  4: "a",
  5: "s",
  7: "t",
};
const STANDS_FOR_LETTER = /[@$013457]/g;

const spelledOut = (text: string): string =>
  text.replace(STANDS_FOR_LETTER, (sign) => LETTER_FOR[sign] as string);

const WORD_WITH_DIGITS = /([A-Z]?[a-z]*)(?<=[A-Za-z])([013457]{1,2})(?!\d)([a-z]*)/g;

/** `secur3`, `W0rd`, `compl3x`. In `auth0client` and `user1Name` the digit follows a whole word. */
function hasDigitsForLetters(value: string): boolean {
  return Array.from(value.matchAll(WORD_WITH_DIGITS)).some(([piece, head = "", , tail = ""]) => {
    const word = spelledOut(piece).toLowerCase();
    if (word.length < 4 || (head.length > 2 && isKnown(head.toLowerCase()))) return false;
    return isKnown(word) || (head.length > 1 && tail !== "" && !isKnown(tail) && wordiness(word) >= 0.8);
  });
}

const ENDS_IN_YEAR_OR_SYMBOL =
  /^[!@#$*]?[A-Za-z]+(?:[_.@#&-][A-Za-z]+)?(?:[_.@#$%&*!-]{0,2}\d{2,}[A-Za-z]?[!@#$%&*?.]{0,3}|\d?[!@#$%*]{1,3}\d?)$/;
const SYMBOL_BESIDE_DIGITS = /[A-Za-z][!@#$%^&*][A-Za-z0-9]*\d|\d[!@#$%^&*]/;

/** Names and labels are made of words too, but nobody does this to them. */
export const isDressedUp = (value: string): boolean =>
  ENDS_IN_YEAR_OR_SYMBOL.test(value) || SYMBOL_BESIDE_DIGITS.test(value) || hasDigitsForLetters(value);

const COUNTER = /[_-]?(?:0?\d|12|123|1234|12345|123456)$|!$/;
const QUALIFIER = /^(?:my|new|old|test|top)[_-]?(?=...)/;
const SEPARATORS = /[_-]/g;

export const isStockWord = (word: string): boolean =>
  isIn("stockPasswords", word.toLowerCase().replace(QUALIFIER, "").replace(SEPARATORS, ""));

const DECORATION = /[\d!#*]+$/;

/** `Passw0rd!`, which is what people type where a service wants digits and symbols. */
export const isStockAtHeart = (value: string): boolean =>
  isStockWord(spelledOut(value.replace(DECORATION, "")));

/** `P@ssw0rd`, `secret123`: a stock word, spelt another way or with a counter. With both, somebody chose it. */
export const isStockPassword = (value: string): boolean =>
  !isStockWord(value) && (isStockWord(value.replace(COUNTER, "")) || isStockWord(spelledOut(value)));
