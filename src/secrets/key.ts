/** The name of the setting that holds a secret. It is printed, so it must be no part of any secret. */
import type { Match } from "./matcher.js";
import { lineBefore } from "./source.js";
import { readsAsName } from "./values/vocabulary.js";

const MAX_KEY = 80;
/** The start of the URL, the header or the string that the secret is a part of. */
const LEAD_IN = /(?:\b[a-z][\w+.-]*(?::[a-z]+)*:\/\/\S*|\b(?:Bearer|Basic|Token|Bot) |\bbase64:|\b0x)$/i;
const NAME_AND_LINK =
  /([A-Za-z_][\w.-]*)\\?["'`]?\]?(?:>|(?:: ?&?\w+ )?\s*(?:=>|:?=|:)\s*(?:[\w.[\]]+\()?[bru@]?\\?["'`]{0,3})$/;
const NAME_ABOVE = /([A-Za-z_][\w.-]*)["']?(?:: [|>][+-]?|:| ?=)[ \t]*[\r\n]\s*["'`]?$/;

function nameBefore(text: string, start: number): string | undefined {
  const line = lineBefore(text, start, 160);
  if (/^\s*["'`]?$/.test(line)) return NAME_ABOVE.exec(text.slice(Math.max(0, start - 160), start))?.[1];
  const lead = line.replace(LEAD_IN, "");
  // In `user:password`, what stands before the colon is a user.
  return lead === line && /[\w@]:$/.test(line) ? undefined : NAME_AND_LINK.exec(lead.slice(-100))?.[1];
}

/** `rivals` are the other matches on the same text. One may have read the name, or may hold it. */
export function keyOf(text: string, match: Match, rivals: readonly Match[]): string | undefined {
  const key =
    match.key ??
    rivals.find(
      ({ key, start }) => key && !match.value.slice(0, Math.max(0, start - match.start)).includes(key),
    )?.key ??
    nameBefore(text, match.start);
  if (key === undefined || key.length > MAX_KEY || !readsAsName(key) || key.includes(match.value))
    return undefined;
  return rivals.some(({ start, value }) => start < match.start && value.includes(key)) ? undefined : key;
}
