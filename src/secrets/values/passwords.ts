/** Judges whether a value that sits where a password goes is one. */
import { isPlaceholder } from "./placeholders.js";
import { isSequence, looksRandom, WORDY, wordiness } from "./randomness.js";

/** What documentation, schemas and throw-away containers put in a password's place. */
const STOCK_WORD =
  /^(?:(?:my|the|some|a|new|old|db|top|super|user|root|admin|test|dev|app|proxy|client|api|access|auth|bad|wrong|invalid|x-oauth)[_.-]?)*(?:p[a@4]ss(?:w[o0]r?d|phrase)?|pwd?|s[e3][ck]r[e3]t|token|key|basic|user(?:name)?|login|root|admin|guest|test(?:ing)?|demo|dev|local(?:host)?|default|postgres(?:ql)?|mysql|mariadb|redis|mongo(?:db)?|rabbitmq|minio(?:admin)?|foo|bar|baz|foobar|qux|none|null|nil|undefined|empty|unset|true|false|yes|no|on|off|string|text|required|optional|hidden|masked|prompt|stdin|enabled|disabled|auto|random|generated?|value|ignored?|unused|anonymous)$/i;
const STOCK_WORD_WITH_DIGITS =
  /^(?:my|new|old|test)?[_-]?(?:pass(?:word|wd)?|secret|token|key|test|user|abc|foo|bar)[_-]?(?:\d|12|1234?|12345|123456)$/i;
const TECHNICAL_TERM =
  /^(?:(?:hmac-?|scram-|pbkdf2-?)?(?:sha|md|aes|rsa?|[heps]s|utf|base|oauth|argon|pbkdf|pkcs|x|u?int|float|varchar|ed|ipv|tls|krb|ntlmv|latin)-?\d[\w-]{0,12}|[\w.-]+:\d{2,5})$/i;
const CONSTANT = /^[A-Z]+(?:_[A-Z0-9]{1,15})+[,;)]?$/;
const ALGORITHM =
  /hmac|sha-?\d{1,3}|md5|aes[_-]?(?:128|192|256)|pbkdf2|pkcs\d{1,2}|(?:ed|x|curve)25519|x509|base(?:32|64)|oauth2|socks[45]|utf-?(?:8|16)|(?<![A-Z])(?:RSA|PBE|ECDSA|GCM|CBC)/gi;
const CALL = /^[\w$.:>-]+[([].*[)\],;([]$|^[a-z]{2,}(?:[._][a-z]+\d*)+\(/;
const MEMBER = /^[!$@]?[A-Za-z_][\w$]*(?:(?:\??\.|->|::)[A-Za-z_$][\w$]*)+[,;)!]*$|\w\\+[A-Z][a-z]|\]::/;
const REGEX = /\\[dswbux]|\[\^|\(\?|[*+]\)|\][*+{]|[a-z]\|[A-Za-z]+(?:[:|]|$)/;

const isCode = (value: string): boolean => CALL.test(value) || MEMBER.test(value) || REGEX.test(value);

/** Names joined by separators, with or without a counter: `db-password-v2`, `auth.errors.password1`. */
function isIdentifier(value: string): boolean {
  if (!/^[A-Za-z_][\w.:/-]*$/.test(value)) return false;
  const pieces = value.split(/[_.:/-]+/);
  if (pieces.length === 1) return !/\d/.test(value) || /^[a-z]+(?:[A-Z][a-z]+)+\d$/.test(value);
  if (/^[A-Z0-9_]+$/.test(value)) return true;
  const isYearOrPin = /\d{2,}$/.test(value) && pieces.length <= 3;
  return (
    !isYearOrPin &&
    pieces.every((piece) => /^(?:[a-z]+|[A-Z]+|[A-Za-z][a-z]+(?:[A-Z][a-z]+)*)?\d*[a-z]?$/.test(piece))
  );
}

/** `PBKDF2WithHmacSHA256` reads as noise until the algorithms in it are taken out. */
function isTechnicalName(value: string): boolean {
  const rest = value.replace(ALGORITHM, "_");
  return rest !== value && /^[A-Za-z_/-]+$/.test(rest) && wordiness(rest) >= WORDY;
}

/** A label such as `Password:` or `Required!` ends in punctuation and has none elsewhere. */
const LABEL = /^[A-Za-z][a-z'-]*[.:!?*]+$|^[A-Za-z_-]+[.,;:)\]}]+$/;

const FLAG_OR_SELECTOR = /^(?:--?|[#./])[A-Za-z][a-z]+(?:[A-Z_/=-][a-z]+)*$/;

/** For places that can hold nothing but a password, such as a URL or a `.pgpass` line: any word counts. */
export function canBePassword(value: string): boolean {
  return value.length >= 4 && !STOCK_WORD.test(value) && !isPlaceholder(value) && !CONSTANT.test(value);
}

/** For places that also hold labels, names and code: a password must have a digit or a symbol in it. */
export function looksLikePassword(value: string): boolean {
  if (value.length < 6 || !/^[!-~]+$/.test(value) || !/[A-Za-z]/.test(value) || !canBePassword(value))
    return false;
  if (
    STOCK_WORD_WITH_DIGITS.test(value) ||
    TECHNICAL_TERM.test(value) ||
    isTechnicalName(value) ||
    isSequence(value)
  )
    return false;
  if (isCode(value) || LABEL.test(value) || FLAG_OR_SELECTOR.test(value)) return false;
  if (/^[A-Za-z]+$/.test(value))
    return value.length >= 8 && /[a-z][A-Z]/.test(value) && wordiness(value) < WORDY - 0.15;
  return !isIdentifier(value) || (value.length >= 12 && looksRandom(value));
}

/** A generated key: random, and not a hash, a reference or a piece of code. */
export function looksLikeKey(value: string, minLength: number): boolean {
  if (value.length < minLength || !looksRandom(value) || isPlaceholder(value)) return false;
  if (isTechnicalName(value) || CONSTANT.test(value) || (LABEL.test(value) && value.length < 20))
    return false;
  return !isCode(value) || (/^[\w.-]+$/.test(value) && wordiness(value) < 0.4);
}
