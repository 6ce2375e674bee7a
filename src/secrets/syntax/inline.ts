/** Reads a value that follows its name in code or in running text, by the link between the two. */
import { type Setting, wordAt } from "./bare-word.js";
import { expression } from "./expression.js";
import { formOfString, formOfWord, type Link, type Linked } from "./forms.js";
import { isInQuery } from "./name.js";
import { bare, loosened, type Reader, type Site, type Value } from "./pair.js";
import { afterBlanks, endOf, isLiteral, Tokens, tokenAt } from "./tokenizer.js";

const linked = (link: Link, texts: string): [string, Link][] => texts.split(" ").map((text) => [text, link]);

const LINKS: ReadonlyMap<string, Link> = new Map([
  ...linked("assigns", "= : := :- => ?= += <-"),
  ...linked("offers", "== === != !== || ||= ?? ??= ?: :: -> or to"),
  ...linked("comma", ","),
  ...linked("call", "( {"),
  ...linked("sentence", "is was"),
  ...linked("prompt", ">"),
  ...linked("bar", "|"),
]);

/** The end of a bold name after its colon, and the colon of "is:". */
const REST_OF_LINK = /\*\*(?= )|(?<=is|was):/y;

function literalsAfter({ site, link }: Linked, start: number): Value[] {
  const { text, family, isQuotedName } = site;
  const tokens = new Tokens(text, start, family);
  const isString = isLiteral(tokens.peek());
  // C++'s `name{"value"}` and Ruby's `fetch("NAME") { "default" }` hold nothing but the string.
  if (link === "call" && text.slice(site.offset, start).includes("{")) {
    const literals = isString ? expression(tokens) : [];
    return tokens.take("}") ? literals : [];
  }
  if (link === "call") return expression(tokens).filter(({ form }) => form !== "item");
  if (link === "blank" || link === "sentence" || link === "bar" || link === "prompt")
    return isString ? expression(tokens) : [];
  const mayBeBelow = isQuotedName || (link !== "comma" && family.kind !== "config");
  return tokens.isAtLineEnd && !mayBeBelow ? [] : expression(tokens);
}

const ENDS_WITH_BLANK = /(?:^|\s)$/;

function settingOf({ name, family }: Site): Setting {
  if (name.before.endsWith("${")) return "default";
  if (isInQuery(name)) return "query";
  return family.kind !== "code" && ENDS_WITH_BLANK.test(name.before) ? "command" : "text";
}

const STARTS_NO_WORD = /[=>([{]["'`\s]?/y;
const KEY_ALPHABET = /^[\w+/.:~-]+=*$/;
const NEXT_FLAG = /--?[a-z][a-z\d-]*(?:[\s=]|$)/y;

function takesWord({ site: { text, family, offset, name }, link }: Linked, start: number): boolean {
  const opener = text.slice(start, endOf(STARTS_NO_WORD, text, start));
  if (opener !== "" && opener !== "[" && opener !== "{") return false;
  // `${NAME:?message}` gives no default.
  if (link === "assigns") return !(name.before.endsWith("${") && text[start] === "?");
  if (link === "blank") return endOf(NEXT_FLAG, text, start) === start;
  if (link === "prompt" || link === "bar") return family.kind !== "code" && start > offset + 1;
  return link === "sentence" || (link === "comma" && family.kind !== "code" && !name.before.endsWith("("));
}

export const inlineValue: Reader = (site) => {
  const { text, offset, family } = site;
  const first = tokenAt(text, offset, family);
  const written = LINKS.get(first.text);
  if (written === undefined && (first.start === offset || first.kind === "break" || first.kind === "end"))
    return [];
  const link = written ?? "blank";
  const start = afterBlanks(text, written ? endOf(REST_OF_LINK, text, first.end) : offset);
  const literals = literalsAfter({ site, link }, start);
  if (literals.length > 0) return loosened(literals, formOfString({ site, link }));
  const word = takesWord({ site, link }, start) ? wordAt(text, start, settingOf(site)) : undefined;
  if (word === undefined) return [];
  const form = formOfWord({ site, link, start, end: word.end });
  // What a line of code shows as bare may be inside a string of many lines, so a key still counts there.
  const isCode =
    family.kind === "code" && form === "neighbour" && !KEY_ALPHABET.test(text.slice(start, word.end));
  return isCode ? [] : [bare(word, form)];
};
