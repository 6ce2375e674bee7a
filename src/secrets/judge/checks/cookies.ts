/** Finds the cookies that hold a login. */
import { listed } from "../../rules/words.js";
import { lineAfter, REACH_AHEAD, type Source } from "../../search/source.js";
import { recordAround } from "../../syntax/records.js";
import { type Accepted, type Check, isKey, textOf } from "./check.js";

const HEADER_PAIR = /([\w.#-]{1,80})=([^\s;,"'\\]{16,4000})/dg;
const END_OF_HEADER = /["'](?:[,)\s]|$)/;
/** In a HAR file or a browser's saved state. */
const JSON_PAIR = /"name": ?"([\w.#-]{1,80})",\s{0,60}"value": ?"([^\s"]{16,4000})"/dg;
const END_OF_LIST = /\}\s*\]/;
/** In the cookies.txt of curl and wget. */
const JAR_PAIR = /\t\d{1,12}\t([\w.#-]{1,80})\t(\S{16,4000})/dg;
const SHOWN_TO_EVERY_VISITOR = /[cx]srf|forgery|consent/;

function isLogin(name: string, value: string): boolean {
  const lower = name.toLowerCase();
  return (
    !SHOWN_TO_EVERY_VISITOR.test(lower) &&
    [...listed("sessionCookies")].some((part) => lower.includes(part)) &&
    isKey(value)
  );
}

function loginsIn(text: string, base: number, pair: RegExp): Accepted[] {
  return Array.from(text.matchAll(pair)).flatMap(({ 1: key = "", 2: value = "", indices }) => {
    const start = base + (indices?.[2]?.[0] ?? 0);
    return isLogin(key, value) ? { start, end: start + value.length, key } : [];
  });
}

/** A record with a field that only cookies have. */
function savedCookie(source: Source, offset: number): Accepted | undefined {
  const record = recordAround(source, offset);
  const [[name], [value]] = [record.get("name") ?? [], record.get("value") ?? []];
  if (name === undefined || value === undefined) return undefined;
  const key = textOf(source, name);
  return isLogin(key, textOf(source, value)) ? { start: value.start, end: value.end, key } : undefined;
}

/** The rule matches what opens a run of cookies, or a cookie's `httpOnly` field. */
export const cookies: Check = (source, opening) => {
  const { text } = source;
  const { start, end } = opening;
  const matched = textOf(source, opening);
  if (matched.toLowerCase().startsWith("http")) return savedCookie(source, start);
  if (matched.endsWith("["))
    return loginsIn(text.slice(end, end + REACH_AHEAD).split(END_OF_LIST)[0] as string, end, JSON_PAIR);
  const line = lineAfter(text, end, REACH_AHEAD);
  return matched.startsWith("\t")
    ? loginsIn(line, end, JAR_PAIR)
    : loginsIn(line.split(END_OF_HEADER)[0] as string, end, HEADER_PAIR);
};
