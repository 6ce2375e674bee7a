/** Values that only say where the secret comes from. */
import { anyOf } from "../../../support/regex.js";
import type { Signs } from "../signs.js";
import { countOf, knownShare, LETTER_OR_DIGIT, readsAsName, spokenShare } from "./vocabulary.js";

const INTERPOLATIONS = {
  "{{ x }}, {% x %} and <% x %>": /\$*\{\{.*?\}\}+|\{%.*?%\}|<[%?].*?[%?]>/,
  "{x}, after $, #, % or @": /\\*[$#%@]*\{(?:[^{}]|\{[^{}]*\})*\}#?/,
  "$(x), %(x)s and \\(x)": /(?:\\*[$%]+|\\)\((?:[^()]|\([^()]*\))*\)s?/,
  "<x>, or all in brackets": /<[^<>]+>+|^\[.*\]$|^\(.*\)$|^`.*`$/,
  "one of those, cut off at a space or a quote": /(?:\\*[$#%]*\{[{%]?|\\*\$+\(|<[%?]?=?)[\w .:$/([-]*$/,
  "%x%, @x@, __x__ and #x#": /%[\w.:()~-]+%|@[\w.-]+@|__\w+__|^[~#!]+\w+[~#!]+$/,
  $X: /\\*\$+[A-Z][A-Z0-9_]+(?![a-z])|\$\d$/,
  // Only where a word could start, since `Tiger$Lily` is a password.
  $x: /(?<![A-Za-z0-9$])\\*\$+(?:[Ee]nv:)?[A-Za-z_]\w*/,
  "%s and %1": /%\d?\$?[sdvqr](?![a-z])|^%~?\d$/,
};
const INTERPOLATION = anyOf(Object.values(INTERPOLATIONS), "g");

/** `!Ref Name` and `*anchor` in YAML, `:name` and `@name` in SQL. */
const MARKED_NAME = /^(?:![A-Za-z:]+ \S.*|[!@:*&=][A-Za-z_][A-Za-z_.-]*\d?)$/;
const NAME_IN_BRACES = /^\{[A-Za-z][a-z]+(?:[ _.]?[A-Z][a-z]+)*(?::\w{1,20})?\}$/;
const CLOSED_JOINED_AND_OPENED = /^[\w ]{0,20}(["'`]) ?[+.] ?[\w$.()]+ ?[+.] ?\1|^["'`]\.concat\(/;
const PREFIX_AND_PLACEHOLDER = /<[a-z][a-z\d:_ -]{4,40}>|^[a-z][a-z\d_-]*[_-]\$\{[\w.]+\}$/;
const DOLLAR_WORD_AND_NUMBER = /^\$[A-Za-z]+\d{2,}$/;
const UNUSUAL_SYMBOL = /[^\s\w"'\\/:.-]/g;
const PASSWORD_SYMBOL = /[!#%^*~]/;

/** Passwords are decorated like this, and variables seldom are. */
const isDecoratedWord = (text: string): boolean =>
  DOLLAR_WORD_AND_NUMBER.test(text) && knownShare(text) < 0.5;

/** What may stand round a reference: a scheme, a path, a separator. */
const isGlue = (text: string): boolean =>
  countOf(text, LETTER_OR_DIGIT) <= 2
    ? countOf(text, UNUSUAL_SYMBOL) <= 2
    : spokenShare(text) >= 0.8 && !PASSWORD_SYMBOL.test(text);

/** A generated password can hold `$(` or `{x}` by chance, so references must explain the whole value. */
function isTemplate(value: string): boolean {
  const rest = value.replace(INTERPOLATION, (text) =>
    readsAsName(text) && !isDecoratedWord(text) ? " " : text,
  );
  return rest !== value && isGlue(rest);
}

export const REFERENCES: Signs<string> = {
  "a string joined with a variable": (value) => CLOSED_JOINED_AND_OPENED.test(value),
  "a marked name": (value) => NAME_IN_BRACES.test(value) || (MARKED_NAME.test(value) && readsAsName(value)),
  "a variable or a template": isTemplate,
  "a prefix and a placeholder": (value) => PREFIX_AND_PLACEHOLDER.test(value),
};
