/** The reading of a value: what is it? Whatever nothing else explains may be a secret. */
import { remembering } from "../../../support/remember.js";
import { isIn, wordsOf } from "../../rules/words.js";
import { isCode } from "./code.js";
import { isFiller, isStandIn } from "./filler.js";
import { isCiphertext, isPublic } from "./opaque.js";
import { looksRandom, UUID, wordiness } from "./randomness.js";
import { isReference } from "./references.js";
import {
  countOf,
  holdsLongWord,
  isJumble,
  isNoise,
  knownShare,
  knownWords,
  speaksOfCredential,
  spokenShare,
} from "./vocabulary.js";

/**
 * `generated`: long and random. `hex`: hex digits or a UUID, as keys, ids and digests all are.
 * `chosen`: short and random, or words with digits or symbols. `phrase`: a passphrase, or a long run of
 * syllables. `words`: a plain word or two, or a number.
 */
export type Candidate = "generated" | "hex" | "chosen" | "phrase" | "words";
export type ValueKind = Candidate | "filler" | "reference" | "code" | "text" | "ciphertext" | "public";

const SHORTEST = 4;
const SHORTEST_KEY = 16;
/** Enough of a long value to tell what it is. */
const SAMPLE = 300;

const HEX =
  /^(?:0x)?(?:[0-9a-f]+|[0-9A-F]+)$|^[0-9a-fA-F]{2,8}([-: ])(?:[0-9a-fA-F]{2,12}\1)+[0-9a-fA-F]{2,12}$/;
/** Three or more words with one separator or with capitals, and a digit here or there. */
const PHRASE =
  /^(?:\d{1,4}[-_. ]?)?[A-Za-z][a-z]{2,}\d{0,2}([-_. ,+])(?:(?:[A-Za-z][a-z]{2,}\d{0,2}|\d{1,4})\1)+[A-Za-z][a-z]{2,}(?:\1?\d{1,4})?!?$|^(?:[A-Z][a-z]{2,}\d?){4,}$/;

/** Names and sentences have the same form, but more of their words are the common ones. */
function isPassphrase(value: string): boolean {
  // A sentence starts with a capital, and goes on without.
  if (!PHRASE.test(value) || /^[A-Z][a-z]+ [a-z]/.test(value)) return false;
  const words = wordsOf(value);
  const telling = words.filter(
    (word) => speaksOfCredential(word) || isIn("sentenceWords", word) || isIn("standIns", word),
  );
  const common = words.filter((word) => isIn("common", word) && !telling.includes(word));
  const weight = 1.5 * telling.length + common.length;
  if (words.length === 3) return weight === 0 && !/[ .]/.test(value);
  return value.includes(".")
    ? weight === 0
    : weight < words.length / 2 || (weight === common.length && weight <= words.length / 2);
}

/** With a letter of another script, a value is a label unless it has a password's digits. */
const isForeignText = (value: string): boolean =>
  /[^ -~]/.test(value) &&
  (/\s/.test(value) ||
    value.length > 64 ||
    !/\d\d[!-/:-@]?$|^(?=.*[a-z])(?=.*[A-Z])(?=.*\d[A-Za-z])/.test(value));

/** With a space, it is a label or a sentence unless it is noise, or a few odd words and a number. */
function isText(value: string): boolean {
  if (!value.includes(" ")) return false;
  if (isNoise(value) || isJumble(value)) return false;
  return !/^(?:[A-Za-z]+ ){1,3}[A-Za-z]*\d{2,}[!?#*]?$/.test(value) || knownWords(value).length > 0;
}

/** One known word shows that the rest are words too, however odd. */
const isCamelCase = (value: string): boolean =>
  /^[A-Za-z][a-z]+(?:[A-Z]+[a-z]+)+$/.test(value) &&
  wordsOf(value).some((word) => (word.length > 3 || word === "id") && isIn("common", word));

/** Short words that nobody can say are abbreviations, so random letters need some length. */
function readLetters(value: string): Candidate {
  const isMixed = countOf(value, /[a-z][A-Z]|[A-Z]{2}[a-z]/g) >= 2;
  const isJumbled =
    /^[A-Za-z]{12,}$/.test(value) &&
    isMixed &&
    !/^[A-Za-z][a-z]+(?:[A-Z][a-z]+)*$/.test(value) &&
    knownShare(value) < 0.3;
  if (isJumbled) return "chosen";
  if (spokenShare(value) < 0.6 && (isMixed ? value.length >= 8 : /^[A-Za-z]{10,}$/.test(value)))
    return "chosen";
  return /^[A-Za-z]{14,}$/.test(value) && knownShare(value) < 0.3 && !holdsLongWord(value)
    ? "phrase"
    : "words";
}

const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&" };

/** XML's spelling of a few symbols would make any value read as noise. */
const withoutEntities = (value: string): string =>
  value.replace(/&(lt|gt|amp|quot|apos|#39|#x27);/g, (_, name: string) => ENTITIES[name] ?? "'");

/** Most values are a few plain words, which only a password can be. This tells so without a full reading. */
export const isPlainlyWords = (value: string): boolean =>
  /^[A-Za-z][a-z]{0,12}(?:[_. -][A-Za-z]{1,13}|(?:[A-Z][a-z]{1,12}){1,2})?$/.test(value) &&
  wordiness(value) >= 0.8;

function kindOf(whole: string): ValueKind {
  if (isForeignText(whole)) return "text";
  if (isCiphertext(whole)) return "ciphertext";
  if (isPublic(whole)) return "public";
  const value = withoutEntities(whole.slice(0, SAMPLE));
  if (value.length < SHORTEST || isFiller(value)) return "filler";
  if (UUID.test(value) || (value.length >= SHORTEST_KEY && HEX.test(value) && /[a-f]/i.test(value)))
    return "hex";
  if (isIn("common", /^([a-z]{3,})[-_][0-9a-f]{12,}$/.exec(value)?.[1])) return "hex";
  if (isPassphrase(value)) return "phrase";
  if (isReference(value)) return "reference";
  if (isText(value)) return "text";
  if (isStandIn(value)) return "filler";
  if (isCode(value)) return "code";
  if (isCamelCase(value)) return "words";
  if (
    value.length >= SHORTEST_KEY &&
    looksRandom(value.replaceAll(" ", "")) &&
    !/^_*[a-z]+(?:[_.-][a-z]+\d*)+_*$/.test(value)
  )
    return "generated";
  if (countOf(value, /[A-Za-z0-9]/g) < 2) return "code";
  if (/^\d+$/.test(value)) return value.length < 6 ? "code" : "words";
  // A label ends in punctuation, and has none elsewhere.
  if (/^[*>(|_]*[A-Za-z]+(?:['_./-][A-Za-z]+)*[.,;:!?*@=_)\]}\\]*$/.test(value)) return readLetters(value);
  return value.length < 6 ||
    /^[a-z]+\d?(?:[_.:/-][a-z]*\d*)+[_.:/-][a-z]*\d*$|^[a-z]+\d?[_.:/-](?:[a-z]+\d?|\d)$/.test(value)
    ? "words"
    : "chosen";
}

/** What may be a secret is not kept. */
export const readValue: (value: string) => ValueKind = remembering(kindOf, (kind) =>
  ["filler", "reference", "code", "text"].includes(kind),
);
