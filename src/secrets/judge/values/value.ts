/** The reading of a value: what is it? Whatever nothing else explains may be a secret. */
import { remembering } from "../../../support/remember.js";
import { isIn, wordsOf } from "../../rules/words.js";
import { firstSign, type Signs } from "../signs.js";
import { isStockPassword } from "./chosen.js";
import { CODE, isEverydayWords } from "./code.js";
import { FILLER, isStandIn } from "./filler.js";
import { CIPHERTEXT, PUBLIC } from "./opaque.js";
import { looksRandom, UUID, wordiness } from "./randomness.js";
import { REFERENCES } from "./references.js";
import { isForeignText, isPassphrase, isSentence, isText } from "./text.js";
import {
  countOf,
  holdsLongWord,
  knownShare,
  knownWords,
  LETTER_OR_DIGIT,
  spokenShare,
} from "./vocabulary.js";

/**
 * `generated`: long and random. `hex`: hex digits or a UUID, as keys, ids and digests all are.
 * `chosen`: short and random, or words with digits or symbols. `phrase`: a passphrase, or a long run of
 * syllables. `words`: a plain word or two, or a number. `stock`: what manuals put for a password.
 */
export type Candidate = "generated" | "hex" | "chosen" | "phrase" | "words" | "stock";
export type ValueKind = Candidate | "filler" | "reference" | "code" | "text" | "ciphertext" | "public";

export interface ValueReading {
  readonly kind: ValueKind;
  readonly why: string;
}

const SHORTEST = 4;
const SHORTEST_CHOSEN = 6;
export const SHORTEST_KEY = 16;
/** Enough of a long value to tell what it is. */
const SAMPLE = 320;

const HEX_DIGITS = /^(?:0x)?(?:[0-9a-f]+|[0-9A-F]+)$/;
const GROUPS_OF_HEX = /^[0-9a-fA-F]{2,8}([-: ])(?:[0-9a-fA-F]{2,12}\1)+[0-9a-fA-F]{2,12}$/;
const HEX_LETTER = /[a-f]/i;
const WORD_BEFORE_HEX = /^[a-z]{3,}(?=[-_][0-9a-f]{12,}$)/;

const HEX: Signs<string> = {
  "a UUID": (value) => UUID.test(value),
  "hex digits": (value) =>
    value.length >= SHORTEST_KEY &&
    (HEX_DIGITS.test(value) || GROUPS_OF_HEX.test(value)) &&
    HEX_LETTER.test(value),
  "a word and hex digits": (value) => isIn("common", WORD_BEFORE_HEX.exec(value)?.[0]),
};

const CAMEL_CASE = /^[A-Za-z][a-z]+(?:[A-Z]+[a-z]+)+$/;
const LOWER_CASE_NAME = /^_*[a-z]+(?:[_.-][a-z]+\d*)+_*$/;
const NAME_WITH_NUMBERS =
  /^[a-z]+\d?(?:[_.:/-][a-z]*\d*)+[_.:/-][a-z]*\d*$|^[a-z]+\d?[_.:/-](?:[a-z]+\d?|\d)$/;
