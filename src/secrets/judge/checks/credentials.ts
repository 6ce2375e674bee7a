/** Checks for secrets that are known by where they stand. */

import { LOCK_FILE } from "../../../project/file-roles.js";
import { anyIn, wordsOf } from "../../rules/words.js";
import { lineAfter, lineBefore } from "../../search/source.js";
import { namesNoSecret } from "../name.js";
import { isOutsideHost } from "../rank/hosts.js";
import { readLogin } from "../values/value.js";
import { type Check, isKey, isSecretAs, textOf, withSampleMark } from "./check.js";

/** In a credentials file any word is a password; elsewhere the same syntax also carries prose and code. */
export const password: Check = (source, span, rule) =>
  isSecretAs("sure", rule.path === undefined ? "literal" : "setting", textOf(source, span))
    ? span
    : undefined;

export const random: Check = (source, span) =>
  isKey(textOf(source, span)) ? withSampleMark(source, span) : undefined;

/** Random text with no sign of a secret is worth a count only if nothing says what else it is. */
export const unnamed: Check = (source, span, rule) => {
  const label = wordsOf(lineBefore(source.text, span.start, 40)).slice(-2);
  return LOCK_FILE.test(source.path) || anyIn("digests", label) || namesNoSecret(label)
    ? undefined
    : random(source, span, rule);
};

/** A sentence that opens with "token" may go on to speak of its id or a commit. */
export const noted: Check = (source, span, rule) => {
  const words = wordsOf(lineBefore(source.text, span.start, 40)).filter((word) => word !== "is");
  return namesNoSecret(words) || anyIn("digests", words) ? undefined : random(source, span, rule);
};

const PERCENT_ESCAPE = /%([2-7][0-9A-Fa-f])/g;
const PORT_AND_PATH = /^\d*\//;
const USER_BEFORE = /([^/:]*):$/;
const HOST_AFTER = /^@([\w.-]+)/;
const PRIVATE_HOST = /\.(?:internal|lan|svc)\b|^10\.|^192\.168\./;
const PRINTABLE = /^[ -~\n]+$/;
const USER_AND_PASSWORD = /^([^:]*):(.*)\n?$/;

function withoutPercents(value: string): string {
  return value.replace(PERCENT_ESCAPE, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** A plain word counts where the URL is in use, which a real host shows. */
export const urlPassword: Check = (source, span) => {
  const value = textOf(source, span);
  // In `host:8080/path@x`, what follows the colon is a port.
  if (PORT_AND_PATH.test(value)) return undefined;
  const user = USER_BEFORE.exec(lineBefore(source.text, span.start, 100))?.[1];
  const host = HOST_AFTER.exec(lineAfter(source.text, span.end, 200))?.[1] ?? "";
  const isInUse =
    value !== user &&
    value.length >= 6 &&
    (isOutsideHost(host) || (source.syntax === "config" && PRIVATE_HOST.test(host)));
  return isSecretAs("sure", isInUse ? "setting" : "literal", withoutPercents(value)) ? span : undefined;
};

/** Basic credentials are judged decoded; any other scheme must carry a key. */
export const authorization: Check = (source, span, rule) => {
  const decoded = Buffer.from(textOf(source, span), "base64").toString("latin1");
  if (!PRINTABLE.test(decoded)) return random(source, span, rule);
  const [, user = decoded.trim(), secret = ""] = USER_AND_PASSWORD.exec(decoded) ?? [];
  return isKey(user) ||
    (secret !== user && readLogin(secret) !== "stock" && isSecretAs("sure", "setting", secret))
    ? span
    : undefined;
};
