/** Where a value with no quotes ends, when other text can follow it on its line. */
import { BLANK, byteSet } from "../../support/byte-set.js";
import { lineAfter, type Span } from "../search/source.js";
import { endOf, LONGEST_VALUE } from "./tokenizer.js";

const ENDS_ANY_WORD = byteSet(`${BLANK}"'\`<`);
/** An apostrophe or `<3` inside a word is a part of it. */
const INSIDE_A_WORD = /'(?=[a-z]\w)|<(?=\d)/y;

const SEPARATORS = byteSet(";,\\");

/** What else ends a word, by where it stands. */
const ENDINGS = {
  text: SEPARATORS,
  command: SEPARATORS,
  query: byteSet("&#;)\\"),
  default: byteSet("}"),
  none: byteSet(""),
};
export type Setting = keyof typeof ENDINGS;

const NEXT_PARAMETER = /&\w{1,60}=/y;
const CLOSING_PUNCTUATION = /(?<!\.)[.)\]}]{1,2}$/;
/** A separator with another setting after it, or an escaped line break. */
const HOLDS_NEXT_SETTING = /[;,&]\w+[=:]|\\[nr"]/;

/** Names and links with no end in sight are no one value, and reading them anew from each name would be slow. */
const MOST_LINKS = 64;
const WEIGHT_OF_EQUALS = 8;

function endOfWord(text: string, start: number, setting: Setting): number | undefined {
  const endings = ENDINGS[setting];
  const limit = Math.min(text.length, start + LONGEST_VALUE);
  let links = 0;
  for (let at = start; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (endings[code] === 1) return at;
    if (ENDS_ANY_WORD[code] === 1 && (at === start || endOf(INSIDE_A_WORD, text, at) === at)) return at;
    if (code === 0x26 && endings === SEPARATORS && endOf(NEXT_PARAMETER, text, at) > at) return at;
    links += code === 0x3d ? WEIGHT_OF_EQUALS : Number(code === 0x3a || code === 0x3e);
    if (links > MOST_LINKS) return undefined;
  }
  return limit;
}

const SHORTEST_CUT = 8;
const SHORTEST_UNCUT = 12;
const LONGEST_UNCUT = 64;

export function wordAt(text: string, start: number, setting: Setting): Span | undefined {
  const end = endOfWord(text, start, setting);
  if (end === undefined || end === start) return undefined;
  if (ENDINGS[setting] !== SEPARATORS) return { start, end };
  const cut = text.slice(start, end).replace(CLOSING_PUNCTUATION, "");
  // A generated password can hold what would end another value.
  const uncut =
    setting === "command" && cut.length < SHORTEST_CUT
      ? text.slice(start, endOfWord(text, start, "none") ?? start)
      : "";
  const isOneValue =
    uncut.length >= SHORTEST_UNCUT && uncut.length <= LONGEST_UNCUT && !HOLDS_NEXT_SETTING.test(uncut);
  return { start, end: start + (isOneValue ? uncut : cut).length };
}

const UP_TO_BRACKET = /[!&*?#]?(?:[\w$@.:>?\\-]{0,100}[\w$])?[([<{]/y;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };
const GOES_ON_BELOW = /(?:[([{,]|&&|\|\||\s[+?:=])\s*$/;
const AFTER_BRACKET = /^[)\]}>]*(?:[,;:!?]*(?:\s|$)|[.([]|->)/;

/** Prose and output also quote code, in which a call, a slice or a generic type is no value. A password's bracket is seldom closed. */
export function startsExpression(text: string, start: number): boolean {
  const inside = endOf(UP_TO_BRACKET, text, start);
  if (inside === start) return false;
  const rest = lineAfter(text, inside - 1, 300);
  const afterClosers = rest.split(CLOSERS[rest.charAt(0)] as string).slice(1);
  const isCutOff =
    rest.length === 300 || (GOES_ON_BELOW.test(rest) && (rest.length <= 2 || rest.includes(" ")));
  return isCutOff || afterClosers.some((after) => AFTER_BRACKET.test(after));
}
