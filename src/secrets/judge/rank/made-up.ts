/** Weighs the signs that a secret is made up, or is meant to be seen, against those that it is real. */

import { anyIn, wordsOf } from "../../rules/words.js";
import type { Match } from "../../search/matcher.js";
import { lineBefore, parentKey, type Source } from "../../search/source.js";
import { isKey } from "../checks/check.js";
import { hasCompany, readName, wordsOfName } from "../name.js";
import { isPadding } from "../values/filler.js";
import { readValue } from "../values/value.js";
import { knownWords } from "../values/vocabulary.js";
import { isBesideOutsideHost } from "./hosts.js";
import { isManualPage, type Purpose } from "./paths.js";

const SERVICE_ACCOUNT = /service_account|gserviceaccount\.com/;
const FIREBASE_CONFIG =
  /authDomain|firebaseapp\.com|messagingSenderId|mobilesdk_app_id|GCM_SENDER_ID|FirebaseOptions/;
const FIREBASE_FILE = /(?:^|\/)(?:google-services\.json|GoogleService-Info[\w-]*\.plist)$/;
const PASSWORD_CHECKS: ReadonlySet<string | undefined> = new Set([
  "password",
  "url-password",
  "call-arguments",
]);
const DOC_COMMENT = /^\s*(?:\*|\/\/[/!]|>>>|iex>) /;

const around = ({ text }: Source, { start, end }: Match, reach: number): string =>
  `${text.slice(Math.max(0, start - reach), start)} ${text.slice(end, end + reach)}`;

/** No provider stands behind such a value, so a test can make its own. */
const isHomeMade = ({ rule }: Match): boolean =>
  rule.homeMade ?? (rule.check !== undefined && rule.check !== "token");

function isIssuedByProvider(jwt: string): boolean {
  const claims = Buffer.from(jwt.split(".")[1] ?? "", "base64url").toString("latin1");
  const issuer = /"iss" ?: ?"([^"]*)"/.exec(claims)?.[1] ?? "";
  return (
    !/example|test/.test(issuer) &&
    (hasCompany("providers", issuer) || /amazonaws|microsoftonline|windows\.net/.test(issuer))
  );
}

function isUnderProviderName({ text }: Source, { key = "", value, start, rule }: Match): boolean {
  const isRandom =
    rule.check === "private-key" ||
    rule.check === "jwt" ||
    isKey(value) ||
    (/^[a-z]{16,}$/.test(value) && readValue(value) === "phrase");
  return isRandom && hasCompany("providers", `${parentKey(text, start) ?? ""} ${key}`);
}

/** Why the secret keeps its severity wherever it stands. */
export function signOfReal(source: Source, match: Match): string | undefined {
  const { rule, key = "", value } = match;
  if (!isHomeMade(match)) return undefined;
  if (rule.check === "private-key" && SERVICE_ACCOUNT.test(around(source, match, 1000)))
    return "a cloud service account";
  if (rule.check === "jwt" && isIssuedByProvider(value)) return "a provider issued it";
  if (isUnderProviderName(source, match)) return "it is under a provider's name";
  if (anyIn("real", wordsOfName(key))) return "its name says so";
  const isPassword =
    PASSWORD_CHECKS.has(rule.check) ||
    readName(key) === "sure" ||
    /basic $/i.test(lineBefore(source.text, match.start, 6));
  return isPassword && isBesideOutsideHost(source.text, match) ? "it is beside an outside host" : undefined;
}

function shipsInClients(source: Source, match: Match): boolean {
  const { rule, key = "" } = match;
  if (rule.id === "google-api-key")
    return (
      FIREBASE_FILE.test(source.path) ||
      FIREBASE_CONFIG.test(around(source, match, 400)) ||
      (/public|vite|react/i.test(key) && /firebase/i.test(key))
    );
  return (
    rule.id === "generic-secret" && hasCompany("clientKits", key) && !anyIn("serverSide", wordsOfName(key))
  );
}

/** A database that lives for one run has a password that nobody took care over. */
function isThrowAway(source: Source, match: Match, purpose: "ci" | "compose"): boolean {
  const { rule, key = "", value } = match;
  const kind = readValue(value);
  if (kind !== "words" && kind !== "chosen") return false;
  const isService =
    rule.check === "url-password" ||
    rule.check === "password" ||
    anyIn("throwAwayServices", wordsOfName(key));
  if (purpose === "ci") return isService || kind === "words";
  const isAlsoUser = around(source, match, 300)
    .split(/\r\n?|\n/)
    .some(
      (line) =>
        /user|db|database/i.test(line) && !/pass/i.test(line) && line.replace(/["'\s]+$/, "").endsWith(value),
    );
  return (
    isAlsoUser ||
    (isService &&
      (kind === "words" || knownWords(value).some((word) => /^(?:test|testing|dev|local|demo)$/.test(word))))
  );
}

/** Rust keeps a file's tests at its end. */
const isInRustTests = ({ path, text }: Source, { start }: Match): boolean =>
  path.endsWith(".rs") &&
  /^#\[cfg\(test\)\]\s+mod \w+ \{\s*$(?![\s\S]*^\})/m.test(text.slice(Math.max(0, start - 30_000), start));

function signOfMadeUp(source: Source, match: Match, purpose: Purpose): string | undefined {
  if (purpose === "made-up" || isManualPage(source) || isInRustTests(source, match))
    return "it is in a test, a sample or a manual";
  const words = wordsOf(match.key ?? "");
  if (anyIn("madeUp", words) || (source.syntax === "code" && words.includes("test")))
    return "its name says so";
  if (/^test(?:[_-][a-z]+){2}/i.test(match.value)) return "its value says so";
  if (source.syntax === "code" && DOC_COMMENT.test(lineBefore(source.text, match.start, 200)))
    return "it is in a doc comment";
  return purpose !== undefined && isThrowAway(source, match, purpose)
    ? "it is a throw-away service's"
    : undefined;
}

/** Why the secret is `low` unless git ignores its file. `isReal` is what the text that it was decoded from showed. */
export function whyQuiet(
  source: Source,
  match: Match & { readonly isReal?: boolean },
  purpose: Purpose,
): string | undefined {
  if (match.isCustom || match.severity === "low") return undefined;
  if (shipsInClients(source, match)) return "it ships in every client";
  if (!isHomeMade(match) && !isPadding(match.value)) return undefined;
  const sign = signOfMadeUp(source, match, purpose);
  return sign !== undefined && !match.isReal && signOfReal(source, match) === undefined ? sign : undefined;
}