const NAME_WITH_SIZE = /^[a-z]{2,}-\d{1,2}[a-z]{1,2}(?:-[a-z]+)*$/;
const DIGITS = /^\d+$/;
/** It may end in punctuation, and has none elsewhere. */
const LABEL = /^[*>(|_]*[A-Za-z]+(?:['_./-][A-Za-z]+)*[.,;:!?*@=_)\]}\\]*$/;
const LETTERS = /^[A-Za-z]+$/;
const CAPITALISED_WORDS = /^(?:[a-z]{2,}|[A-Z][a-z]+)(?:[A-Z][a-z]+)+$|^[A-Z][a-z]+$/;
const CHANGE_OF_CASE = /[a-z][A-Z]|[A-Z]{2}[a-z]/g;

/** One known word shows that the rest are words too, however odd. */
const isCamelCase = (value: string): boolean =>
  CAMEL_CASE.test(value) &&
  wordsOf(value).some((word) => (word.length > 3 || word === "id") && isIn("common", word));

const isLetters = (value: string, shortest: number): boolean =>
  value.length >= shortest && LETTERS.test(value);

/** Short words that nobody can say are abbreviations, so random letters need some length. */
function isRandomLetters(value: string): boolean {
  const isMixed = countOf(value, CHANGE_OF_CASE) >= 2;
  if (isMixed && isLetters(value, 12) && !CAPITALISED_WORDS.test(value) && knownShare(value) < 0.3)
    return true;
  return (
    spokenShare(value) < 0.6 && (isMixed ? value.length >= 8 && LABEL.test(value) : isLetters(value, 10))
  );
}

/** The first sign that a value shows gives its kind. */
const READINGS: readonly (readonly [ValueKind, Signs<string>])[] = [
  ["text", { "a label in another script": isForeignText, "a sentence": isSentence }],
  ["ciphertext", CIPHERTEXT],
  ["public", PUBLIC],
  ["filler", { "too short": ({ length }) => length < SHORTEST, ...FILLER }],
  ["stock", { "a stock word with a counter or in digits": isStockPassword }],
  ["hex", HEX],
  ["phrase", { "a passphrase": isPassphrase }],
  ["reference", REFERENCES],
  ["text", { "a label or a sentence": isText }],
  ["filler", { "a stand-in": isStandIn }],
  ["code", CODE],
  ["words", { "a name in camel case": isCamelCase }],
  [
    "generated",
    {
      "long and random": (value) =>
        value.length >= SHORTEST_KEY &&
        looksRandom(value.replaceAll(" ", "")) &&
        !LOWER_CASE_NAME.test(value),
    },
  ],
  [
    "code",
    {
      punctuation: (value) => countOf(value, LETTER_OR_DIGIT) < 2,
      "a small number": (value) => value.length < SHORTEST_CHOSEN && DIGITS.test(value),
    },
  ],
  ["chosen", { "random letters": isRandomLetters }],
  [
    "phrase",
    {
      syllables: (value) =>
        isLetters(value, 14) &&
        !CAPITALISED_WORDS.test(value) &&
        knownShare(value) < 0.3 &&
        !holdsLongWord(value),
    },
  ],
  [
    "words",
    {
      "a number": (value) => DIGITS.test(value),
      "a plain word or two": (value) => value.length < SHORTEST_CHOSEN || LABEL.test(value),
      "a name with a size or a model in it": (value) => NAME_WITH_SIZE.test(value),
      "a name with numbers": (value) => NAME_WITH_NUMBERS.test(value),
    },
  ],
];

const ENTITY = /&(lt|gt|amp|quot|apos|#39|#x27);/g;
const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&" };

function readingOf(whole: string): ValueReading {
  // XML's spelling of a few symbols would make any value read as noise.
  const value = whole.slice(0, SAMPLE).replace(ENTITY, (_, name: string) => ENTITIES[name] ?? "'");
  for (const [kind, signs] of READINGS) {
    const why = firstSign(signs, value);
    if (why !== undefined) return { kind, why };
  }
  return { kind: "chosen", why: "letters with digits or symbols" };
}

/** What may be a secret is not kept. */
export const explainValue: (value: string) => ValueReading = remembering(readingOf, ({ kind }) =>
  ["filler", "reference", "code", "text"].includes(kind),
);

export const readValue = (value: string): ValueKind => explainValue(value).kind;

const JOINED_WORDS = /^(?![A-Z_]+$)[A-Za-z][\w-]{7,}$/;

/** For a place that holds a login and nothing else. There `mysecretpassword` is no name, but the password. */
export function readLogin(value: string): ValueKind {
  const kind = readValue(value);
  const isWords =
    kind === "code" && JOINED_WORDS.test(value) && knownWords(value).length > 1 && isEverydayWords(value);
  return isWords ? "stock" : kind;
}

const ONE_OR_TWO_WORDS = /^[A-Za-z][a-z]{0,12}(?:[_. -][A-Za-z]{1,13}|(?:[A-Z][a-z]{1,12}){1,2})?$/;

/** Most values are a few plain words, which only a password can be. This tells so without a full reading. */
export const isPlainlyWords = (value: string): boolean =>
  ONE_OR_TWO_WORDS.test(value) && wordiness(value) >= 0.8;
