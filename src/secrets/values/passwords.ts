/** Judges whether a value that sits where a password goes is one. */
import { isPlaceholder } from "./placeholders.js";
import { isSequence, looksRandom, WORDY, wordiness } from "./randomness.js";

/** What documentation, schemas and throw-away containers put in a password's place. */
const STOCK_WORD =
  /^(?:(?:my|the|some|a|new|old|db|top|super|user|root|admin|test|dev|app|proxy|client|api|access|auth|bad|wrong|invalid|x-oauth)[_.-]?)*(?:p[a@4]ss(?:w[o0]r?d|phrase)?|pwd?|s[e3][ck]r[e3]t|token|key|basic|user(?:name)?|login|root|admin|guest|test(?:ing)?|demo|dev|local(?:host)?|default|postgres(?:ql)?|mysql|mariadb|redis|mongo(?:db)?|rabbitmq|minio(?:admin)?|foo|bar|baz|foobar|qux|none|null|nil|undefined|empty|unset|true|false|yes|no|on|off|string|text|required|optional|hidden|masked|prompt|stdin|enabled|disabled|auto|random|generated?|value|ignored?|unused|anonymous|always|never|secure|sensitive|encrypted|hashed|plain(?:text)?|cleartext|nullable|boolean|number|integer|object|unknown|missing|external|system|keychain|keyring|vault|provided|protected|private|unchanged|docker|travis|runner|vagrant|ubuntu|laravel|wordpress|django|rails|symfony|homestead)$/i;
const STOCK_WORD_WITH_DIGITS =
  /^(?:my|new|old|test)?[_-]?(?:pass(?:word|wd)?|secret|token|key|test|user|abc|foo|bar)[_-]?(?:\d|12|1234?|12345|123456)$/i;
const TECHNICAL_TERM =
  /^(?:(?:hmac-?|scram-|pbkdf2-?)?(?:sha|md|aes|rsa?|[heps]s|utf|base|oauth|argon|pbkdf|pkcs|x|u?int|float|varchar|ed|ipv|tls|krb|ntlmv|latin)-?\d[\w-]{0,12}|[\w.-]+:\d{2,5})$/i;
const CONSTANT = /^[A-Z]+(?:_[A-Z0-9]{1,15})+[,;)]?$/;
const ALGORITHM =
  /hmac|sha-?\d{1,3}|md5|aes[_-]?(?:128|192|256)|pbkdf2|pkcs\d{1,2}|(?:ed|x|curve)25519|x509|base(?:32|64)|oauth2|socks[45]|utf-?(?:8|16)|(?<![A-Z])(?:RSA|PBE|ECDSA|GCM|CBC)/gi;
const CALL = /^(?![A-Z][a-z]+\(\d{2,}\)$)[\w$.:>-]+[([].*[)\],;([]$|^[a-z]{2,}(?:[._][a-z]+\d*)+\(/;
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
  const isPassphrase = /^[A-Z][a-z]{2,}\d*(?:-[A-Z][a-z]{2,}\d*){2,}$/.test(value) && /\d/.test(value);
  return (
    !isYearOrPin &&
    !isPassphrase &&
    pieces.every((piece) => /^(?:[a-z]+|[A-Z]+|[A-Za-z][a-z]+(?:[A-Z][a-z]+)*)?\d*[a-z]?$/.test(piece))
  );
}

/** `PBKDF2WithHmacSHA256` reads as noise until the algorithms in it are taken out. */
function isTechnicalName(value: string): boolean {
  const rest = value.replace(ALGORITHM, "_");
  return rest !== value && /^[A-Za-z_/-]+$/.test(rest) && wordiness(rest) >= WORDY;
}

/** A label such as `Password:` or `Required!` ends in punctuation and has none elsewhere. */
const LABEL = /^[A-Za-z][a-z'-]*[.:!?*]+$|^[A-Za-z_-]+[.,;:)\]}\\]+$/;

const FLAG_OR_SELECTOR = /^(?:--?|[#./])[A-Za-z][a-z]+(?:[A-Z_/=-][a-z]+)*$/;

/** For places that can hold nothing but a password, such as a URL or a `.pgpass` line: any word counts. */
export function canBePassword(value: string): boolean {
  return value.length >= 4 && !STOCK_WORD.test(value) && !isPlaceholder(value) && !CONSTANT.test(value);
}

/** Terms, counters and code, which can have digits and symbols in them as a password does. */
function isKnownOtherwise(value: string): boolean {
  const isTerm = TECHNICAL_TERM.test(value) || isTechnicalName(value) || FLAG_OR_SELECTOR.test(value);
  return isTerm || STOCK_WORD_WITH_DIGITS.test(value) || isSequence(value) || isCode(value);
}

/** For places that also hold labels, names and code: a password must be no plain word, and no identifier. */
export function looksLikePassword(value: string): boolean {
  if (
    value.length < 6 ||
    /[\0- ]/.test(value) ||
    !canBePassword(value) ||
    isKnownOtherwise(value) ||
    LABEL.test(value)
  )
    return false;
  // Text in another script is a label, unless a number is stuck to it.
  if (/[^!-~]/.test(value)) return /\d\d[!-/:-@]?$/.test(value) && value.length <= 32;
  if (!/[A-Za-z]/.test(value)) return false;
  if (/^[A-Za-z]+$/.test(value))
    return value.length >= 8 && wordiness(value) < (/[a-z][A-Z]/.test(value) ? WORDY - 0.15 : 0.3);
  return !isIdentifier(value) || (value.length >= 12 && looksRandom(value));
}

/** A value that speaks of a password is its label, its name or advice about it. */
const SPEAKS_OF_PASSWORD =
  /pass ?(?:word|wd|wort|ord|code|phrase)|[^a-z]pass$|secret|token|credential|(?:^|[^a-z])(?:key|pwd|pw|env|auth|ask|set|not|must)(?![a-z])|wachtwoord|contrase|senha|parol|salasana|senord|heslo|haslo|kennwort|mot.?de.?pass|adgangskode/i;

/** For a setting that holds only a password: words, numbers and phrases count too. */
export function mayBeChosen(value: string): boolean {
  const isPlain = value.length >= 6 && value.length <= 64 && canBePassword(value);
  return (
    isPlain && !isKnownOtherwise(value) && !SPEAKS_OF_PASSWORD.test(value) && !/[(:,.]$|^[-|>]/.test(value)
  );
}

/** A generated key: random, and not a hash, a reference or a piece of code. */
export function looksLikeKey(value: string, minLength: number): boolean {
  if (value.length < minLength || !looksRandom(value) || isPlaceholder(value)) return false;
  if (isTechnicalName(value) || CONSTANT.test(value) || (LABEL.test(value) && value.length < 20))
    return false;
  return !isCode(value) || (/^[\w.-]+$/.test(value) && wordiness(value) < 0.4);
}
