/** Reads what a variable's or key's name says about its value. */
import { wordiness } from "./randomness.js";

/**
 * `password`: anything a person might choose. `secret`: a key or token for certain.
 * `hint`: it may be a key, so the value must make the case.
 */
export type NameKind = "password" | "secret" | "hint";

const set = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

const PASSWORD =
  /(?:password|passwd|passwort|passphrase|passcode|kennwort|^senha|contrasena|^pwd|^psk|^(?:db|pg|ssh|smtp|ftp|mail|admin|root|user|store|key|require|bind)(?:pass|pwd?)|^masterauth)$/;
const SECRET =
  /(?:secret|token|authtok|credential|^cred|(?:api|app|secret|private|access|auth|master|license|signing|encryption)key)s?$/;
const SHORT_FOR_PASSWORD = set("pass pw");
const HINTS = set(
  "key keys passwords auth authorization salt pepper bearer appid encrypt pat login sessionid",
);

/** Before `key`, these say that it is a secret one. */
const KEY_KINDS =
  set(`api app application secret private priv access auth master admin license licence signing sign
  encryption encrypt decryption crypto cipher hmac jwt aes client consumer service account subscription shared
  session webhook write deploy server sdk developer integration merchant`);

/** Right before the telling word, these make it something else: a cache key, a page token, a render pass. */
const OTHER_KINDS =
  set(`public pub publishable site cache sort partition range primary foreign unique row object
  storage index map lookup group routing idempotency idempotence translation message i18n host gpg pgp trusted project issue
  next prev previous page paging pagination continuation sync change lock cancel cancellation request creation
  csrf xsrf verification design render shader first second last hashed encrypted masked fake mock dummy sample example`);

/** After the telling word, these leave its meaning as it is. */
const NEUTRAL = set(`value val data string str text plain plaintext raw base b64 base64 hex bytes default
  prod production live stage staging dev development test qa local old new current backup primary secondary v`);

/** After the telling word, these make the value a fact about the secret. */
const ABOUT =
  set(`id ids name names path file filename dir url uri endpoint host arn ref type kind algorithm alg
  length len size field param header prefix suffix pattern regex format policy label hint title placeholder
  message msg error description help prompt class selector env var version expiry expires ttl timeout
  address contract symbol alias user username chars charset alphabet fingerprint thumbprint`);

/** Anywhere in a name, these mark a digest or a revision. */
const DIGESTS = set("hash hashes digest checksum sum sha md5 integrity etag commit rev revision srcrev oid");

const FILE_NAME = /\.(?:[jt]sx?|py|rb|go|php|java|rs|cs|[ch]|json|ya?ml|xml|html|css|md|txt|png|svg)$/;

export function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}

function kindOfWord(word: string, before: string | undefined): NameKind | undefined {
  if (PASSWORD.test(word) || SHORT_FOR_PASSWORD.has(word)) return "password";
  if (SECRET.test(word) || (word === "key" && KEY_KINDS.has(before ?? ""))) return "secret";
  return HINTS.has(word) ? "hint" : undefined;
}

export function kindOfName(name: string): NameKind | undefined {
  if (FILE_NAME.test(name) || (name.length >= 20 && wordiness(name) < 0.45)) return undefined;
  if (wordsOf(name).some((word) => DIGESTS.has(word))) return undefined;
  const words = wordsOf(name.slice(name.lastIndexOf("/") + 1));
  const index = words.findLastIndex((word, at) => kindOfWord(word, words[at - 1]) !== undefined);
  if (index < 0) return undefined;
  const before = words[index - 1];
  const after = words.slice(index + 1);
  const isPublic = words.includes("public") && words[index] !== "secret" && words[0] !== "next";
  if (isPublic || OTHER_KINDS.has(before ?? "") || after.some((word) => ABOUT.has(word))) return undefined;
  const kind = kindOfWord(words[index] as string, before);
  if (after.every((word) => NEUTRAL.has(word))) return kind;
  return kind === "hint" ? undefined : "hint";
}

/** Whether the last word of a name makes its value an id, a digest or something public. */
export function namesNoSecret(words: readonly string[]): boolean {
  const last = words.at(-1) ?? "";
  const isPublic =
    /^(?:public|pub|publishable|site)$/.test(words.at(-2) ?? "") || /^p(?:ub|ublic)key$/.test(last);
  return isPublic || ABOUT.has(last) || /^(?:sid|uuid|guid|tenant|zone|account|nonce)$/.test(last);
}

export const isDigestWord = (word: string): boolean => DIGESTS.has(word);
export const isCredentialWord = (word: string): boolean => kindOfWord(word, undefined) !== undefined;
