/** Tells a real outside host from a stand-in or a private one. */

import { isIn } from "../../rules/words.js";
import { lineAfter, lineBefore, type Span } from "../../search/source.js";

/** Loopback, private, link-local and documentation ranges, and addresses that people type for an example. */
const NOT_OUTSIDE =
  /^(?:0|10|127|255|169\.254|192\.168|172\.(?:1[6-9]|2\d|3[01])|192\.0\.2|198\.51\.100|203\.0\.113)\.|^1\.2\.3\.|^(\d+)\.\1\./;
const DOMAIN = /^(?:[a-z0-9-]+\.)+[a-z]{2,}$/;

export function isOutsideHost(host: string): boolean {
  if (/^\d{1,3}(?:\.\d{1,3}){3}$/.test(host)) return !NOT_OUTSIDE.test(host);
  const labels = host.split(".");
  if (!DOMAIN.test(host) || !isIn("topLevelDomains", labels.at(-1))) return false;
  const owner = labels.at(
    /^(?:co|com|org|ac)$/.test(labels.at(-2) as string) && labels.length > 2 ? -3 : -2,
  ) as string;
  return (
    owner.length > 1 &&
    !isIn("standInHosts", owner.replace(/[-\d]/g, "")) &&
    !/example|(?:^|\.)your/.test(host)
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

export function isBesideOutsideHost(text: string, { start, end }: Span): boolean {
  const after = lineAfter(text, end, 200);
  if (/user\w*["']? ?[:=] ?["']?anonymous\b/i.test(lineBefore(text, start, 200))) return false;
  // A URL's password is for that URL's host, whatever else is near.
  const own = /^@(?:tcp\()?([\w.-]+)/.exec(after)?.[1];
  if (own !== undefined) return isOutsideHost(own);
  const above = text
    .slice(Math.max(0, start - REACH), start)
    .split(/\r\n?|\n/)
    .slice(-LINES_AROUND - 1);
  const below = text
    .slice(end, end + REACH)
    .split(/\r\n?|\n/)
    .slice(0, LINES_AROUND + 1);
  return (
    hasOutsideHost(`${lineBefore(text, start, 200)} ${after}`, ON_THE_LINE) ||
    hasOutsideHost([...above, ...below].join("\n"), IN_A_SETTING)
  );
}
