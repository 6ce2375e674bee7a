/** Judges a pair: reads its name, its value and its place, and looks the three up in the decision's table. */
import { anyIn, wordsOf } from "../rules/words.js";
import { ENVIRONMENT_NAME, isInQuery } from "../syntax/name.js";
import type { Name, Pair } from "../syntax/pair.js";
import { isReported, isThin } from "./decision.js";
import { readName, type Strength, wordsOfName } from "./name.js";
import { bestPlaceOf, type PlaceReading, readPlace, surroundingsOf } from "./place.js";
import { firstSign, type Signs } from "./signs.js";
import { UUID } from "./values/randomness.js";
import {
  explainValue,
  isPlainlyWords,
  readLogin,
  SHORTEST_KEY,
  type ValueKind,
  type ValueReading,
} from "./values/value.js";
import { knownWords } from "./values/vocabulary.js";

export interface Verdict {
  readonly name: Strength;
  readonly value: ValueReading;
  /** Not read if the name and the value are no secret in any place. */
  readonly place?: PlaceReading;
  readonly isSecret: boolean;
  readonly isThin: boolean;
}

const JUST_KEY = /^keys?$/i;
const LAST_WORD = /[A-Za-z]+ $/;

/** In a sentence, the word before says which key: "API key", "GPG key". */
export const strengthOf = ({ text, before }: Name): Strength =>
  readName(JUST_KEY.test(text) ? (LAST_WORD.exec(before)?.[0] ?? "") + text : text);

/** Records are keyed by ids too, so a bare `key` counts for more in a query, or among a service's settings. */
const isLifted = (pair: Pair): boolean =>
  pair.name.text.toLowerCase() === "key" &&
  (isInQuery(pair.name) || anyIn("serviceSigns", wordsOfName(surroundingsOf(pair, 120))));

const CLIENT_TOKEN = /client_?token$/i;
const FINGERPRINT = /^[0-9A-F]{40}$/;
const KEY_OF_NO_SERVICE = /^(?!.*(?:api|secret)).*keys?$/i;
const LONGEST_WITH_SYMBOLS = 400;
const SYMBOL_OF_NO_ENCODING = /[#^[\]]/;
const IDENTIFIER = /^[A-Za-z][a-z]+(?:[A-Z][a-z]+|\d[A-Za-z][a-z]?)+$/;

/** `imdsv2_token = Imdsv2Token`, in code that a program prints. */
function isSameVariable({ source, name, value, isQuoted }: Pair): boolean {
  if (isQuoted || source.syntax !== "prose" || ENVIRONMENT_NAME.test(name.text)) return false;
  const words = wordsOf(name.text);
  return words.length > 1 && wordsOf(value).join("").startsWith(words.join(""));
}

const SECTION_AND_SETTING = /^[A-Z]{1,3}[a-z]+(?:[A-Z][a-z]+)*(?::[A-Za-z][a-z]+(?:[A-Z][a-z]+)*)+$/;

const NAMES: Signs<Pair> = {
  "a variable with the same name": isSameVariable,
  "the name of a setting": ({ name, value }) =>
    KEY_OF_NO_SERVICE.test(name.text) && SECTION_AND_SETTING.test(value),
};

/** What the name or the form shows a value to be, against its looks. */
const NOT_WHAT_IT_SEEMS: Readonly<Partial<Record<ValueKind, Signs<Pair>>>> = {
  hex: {
    "an id that makes a request repeatable": ({ name, value }) =>
      UUID.test(value) && CLIENT_TOKEN.test(name.text),
    "an id by which a login is looked up": ({ name, value }) =>
      UUID.test(value) && name.text === "credentials",
    "an application's id": ({ name, value }) => UUID.test(value) && name.text.toLowerCase() === "appid",
    "a GPG key's fingerprint": ({ name, value }) =>
      name.text === "signingkey" || (FINGERPRINT.test(value) && KEY_OF_NO_SERVICE.test(name.text)),
    "a password's hash in a table": ({ name, value, form }) =>
      form === "cell" && value.length >= 32 && readName(name.text) === "sure",
  },
  phrase: {
    // `SESSION_BINDING_KEY = "oauth-session-binding"`
    "the name of a place to keep something": ({ name, value }) =>
      wordsOf(name.text).filter((word) => wordsOf(value).includes(word)).length >= 2,
  },
  chosen: NAMES,
  generated: {
    ...NAMES,
    "packed data": ({ value }) => value.length > LONGEST_WITH_SYMBOLS && SYMBOL_OF_NO_ENCODING.test(value),
    "the next name in a list": ({ form, value }) =>
      form === "neighbour" && IDENTIFIER.test(value) && knownWords(value).some(({ length }) => length > 4),
  },
};

const SHORTEST_VALUE = 6;
const AUTHORIZATION_SCHEME = /^(?:Bearer|Basic|Token|Bot) /i;

const isWordsForPassword = (pair: Pair): boolean =>
  pair.source.syntax === "config" &&
  readLogin(pair.value) === "stock" &&
  wordsOf(pair.value).join("") !== wordsOf(pair.name.text).join("") &&
  readPlace(pair).place === "setting";

function readValueOf(pair: Pair, strength: Strength): ValueReading {
  const { value } = pair;
  const takesShort = isReported(strength, bestPlaceOf(pair.form), "chosen");
  if (value.length < (takesShort ? SHORTEST_VALUE : SHORTEST_KEY))
    return { kind: "filler", why: "too short" };
  if (strength !== "sure" && isPlainlyWords(value)) return { kind: "words", why: "a plain word or two" };
  if (AUTHORIZATION_SCHEME.test(value)) return { kind: "text", why: "a header, which has a rule of its own" };
  const reading = explainValue(value);
  const why = firstSign(NOT_WHAT_IT_SEEMS[reading.kind] ?? {}, pair);
  if (why) return { kind: "code", why };
  return strength === "sure" && reading.kind === "code" && isWordsForPassword(pair)
    ? { kind: "stock", why: "everyday words" }
    : reading;
}

export function judge(pair: Pair, strength: Strength = strengthOf(pair.name)): Verdict {
  const value = readValueOf(pair, strength);
  const name = strength === "faint" && value.kind === "hex" && isLifted(pair) ? "weak" : strength;
  const place = isReported(name, "setting", value.kind) ? readPlace(pair) : undefined;
  if (place?.place === undefined) return { name, value, place, isSecret: false, isThin: false };
  return {
    name,
    value,
    place,
    isSecret: isReported(name, place.place, value.kind),
    isThin: isThin(name, place.place, value.kind),
  };
}
