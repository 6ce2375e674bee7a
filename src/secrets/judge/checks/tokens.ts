/** Checks for secrets that are known by their own shape. */
import type { Rule } from "../../rules/rule.js";
import { anyIn } from "../../rules/words.js";
import { lineBefore } from "../../search/source.js";
import { isPadding, isStandIn } from "../values/filler.js";
import { derContent } from "../values/opaque.js";
import { entropy, WORDY, wordiness } from "../values/randomness.js";
import { type Check, isMarkedAsSample, lowered, textOf, VENDORS_SAMPLE } from "./check.js";
import { VERIFIERS } from "./checksums.js";

/** The longest of the rule's keywords that opens the value. */
export function fixedPrefix(rule: Rule, value: string): string {
  const openers = (rule.keywords ?? []).filter((keyword) => value.startsWith(keyword));
  return openers.reduce((longest, keyword) => (keyword.length > longest.length ? keyword : longest), "");
}

const PLAIN_FILLER = /([xX*0])\1{7}|example|placeholder|redacted/i;

/** A provider's prefix is strong evidence, so only a body of plain words or filler is turned down. */
function isTypedBody(body: string): boolean {
  if (body.length < 12) return false;
  const tail = body.slice(-48);
  if (entropy(tail) < 2 || wordiness(tail) > (tail.length < 24 ? 0.9 : 0.75)) return true;
  return body.length < 200 && (PLAIN_FILLER.test(tail) || (wordiness(tail) >= 0.55 && isStandIn(tail)));
}

export const token: Check = (source, span, rule) => {
  const value = textOf(source, span);
  const prefix = fixedPrefix(rule, value);
  if (isMarkedAsSample(value) || rule.samples?.some((fragment) => value.includes(fragment)))
    return lowered(span, VENDORS_SAMPLE);
  if (isTypedBody(value.slice(prefix.length))) return undefined;
  if (rule.checksum === undefined)
    return isPadding(value.slice(prefix.length)) ? lowered(span, "filler behind a prefix") : span;
  return !VERIFIERS[rule.checksum](value, prefix) && rule.severity !== "low"
    ? { ...span, severity: "medium" }
    : span;
};

/** The subject of the sample that JWT libraries quote, and Supabase's public and demo keys. */
const PUBLIC_CLAIMS = /"sub" ?: ?"1234567890"|"role" ?: ?"anon"|"iss" ?: ?"supabase-demo"/;

export const claimsOf = (jwt: string): string =>
  Buffer.from(jwt.split(".")[1] ?? "", "base64url").toString("latin1");

export const jwt: Check = (source, span, rule) =>
  PUBLIC_CLAIMS.test(claimsOf(textOf(source, span)))
    ? lowered(span, "a sample or a public token")
    : token(source, span, rule);

const LINE_OF_BASE64 = /[A-Za-z0-9+/]{40,}/g;

/** A header alone, as in a parser or a manual, is no key: key material must follow. */
export const privateKey: Check = (source, span, rule) => {
  const text = textOf(source, span);
  // With no PEM lines round it, base64 must show by its own first bytes that it is a private key.
  if (rule.keywords === undefined && rule.path === undefined && derContent(text) !== "private")
    return undefined;
  const lines = text.match(LINE_OF_BASE64) ?? [];
  const material = lines.join("");
  return material.length >= 40 && entropy(material) > 4 ? span : undefined;
};

const BASE64_LINE = /^\s*[A-Za-z0-9+/]{2,80}={0,2}\s*$/;
const MOST_LINES = 200;
const SHORTEST_TAIL = 16;

/** The last lines of a key whose start is cut off. The rule matches the END line. */
export const privateKeyEnd: Check = ({ text }, endLine) => {
  let start = endLine.start - lineBefore(text, endLine.start, 400).length;
  const end = text.slice(0, start).trimEnd().length;
  for (let count = 0; count < MOST_LINES; count++) {
    const lineEnd = text.slice(0, start).trimEnd().length;
    const line = lineBefore(text, lineEnd, 400);
    if (!BASE64_LINE.test(line)) break;
    start = lineEnd - line.trimStart().length;
  }
  const tail = text.slice(start, end);
  return tail.length >= SHORTEST_TAIL && wordiness(tail) < WORDY ? { start, end } : undefined;
};

/** A wallet's words are drawn at random. A sentence is not, nor is the one word that tutorials repeat. */
export const mnemonic: Check = (source, span) => {
  const words = textOf(source, span).split(" ");
  const sentenceWords = words.filter((word) => anyIn("sentenceWords", [word]) || word === "your").length;
  return words.length % 3 === 0 && new Set(words).size >= words.length - 2 && sentenceWords < 2
    ? span
    : undefined;
};
