/** Which form a link gives to the value after it. In each table the first row that applies decides. */
import type { Span } from "../search/source.js";
import { startsExpression } from "./bare-word.js";
import { ENVIRONMENT_NAME, isFlag, isInQuery } from "./name.js";
import type { Form, Name, Site } from "./pair.js";
import { endOf } from "./tokenizer.js";

/** `assigns` can give a bare value too, and `offers` only a string. */
export type Link = "assigns" | "offers" | "comma" | "call" | "sentence" | "prompt" | "bar" | "blank";

export interface Linked {
  readonly site: Site;
  readonly link: Link;
}

interface LinkedWord extends Linked, Span {}

type Forms<T> = Readonly<Record<string, readonly [Form, (linked: T) => boolean]>>;

function formIn<T>(forms: Forms<T>, linked: T, otherwise: Form): Form {
  for (const example in forms) if (forms[example]?.[1](linked)) return forms[example][0];
  return otherwise;
}

/** The name is a call's first or second argument, or the first half of a pair. */
const OPENS_ARGUMENTS = /(?:\((?:"\w+", ?)?|\{)\s*["'][\w:]*$|^\s*set :$/;
const AFTER_QUESTION_MARK = /\? ?["']$/;
const AFTER_A_WORD = /[a-z] $/;
const OPENS_DIRECTIVE = /^\s*(?:ENV |set(?:env)? (?:-\w+ )?)?$/i;

const isDirective = ({ site, link }: Linked): boolean =>
  link === "blank" && OPENS_DIRECTIVE.test(site.name.before);

const FORMS_OF_STRINGS: Forms<Linked> = {
  'get("name", "value")': [
    "argument",
    ({ link, site: { name } }) => link === "comma" && (isFlag(name) || OPENS_ARGUMENTS.test(name.before)),
  ],
  '["name", "next"]': ["neighbour", ({ link }) => link === "comma" || link === "prompt"],
  'setName("value")': ["argument", ({ link }) => link === "call"],
  'the name is "value"': ["remark", ({ link }) => link === "sentence" || link === "bar"],
  'test ? "name" : "other"': [
    "neighbour",
    ({ link, site }) => link === "assigns" && AFTER_QUESTION_MARK.test(site.name.before),
  ],
  'name "value"': ["entry", isDirective],
  'then pass "this" on': [
    "neighbour",
    ({ link, site }) => link === "blank" && site.name.text.toLowerCase() === "pass",
  ],
  'tool --name "value"': [
    "argument",
    ({ link, site }) => link === "blank" && AFTER_A_WORD.test(site.name.before),
  ],
};

export const formOfString = (linked: Linked): Form => formIn(FORMS_OF_STRINGS, linked, "entry");

const OPENS_ROW = /^\s*\|/;
const OPENS_ARGUMENT = /[,(]$/;
const AFTER_CODE = /(?:[,;({}]|\b(?:var|let|const) )$/;
const OPENS_PART_OF_CHAIN = /[\w!][:=!]+$/;
const END_OF_STATEMENT = /[;,]?[ \t]{0,40}(?:$|[\r\n#;\\<]|\/\/)|[ \t]{0,8}[,}]/y;

const isGluedBy = (mark: string, { site: { text, offset }, start }: LinkedWord): boolean =>
  start === offset + 1 && text[offset] === mark;

const endsStatement = ({ site: { text }, end }: LinkedWord): boolean =>
  end === text.length || endOf(END_OF_STATEMENT, text, end) > end;

/** A variable, a flag and a URL's parameter are settings, whatever text they stand in. */
function isSettingAnywhere(word: LinkedWord): boolean {
  const { name } = word.site;
  if (word.link !== "assigns") return false;
  // A minifier's names are in capitals too.
  const isVariable =
    ENVIRONMENT_NAME.test(name.text) && !(word.site.family.kind === "code" && AFTER_CODE.test(name.before));
  return (
    name.before.endsWith("${") || (isGluedBy("=", word) && (isVariable || isFlag(name) || isInQuery(name)))
  );
}

/** Prose and a program's output also quote code, in which a bare word is no value. */
function isCode(word: LinkedWord): boolean {
  const { text, family, name, within } = word.site;
  if (family.kind !== "prose") return family.kind === "code";
  return (
    startsExpression(text, word.start) ||
    (within === "file" && isGluedBy("=", word) && OPENS_ARGUMENT.test(name.before))
  );
}

const ONE_WORD = /^\s*[a-z]+_[a-z_]+ +$/;

/** As in nginx's `fastcgi_param NAME value`. */
const isVariableAfterWord = ({ text, before }: Name): boolean =>
  ENVIRONMENT_NAME.test(text) && ONE_WORD.test(before);

const FORMS_OF_WORDS: Forms<LinkedWord> = {
  "NAME=value, --name=value, ?name=value": ["entry", isSettingAnywhere],
  "name = code()": ["neighbour", isCode],
  "a:name:next": [
    "neighbour",
    (word) => isGluedBy(":", word) && OPENS_PART_OF_CHAIN.test(word.site.name.before),
  ],
  "| name | value |": ["remark", ({ link, site }) => link === "bar" && OPENS_ROW.test(site.name.before)],
  "the name is value": ["remark", ({ link }) => link === "sentence"],
  "// name: value": ["remark", ({ link, site }) => link === "assigns" && site.within === "comment"],
  "name=value": ["entry", (word) => word.link === "assigns" && isGluedBy("=", word)],
  "name: value, and that is all": [
    "entry",
    (word) =>
      word.link === "assigns" &&
      endsStatement(word) &&
      (word.site.within !== "string" || word.site.name.start === word.site.start),
  ],
  "name: value and more": ["remark", ({ link }) => link === "assigns"],
  "--name value": ["argument", ({ link, site }) => link === "blank" && isFlag(site.name)],
  "name value, in a config file": [
    "entry",
    (word) =>
      word.site.family.kind === "config" &&
      (isDirective(word) || (word.link === "blank" && isVariableAfterWord(word.site.name))) &&
      endsStatement(word),
  ],
  "name value, in a note": ["remark", (word) => isDirective(word) && endsStatement(word)],
};

export const formOfWord = (word: LinkedWord): Form => formIn(FORMS_OF_WORDS, word, "neighbour");
