/** The reading of a name: how surely does it name a secret? Its head word decides. */
import { flatMap } from "../../support/collections.js";
import { remembering } from "../../support/remember.js";
import { anyIn, isIn, listed, type WordList, withoutAccents, wordsOf } from "../rules/words.js";
import { familyOf } from "../syntax/families.js";
import { ENVIRONMENT_NAME } from "../syntax/name.js";
import { wordiness } from "./values/randomness.js";

/** `sure`: a password. `likely`: a key or a token. `weak`: a key of an unknown kind. `faint`: a bare hint. */
export type Strength = "sure" | "likely" | "weak" | "faint" | "no";

const HEAD_LISTS = [
  "passwordHeads",
  "secretHeads",
  "tokenHeads",
  "keyHeads",
  "hintHeads",
] as const satisfies WordList[];
type HeadList = (typeof HEAD_LISTS)[number];

const ONE_STEP_DOWN: Readonly<Record<Strength, Strength>> = {
  sure: "likely",
  likely: "weak",
  weak: "weak",
  faint: "weak",
  no: "no",
};

const PAIRS_WITH_HEAD = ["client", "private", "access", "api", "secret"];
const OTHER_FILE_NAME = /\.(?:json|ya?ml|xml|md|txt|png|svg)$/;
const OF_A_DIGEST_OR_A_TRANSLATION = /(?:checksum|hash|digest)\/|i18n_?key/i;
const ENDS_IN_AUTH = /auth\w*$/i;
const PLURAL = /(?<!s)s$/;
const SEPARATOR = /[\W_]/;

const singular = (word: string): string => word.replace(PLURAL, "");

let heads: ReadonlyMap<string, HeadList> | undefined;

function listOf(word: string): HeadList | undefined {
  heads ??= new Map(HEAD_LISTS.flatMap((list) => Array.from(listed(list), (head) => [head, list] as const)));
  return heads.get(word) ?? (word.endsWith("s") ? heads.get(singular(word)) : undefined);
}

let joinedHead: RegExp | undefined;

/** `mysqlpass` and `tokenkey` as two words each. */
const splitJoined: (word: string) => readonly string[] = remembering((word) => {
  if (listOf(word) || isIn("lookAlikes", singular(word))) return [word];
  joinedHead ??= new RegExp(`(?:${HEAD_LISTS.flatMap((list) => [...listed(list)]).join("|")})s?$`);
  const start = word.search(joinedHead);
  return start > 0 ? [...splitJoined(word.slice(0, start)), word.slice(start)] : [word];
});

/** `mot_de_passe` and `invitationCode` as one word each. */
function joinHeads(words: string[]): string[] {
  for (let start = 0; start < words.length - 1; start++) {
    const two = `${words[start]}${words[start + 1]}`;
    const three = start + 2 < words.length ? two + words[start + 2] : "";
    if (listOf(three)) words.splice(start, 3, three);
    else if (listOf(two)) words.splice(start, 2, two);
  }
  return words;
}

export const wordsOfName = (name: string): string[] =>
  flatMap(joinHeads(wordsOf(withoutAccents(name))), splitJoined);

/** Some providers' names have capitals or digits inside, as OpenAI's and Auth0's do. */
export function hasCompany(list: "providers" | "clientKits", name: string): boolean {
  const words = wordsOfName(name);
  const pairs = words.map((word, index) => word + (words[index + 1] ?? ""));
  return anyIn(list, [...words, ...pairs, ...name.toLowerCase().split(SEPARATOR)]);
}

/** `hashed_secret`, `encryptedClientSecret`. It is given the words before the head. */
export const isTransformed = (before: readonly string[]): boolean =>
  isIn(
    "transformed",
    before.findLast((word) => !PAIRS_WITH_HEAD.includes(word)),
  );

/** `cacheKey`, `nextPageToken`. It is given the words before the head. */
export const isOfOtherKind = (before: readonly string[]): boolean =>
  isIn("otherKinds", before.at(-1)) || isIn("otherKinds", before.slice(-2).join(""));

/** What the words before a head make of it. They lower only a vague one. */
function strengthOfHead(head: string, before: readonly string[], name: string): Strength {
  const list = listOf(head);
  const modifier = before.at(-1);
  if (isTransformed(before) || isIn("lookAlikes", `${modifier}${head}`)) return "no";
  if (list === "passwordHeads") return anyIn("switches", before) ? "likely" : "sure";
  if (list === "secretHeads") return "likely";
  if (list === "hintHeads") return modifier === undefined || ENDS_IN_AUTH.test(name) ? "faint" : "weak";
  // A table has a primary key, and so has a cipher or a cloud account.
  if (modifier === "primary" && (anyIn("ciphers", before) || hasCompany("providers", name))) return "likely";
  // NEXT_PUBLIC_API_KEY is a key that its owner may not know to be public.
  const isPublic = before.includes("public") && !before.includes("api");
  if (isPublic) return "no";
  // A page's cursor is not kept in a variable, but the token of a Facebook page is.
  if (isOfOtherKind(before)) return head === "token" && ENVIRONMENT_NAME.test(name) ? "weak" : "no";
  if (list === "tokenHeads") return isIn("formTokens", modifier) ? "no" : "likely";
  if (isIn("keyKinds", modifier) || anyIn("serviceSigns", before) || hasCompany("providers", name))
    return "likely";
  return modifier === undefined ? "faint" : "weak";
}

/** `secret.env` and `password.config` may be settings, but no setting ends as a source file does. */
function isFileName(name: string): boolean {
  return OTHER_FILE_NAME.test(name) || (name.includes(".") && familyOf(name).kind === "code");
}

function strengthOf(qualified: string): Strength {
  const name = qualified.slice(qualified.lastIndexOf("/") + 1);
  const isNoise = name.length >= 20 && wordiness(name) < 0.45;
  if (isNoise || isFileName(name) || OF_A_DIGEST_OR_A_TRANSLATION.test(qualified)) return "no";
  const words = wordsOfName(name);
  const index = words.findLastIndex(listOf);
  const head = words[index];
  const after = words.slice(index + 1).filter((word) => !isIn("neutral", word));
  if (head === undefined || anyIn("about", after) || anyIn("digests", after)) return "no";
  const strength = strengthOfHead(head, words.slice(0, index), name);
  if (after.length > 0) return listOf(head) === "hintHeads" ? "no" : ONE_STEP_DOWN[strength];
  // `passwords` may be a list, and `tokens` is more often a count.
  if ((head === "tokens" && !anyIn("keyKinds", words)) || (strength === "sure" && head !== singular(head)))
    return ONE_STEP_DOWN[strength];
  return strength === "faint" && (ENVIRONMENT_NAME.test(name) || head === "appid") ? "weak" : strength;
}

export const readName: (name: string) => Strength = remembering(strengthOf);

export const isHead = (word: string): boolean => splitJoined(word).some(listOf);

/** Whether the last word of a name makes its value an id, a digest or something public. */
export function namesNoSecret(words: readonly string[]): boolean {
  const last = words.at(-1) ?? "";
  const isPublic = isIn("publicKinds", words.at(-2)) || last === "pubkey" || last === "publickey";
  return isPublic || isIn("about", last) || isIn("identities", last);
}
