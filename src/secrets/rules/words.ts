/** The word lists in rules/words/, which the build checks and compiles to one JSON file. */
import { readFileSync } from "node:fs";
import { assetPath } from "../../support/assets.js";

export const WORD_LISTS = {
  names: [
    "passwordHeads",
    "secretHeads",
    "tokenHeads",
    "keyHeads",
    "hintHeads",
    "lookAlikes",
    "keyKinds",
    "ciphers",
    "publicKinds",
    "identities",
    "otherKinds",
    "formTokens",
    "transformed",
    "neutral",
    "about",
    "digests",
    "switches",
    "services",
    "serviceSigns",
    "providers",
    "clientKits",
    "serverSide",
    "madeUp",
    "real",
    "sessionCookies",
    "publicVariables",
    "idPrefixes",
    "frameworkSecrets",
  ],
  syntax: ["conversions", "lookUps", "fallbacks", "valueFields", "describingFields"],
  values: ["standIns", "stockPasswords", "credentialWords", "sentenceWords", "stock", "terms", "common"],
  places: [
    "testWords",
    "madeUpFolders",
    "madeUpSources",
    "sampleEndings",
    "sampleWords",
    "environmentFolders",
    "testKeyFiles",
    "docFolders",
    "docFiles",
    "translations",
    "throwAwayServices",
    "devWords",
    "vendorFolders",
    "topLevelDomains",
    "standInHosts",
    "credentialFiles",
  ],
} as const;

export type WordList = (typeof WORD_LISTS)[keyof typeof WORD_LISTS][number];

let texts: Readonly<Record<WordList, string>> | undefined;
const sets = new Map<WordList, ReadonlySet<string>>();

/** Most commits need few of the lists, so each is split when it is first asked for. */
export function listed(list: WordList): ReadonlySet<string> {
  let words = sets.get(list);
  if (words === undefined) {
    texts ??= JSON.parse(readFileSync(assetPath("words.json"), "utf8")) as Record<WordList, string>;
    words = new Set(texts[list].split(" "));
    sets.set(list, words);
  }
  return words;
}

export const isIn = (list: WordList, word: string | undefined): boolean =>
  word !== undefined && listed(list).has(word);

export const anyIn = (list: WordList, words: readonly string[]): boolean =>
  words.some((word) => isIn(list, word));

/** The runs of letters in a name, split where the case changes, as they are written. */
export const piecesOf = (name: string): string[] => name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];

const NOT_ASCII = /[\x80-\xff]/;
const ACCENTS = /\p{M}/gu;

/** Bytes that are read as Latin-1, as the text that they spell: UTF-8 if they can be. */
export function asText(bytes: string): string {
  const text = Buffer.from(bytes, "latin1").toString();
  return text.includes("\ufffd") ? bytes : text;
}

/** `contraseña` as `contrasena`. */
export const withoutAccents = (bytes: string): string =>
  NOT_ASCII.test(bytes) ? asText(bytes).normalize("NFD").replace(ACCENTS, "").replaceAll("ł", "l") : bytes;

export const wordsOf = (name: string): string[] => piecesOf(name).map((piece) => piece.toLowerCase());
