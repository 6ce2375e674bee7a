/** The name of the setting that holds a secret. It is printed, so it must be no part of any secret. */
import { withoutAccents, wordsOf } from "../rules/words.js";
import type { Match } from "../search/matcher.js";
import { lineBefore } from "../search/source.js";
import { ENVIRONMENT_NAME } from "../syntax/name.js";
import { isKey } from "./checks/check.js";
import { hasCompany, readName, wordsOfName } from "./name.js";
import { readValue } from "./values/value.js";
import { knownShare, knownWords, readsAsName } from "./values/vocabulary.js";

const MAX_KEY = 80;
const REACH = 300;
/** The start of the URL, the header or the string that the secret is a part of. */
const LEAD_IN = /(?:\b[a-z][\w+.-]*(?::[a-z]+)*:\/\/\S*|\b(?:Bearer|Basic|Token|Bot) |\bbase64:|\b0x)$/i;
const NAME_AND_LINK =
  /([A-Za-z_][\w.-]*)\\?["'`]?\]?(?:>|(?:: ?&?\w+ )?\s*(?:=>|:?=|:)\s*(?:[\w.[\]]+\()?[bru@]?\\?["'`]{0,3})$/;
const NAME_ABOVE = /([A-Za-z_][\w.-]*)["']?(?:: [|>][+-]?|:| ?=)[ \t]*[\r\n]\s*["'` \t]$/;
const ONLY_INDENT = /^\s*["'`]?$/;
const ATTRIBUTE_ENDS_TAG = /["']>$/;
const NAME_ATTRIBUTE = /\b(?:name|key)="([\w.-]+)"[^<]*$/;
const USER_AND_COLON = /[\w@]:$/;

/** For a secret that was found by its shape, whatever its name. */
function nameBefore(text: string, start: number): string | undefined {
  const line = lineBefore(text, start, 160);
  if (ONLY_INDENT.test(line)) return NAME_ABOVE.exec(text.slice(Math.max(0, start - 160), start))?.[1];
  const lead = line.replace(LEAD_IN, "");
  if (ATTRIBUTE_ENDS_TAG.test(lead)) return NAME_ATTRIBUTE.exec(lead)?.[1];
  return lead === line && USER_AND_COLON.test(line) ? undefined : NAME_AND_LINK.exec(lead.slice(-100))?.[1];
}

const WORD_AND_NUMBER = /^[A-Za-z]+[_.-]?\d{2,}$/;

/** Such a word, or anything random, may be a password in a name's place. */
function mayBeSecret(key: string): boolean {
  return (
    WORD_AND_NUMBER.test(key) ||
    !readsAsName(key) ||
    (!ENVIRONMENT_NAME.test(key) && isKey(key) && knownWords(key).length === 0)
  );
}

const OPENS_FIRST_BRANCH = /\? ?["'`]$/;
const OPENS_VALUE = /["'`:@]$/;
const ASSIGNS = /^(?:\s*[:?]?=|:\s)/;

/** Bare and before `=` or `: `, it is a name. In quotes or in a list it may be a value, unless its words say otherwise. */
function isPlainlyName(text: string, key: string, valueStart: number): boolean {
  const before = text.slice(Math.max(0, valueStart - REACH), valueStart);
  const at = before.lastIndexOf(key);
  const head = before.slice(0, Math.max(0, at));
  if (at >= 0 && OPENS_FIRST_BRANCH.test(head)) return false;
  if (at >= 0 && !OPENS_VALUE.test(head) && ASSIGNS.test(before.slice(at + key.length))) return true;
  const isTelling = readName(key) !== "no";
  const isJoined = isTelling && wordsOfName(key).every((word) => word.length <= 3 || knownShare(word) === 1);
  const isNamedLikeSecret =
    isTelling && wordsOf(key).length > 1 && !["phrase", "chosen", "stock"].includes(readValue(key));
  return (
    ENVIRONMENT_NAME.test(key) ||
    isNamedLikeSecret ||
    isJoined ||
    knownShare(key) > 0.5 ||
    hasCompany("providers", key)
  );
}

/** `rivals` are the other matches on the same text. One may have read the name, or may hold it. */
export function keyOf(text: string, match: Match, rivals: readonly Match[]): string | undefined {
  const isOutside = ({ key, start }: Match): boolean =>
    key !== undefined && !match.value.slice(0, Math.max(0, start - match.start)).includes(key);
  const key = match.key ?? rivals.find(isOutside)?.key ?? nameBefore(text, match.start);
  if (
    key === undefined ||
    key.length > MAX_KEY ||
    key.includes(match.value) ||
    mayBeSecret(withoutAccents(key))
  )
    return undefined;
  const isInRival = rivals.some(({ start, value }) => start < match.start && value.includes(key));
  return !isInRival && isPlainlyName(text, key, match.start) ? key : undefined;
}
