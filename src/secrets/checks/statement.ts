/** Reads a name and the value that it is given. */
import { byteSet } from "../byte-set.js";
import { lineBefore, type Source, type Span } from "../source.js";
import { kindOfName, type NameKind } from "../values/names.js";
import { wordinessOfBytes } from "../values/randomness.js";
import { type Assignment, bareValueAfter, quotedValueAfter } from "./assignment.js";

export interface Statement extends Assignment {
  readonly source: Source;
  /** The line up to the name. */
  readonly before: string;
  readonly name: string;
  readonly kind: NameKind;
  readonly value: string;
}

export const COMMENT = /(?:^|\s)(?:\/\/|#|--|\/?\*)/;
export const ENVIRONMENT_NAME = /^[A-Z][A-Z0-9_]+$/;

const NAME_BYTES = byteSet(/[\w./-]/);
const NOT_IN_WORDS = byteSet(/[\d!@#%^*$&]/);
const NAMES_A_PASSWORD = /^(?:p|_pw|master|senha|kennw|contra)|pass|pwd/i;
/** In code, most bare values are variables; a digit is the cheapest sign of anything else. */
const BARE_IN_CODE = /(?:=|:? | is |: ?|>)[\w!#%*+^~@$/-]{0,40}\d/y;
const STARTS_LINE = /^\s*(?:export |- |set )?$/;

/** `tail` is the name from its telling word on. Nothing if no value follows, or the name tells of no secret. */
export function readStatement(source: Source, tail: Span): Statement | undefined {
  const { text } = source;
  const assignment = quotedValueAfter(text, tail.end) ?? bareValue(source, tail.end);
  if (assignment === undefined) return undefined;
  // Most values are plain words, which only a password can be.
  if (isPlainWords(source, assignment) && !NAMES_A_PASSWORD.test(text.slice(tail.start, tail.end)))
    return undefined;

  const head = lineBefore(text, tail.end, 120);
  const qualifiedName = nameAtEnd(head);
  const name = qualifiedName.slice(qualifiedName.lastIndexOf("/") + 1);
  const before = head.slice(0, head.length - name.length);
  // In a sentence, the word before says which key: "API key", "GPG key".
  const wordBefore = /^keys?$/i.test(qualifiedName) ? (/[A-Za-z]+ $/.exec(before)?.[0] ?? "") : "";
  const kind = kindOfName(wordBefore + qualifiedName);
  if (kind === undefined || /\barn:\S*$/.test(before)) return undefined;
  const value = valueIn(source, assignment, before);
  return { ...assignment, end: assignment.start + value.length, source, before, name, kind, value };
}

export const surroundingsOf = ({ source, start, end }: Statement, reach: number): string =>
  `${source.text.slice(Math.max(0, start - reach), start)} ${source.text.slice(end, end + reach)}`;

function isPlainWords({ bytes }: Source, { start, end }: Span): boolean {
  for (let at = start; at < end; at++) if (NOT_IN_WORDS[bytes[at] as number] === 1) return false;
  return wordinessOfBytes(bytes, start, end) >= 0.75;
}

function nameAtEnd(head: string): string {
  let start = head.length;
  while (start > 0 && NAME_BYTES[head.charCodeAt(start - 1)] === 1) start--;
  return head.slice(start);
}

function bareValue({ text, syntax }: Source, nameEnd: number): Assignment | undefined {
  BARE_IN_CODE.lastIndex = nameEnd;
  if (syntax === "code" && !BARE_IN_CODE.test(text)) return undefined;
  const assignment = bareValueAfter(text, nameEnd);
  if (syntax !== "code" || !assignment?.link.startsWith(":")) return assignment;
  // Outside a comment or a `${name:default}`, `name: Word256` declares a type.
  const head = lineBefore(text, nameEnd, 120);
  return COMMENT.test(head) || /\$\{[\w.-]+$/.test(head) ? assignment : undefined;
}

/** A bare value runs to the end of its word, unless it stands in a URL, a list or a sentence. */
function valueIn({ text }: Source, { start, end, isQuoted, link }: Assignment, before: string): string {
  const value = text.slice(start, end);
  if (isQuoted || link.endsWith(">")) return value;
  if (link.endsWith("[CDATA[")) return value.replace(/\]\]>.*/, "");
  // After `${NAME:?` comes an error message.
  if (before.endsWith("${")) return value.startsWith("?") ? "" : value.replace(/\}.*/, "");
  if (STARTS_LINE.test(before) && !link.includes(" is")) return value.replace(/[;,]$/, "");
  return value.replace(/[?&]$/.test(before) ? /[&#;)\\].*/ : /[;,\\].*|&\w+=.*|[.)\]}]{1,3}$/, "");
}
