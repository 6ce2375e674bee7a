/** Reads a setting that has its line to itself. Its value can hold any character: quotes, brackets and spaces too. */
import { lineAfter, lineBefore } from "../search/source.js";
import { startsExpression } from "./bare-word.js";
import { expression } from "./expression.js";
import type { Family } from "./families.js";
import { ENVIRONMENT_NAME } from "./name.js";
import { bare, loosened, quoted, type Reader, type Site, type Value } from "./pair.js";
import { afterBlanks, commentAt, endOf, LONGEST_VALUE, literalAt, Tokens } from "./tokenizer.js";

/** A BOM, an indent, a comment's mark, a list's dash or a word that declares, and the name's own quote. */
const LEAD_OF_SETTING = /^(?:\xef\xbb\xbf)?\s*(?:[#;]\s*)?(?:export |- |set |ENV |ARG )?["']?$/;
const SEPARATOR = /[ \t]{0,40}(?:[:?+]?=(?![>=] )|:(?=\s|$))/y;
const YAML_ANCHOR_OR_TAG = /(?:&[\w-]{1,40}|!!str)[ \t]{1,8}(?=\S)/y;
const YAML_BLOCK = /[|>][+-]?\d?(?=\s|$)/y;
const TO_NEXT_LINE = /[ \t]{0,40}(?:#(?: [^\r\n]{0,200})?)?(?:\r\n?|\n)/y;
const YAML_ITEM = /[ \t]{0,60}-[ \t]{1,8}(?=\S)/y;
const YAML_KEY = /^(?:\S*|(["']).*\1):(?:\s|$)/;
/** What can follow a string, where anything else shows that its quotes were part of a bare value. */
const AFTER_STRING = /[,;)\]}]{0,3}(?:\s|$)|\.[a-z_]{2,}/y;
const IN_ONE_PAIR_OF_QUOTES = /^(["'`])\S+\1$/;
/** With no blank after its mark, it may be a value that starts with one, or that is commented out. */
const ONLY_COMMENT = /^(?:#+|;|\/\/) /;
const CONTINUATION_OR_CLOSING_TAGS = /(?:[ \t]{1,40}\\|(?:<\/[a-z]{1,12}>){1,4})$/;
const MOST_LINES = 200;
const MOST_ITEMS = 20;

/** A string can hold several settings, as a connection string does. Only a variable has all of it. */
const startsLine = ({ text, start, name, within }: Site): boolean =>
  name.start - start < 120 &&
  LEAD_OF_SETTING.test(text.slice(start, name.start)) &&
  (within !== "string" || ENVIRONMENT_NAME.test(name.text));

/** The rest of a line, without its comment and the family's closing marks. */
function restOfLine(text: string, start: number, family: Family): string {
  let line = lineAfter(text, start, LONGEST_VALUE);
  for (let at = line.indexOf(" "); at >= 0; at = line.indexOf(" ", at + 1)) {
    if (commentAt(text, start + at + 1, family)) line = line.slice(0, at);
  }
  return withoutCloser(line.trimEnd().replace(CONTINUATION_OR_CLOSING_TAGS, ""), family);
}

const withoutCloser = (value: string, { closers }: Family): string =>
  closers.includes(value.at(-1) ?? " ") ? value.slice(0, -1) : value;

/** Prose may be quoting either a file whose values have spaces, or a command with a variable before it. */
function bareValues(text: string, start: number, line: string, family: Family): Value[] {
  const whole = bare({ start, end: start + line.length }, "entry");
  const blank = line.search(/[ \t]/);
  if (blank < 0) return [whole];
  const word = { start, end: start + withoutCloser(line.slice(0, blank), family).length };
  const isVariable = text[start - 1] === "=";
  if (family.bare === "line")
    return [whole, { ...whole, form: isVariable ? "item" : "remark", judged: word }];
  return isVariable && family.kind === "config"
    ? [bare(word, "entry")]
    : [whole, bare(word, isVariable ? "entry" : "remark")];
}

/** The value that starts at `offset` and has the rest of its line. */
export function valueOnLine(text: string, offset: number, family: Family): Value[] {
  const start = endOf(YAML_ANCHOR_OR_TAG, text, offset);
  const literal = literalAt(text, start, family);
  if (literal && (literal.end === text.length || endOf(AFTER_STRING, text, literal.end) > literal.end))
    return [quoted(literal, "entry")];
  const line = restOfLine(text, start, family);
  if (IN_ONE_PAIR_OF_QUOTES.test(line))
    return [{ start: start + 1, end: start + line.length - 1, form: "entry", isQuoted: true }];
  const values = line === "" || ONLY_COMMENT.test(line) ? [] : bareValues(text, start, line, family);
  const literals = expression(new Tokens(text, start, family));
  const isCode = family.kind === "prose" && text[offset - 1] !== "=" && startsExpression(text, start);
  if (isCode && literals.length > 0) return literals;
  return [...(isCode || literals.length > 0 ? loosened(values, "neighbour") : values), ...literals];
}

/** Where the next line starts, if only a comment is left of this one. */
function nextLine(text: string, offset: number): number | undefined {
  const start = endOf(TO_NEXT_LINE, text, offset);
  return start > offset ? start : undefined;
}

/** The values of a YAML list's items, from the line that starts at `first`. */
function itemsFrom(text: string, first: number | undefined, family: Family, most = MOST_ITEMS): Value[] {
  const items: Value[] = [];
  for (let at = first, count = 0; at !== undefined && count < most; count++) {
    const start = endOf(YAML_ITEM, text, at);
    if (start === at) break;
    const line = lineAfter(text, start, LONGEST_VALUE);
    if (!YAML_KEY.test(line)) items.push(...loosened(valueOnLine(text, start, family), "item"));
    at = nextLine(text, start + line.length);
  }
  return items;
}

/** A value that is wrapped over lines goes on for as long as they have its indent, and one word each. */
function wrapped(text: string, first: Value, indent: string): Value {
  let { end } = first;
  for (let count = 0, at = nextLine(text, end); at !== undefined && count < MOST_LINES; count++) {
    const line = lineAfter(text, at, LONGEST_VALUE).trimEnd();
    const word = line.slice(indent.length);
    if (!line.startsWith(indent) || word === "" || word.includes(" ") || end - first.start > LONGEST_VALUE)
      break;
    end = at + line.length;
    at = nextLine(text, end);
  }
  return { ...first, end, judged: first };
}

/** What YAML puts on the lines below a name, or another format after a line break. */
function valuesBelow({ text, family, name }: Site, lineStart: number, isBlock: boolean): Value[] {
  const start = afterBlanks(text, lineStart);
  if (endOf(YAML_ITEM, text, lineStart) > lineStart) return itemsFrom(text, lineStart, family);
  const line = lineAfter(text, start, LONGEST_VALUE).trimEnd();
  const ownLine = lineBefore(text, name.end, 200);
  if (YAML_KEY.test(line)) return [];
  if (start - lineStart <= ownLine.length - ownLine.trimStart().length) {
    const literal = literalAt(text, start, family);
    return literal?.end === start + line.length ? [quoted(literal, "remark")] : [];
  }
  if (!isBlock)
    return valueOnLine(text, start, family).filter((value) => value.isQuoted || !line.includes(" "));
  const first = bare({ start, end: start + line.length }, "entry");
  return [line.includes(" ") ? first : wrapped(text, first, text.slice(lineStart, start))];
}

export const settingValue: Reader = (site) => {
  const { text, offset, family } = site;
  const separatorEnd =
    family.bare === undefined || site.within === "comment" ? offset : endOf(SEPARATOR, text, offset);
  if (separatorEnd === offset) return undefined;
  const start = afterBlanks(text, separatorEnd);
  const blockEnd = text[separatorEnd - 1] === ":" ? endOf(YAML_BLOCK, text, start) : start;
  const below = nextLine(text, blockEnd);
  if (below === undefined) return startsLine(site) ? valueOnLine(text, start, family) : undefined;
  // After an empty `NAME=`, the next item of a list is another setting.
  if (text[separatorEnd - 1] === "=" && endOf(YAML_ITEM, text, below) > below) return [];
  const values = valuesBelow(site, below, blockEnd > start);
  return startsLine(site) || family.kind === "config"
    ? values
    : values.map((value) => (value.isQuoted ? value : { ...value, form: "remark" }));
};

const FLAG_AS_ITEM = /- ["']?$/;

/** A flag and its value as two items of a YAML list. */
export const nextItem: Reader = ({ text, offset, family, name }) => {
  if (!name.text.startsWith("--") || !FLAG_AS_ITEM.test(name.before)) return undefined;
  const below = nextLine(text, offset);
  return below === undefined ? undefined : itemsFrom(text, below, family, 1);
};
