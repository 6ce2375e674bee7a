/** What can stand between a name and its value, in config files and the common languages. */
import { either } from "../../support/regex.js";
import type { Source } from "../search/source.js";

const GAP = /(?:[ \t]|\xc2?\xa0){0,40}/.source;
const NEXT_LINE = /[ \t]{0,8}(?:\r\n?|\n)[ \t]{0,60}/.source;

/** Tried in this order. */
const LINKS = {
  /** The name and the value are fields or elements of their own. */
  field: either(
    // name="…" value="…", and the same pair as keys, with perhaps a type between them
    /(?:,|:? ?\{|[:,]?\s)\s{0,60}(?:["']?(?:type|description)["']? ?[:=] ?(?:"[^"\r\n]{0,200}"|[\w .]{1,80}),?\s{1,60}){0,2}["']?(?:\w{1,12}:)?(?:value|default|Value|Default|ParameterValue|defaultValue|envDefault)["']?[ \t]{0,20}[:=][ \t]{0,8}/,
    // A flag and its value as items of a YAML list
    /(?<=- ["']?--[\w-]{1,60}["']?)[\r\n]{1,2}[ \t]{0,60}- /,
    // A Terraform variable
    / ?\{[^{}]{0,200}?\bdefault[ \t]{0,20}=[ \t]?/,
  ),
  element: either(
    // <name>…</name><value>…</value>, and a property list's <key> and <string>
    /<\/\w{1,20}>\s{0,60}<(?:value|string)>\s{0,60}/,
    /(?: [\w:]{1,20}="[^"<>]{0,40}"){0,3}>(?:\s{0,60}<value>)?\s{0,60}(?:<!\[CDATA\[)?/,
  ),
  /** The first of several values. */
  list: either(
    new RegExp(`:${NEXT_LINE}-[ \\t]{1,8}`),
    /[ \t]{0,40}(?:=>|[:=])[ \t]{0,40}\[\s{0,60}(?=["'`])/,
    // The branches of a condition
    / ?[:=] ?[\w!(][^?;,\r\n]{0,80} \? (?=["'`])/,
  ),
  /** A YAML scalar on the next line. */
  below: `:(?: [|>][+-]?)?(?: {1,8}#[^\\r\\n]{0,200})?${NEXT_LINE}(?<=[ \\t])(?=\\S{6,2000}[ \\t]{0,8}$)(?!\\S{1,2000}:[ \\t]{0,8}$)`,
  assignment: either(
    // A declared type: `: string =`, ` string =`, `[] =`, ` As String =`, ` { get; set; } =`
    /(?:\??: ?[\w&'<>[\]?. |]{1,30} |: ?[Ss]tr(?:ing)?| (?:As )?[Ss]tring |\[\w{0,12}\] ?| \{ get;[\w; ]{0,20}\} )= ?(?=\s{0,60}(?:[\w.]{1,30}\((?:default=)?)?[bru@]?["'`])/,
    // A getter: `() string { return`, `(): String =`, `() =>`
    /\((?:self)?\)(?:[^{};"'\r\n]{0,30}[{:]\s{1,60}return |[\w: ]{0,20}=>? )(?=["'`])/,
    // The block of Ruby's `fetch`
    /(?<=\)) \{ (?=["'])/,
    // A YAML anchor or tag
    /: (?:&[\w-]{1,40}|!!str) (?=\S)/,
    new RegExp(`${GAP}(?:=>|={1,3}|:[=-]?|[?!]==?|<-|\\|\\|=?|\\?\\?=?|\\?:)${GAP}`),
    / (?:or|to) (?=["'`])/,
  ),
  comma: `${GAP},${GAP}`,
  call: /\([ \t]{0,8}/.source,
  sentence: /(?: is| was):?[ \t]{1,40}|[ \t]{1,40}\|[ \t]{1,40}/.source,
  space: /[ \t]{1,40}/.source,
} as const;

export type Link = keyof typeof LINKS;
export const LINK_NAMES = Object.keys(LINKS) as Link[];

/** The end of a quoted, indexed or bold name. CSV doubles its quotes. */
const NAME_CLOSERS = /(?:""?|['`])?\]{0,2}\)?\*{0,2}/.source;

/** A regex with one group for each link, in the order of `LINK_NAMES`. Markdown can close a bold name after its colon. */
export const LINK = `${NAME_CLOSERS}(?:${Object.values(LINKS)
  .map((link) => `(${link})`)
  .join("|")})(?:(?<=:)\\*\\* )?`;

/** A line break, a conversion such as `[]byte(`, and a string prefix such as `b` or `@`. */
export const BEFORE_QUOTE =
  /(?:[(\\]?[\r\n]{1,2}[ \t]{0,60}|[[{])?(?:(?:new )?[\w.:[\]]{1,30}\((?:default=)?){0,2}[bruLN@]?/.source;

/** In quotes, six characters or a phrase; or bare, with a digit in it. */
const LIKELY_VALUE = either(
  new RegExp(`${BEFORE_QUOTE}["'\`]{1,3} {0,4}(?:\\S{6}|(?:\\S{1,12} {1,2}){1,3}\\S{3})`),
  /(?=\S{6})[\w!#%*+^~@$/-]{0,40}\d/,
);

const VALUE_IN_CODE = new RegExp(`(?![\\w.])${LINK}${LIKELY_VALUE}`, "my");
const VALUE_ELSEWHERE = new RegExp(
  `(?![\\w.])${LINK}(?:\\S[^\\r\\n]{5}|(?<!,)[(\\\\]?${NEXT_LINE}["'])`,
  "my",
);

/** Whether a whole name ends here, and is followed by a value worth reading. */
export function hasValueAhead({ text, syntax }: Source, nameEnd: number): boolean {
  const regex = syntax === "code" ? VALUE_IN_CODE : VALUE_ELSEWHERE;
  regex.lastIndex = nameEnd;
  return regex.test(text);
}
