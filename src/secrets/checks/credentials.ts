/** Checks for secrets that are known by where they stand. */
import { lineAfter, lineBefore } from "../source.js";
import { isDigestWord, namesNoSecret, wordsOf } from "../values/names.js";
import { canBePassword, looksLikeKey, looksLikePassword } from "../values/passwords.js";
import { type Check, isMarkedAsSample, textOf } from "./check.js";

/** In a credentials file any word is a password; elsewhere the same syntax also carries prose and code. */
export const password: Check = (source, span, rule) => {
  const value = textOf(source, span);
  const isPassword = rule.path === undefined ? looksLikePassword(value) : canBePassword(value);
  return isPassword ? span : undefined;
};

export const random: Check = (source, span) => {
  const value = textOf(source, span);
  if (isMarkedAsSample(value)) return { ...span, severity: "low" };
  return looksLikeKey(value, 16) ? span : undefined;
};

/** A sentence that opens with "token" may go on to speak of its id or a commit. */
export const noted: Check = (source, span, rule) => {
  const words = wordsOf(lineBefore(source.text, span.start, 40)).filter((word) => word !== "is");
  return namesNoSecret(words) || words.some(isDigestWord) ? undefined : random(source, span, rule);
};

const THROWAWAY_HOST =
  /^@(?:(?:[\w.-]*\.)?(?:example(?:\.\w+)?|test|invalid|local(?:host)?|(?:my|some|your)?(?:host(?:name)?|server|domain|proxy|site)(?:\.com)?)|127\.0\.0\.1|[^.:/]*)(?:[:/?\s"'`]|$)/i;

/** A plain word counts where the URL is in use: in a config file, with a real host. */
export const urlPassword: Check = (source, span) => {
  const value = textOf(source, span);
  // In `host:8080/path@x`, what follows the colon is a port.
  if (/^\d*\//.test(value)) return undefined;
  if (looksLikePassword(value) || looksLikeKey(value, 12)) return span;
  const user = /([^/:]*):$/.exec(lineBefore(source.text, span.start, 100))?.[1];
  const isInUse = source.syntax === "config" && !THROWAWAY_HOST.test(lineAfter(source.text, span.end, 100));
  return isInUse && value !== user && value.length >= 6 && canBePassword(value) ? span : undefined;
};

/** Basic credentials are judged decoded; any other scheme must carry a key. */
export const authorization: Check = (source, span, rule) => {
  const decoded = Buffer.from(textOf(source, span), "base64").toString("latin1");
  const login = /^([ -9;-~]*):([ -~]*)$/.exec(decoded);
  if (login === null) return random(source, span, rule);
  const [, user = "", secret = ""] = login;
  const isReal =
    looksLikeKey(user, 16) || (secret !== user && !secret.includes(" ") && canBePassword(secret));
  return isReal ? span : undefined;
};
