/** Tells a real outside host from a stand-in, a private one and the developer's own machine. */

import { takeWhile } from "../../../support/collections.js";
import { splitLines } from "../../../text/lines.js";
import { isIn } from "../../rules/words.js";
import { lineAfter, lineBefore, type Span } from "../../search/source.js";

import { wordsOfName } from "../name.js";

/** Loopback, private, link-local and documentation ranges, and addresses that people type for an example. */
const NOT_OUTSIDE =
  /^(?:0|10|127|255|169\.254|192\.168|172\.(?:1[6-9]|2\d|3[01])|192\.0\.2|198\.51\.100|203\.0\.113)\.|^1\.2\.3\.|^(\d+)\.\1\./;
const DOMAIN = /^(?:[a-z0-9-]+\.)+[a-z]{2,}$/;

const IP_ADDRESS = /^\d{1,3}(?:\.\d{1,3}){3}$/;
const SECOND_LEVELS = ["co", "com", "org", "ac"];
const HYPHEN_OR_DIGIT = /[-\d]/g;
const STANDS_IN = /example|(?:^|\.)your/;

export function isOutsideHost(host: string): boolean {
  if (IP_ADDRESS.test(host)) return !NOT_OUTSIDE.test(host);
  const labels = host.split(".");
  if (!DOMAIN.test(host) || !isIn("topLevelDomains", labels.at(-1))) return false;
  const owner = labels.at(
    SECOND_LEVELS.includes(labels.at(-2) as string) && labels.length > 2 ? -3 : -2,
  ) as string;
  return (
    owner.length > 1 && !isIn("standInHosts", owner.replace(HYPHEN_OR_DIGIT, "")) && !STANDS_IN.test(host)
  );
}

const HOST = /([a-z0-9][\w-]{0,62}(?:\.[\w-]{1,63}){1,8})/.source;
/** On the password's own line, any host but an e-mail address's counts. */
const ON_THE_LINE = new RegExp(
  `(?:://(?:\\S{0,200}@)?|@tcp\\(|\\b(?:ssh|scp|rsync|sftp) [^@]{0,80}@|(?<=["'\`])| -h ?|(?<![\\w@./-])(?=[\\w.-]+\\.(?:com|net|org|io|\\d+)\\b))${HOST}(?![\\w@(])`,
  "gi",
);
/** On a line nearby, it must be a setting's value, or where a command or a call connects to. A web `uri` is a saved login's site, or a recorded request. */
const IN_A_SETTING = new RegExp(
  `(?:(?:host(?:name|s)?|servers?|brokers?|endpoint|address|addr|url|uri(?!\\W{1,8}http)|domain|data source|machine|connect|smtp(?:_ssl)?)(?:["'\`*\\]]{0,2} {0,20}(?:[:=>(]|=>|:=|,)\\**\\s{0,20}(?:- |\\[)?| )["'\`]?(?:[\\w:+]{2,30}://)?|(?: -h |curl [^\\r\\n]{0,100}://))${HOST}(?![\\w@(])`,
  "gi",
);
const LINES_AROUND = 5;
const REACH = 400;

const hasOutsideHost = (text: string, pattern: RegExp): boolean =>
  Array.from(text.matchAll(pattern)).some(([, host = ""]) => isOutsideHost(host));

const NOBODY_IN_PARTICULAR =
  /(?:user\w*["']? ?[:=] ?["']?| -u ["']?|:\/\/)(?:anonymous|alice|bob|j(?:ohn|ane)\.?doe)\b/i;
const HOST_OF_URL = /^@(?:tcp\()?([\w.-]+|\[::1\])/;
/** The lines round a span, without it: those up to its start, and those from its end. */
const linesAround = (text: string, { start, end }: Span): [string[], string[]] => [
  splitLines(text.slice(Math.max(0, start - REACH), start)).slice(-LINES_AROUND - 1),
  splitLines(text.slice(end, end + REACH)).slice(0, LINES_AROUND + 1),
];

export function isBesideOutsideHost(text: string, span: Span): boolean {
  const [before, after] = [lineBefore(text, span.start, 200), lineAfter(text, span.end, 200)];
  if (NOBODY_IN_PARTICULAR.test(before)) return false;
  // A URL's password is for that URL's host, whatever else is near.
  const own = HOST_OF_URL.exec(after)?.[1];
  if (own !== undefined) return isOutsideHost(own);
  return (
    hasOutsideHost(`${before} ${after}`, ON_THE_LINE) ||
    hasOutsideHost(linesAround(text, span).flat().join("\n"), IN_A_SETTING)
  );
}

const LOCAL_HOST = /(?<![\w.-])(?:localhost|127\.0\.0\.1|\[::1\]|host\.docker\.internal)(?![\w.-])/;
const HOST_SETTING =
  /([\w.-]*?)(?:host(?:name)?|server|addr(?:ess)?|url|uri|dsn)["']? {0,20}(?:=>|[:=,]) {0,20}["']?([^\s"']*)/i;
/** A blank line, or a section's heading. */
const BORDER = /^\s*(?:$|\[)/;
const GENERAL_WORDS = ["root", "admin", "user"];

/** `DB` in `DB_HOST` and in `DB_ROOT_PASSWORD`. */
const ownerOf = (words: readonly string[]): string =>
  words.filter((word, index) => index === 0 || !GENERAL_WORDS.includes(word)).join(" ");

/** A local host counts only if it is this password's own: on its line, or the nearest under the same name. */
export function isForLocalHost(text: string, match: Span & { readonly key?: string }): boolean {
  const [above, below] = linesAround(text, match);
  const after = (below.shift() as string).slice(0, 200);
  const own = HOST_OF_URL.exec(after)?.[1];
  if (own !== undefined) return LOCAL_HOST.test(own);
  if (LOCAL_HOST.test(`${above.pop()?.slice(-200)} ${after}`)) return true;
  if (match.key === undefined) return false;
  const owner = ownerOf(wordsOfName(match.key).slice(0, -1));
  const [up = [], down = []] = [above.reverse(), below].map((lines) =>
    takeWhile(lines, (line) => !BORDER.test(line)),
  );
  const nearestFirst = Array.from({ length: LINES_AROUND }, (_, index) => [
    up[index] ?? "",
    down[index] ?? "",
  ]).flat();
  const setting = nearestFirst
    .map((line) => HOST_SETTING.exec(line))
    .find((found) => found !== null && ownerOf(wordsOfName(found[1] as string)) === owner);
  return LOCAL_HOST.test(setting?.[2] ?? "");
}
