/** Puts a name together with each value that it is given. */

import type { Source } from "../search/source.js";
import { declaredValue } from "./declaration.js";
import { enclosureOf } from "./enclosure.js";
import { familyNamed } from "./families.js";
import { inlineValue } from "./inline.js";
import { elementText } from "./markup.js";
import { isFlag } from "./name.js";
import { type Name, type Pair, pairOf, quoted, type Reader, type Site, type Value } from "./pair.js";
import { valueField } from "./records.js";
import { nextItem, settingValue } from "./settings.js";
import { endOf, literalAt } from "./tokenizer.js";

/** The first that knows the text's form gives the values. */
const READERS: readonly Reader[] = [
  elementText,
  valueField,
  nextItem,
  declaredValue,
  settingValue,
  inlineValue,
];

/** The end of a quoted, indexed or bold name. CSV doubles its quotes. */
const CLOSES_NAME = /(?:(?:""?|['`])\]{0,2}\)?|\]{1,2}|[})](?= ?= ))?(?:\*{1,2}(?![\w*]))?/y;
const QUOTES = "\"'`";

function siteOf({ text: whole, family: outer }: Source, name: Name): Site {
  const { within, family, start, text } = enclosureOf(whole, name, outer);
  const offset = endOf(CLOSES_NAME, text, name.end);
  const isQuotedName = offset > name.end && QUOTES.includes(text.charAt(name.end));
  const isDoubled = isQuotedName && text.startsWith('""', name.end);
  return {
    within,
    family: isDoubled ? familyNamed("doubled-quotes") : family,
    start,
    text,
    name,
    offset,
    isQuotedName,
  };
}

const UP_TO_DEFAULT = /\{\{[^\r\n}]{0,200}?\|\s*default[( ] ?/y;

/** The default in a template of Jinja's or Helm's is the part that can be secret. */
function defaultIn(text: string, { start }: Value): Value | undefined {
  const at = endOf(UP_TO_DEFAULT, text, start);
  const literal = at > start ? literalAt(text, at, familyNamed("script")) : undefined;
  return literal && quoted(literal, "item");
}

/** In code most names are only used, and a value that is worth reading has a quote or a digit near. */
const QUOTE_OR_DIGIT_AHEAD = /["'`]?(?:[^\r\n"'`\d]|(?<![;)}])[\r\n]){0,240}["'`\d]/y;

/** No reader goes on from a name with one of these right after it, or in the middle of a long chain of `=`. */
const LEADS_NOWHERE = /[;&/\\@#%^~$]|\)(?! ?= )|\+(?!=)|(?<==[\w.-]{1,60})(?:=[\w.-]{1,60}){10}/y;

/** Two words follow, of which the first is no link, and too short to count beside a name. Only a flag takes that. */
const SENTENCE_GOES_ON =
  / (?!(?:is|was|or|to|As) )[A-Za-z\xc3-\xff][A-Za-z\x80-\xff]{0,14} [A-Za-z\xc3-\xff]/y;

export const isInSentence = ({ text }: Source, name: Name): boolean =>
  endOf(SENTENCE_GOES_ON, text, name.end) > name.end && !isFlag(name);

export const mayHaveValue = ({ text, syntax }: Source, nameEnd: number): boolean =>
  endOf(LEADS_NOWHERE, text, nameEnd) === nameEnd &&
  (syntax !== "code" || endOf(QUOTE_OR_DIGIT_AHEAD, text, nameEnd) > nameEnd + 1);

export function pairsOf(source: Source, name: Name): Pair[] {
  const site = siteOf(source, name);
  for (const read of READERS) {
    const values = read(site);
    if (values !== undefined)
      return values.map((value) => pairOf(source, name, defaultIn(site.text, value) ?? value));
  }
  return [];
}
