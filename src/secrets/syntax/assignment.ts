/** Finds where the value that a name is given starts and ends. */

import { either } from "../../support/regex.js";
import { isNoise } from "../judge/values/vocabulary.js";
import { lineAfter, type Source, type Span } from "../search/source.js";
import { BEFORE_QUOTE, LINK, LINK_NAMES, type Link } from "./links.js";

export interface Assignment extends Span {
  readonly link: Link;
  /** The opening quote; the empty string for a bare value. */
  readonly quote: string;
}

const QUOTED = either(
  /"""([^\r\n]{4,2000}?)"""|'''([^\r\n]{4,2000}?)'''|""([^"\s,;)][^"\r\n]{3,2000})""/,
  /"((?:[^"\\\r\n]|\\.){4,2000})"/,
  // A quote inside is escaped, doubled, or a shell's '\''; in YAML and shells a backslash is also just that.
  /'((?:[^'\\\r\n]|\\.|''|'\\''){4,2000})'(?![\w'])|'([^'\r\n]{4,2000})'/,
  /`([^`\r\n]{4,2000})`/,
);
/** An apostrophe or `<3` inside a word is a part of it. */
const BARE = /([^\s"'`<=>(](?:[^\s"'`<]|'(?=[a-z]\w)|<(?=\d)){3,2000})/.source;
const BARE_REACH = 2000;
/** Assignments with no end in sight are no one value, and reading them anew from each name would be slow. */
const CHAINED = /=[^=]+=[^=]/;

const QUOTED_VALUE = new RegExp(`${LINK}${BEFORE_QUOTE}${QUOTED}`, "my");
const BARE_VALUE = new RegExp(`${LINK}${BARE}`, "my");
const NEXT_ITEM =
  /(?:["'`]?[ \t]{0,8}(?:#[^\r\n]{0,200})?[\r\n]{1,2}[ \t]{0,60}-[ \t]{1,8}(["']?)|["'`](?:,| :)\s{0,60}(["'`]))([^\s"'`]{4,2000})/y;
const MAX_ITEMS = 20;

const linkOf = (match: RegExpExecArray): Link =>
  LINK_NAMES.find((_, index) => match[index + 1] !== undefined) as Link;

function matchAt(regex: RegExp, text: string, nameEnd: number): Assignment | undefined {
  regex.lastIndex = nameEnd;
  const match = regex.exec(text);
  if (match === null) return undefined;
  const whole = match.findLast((group) => group !== undefined) as string;
  const opening = nameEnd + match[0].lastIndexOf(whole);
  const quote = regex === QUOTED_VALUE ? text.charAt(opening - 1) : "";
  const value = whole.trim();
  const start = opening + whole.indexOf(value);
  return { start, end: start + value.length, link: linkOf(match), quote };
}

export const quotedValueAfter = (text: string, nameEnd: number): Assignment | undefined =>
  matchAt(QUOTED_VALUE, text, nameEnd);

/** A bare value runs to the end of its word, unless it stands in a URL, a list or a sentence. */
export function bareValueAfter(
  { text, syntax }: Source,
  nameEnd: number,
  before: string,
): Assignment | undefined {
  const assignment = matchAt(BARE_VALUE, text, nameEnd);
  if (assignment === undefined) return undefined;
  const { start, end, link } = assignment;
  let ending = /[;,\\].*|&\w+=.*|(?<!\.)[.)\]}]{1,2}$/;
  if (link === "element") ending = /\]\]>.*/;
  else if (before.endsWith("${")) ending = /^\?.*|\}.*/;
  else if (/[?&]$/.test(before)) ending = /[&#;)\\].*/;
  const value = text.slice(start, end);
  const cut = value.replace(ending, "");
  if (cut.length > BARE_REACH && CHAINED.test(cut)) return undefined;
  // A generated password can hold what would end another value.
  const isCutTooShort = cut.length < 8 && !/[?&{]$/.test(before) && !/[;,&]\w+[=:]|\\[nr"]/.test(value);
  return isCutTooShort && syntax !== "code" && value.length >= 12
    ? assignment
    : { ...assignment, end: start + cut.length };
}

/** `=` or `:`, unless a YAML tag, anchor or block follows. */
const SETTING = /[ \t]{0,40}(?:[:?+]?=(?![>=] )|:(?=[ \t]))[ \t]{0,40}(?![&!|>#][\w!+-]{0,40}\s)(?=\S)/y;
const LINK_ALONE = new RegExp(`${LINK}(?=\\S)`, "my");
const COMMENT_AFTER = /[ \t]+(?:#|\/\/|;).*|[ \t]+\\?$/;
/** Between quotes, the mark of a comment is part of the value. */
const IN_QUOTES = /^(["'`])(?:(?!\1).)*\1(?=[,;]?(?:\s|$))/;
/** Quotes round a value, a call and a list are read as they are in code. */
const LIKE_CODE = /^(["'`]).*\1[,;]?(?:\s|$)|^[\w.[\]]*[([] ?["'].*["'].*[)\]][,;]?$|^[[({]$/;
/** Words, groups of hex digits and templates go on past a space. A command after `NAME=value` does not. */
const HAS_SPACES =
  /^[A-Za-z][a-z]*\d?,? [^=/$-]*$|^(?:[0-9a-fA-F]{2,8} ){3}|^\S*(?:\{\{|\{%|<|\$[({])[\w.=-]*\s/;

/** The rest of a line, in which a value can hold any character: quotes, brackets and spaces too. */
function restOfLine(text: string, start: number, link: Link): Assignment | undefined {
  const whole = lineAfter(text, start, 4000);
  const quoted = IN_QUOTES.exec(whole)?.[0] ?? "";
  const line = quoted + whole.slice(quoted.length).replace(COMMENT_AFTER, "");
  const quote = /^(["'`])(?!\1)\S+\1$/.exec(line)?.[1];
  if (quote) return { start: start + 1, end: start + line.length - 1, link, quote };
  if (LIKE_CODE.test(line)) return undefined;
  const word = (line.split(/[ \t]/)[0] as string).replace(/[;,]$/, "");
  const isNoiseWithSpaces =
    word.length < 24 && whole.length >= 40 && !/ (?:#|\/\/) \w+ /.test(whole) && isNoise(whole);
  const value = isNoiseWithSpaces ? whole.trimEnd() : HAS_SPACES.test(line) ? line : word;
  return { start, end: start + value.length, link, quote: "" };
}

/** The value of a setting that starts its line. */
export function settingValueAfter(text: string, nameEnd: number): Assignment | undefined {
  SETTING.lastIndex = nameEnd;
  return SETTING.test(text) ? restOfLine(text, SETTING.lastIndex, "assignment") : undefined;
}

/** A value that YAML puts on a later line than its name. */
export function valueBelow(text: string, nameEnd: number): Assignment | undefined {
  LINK_ALONE.lastIndex = nameEnd;
  const match = LINK_ALONE.exec(text);
  if (match === null || linkOf(match) === "element" || !/[\r\n]\s*(?:- +|\w+: +)?$/.test(match[0]))
    return undefined;
  return restOfLine(text, LINK_ALONE.lastIndex, linkOf(match));
}

/** The first item of a list, and those that follow it. */
export function withLaterItems(text: string, first: Assignment): Assignment[] {
  const items = [first];
  NEXT_ITEM.lastIndex = first.end;
  for (let item = NEXT_ITEM.exec(text); item && items.length < MAX_ITEMS; item = NEXT_ITEM.exec(text)) {
    const end = NEXT_ITEM.lastIndex;
    items.push({
      start: end - (item[3] as string).length,
      end,
      link: "list",
      quote: item[1] ?? (item[2] as string),
    });
  }
  return items;
}
