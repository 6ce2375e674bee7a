/** The reading of a name: how surely does it name a secret? Its head word decides. */
import { remembering } from "../../support/remember.js";
import { anyIn, isIn, listed, type WordList, wordsOf } from "../rules/words.js";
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

const PAIRS_WITH_HEAD = /^(?:client|private|access|api|secret)$/;
const FILE_NAME = /\.(?:[jt]sx?|py|rb|go|php|java|rs|cs|[ch]|json|ya?ml|xml|html|css|md|txt|png|svg)$/;
export const ENVIRONMENT_NAME = /^[A-Z][A-Z0-9_]+$/;

const singular = (word: string): string => word.replace(/(?<!s)s$/, "");
const listOf = (word: string): HeadList | undefined => HEAD_LISTS.find((list) => isIn(list, singular(word)));

let joinedHead: RegExp | undefined;

/** `mysqlpass` and `tokenkey` as two words each. */
function splitJoined(word: string): string[] {
  if (listOf(word) || isIn("lookAlikes", singular(word))) return [word];
  joinedHead ??= new RegExp(`(?:${HEAD_LISTS.flatMap((list) => [...listed(list)]).join("|")})s?$`);
  const start = word.search(joinedHead);
  return start > 0 ? [...splitJoined(word.slice(0, start)), word.slice(start)] : [word];
}

export const wordsOfName = (name: string): string[] => wordsOf(name).flatMap(splitJoined);

/** Some providers' names have capitals or digits inside, as OpenAI's and Auth0's do. */
export function hasCompany(list: "providers" | "clientKits", name: string): boolean {
  const words = wordsOfName(name);
  const pairs = words.map((word, index) => word + (words[index + 1] ?? ""));
  return anyIn(list, [...words, ...pairs, ...name.toLowerCase().split(/[\W_]/)]);
}

/** What the words before a head make of it. They lower only a vague one. */
function strengthOfHead(head: string, before: readonly string[], name: string): Strength {
  const list = listOf(head);
  const modifier = before.at(-1);
  if (
    isIn(
      "transformed",
      before.findLast((word) => !PAIRS_WITH_HEAD.test(word)),
    ) ||
    isIn("lookAlikes", `${modifier}${head}`)
  )
    return "no";
  if (list === "passwordHeads") return anyIn("switches", before) ? "likely" : "sure";
  if (list === "secretHeads") return "likely";
  if (list === "hintHeads") return modifier === undefined || /auth\w*$/i.test(name) ? "faint" : "weak";
  // NEXT_PUBLIC_API_KEY is a key that its owner may not know to be public.
  const isPublic = before.includes("public") && !before.includes("api");
  if (isPublic || isIn("otherKinds", modifier) || isIn("otherKinds", before.slice(-2).join(""))) return "no";
  if (list === "tokenHeads") return isIn("formTokens", modifier) ? "no" : "likely";
  if (isIn("keyKinds", modifier) || anyIn("serviceSigns", before) || hasCompany("providers", name))
    return "likely";
  return modifier === undefined ? "faint" : "weak";
}

function strengthOf(qualified: string): Strength {
  const name = qualified.slice(qualified.lastIndexOf("/") + 1);
  const isNoise = name.length >= 20 && wordiness(name) < 0.45;
  if (isNoise || FILE_NAME.test(name) || /(?:checksum|hash|digest)\//.test(qualified)) return "no";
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
  const isPublic =
    /^(?:public|pub|publishable|site)$/.test(words.at(-2) ?? "") || /^p(?:ub|ublic)key$/.test(last);
  return isPublic || isIn("about", last) || /^(?:tenant|zone|account|nonce)$/.test(last);
}
