/** Reads the fields of an object, a YAML item or a tag, for a value that another field tells about. */
import { isIn } from "../rules/words.js";
import { lineBefore, type Source } from "../search/source.js";
import { wordAt } from "./bare-word.js";
import { expression } from "./expression.js";
import { type Family, familyNamed } from "./families.js";
import { bare, type Reader, type Value } from "./pair.js";
import { valueOnLine } from "./settings.js";
import { afterBlanks, endOf, Tokens } from "./tokenizer.js";

export interface Field {
  /** In lower case, without a namespace. */
  readonly name: string;
  readonly values: readonly Value[];
}

const BETWEEN_FIELDS = /[\s,]{0,200}/y;
const FIELD_NAME = /(["']?)(?:\w{1,12}:(?=\w+=))?([\w-]{1,40})\1[ \t]{0,20}(?:=>|[:=])/y;
const INDENT = /^\s*(?:- )?$/;
const MOST_FIELDS = 16;

function fieldAt(
  text: string,
  start: number,
  family: Family,
): (Field & { readonly end: number }) | undefined {
  FIELD_NAME.lastIndex = start;
  const name = FIELD_NAME.exec(text)?.[2]?.toLowerCase();
  if (name === undefined) return undefined;
  const from = afterBlanks(text, FIELD_NAME.lastIndex);
  const tokens = new Tokens(text, from, family);
  if (tokens.isAtLineEnd) return { name, values: [], end: from };
  if (family.bare === "line" || family.kind === "prose") {
    const values = INDENT.test(lineBefore(text, start, 120)) ? valueOnLine(text, from, family) : [];
    const [first] = values;
    if (first && !first.isQuoted) return { name, values, end: first.end };
  }
  const literals = expression(tokens);
  const word = literals.length > 0 || family.kind === "code" ? undefined : wordAt(text, from, "text");
  return { name, values: word ? [bare(word, "entry")] : literals, end: word?.end ?? tokens.offset };
}

/** Up to whatever is no field: the record's closing bracket, or the next item's dash. */
function* fieldsFrom(text: string, offset: number, family: Family): Generator<Field> {
  for (let at = offset, count = 0; count < MOST_FIELDS; count++) {
    const field = fieldAt(text, endOf(BETWEEN_FIELDS, text, at), family);
    if (field === undefined) return;
    yield field;
    at = field.end;
  }
}

/** What parts a name from the fields beside it or under it. */
const TO_FIELDS = /[:,]? ?\{|,|:?[ \t]{0,8}(?=[\r\n])| /y;

/** `name="…" value="…"`, a Terraform variable's default, and their like. */
export const valueField: Reader = ({ text, offset, family }) => {
  const start = endOf(TO_FIELDS, text, offset);
  if (start === offset && text[offset] !== "\n" && text[offset] !== "\r") return undefined;
  for (const { name, values } of fieldsFrom(text, start, family)) {
    if (isIn("valueFields", name)) return [...values];
    if (!isIn("describingFields", name)) break;
  }
  return undefined;
};

const RECORD_REACH = 4000;
/** An object's bracket, a tag, or a YAML item's dash. A template's brackets open nothing. */
const OPENS_RECORD = /(?<![{$#])\{(?!\{)|<[\w:.-]+(?=\s)|^[ \t]*- /gm;

/** The fields of the record that holds `offset`, by name. */
export function recordAround({ text, family }: Source, offset: number): Map<string, readonly Value[]> {
  const floor = Math.max(0, offset - RECORD_REACH);
  const opener = Array.from(text.slice(floor, offset).matchAll(OPENS_RECORD)).at(-1);
  const starts = [opener && floor + opener.index + opener[0].length, startOfSiblings(text, offset)];
  for (const start of starts) {
    if (start === undefined) continue;
    // The record may be in a string, where the quotes are not those of its file.
    const fields = [...fieldsFrom(text, start, family.kind === "code" ? familyNamed("prose") : family)];
    if (fields.some(({ values }) => values.some(({ end }) => end >= offset)))
      return new Map(fields.map(({ name, values }) => [name, values]));
  }
  return new Map();
}

/** The first of the lines above that have the indent of this one, as a YAML map's fields do. */
function startOfSiblings(text: string, offset: number): number {
  const indentOf = (line: string): number => line.length - line.trimStart().length;
  const own = lineBefore(text, offset, 200);
  let start = offset - own.length;
  for (let count = 0; start > 0 && count < MOST_FIELDS / 2; count++) {
    const end = start - (text[start - 2] === "\r" && text[start - 1] === "\n" ? 2 : 1);
    const above = lineBefore(text, end, RECORD_REACH);
    if (indentOf(above) !== indentOf(own) || endOf(FIELD_NAME, above, indentOf(above)) === indentOf(above))
      break;
    start = end - above.length;
  }
  return start;
}
