/** Values that are a piece of a program or of its settings: names, expressions, addresses, numbers. */
import { isIn, listed } from "../../rules/words.js";
import { patternSigns, type Signs } from "../signs.js";
import { isDressedUp } from "./chosen.js";
import { countOf, knownShare, LETTER, readsAsName, speaksOfCredential, spokenShare } from "./vocabulary.js";

/** Each of these is too strict a form for chance to give. */
const STRICT_FORMS = patternSigns({
  "a URL": /^(?!base64)[a-z][a-z0-9+.-]{1,20}:\/\//,
  "a resource's name":
    /^(?:arn|urn|vault|ssm|env|file|unix|classpath|ref\+\w+|secretsmanager|keyring|data|npm|workspace|github|patch|link):/,
  "an e-mail address":
    /^[\w.+-]+@[\w-]+(?:\.[\w-]+)*\.(?:com|org|net|io|dev|edu|gov|[a-z]{2}|test|example|local)$/,
  "a file's name":
    /^[\w./\\$~ -]+\.(?:pem|key|crt|pub|p8|p12|pfx|jks|gpg|asc|json|ya?ml|toml|txt|env|conf|xml|html?|[jt]sx?|php|py|rb|md|png|svg|sh|sock)$/,
  "a network": /^(?:\d{1,3}(?:\.\d{1,3}){3}|[0-9a-f]{0,4}(?::[0-9a-f]{0,4}){2,7})\/\d{1,3}$/,
  "a marker": /^[:_=*-]{2,}[A-Z_]+[:_=*-]{2,}$/,
  "a host and a port": /^[a-z0-9.-]+:\d{2,5}$/,
  "a name under a domain": /^(?:[a-z0-9-]+\.)+(?:com|org|net|io|dev)\/[\w./-]+$/,
  "a registry key or a namespace": /^[A-Z][A-Za-z_]{3,}(?:\\{1,2}[\w .{}-]{2,}){2,}$/,
  "a database constraint's name": /^(?:fk|pk|ix|idx|uniq|uk)_[0-9a-f]{8,32}$/i,
  "a class's or an installer's GUID": /^\{{1,2}[0-9A-F]{8}(?:-[0-9A-F]{4}){3}-[0-9A-F]{12}\}$/,
  "a media type": /^(?:application|text|image|audio|video)\/[\w.+-]+$/,
  "a Go struct's tag": /^\w+:"[\w,=-]+"/,
  "a compiler's flag": /^-[DIL][A-Z_./]+$/,
  "a name and its options": /^[a-z][a-z_-]*(?:,[a-z]+=[\w./-]+)+$/,
  "a list of constants": /^[A-Z]{2,}(?:[-,][A-Z]+)+,[A-Z_,-]+$/,
  "a version": /^(?:@?[\w./-]+@)?[~^<>=v]*\d+(?:\.[\dx*]+)+(?:[-+:][\w.+-]+)?$/,
  "a colour": /^#(?:[0-9a-f]{3,8}|[0-9A-F]{3,8})$/,
  "a number": /^(?:0[xX][0-9a-fA-F]{1,16}L?|-\d+|-?\d[\d.]*e-?\d{1,3})$/,
  "a size": /^-?\d+(?:px|r?em|L|[kmgKMG]i?[bB]?|bits?|%)$/,
  "a duration":
    /^(?:-?\d+[ ._]?(?:(?:milli)?sec(?:ond)?|min(?:ute)?|hour|day|week|month|year)s?|(?:\d{1,6}(?:ms|[smhdwy])){1,3}|PT?(?:\d{1,4}[DHMS]T?){1,3})$/,
  "a date": /^\d{4}-\d\d-\d\d(?:[T ][\d:.Z+-]+)?$/,
  "a character that is not typed": /\\(?:u[0-9a-fA-F]{4}|x1[bB]|033)|[^\t -\xff]/,
});

