/** How much of a value is words, and whether they are the words that programs and manuals use. */
import { flatMap } from "../../../support/collections.js";
import { remembering } from "../../../support/remember.js";
import { anyIn, listed, piecesOf, type WordList, wordsOf } from "../../rules/words.js";
import { wordiness } from "./randomness.js";

const LONGEST_WORD = 16;
const LONGEST_RUN = 48;

let known: ReadonlySet<string> | undefined;

export const LETTER: RegExp = /[A-Za-z]/g;
export const LETTER_OR_DIGIT: RegExp = /[A-Za-z0-9]/g;
const VOWEL = /[aeiouy]/i;
const SHORT_WORDS = ["my", "me", "db", "pw"];

export function isKnown(word: string): boolean {
  known ??= new Set(
    (["common", "credentialWords", "standIns", "stock"] as const).flatMap((list) => [...listed(list)]),
  );
  return known.has(word);
}

/** `mysecretkey` as three words. Of the shortest words few are allowed, since any letters can be cut into them. */
function splitRun(run: string): string[] | undefined {
  const splits: (string[] | undefined)[] = [[]];
  for (let end = 2; end <= run.length; end++) {
    for (let start = Math.max(0, end - LONGEST_WORD); start < end && !splits[end]; start++) {
      const head = splits[start];
      const word = head && run.slice(start, end);
      if (word && (word.length > 2 ? isKnown(word) : SHORT_WORDS.includes(word)))
        splits[end] = [...head, word];
    }
  }
  return splits[run.length];
}

const knownIn = remembering(
  (word): readonly string[] => {
    if (isKnown(word)) return [word];
    return (word.length > 4 && word.length <= LONGEST_RUN && splitRun(word)) || [];
  },
  ({ length }) => length > 0,
);

/** The known words in a value, joined ones too. */
export const knownWords = (value: string): string[] => flatMap(wordsOf(value), knownIn);

export const countOf = (value: string, characters: RegExp): number => value.match(characters)?.length ?? 0;

/** The share of a value's letters that are in known words. */
export function knownShare(value: string): number {
  const letters = countOf(value, LETTER);
  return letters === 0 ? 0 : knownWords(value).join("").length / letters;
}

/** The share of a value's letters that are in pieces which are known or can be spoken: near 0.2 for a key. */
export function spokenShare(value: string): number {
  const pieces = piecesOf(value);
  const spoken = pieces.filter(
    (piece) =>
      knownIn(piece.toLowerCase()).length > 0 ||
      (piece.length > 2 && VOWEL.test(piece) && wordiness(piece) >= 0.6),
  );
  return pieces.length === 0 ? 1 : spoken.join("").length / pieces.join("").length;
}

const LETTER_AFTER_DIGITS = /\d+[A-Za-z]/g;
const RARE_IN_NAMES = /[!@#^&~`+]/g;
const RARE_IN_SNAKE_CASE = /[;?*\\]/g;
const SEPARATORS = /[\W_]+/;
const PART_IN_ONE_CASE = /^(?:[a-z]*|[A-Z]*)\d*[A-Za-z]?$/;
const THREE_LETTERS = /[A-Za-z]{3}/;
const SHORT_NAMES_AND_BRACKETS = /^[\w$.()[\]{} ]*$/;

const isSnakeCase = (text: string): boolean =>
  text.includes("_") &&
  text.split(SEPARATORS).every((part) => PART_IN_ONE_CASE.test(part)) &&
  countOf(text, RARE_IN_SNAKE_CASE) < 2;

/** Whether a programmer could have written this for a name or an expression. */
export function readsAsName(text: string): boolean {
  if (countOf(text, LETTER_AFTER_DIGITS) > 2 || countOf(text, RARE_IN_NAMES) > 3) return false;
  if (isSnakeCase(text) || (text.length <= 8 && countOf(text, LETTER) <= 3)) return true;
  if (!THREE_LETTERS.test(text)) return SHORT_NAMES_AND_BRACKETS.test(text);
  return spokenShare(text) >= (knownWords(text).some(({ length }) => length > 3) ? 0.5 : 0.75);
}

/** Tells whether a text has one of a list's longer words anywhere in it. */
function finderOf(list: WordList, shortest: number): (text: string) => boolean {
  let regex: RegExp | undefined;
  return (text) => {
    regex ??= new RegExp([...listed(list)].filter(({ length }) => length >= shortest).join("|"));
    return regex.test(text.toLowerCase());
  };
}

export const holdsLongWord: (text: string) => boolean = finderOf("common", 5);
const holdsCredentialWord = finderOf("credentialWords", 6);

/** Whether the value speaks of a password or a key, as its label or its name does. */
export const speaksOfCredential = (value: string): boolean =>
  holdsCredentialWord(value) || anyIn("credentialWords", knownWords(value));
