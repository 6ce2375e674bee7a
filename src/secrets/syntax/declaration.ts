/** Reads past what typed languages put between a name and its value. */
import { expression } from "./expression.js";
import type { Reader } from "./pair.js";
import { endOf, isLiteral, Tokens } from "./tokenizer.js";

const TYPE_MARKS = ["&", "'", "<", ">", "[", "]", "?", "|", "*", "::", "->"];

/** Words and marks by turns, as in `Option<&'static str>`. Two words in a row are no type. */
function skipType(tokens: Tokens): void {
  do {
    while (tokens.take(TYPE_MARKS)) if (tokens.take("static")) break;
    tokens.takeWord();
  } while (TYPE_MARKS.includes(tokens.peek().text));
}

function typeAndEquals(tokens: Tokens): boolean {
  if (tokens.peek().text === "=") return false;
  skipType(tokens);
  return tokens.take("=");
}

/** By the token that opens it, each takes the rest up to the value, and says whether it was of that form. */
const DECLARATIONS: Readonly<Record<string, (tokens: Tokens) => boolean>> = {
  ":": typeAndEquals,
  "?:": typeAndEquals,
  // Go's `name string =` and Visual Basic's `name As String =`
  string: (tokens) => tokens.take("="),
  As: (tokens) => tokens.take("String") && tokens.take("="),
  // C's `name[size] =`
  "[": (tokens) => {
    tokens.takeWord();
    return tokens.take("]") && tokens.take("=");
  },
  // C#'s `Name { get; set; } =`
  "{": (tokens) => {
    while (tokens.take(["get", ";", "set", "init", "private"]));
    return tokens.take("}") && tokens.take("=");
  },
  // A getter: `name() Type { return`
  "(": (tokens) => {
    while (tokens.take(["&", "self"]));
    if (!tokens.take(")")) return false;
    tokens.take(":");
    if (tokens.peek().text !== "return") skipType(tokens);
    if (!tokens.take(["=", "=>"])) {
      tokens.skipLineEnds().take(["{", ":"]);
      if (!tokens.skipLineEnds().take("return")) return false;
    }
    return isLiteral(tokens.peek());
  },
};

const OPENS_DECLARATION = /[ \t\xc2\xa0]{0,240}[:?sA[{(]/y;

export const declaredValue: Reader = ({ text, offset, family }) => {
  if (endOf(OPENS_DECLARATION, text, offset) === offset) return undefined;
  const tokens = new Tokens(text, offset, family);
  const opener = tokens.next().text;
  const literals =
    Object.hasOwn(DECLARATIONS, opener) && DECLARATIONS[opener]?.(tokens) ? expression(tokens) : [];
  return literals.length > 0 ? literals : undefined;
};