const TWO_WORDS_AND_A_NUMBER = /^[A-Za-z]+[._][A-Za-z]*\d{2,}!?$/;

/** Forms that a password can have too, so they count only if they are made of names. A config file can hold code. */
const LOOSE_FORMS = patternSigns(
  {
    // `Maple(2024)` is neither.
    "a call or an index":
      /^(?![A-Z][a-z]+\(\d{2,}\)!?$)[!&*]?[\w$.:>@\\-]+[([<](?:.*[)\]>,;([{}][\w$.]*|[\w$.'"]*)$/,
    "a member": /^[!$@&*]{0,2}[A-Za-z_][\w$]*(?:(?:\??\.|->|::|\\+)[A-Za-z_$][\w$]*)+[,;)!?]*$/,
    "an assignment": /^[a-z][\w.-]+=[A-Za-z][\w=:.,-]*$/,
    "a path": /^(?:\.{0,2}|~|[A-Za-z]:)[/\\][\w./\\ :@{}*-]*$|^[\w.-]+(?:\/[\w.-]+){2,}\/?$/,
    "a flag or a selector": /^(?:--?|[#.])[A-Za-z][a-z]+(?:[A-Z_/=-][a-z]*)*$/,
    "a constant's name": /^[A-Z][A-Z0-9]*(?:_+[A-Z0-9]{1,20})+[,;)]?$/,
  },
  (value) => readsAsName(value) && !TWO_WORDS_AND_A_NUMBER.test(value),
);

const SURELY_A_REGEX =
  /^\/.*\\[sdw].*\/[gimsuy]{0,3}$|\(\w\|\w\)[a-z]{3}|^([#/~])\^.*\1[a-zA-Z]{0,3}$|\{\d+,\d*\}|\[\^?[^\]]*(?:a-z|A-Z|0-9|a-f)|\(\?(?:[:=!]|<[=!])[^)]*\\/;
const PIECE_OF_REGEX = /\\+[dswbSW.]|[.\])][*+]|\[\^|\(\?|[a-z]{2}\|[a-z]{2}/g;

/** One piece of a regex turns up in a generated password now and then; several do not. */
const isRegex = (value: string): boolean =>
  SURELY_A_REGEX.test(value) || countOf(value, PIECE_OF_REGEX) >= Math.max(3, value.length / 8);

const NO_DIGIT_AFTER_LETTER = /^(?:[A-Za-z_/ :.+-]|(?<![A-Za-z])\d)+$/;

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
    NO_DIGIT_AFTER_LETTER.test(rest) &&
    (countOf(rest, LETTER) <= 4 || knownShare(rest) > 0.3)
  );
}

const NAME_OF_OPTION = /^[a-z]+(?==[\w.][\w=:.,/-]*[^=]$)/;
const CAMEL_CASE_WITH_ROUND_NUMBER = /^[a-z]+(?:[A-Z][a-z]+)+\d{1,2}0$/;
const DIGIT = /\d/g;

/** `db-password-v2`, `isRfc3986Reserved`, `required|min:8`. */
export const isEverydayWords = (value: string): boolean =>
  knownShare(value) > 0.6 && !isDressedUp(value) && readsAsName(value);

export const CODE: Signs<string> = {
  ...STRICT_FORMS,
  "a regex": isRegex,
  ...LOOSE_FORMS,
  "a technical term": isTerm,
  "an option, as in id=npmrc": (value) => isIn("common", NAME_OF_OPTION.exec(value)?.[0]),
  "a step of a scale, as in colorPrimary500": (value) =>
    CAMEL_CASE_WITH_ROUND_NUMBER.test(value) && knownShare(value) === 1 && !speaksOfCredential(value),
  "a name made of everyday words": isEverydayWords,
  "a password's label": (value) =>
    knownShare(value) <= 0.6 &&
    countOf(value, DIGIT) < 2 &&
    speaksOfCredential(value) &&
    spokenShare(value) >= 0.7 &&
    !isDressedUp(value),
};
