/** Judges a value by the name that it is given. The rule matches the name from its telling word on. */
import { byteSet } from "../byte-set.js";
import { lineAfter, lineBefore, type Source, type Span } from "../source.js";
import { kindOfName, type NameKind } from "../values/names.js";
import { canBePassword, looksLikeKey, looksLikePassword } from "../values/passwords.js";
import { UUID, wordinessOfBytes } from "../values/randomness.js";
import { type Assignment, bareValueAfter, quotedValueAfter } from "./assignment.js";
import { type Check, isMarkedAsSample } from "./check.js";

interface Statement {
  readonly source: Source;
  /** The line up to the name. */
  readonly before: string;
  readonly name: string;
  readonly kind: NameKind;
  readonly assignment: Assignment;
  readonly value: string;
}

const NAME_BYTES = byteSet(/[\w./-]/);
const NOT_IN_WORDS = byteSet(/[\d!@#%^*]/);
const COMMENT = /(?:^|\s)(?:\/\/|#|--|\/?\*)/;
const SERVICE_NAME =
  /(?:^|[_.-])(?:db|database|datasource|jdbc|mysql|postgres|pg|redis|mongo|smtp|mail|ldap|ftp|keystore)[_.-]/i;
const ENVIRONMENT_NAME = /^[A-Z][A-Z0-9_]+$/;
const SPEAKS_OF_A_SERVICE =
  /api|auth|secret|token|credential|endpoint|service|licen[sc]e|crypt|host|username/i;
/** What comes before a `name=value` pair in a connection string or a query, and not in an argument list. */
const PAIR_IN_STRING = /(?:["'`?&]|["'`][^"'`]*=[^"'`,]*[; ])$/;
const SCHEME = /^(?:Bearer|Basic|Token|Bot) /i;

export const namedValue: Check = (source, span) => {
  const { text } = source;
  const assignment = quotedValueAfter(text, span.end) ?? bareValue(source, span.end);
  if (assignment === undefined) return undefined;
  // Most values are plain words, which only a password can be.
  const isWords = isPlainWords(source, assignment);
  if (isWords && !/^(?:p|_pw|master)|pass|pwd/i.test(text.slice(span.start, span.end))) return undefined;
  const head = lineBefore(text, span.end, 120);
  const qualifiedName = nameAtEnd(head);
  const name = qualifiedName.slice(qualifiedName.lastIndexOf("/") + 1);
  const before = head.slice(0, head.length - name.length);
  // In a sentence, the word before says which key: "API key", "GPG key".
  const kind = kindOfName(
    /^keys?$/i.test(qualifiedName) ? (/[A-Za-z]+ $/.exec(before)?.[0] ?? "") + name : qualifiedName,
  );
  if (kind === undefined) return undefined;
  if (/\barn:\S*$/.test(before)) return undefined;
  const value = valueIn(text, assignment, before);
  const found = { start: assignment.start, end: assignment.start + value.length };
  if (isMarkedAsSample(value) && looksLikeKey(value.replace("EXAMPLE", ""), 12))
    return { ...found, severity: "low" };
  const statement = { source, before, name, kind, assignment, value };
  return !SCHEME.test(value) && (isKey(statement) || isChosenPassword(statement)) ? found : undefined;
};

function isPlainWords({ bytes }: Source, { start, end }: Span): boolean {
  for (let at = start; at < end; at++) if (NOT_IN_WORDS[bytes[at] as number] === 1) return false;
  return wordinessOfBytes(bytes, start, end) >= 0.75;
}

function nameAtEnd(head: string): string {
  let start = head.length;
  while (start > 0 && NAME_BYTES[head.charCodeAt(start - 1)] === 1) start--;
  return head.slice(start);
}

/** In code, most bare values are variables; a digit is the cheapest sign of anything else. */
const BARE_IN_CODE = /(?:=|:? | is |: ?|>)[\w!#%*+^~@$/-]{0,40}\d/y;

function bareValue(source: Source, nameEnd: number): Assignment | undefined {
  BARE_IN_CODE.lastIndex = nameEnd;
  if (source.syntax === "code" && !BARE_IN_CODE.test(source.text)) return undefined;
  const assignment = bareValueAfter(source.text, nameEnd);
  if (source.syntax !== "code" || assignment === undefined || !assignment.link.startsWith(":"))
    return assignment;
  // Outside a comment or a `${name:default}`, `name: Word256` declares a type.
  const head = lineBefore(source.text, nameEnd, 120);
  return COMMENT.test(head) || /\$\{[\w.-]+$/.test(head) ? assignment : undefined;
}

/** A bare value runs to the end of its word, unless it stands in a URL, a list or a sentence. */
function valueIn(text: string, { start, end, isQuoted, link }: Assignment, before: string): string {
  const value = text.slice(start, end);
  if (isQuoted) return value;
  if (link.endsWith(">")) return value;
  if (link.endsWith("[CDATA[")) return value.replace(/\]\]>.*/, "");
  if (before.endsWith("${")) return value.replace(/\}.*/, "");
  if (/^\s*(?:export |- |set )?$/.test(before) && !link.includes(" is")) return value.replace(/[;,]$/, "");
  return value.replace(/[?&]$/.test(before) ? /[&#;)\\].*/ : /[;,\\].*|&\w+=.*|[.)\]}]{1,3}$/, "");
}

function isKey({ kind, name, value, assignment, source, before }: Statement): boolean {
  // Any word can stand beside any other in a list or a sentence.
  const isLoose = /^["'`]?,?\s*$/.test(assignment.link) || (!assignment.isQuoted && source.syntax === "code");
  // Services ask for a client token to make a request repeatable.
  if (UUID.test(value) && /client_?token$/i.test(name)) return false;
  if (kind !== "hint") return looksLikeKey(value, isLoose ? 16 : 12) && !isSymbolic(value);
  if (!/^[\w+/=.~-]+$/.test(value) && !ENVIRONMENT_NAME.test(name)) return false;
  const isBareKey = /^keys?$/i.test(name) && !/[?&]$/.test(before);
  // Records are keyed by ids and digests, and packages are pinned to commits.
  const isRecordKey = isBareKey && assignment.link.includes(":") && /^[0-9a-f-]+$/.test(value);
  const surroundings = source.text.slice(Math.max(0, assignment.start - 120), assignment.end + 60);
  if ((isRecordKey && !SPEAKS_OF_A_SERVICE.test(surroundings)) || value.length > 160) return false;
  if (/^[0-9A-F]{40}$/.test(value) || (/^[0-9a-f]{40}$/.test(value) && !/key$/i.test(name))) return false;
  return (
    looksLikeKey(value, isBareKey ? 24 : 16) &&
    /\d|[a-z][A-Z]/.test(value) &&
    !isSymbolic(value) &&
    !/^[A-Z0-9_]+_[A-Z0-9]+$/.test(value)
  );
}

/** Regexes and format strings are as far from words as keys are. */
function isSymbolic(value: string): boolean {
  return (
    value.replace(/[A-Za-z0-9]/g, "").length > value.length * 0.45 ||
    /[[(].*[\])].*[[(].*[\])]|\\[^\\]*\\|\|.*\|/.test(value)
  );
}

function isChosenPassword(statement: Statement): boolean {
  const { source, name, kind, value } = statement;
  const isSetting = source.syntax === "config" || ENVIRONMENT_NAME.test(name);
  const takesWords =
    kind === "password" ||
    (kind === "secret" && (/secret(?:_?key)?$/i.test(name) || (isSetting && ENVIRONMENT_NAME.test(name))));
  if (!takesWords || !isPlainAssignment(statement)) return false;
  // A pass is also a step of a compiler or a test result.
  if (/(?:^|[a-z])Pass$|^pass$/.test(name) && source.syntax === "code" && !/\d/.test(value)) return false;
  if (looksLikePassword(value)) return kind === "password" || /\d\d|[!@#%^*]/.test(value);
  const holdsOnlyPasswords =
    source.syntax === "config" && (ENVIRONMENT_NAME.test(name) || SERVICE_NAME.test(name));
  return (
    kind === "password" &&
    holdsOnlyPasswords &&
    /^[a-z0-9]{6,}$/i.test(value) &&
    canBePassword(value) &&
    name !== "PWD"
  );
}

/** Whether the syntax alone says that the value belongs to the name. */
function isPlainAssignment({ source, before, name, assignment }: Statement): boolean {
  const { link, isQuoted, end } = assignment;
  if (/\? ?["']$/.test(before) || (/^pass$/i.test(name) && /^[\s[]+$/.test(link) && !before.endsWith("-")))
    return false;
  if (/^["'`]\s*,/.test(link) && !/value/i.test(link))
    return /[(,] ?["']$/.test(before) && before.includes("(");
  if (isQuoted) return !/[\w\]]\([bru@]?$/.test(link) || /(?:byte|from|String|Str|of|Secret)\(.?$/.test(link);
  const isInString =
    link === "=" && (ENVIRONMENT_NAME.test(name) || name.startsWith("-") || PAIR_IN_STRING.test(before));
  if (source.syntax === "code")
    return (
      isInString ||
      before.endsWith("${") ||
      link.endsWith(">") ||
      (/[:=]|is/.test(link) && COMMENT.test(before))
    );
  if (/[(,]\s*$/.test(link)) return false;
  const endsLine = /^\s*(?:$|[#;\\<]|\/\/)/.test(lineAfter(source.text, end, 40));
  if (/^[ \t]+$/.test(link))
    return (
      before.endsWith("-") ||
      name.startsWith("-") ||
      (endsLine && /^\s*(?:ENV |set(?:env)? (?:-\w+ )?)?$/.test(before))
    );
  return endsLine || link === "=" || /\d/.test(source.text.slice(assignment.start, end));
}
