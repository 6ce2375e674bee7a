/** Values that are a piece of a program or of its settings: names, expressions, addresses, numbers. */
import { anyOf } from "../../../support/regex.js";
import { isIn, listed } from "../../rules/words.js";
import { countOf, knownShare, readsAsName, speaksOfCredential, spokenShare } from "./vocabulary.js";

/** Each of these is too strict a form for chance to give. */
const ADDRESS = anyOf([
  /^(?!base64)[a-z][a-z0-9+.-]{1,20}:\/\//,
  /^(?:arn|urn|vault|ssm|env|file|unix|classpath|ref\+\w+|secretsmanager|keyring|data|npm|workspace|github|patch|link):/,
  /^[\w.+-]+@[\w-]+(?:\.[\w-]+)*\.(?:com|org|net|io|dev|edu|gov|[a-z]{2}|test|example|local)$/,
  /^[\w./\\$~ -]+\.(?:pem|key|crt|pub|p8|p12|pfx|jks|gpg|asc|json|ya?ml|toml|txt|env|conf|xml|html?|[jt]sx?|php|py|rb|md|png|svg|sh|sock)$/,
  /^[a-z0-9.-]+:\d{2,5}$/,
  // A name under a domain
  /^(?:[a-z0-9-]+\.)+(?:com|org|net|io|dev)\/[\w./-]+$/,
  // A registry key or a namespace
  /^[A-Z][A-Za-z_]{3,}(?:\\{1,2}[\w .{}-]{2,}){2,}$/,
  // A media type, a Go struct tag, a compiler's flag, and constants joined by hyphens or commas
  /^(?:application|text|image|audio|video)\/[\w.+-]+$|^\w+:"[\w,=-]+"|^-[DIL][A-Z_./]+$|^[A-Z]{2,}(?:[-,][A-Z]+)+,[A-Z_,-]+$/,
]);

const QUANTITY = anyOf([
  // A version, alone or as a package's
  /^(?:@?[\w./-]+@)?[~^<>=v]*\d+(?:\.[\dx*]+)+(?:[-+:][\w.+-]+)?$/,
  /^#[0-9a-f]{3,8}$|^#[0-9A-F]{3,8}$|^0x[0-9a-fA-F]{1,16}$/,
  /^-?\d+(?:px|r?em|ms|[smhdL]|days?|[kmgKMG]i?[bB]?|bits?|%)$|^-\d+$|^-?\d[\d.]*e-?\d{1,3}$/,
  /^\d{4}-\d\d-\d\d(?:[T ][\d:.Z+-]+)?$/,
]);

/** Forms that a password can have too, so they count only if they are made of names. */
const EXPRESSION = anyOf([
  // A call or an index, whole or cut off; `Maple(2024)` is neither.
  /^(?![A-Z][a-z]+\(\d{2,}\)!?$)[!&*]?[\w$.:>@\\-]+[([<](?:.*[)\]>,;([{}][\w$.]*|[\w$.'"]*)$/,
  /^[!$@&*]{0,2}[A-Za-z_][\w$]*(?:(?:\??\.|->|::|\\+)[A-Za-z_$][\w$]*)+[,;)!?]*$/,
  // An assignment
  /^[a-z][\w.-]+=[A-Za-z][\w=:.,-]*$/,
  // A path, a flag or a selector
  /^(?:\.{0,2}|~|[A-Za-z]:)[/\\][\w./\\ :@{}*-]*$|^[\w.-]+(?:\/[\w.-]+){2,}\/?$/,
  /^(?:--?|[#.])[A-Za-z][a-z]+(?:[A-Z_/=-][a-z]*)*$/,
  /^[A-Z][A-Z0-9]*(?:_+[A-Z0-9]{1,20})+[,;)]?$/,
]);

const SURELY_A_REGEX =
  /\(\w\|\w\)[a-z]{3}|^([#/~])\^.*\1[a-zA-Z]{0,3}$|\{\d+,\d*\}|\[\^?[^\]]*(?:a-z|A-Z|0-9|a-f)|\(\?(?:[:=!]|<[=!])[^)]*\\/;
const REGEX_SIGNS = /\\+[dswbSW.]|[.\])][*+]|\[\^|\(\?|[a-z]{2}\|[a-z]{2}/g;
const ESCAPES = /\\(?:u[0-9a-fA-F]{4}|x1[bB]|033)|[^\t -\xff]/;

/** One sign of a regex turns up in a generated password now and then; several do not. */
const isRegex = (value: string): boolean =>
  SURELY_A_REGEX.test(value) || countOf(value, REGEX_SIGNS) >= Math.max(3, value.length / 8);

let terms: RegExp | undefined;

/** `PBKDF2WithHmacSHA256` reads as noise until the terms in it are taken out. */
function isTerm(value: string): boolean {
  terms ??= new RegExp(
    `(?:${[...listed("terms")].sort((a, b) => b.length - a.length).join("|")})\\d{0,3}`,
    "gi",
  );
  const rest = value.replace(terms, "_");
  return (
    rest !== value &&
    /^(?:[A-Za-z_/ :.+-]|(?<![A-Za-z])\d)+$/.test(rest) &&
    (countOf(rest, /[A-Za-z]/g) <= 4 || knownShare(rest) > 0.3)
  );
}

/** How people dress up a word or two: with a year, a counter or a symbol at the end. */
const DECORATED =
  /^[!@#$*]?[A-Za-z]+(?:[_.@#&-][A-Za-z]+)?(?:[_.@#$%&*!-]{0,2}\d{2,}[A-Za-z]?[!@#$%&*?.]{0,3}|\d?[!@#$%*]{1,3}\d?)$/;

/** `db-password-v2`, `isRfc3986Reserved`, `required|min:8`, and labels and sentences. */
function isKnownName(value: string): boolean {
  // Options such as `id=npmrc`, and a scale's step such as `colorPrimary500`
  if (isIn("common", /^([a-z]+)=[\w.][\w=:.,/-]*[^=]$/.exec(value)?.[1])) return true;
  if (/^[a-z]+(?:[A-Z][a-z]+)+\d{1,2}0$/.test(value) && knownShare(value) === 1 && !speaksOfCredential(value))
    return true;
  if (DECORATED.test(value) || /[A-Za-z][!@#$%^&*][A-Za-z0-9]*\d|\d[!@#$%^&*]/.test(value)) return false;
  const share = knownShare(value);
  if (share > 0.6) return readsAsName(value);
  // A value that speaks of a password is its label or its name.
  return !/\d\d|\d.*\d/.test(value) && speaksOfCredential(value) && spokenShare(value) >= 0.7;
}

export function isCode(value: string): boolean {
  if (ADDRESS.test(value) || QUANTITY.test(value) || ESCAPES.test(value) || isRegex(value)) return true;
  const isExpression =
    EXPRESSION.test(value) && readsAsName(value) && !/^[A-Za-z]+[._][A-Za-z]*\d{2,}!?$/.test(value);
  return isExpression || isTerm(value) || isKnownName(value);
}
