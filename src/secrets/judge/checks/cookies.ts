/** Finds the cookies that hold a login. Each rule matches what opens a run of cookies. */

import { listed } from "../../rules/words.js";
import { lineAfter, REACH_AHEAD, type Source } from "../../search/source.js";
import { type Accepted, type Check, isKey } from "./check.js";

const HEADER_PAIR = /([\w.#-]{1,80})=([^\s;,"'\\]{16,4000})/dg;
/** In a HAR file or a browser's saved state. */
const JSON_PAIR = /"name": ?"([\w.#-]{1,80})",\s{0,60}"value": ?"([^\s"]{16,4000})"/dg;
/** In the cookies.txt of curl and wget. */
const JAR_PAIR = /\t\d{1,12}\t([\w.#-]{1,80})\t(\S{16,4000})/dg;

function holdsLogin(name: string): boolean {
  const lower = name.toLowerCase();
  return (
    !/[cx]srf|forgery|consent/.test(lower) &&
    [...listed("sessionCookies")].some((part) => lower.includes(part))
  );
}

function loginsIn(text: string, base: number, pair: RegExp): Accepted[] {
  return Array.from(text.matchAll(pair)).flatMap(({ 1: key = "", 2: value = "", indices }) => {
    const start = base + (indices?.[2]?.[0] ?? 0);
    return holdsLogin(key) && isKey(value) ? { start, end: start + value.length, key } : [];
  });
}

function cookiesAfter({ text }: Source, offset: number): Accepted[] {
  if (text[offset - 1] === "[")
    return loginsIn(
      text.slice(offset, offset + REACH_AHEAD).split(/\}\s*\]/)[0] as string,
      offset,
      JSON_PAIR,
    );
  if (text[offset - 1] === "E") return loginsIn(lineAfter(text, offset, REACH_AHEAD), offset, JAR_PAIR);
  return loginsIn(
    lineAfter(text, offset, REACH_AHEAD).split(/["'](?:[,)\s]|$)/)[0] as string,
    offset,
    HEADER_PAIR,
  );
}

export const cookies: Check = (source, opening) => cookiesAfter(source, opening.end);
