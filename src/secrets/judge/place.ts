/** The reading of a place: what may stand here? */

import { anyIn, wordsOf } from "../rules/words.js";
import { LOCK_FILE, lineAfter, parentKey } from "../search/source.js";
import { type Statement, surroundingsOf } from "../syntax/statement.js";
import type { Place } from "./decision.js";
import { ENVIRONMENT_NAME, wordsOfName } from "./name.js";

const COMMENT = /(?:^|\s)(?:\/\/|#|--|\/?\*)/;
/** What comes before a `name=value` pair in a connection string or a query, and not in an argument list. */
const PAIR_IN_STRING = /(?:["'`?&]|["'`][^"'`]*=[^"'`,]*[; ])$/;
const LOGIN_SETTING =
  /(?:^|[\s"'<.,{])(?:host(?:name)?|port|database|dbname|server|user(?:name)?)["']? ?[:=>] ?["']?[a-z0-9]/m;
/** Calls that hand on the string that they are given. */
const CONVERSION = /(?:byte|Bytes|from|String|Str|str|of|Secret|Some|Field|\bu?[bB])\(.?$/;
const NAMED_FOR_A_LANGUAGE =
  /(?:^|[/_.])(?!db|ci|qa|mq)[a-z]{2}(?:[_-][A-Z]{2})?\.(?:json|ya?ml|properties|toml|ini|xml)$/;
const TRANSLATED_RESOURCE = /\.(?:po|pot|resx|strings|xlf|xliff|arb)$|\/values-[\w+-]+\//;

const isFlag = ({ name }: Statement): boolean => name.startsWith("-");
const linkText = ({ source, nameEnd, start, quote }: Statement): string =>
  source.text.slice(nameEnd, start - quote.length);

function placeOfQuoted(statement: Statement): Place {
  const { before, link } = statement;
  if (/\? ?["']$/.test(before) && link === "assignment") return "stray";
  // In a list, only a flag, a call's first argument or a pair's first half names what follows.
  if (link === "comma")
    return isFlag(statement) || /(?:\((?:"\w+", ?)?|\{)\s*["'][\w:]*$/.test(before) ? "literal" : "stray";
  if (link === "sentence") return "prose";
  // A list's items are keyed by ids.
  if (statement.name === "key" && /<\w[^<>]*$/.test(before) && statement.source.syntax === "code")
    return "stray";
  // "Pass" is also a verb.
  if (link === "space" && /^pass$/i.test(statement.name) && before.trim() !== "") return "stray";
  const text = linkText(statement);
  return link !== "call" && /[\w\]]\([bru@]?$/.test(text) && !CONVERSION.test(text) ? "stray" : "literal";
}

/** A bare word in code is a variable, unless it is inside a string or a comment. */
function placeOfBareInCode(statement: Statement): Place {
  const { before, name, link } = statement;
  const isInString =
    linkText(statement) === "=" &&
    (ENVIRONMENT_NAME.test(name) || isFlag(statement) || PAIR_IN_STRING.test(before));
  if (isInString || before.endsWith("${") || link === "element") return "literal";
  return link !== "space" && COMMENT.test(before) ? "prose" : "stray";
}

function placeOfBare(statement: Statement): Place {
  const { source, before, link, end } = statement;
  if (link === "comma" || link === "call") return "stray";
  // A bar parts a table's cells, and also opens a template's filter.
  if (link === "sentence")
    return linkText(statement).includes("|") && !before.startsWith("|") ? "stray" : "prose";
  const endsLine = /^[;,]?\s*(?:$|[#;\\<]|\/\/)/.test(lineAfter(source.text, end, 40));
  if (link !== "space")
    return endsLine || linkText(statement) === "=" || link === "element" ? "literal" : "prose";
  const isDirective =
    endsLine && source.syntax === "config" && /^\s*(?:ENV |set(?:env)? (?:-\w+ )?)?$/i.test(before);
  if (isFlag(statement) || isDirective) return "literal";
  return endsLine && before.trim() === "" ? "prose" : "stray";
}

/** Whether this setting holds a login and nothing else, so that even a plain word is one. */
function isLoginSetting(statement: Statement): boolean {
  const { source, before, name, link, quote } = statement;
  if (link === "call" || link === "comma" || link === "list" || NAMED_FOR_A_LANGUAGE.test(source.path))
    return false;
  if (link === "space" && /[a-z] $/.test(before) && !/^\s*set/.test(before)) return false;
  const words = wordsOfName(name);
  const isForService = anyIn("services", words) && /^p/.test(words.at(-1) ?? "");
  if (source.syntax !== "config") return quote !== "" && isForService;
  // JSON also holds schemas and form fields.
  const isOwnKey = /^pass(?:word|wd)$/i.test(name) && !source.path.endsWith(".json");
  return (
    isForService ||
    isOwnKey ||
    ENVIRONMENT_NAME.test(name) ||
    LOGIN_SETTING.test(surroundingsOf(statement, 200))
  );
}

function isTranslation(path: string): boolean {
  const names = path.split("/").slice(-3);
  const isData = !/\.(?:py|rb|go|java|cs|sh|env)$/.test(path);
  return TRANSLATED_RESOURCE.test(path) || (isData && anyIn("translations", names.flatMap(wordsOf)));
}

/** Nothing where no value is a secret: after a package's name, in an ARN, after a URL's user (URLs have rules), or among Sealed Secrets' ciphertext. */
export function readPlace(statement: Statement): Place | undefined {
  const { source, before, quote, nameEnd } = statement;
  if ((LOCK_FILE.test(source.path) && !/[?&]$/.test(before)) || /\barn:\S*$|:\/\/\$?$/.test(before))
    return undefined;
  if (parentKey(source.text, nameEnd) === "encryptedData") return undefined;
  if (isTranslation(source.path)) return "stray";
  const placeOfUnquoted = source.syntax === "code" ? placeOfBareInCode : placeOfBare;
  const place = quote === "" ? placeOfUnquoted(statement) : placeOfQuoted(statement);
  return place === "literal" && isLoginSetting(statement) ? "setting" : place;
}
