/** Values that only say where the secret comes from. */
import { anyOf } from "../../../support/regex.js";
import { countOf, knownShare, readsAsName, spokenShare } from "./vocabulary.js";

const INTERPOLATION = anyOf(
  [
    /\$*\{\{.*?\}\}+|\{%.*?%\}|<[%?].*?[%?]>/,
    // ${x}, #{x}#, %{x} and {x}; $(x), %(x)s and \(x)
    /\\*[$#%@]*\{(?:[^{}]|\{[^{}]*\})*\}#?/,
    /(?:\\*[$%]+|\\)\((?:[^()]|\([^()]*\))*\)s?/,
    /<[^<>]+>+|^\[.*\]$|^\(.*\)$|^`.*`$/,
    // A bare value can be cut off inside its brackets, at a space or a quote.
    /(?:\\*[$#%]*\{[{%]?|\\*\$+\(|<[%?]?=?)[\w .:$/([-]*$/,
    /%[\w.:()~-]+%|@[\w.-]+@|__\w+__|^[~#!]+\w+[~#!]+$/,
    // $X and \$X anywhere; $x only where a word could start, since `Tiger$Lily` is a password.
    /\\*\$+[A-Z][A-Z0-9_]+(?![a-z])|(?<![A-Za-z0-9$])\\*\$+(?:[Ee]nv:)?[A-Za-z_]\w*|\$\d$/,
    /%\d?\$?[sdvqr](?![a-z])|^%~?\d$/,
  ],
  "g",
);

/** `!Ref Name` and `*anchor` in YAML, `:name` and `@name` in SQL. */
const MARKED_NAME = /^(?:![A-Za-z:]+ \S.*|[!@:*&=][A-Za-z_][A-Za-z_.-]*\d?)$/;

/** The string is closed, joined with a variable and opened again. */
const JOINED = /^[\w ]{0,20}(["'`]) ?[+.] ?[\w$.()]+ ?[+.] ?\1/;

/** Passwords are decorated like this, and variables seldom are. */
const isDecoratedWord = (text: string): boolean => /^\$[A-Za-z]+\d{2,}$/.test(text) && knownShare(text) < 0.5;

/** What may stand round a reference: a scheme, a path, a separator. */
const isGlue = (text: string): boolean =>
  countOf(text, /[A-Za-z0-9]/g) <= 2
    ? countOf(text, /[^\s\w"'\\/:.-]/g) <= 2
    : spokenShare(text) >= 0.8 && !/[!#%^*~]/.test(text);

/** A generated password can hold `$(` or `{x}` by chance, so references must explain the whole value. */
export function isReference(value: string): boolean {
  if (JOINED.test(value)) return true;
  if (MARKED_NAME.test(value)) return readsAsName(value);
  const rest = value.replace(INTERPOLATION, (text) =>
    readsAsName(text) && !isDecoratedWord(text) ? " " : text,
  );
  return rest !== value && isGlue(rest);
}
