/** Reads the value that a name is given, in the syntaxes of config files and the common languages. */
import type { Span } from "../source.js";

export interface Assignment extends Span {
  readonly isQuoted: boolean;
  /** What stands between the name and the value. */
  readonly link: string;
}

const either = (...patterns: RegExp[]): string => `(?:${patterns.map(({ source }) => source).join("|")})`;

const NAME_CLOSERS = /["'`]?\]{0,2}\)?\*{0,2}/.source;

const LINKS = either(
  // name="…" value="…", and the same pair as YAML or JSON keys
  /(?:,|: ?\{|,?\s)\s{0,60}["']?(?:\w{1,12}:)?(?:value|default|Value|ParameterValue|defaultValue)["']?[ \t]?[:=][ \t]{0,8}/,
  // <name>…</name><value>…</value>, and a property list's <key> and <string>
  /<\/\w{1,20}>\s{0,60}<(?:value|string)>/,
  /(?: [\w:]{1,20}="[^"<>]{0,40}"){0,3}>(?:\s{0,60}<value>)?(?:<!\[CDATA\[)?/,
  // A Terraform variable
  / ?\{[^{}]{0,200}?\bdefault[ \t]{0,20}=[ \t]?/,
  // A YAML block scalar
  /: [|>][+-]?[ \t]{0,8}[\r\n]{1,2}[ \t]{1,40}/,
  // A declared type: `: string =`, ` string =`, `[] =`, ` As String =`
  /(?:\??: ?[\w&'<>[\]?. |]{1,30}| (?:As )?[Ss]tring |\[\w{0,12}\] ?)= ?/,
  /[ \t\xa0\xc2]{0,40}(?:={1,3}|=>|:[=-]?|[?!]==?|<-|\|\|=?|\?\?=?|\?:|,)(?:[ \t]|\xc2?\xa0){0,40}|\([ \t]{0,8}/,
  / (?:or|to) (?=["'`])|(?: is| was)?:?[ \t]{1,40}/,
);

/** A line break, a conversion such as `[]byte(`, and a string prefix such as `b` or `@`. */
const BEFORE_QUOTE = /(?:[(\\]?[\r\n]{1,2}[ \t]{0,60}|\[)?(?:(?:new )?[\w.:[\]]{1,30}\()?[bruLN@]?/.source;

const QUOTED = either(
  /"{3}([^"\r\n]{4,2000})"/,
  /"((?:[^"\\\r\n]|\\.){4,2000})"/,
  /'([^'\r\n]{4,2000})'/,
  /`([^`\r\n]{4,2000})`/,
);
/** An apostrophe or `<3` inside a word is a part of it. */
const BARE = /([^\s"'`<=>(](?:[^\s"'`<]|'(?=[a-z]\w)|<(?=\d)){3,2000})/.source;

const QUOTED_VALUE = new RegExp(`${NAME_CLOSERS}${LINKS}${BEFORE_QUOTE}${QUOTED}`, "y");
const BARE_VALUE = new RegExp(`${NAME_CLOSERS}${LINKS}${BARE}`, "y");

/** In quotes, six characters with no space, or a phrase; or bare, with a digit or a symbol, long, or ending the line. */
const LIKELY_VALUE = either(
  new RegExp(`${BEFORE_QUOTE}["'\`]{1,3}(?:[^\\s]{6}|\\w{2,12} \\w{2,12} \\w)`),
  /(?=[^\s"`]{6})(?:[^\s"`(),;.\d]{0,60}[\d!@#%^*+~]|[\w/-]{12}|[^\s"'`<]{6,200}[ \t]*(?:$|[#<]))/,
);

/** A regex that holds wherever a whole name is followed by a value worth judging. */
export const VALUE_AHEAD = `(?![\\w.])(?=${NAME_CLOSERS}${LINKS}${LIKELY_VALUE})`;

export function quotedValueAfter(text: string, nameEnd: number): Assignment | undefined {
  QUOTED_VALUE.lastIndex = nameEnd;
  const match = QUOTED_VALUE.exec(text);
  if (match === null) return undefined;
  const end = QUOTED_VALUE.lastIndex - 1;
  const start = end - (match[1] ?? match[2] ?? match[3] ?? (match[4] as string)).length;
  return { start, end, isQuoted: true, link: text.slice(nameEnd, start - 1) };
}

export function bareValueAfter(text: string, nameEnd: number): Assignment | undefined {
  BARE_VALUE.lastIndex = nameEnd;
  const value = BARE_VALUE.exec(text)?.[1];
  if (value === undefined) return undefined;
  const start = BARE_VALUE.lastIndex - value.length;
  return { start, end: start + value.length, isQuoted: false, link: text.slice(nameEnd, start) };
}
