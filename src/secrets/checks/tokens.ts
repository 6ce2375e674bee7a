/** Checks for secrets that are known by their own shape. */
import type { Rule } from "../rule.js";
import { isStandIn } from "../values/placeholders.js";
import { entropy, wordiness } from "../values/randomness.js";
import { type Check, isMarkedAsSample, textOf } from "./check.js";
import { VERIFIERS } from "./checksums.js";

/** The longest of the rule's keywords that opens the value. */
export function fixedPrefix(rule: Rule, value: string): string {
  const openers = (rule.keywords ?? []).filter((keyword) => value.startsWith(keyword));
  return openers.reduce((longest, keyword) => (keyword.length > longest.length ? keyword : longest), "");
}

/** A provider's prefix is strong evidence, so only a body of plain words or filler is turned down. */
function isTypedBody(body: string): boolean {
  if (body.length < 12) return false;
  const tail = body.slice(-48);
  return (
    entropy(tail) < 2 ||
    wordiness(tail) > (tail.length < 24 ? 0.9 : 0.75) ||
    (body.length < 200 && isStandIn(tail) && !isChance(tail))
  );
}

/** `xxx` or `todo` turns up in a long random token now and then; filler is longer, or stands among words. */
function isChance(tail: string): boolean {
  return !/([xX*0])\1{7}|example|placeholder|redacted/i.test(tail) && wordiness(tail) < 0.55;
}

export const token: Check = (source, span, rule) => {
  const value = textOf(source, span);
  const prefix = fixedPrefix(rule, value);
  if (isMarkedAsSample(value) || rule.samples?.some((fragment) => value.includes(fragment))) {
    return { ...span, severity: "low" };
  }
  if (isTypedBody(value.slice(prefix.length))) return undefined;
  const failsChecksum = rule.checksum !== undefined && !VERIFIERS[rule.checksum](value, prefix);
  return failsChecksum && rule.severity !== "low" ? { ...span, severity: "medium" } : span;
};

/** The subject of the sample that JWT libraries quote, and Supabase's public and demo keys. */
const PUBLIC_CLAIMS = /"sub" ?: ?"1234567890"|"role" ?: ?"anon"|"iss" ?: ?"supabase-demo"/;

export const jwt: Check = (source, span, rule) => {
  const claims = Buffer.from(textOf(source, span).split(".")[1] ?? "", "base64url").toString("latin1");
  return PUBLIC_CLAIMS.test(claims) ? { ...span, severity: "low" } : token(source, span, rule);
};

/** A header alone, as in a parser or a manual, is no key: key material must follow. */
export const privateKey: Check = (source, span) => {
  const lines = textOf(source, span).match(/[A-Za-z0-9+/]{40,}/g) ?? [];
  const material = lines.join("");
  return material.length >= 40 && entropy(material) > 4 ? span : undefined;
};
