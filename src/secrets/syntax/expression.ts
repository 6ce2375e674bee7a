/** Finds the string literals that an expression can come to. It stops at the first token that it does not know. */
import { anyIn, isIn, wordsOf } from "../rules/words.js";
import { loosened, quoted, type Value } from "./pair.js";
import { isLiteral, Tokens } from "./tokenizer.js";

const FALLBACKS = ["||", "??", "?:", "or", "else", "->"];
/** What stands before one of these is a condition, not a value. */
const TESTS = ["==", "===", "!=", "!==", "&&", "and", "in"];
const PREFIXES = ["new", "await", "&", "*", "!", "\\"];
const MEMBERS = [".", "::", "->", "?."];
const NAMES_ARGUMENT = ["=", ":", "=>"];
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const DEEPEST = 3;

export interface Argument {
  readonly name?: string;
  readonly literals: readonly Value[];
}

function argument(tokens: Tokens, depth: number): Argument {
  const first = tokens.skipLineEnds().peek();
  const literals = expression(tokens, depth);
  if (!tokens.take(NAMES_ARGUMENT)) return { literals };
  return { name: first.text, literals: expression(tokens, depth) };
}

/** What stands between an opening bracket, which has been taken, and its closing one. */
export function argumentsUpTo(closer: string, tokens: Tokens, depth = 0): Argument[] {
  if (depth >= DEEPEST || tokens.skipLineEnds().take(closer)) return [];
  const found: Argument[] = [];
  do found.push(argument(tokens, depth + 1));
  while (tokens.skipLineEnds().take(","));
  tokens.take(closer);
  return found;
}

/** One value in round or curly brackets is that value. A map's entries have names of their own. */
function group(opener: string, tokens: Tokens, depth: number): Value[] {
  const items = argumentsUpTo(CLOSERS[opener] as string, tokens, depth);
  const literals = items.flatMap(({ name, literals }) => (name === undefined ? literals : []));
  return items.length === 1 && opener !== "[" ? literals : loosened(literals, "item");
}

/** `GetBytes` converts, and `getString` looks up. */
const isConversion = (words: readonly string[]): boolean =>
  isIn("conversions", words.at(-1)) && (words.at(-1) === "bytes" || !anyIn("lookUps", words));

/** A conversion hands on its string, and a look-up its default. Any other call may only be told about the secret. */
function call(callee: string, tokens: Tokens, depth: number): Value[] {
  return argumentsUpTo(")", tokens, depth).flatMap(({ name, literals }, position) => {
    if (literals.length === 0) return [];
    const words = wordsOf(callee);
    if (name !== undefined) return isIn("valueFields", name.toLowerCase()) ? literals : [];
    if (isIn("fallbacks", words.at(-1))) return loosened(literals, "item");
    if (position === 0) return isConversion(words) ? literals : loosened(literals, "neighbour");
    return position === 1 && isIn("lookUps", words.at(-1)) ? loosened(literals, "item") : [];
  });
}

/** The calls, indexes and members after an operand. `found` is what it has come to so far. */
function chain(found: Value[], first: string, tokens: Tokens, depth: number): Value[] {
  let literals = found;
  for (let callee: string | undefined = first; callee !== undefined; ) {
    if (!tokens.isGlued) break;
    if (tokens.take("(")) {
      const given = call(callee, tokens, depth);
      literals = literals.length === 0 ? given : literals.concat(given.filter(({ form }) => form === "item"));
    } else if (tokens.take("[")) argumentsUpTo("]", tokens, depth);
    else callee = tokens.take(MEMBERS) ? tokens.takeWord() : undefined;
  }
  return literals;
}

function operand(tokens: Tokens, depth: number): Value[] {
  while (tokens.skipLineEnds().take(PREFIXES));
  const token = tokens.peek();
  if (token.kind === "word" || isLiteral(token)) {
    tokens.next();
    return chain(isLiteral(token) ? [quoted(token, "entry")] : [], token.text, tokens, depth);
  }
  if (!tokens.take(["(", "[", "{"])) return [];
  if (token.text !== "[" || !tokens.take("]")) return group(token.text, tokens, depth);
  // Go's `[]byte("…")` and `[]string{"…"}`
  const type = tokens.isGlued ? tokens.takeWord() : undefined;
  if (type === undefined) return [];
  return tokens.take("{") ? loosened(group("{", tokens, depth), "item") : chain([], type, tokens, depth);
}

/** A long expression is often broken before an operator. */
function takesOperator(tokens: Tokens, operators: readonly string[]): boolean {
  if (!tokens.isAtLineEnd) return tokens.take(operators);
  const next = new Tokens(tokens.text, tokens.offset, tokens.family).skipLineEnds().peek();
  return next.kind === "mark" && operators.includes(next.text) && tokens.skipLineEnds().take(next.text);
}

export function expression(tokens: Tokens, depth = 0): Value[] {
  let literals = operand(tokens, depth);
  for (;;) {
    if (takesOperator(tokens, FALLBACKS))
      literals = literals.concat(loosened(operand(tokens, depth), "item"));
    else if (tokens.take(TESTS)) {
      operand(tokens, depth);
      literals = [];
    } else if (tokens.take("if")) {
      do operand(tokens, depth);
      while (tokens.take(TESTS));
    } else if (takesOperator(tokens, ["?"])) {
      const ifTrue = expression(tokens, depth);
      const ifFalse = takesOperator(tokens, [":"]) ? expression(tokens, depth) : [];
      return loosened([...ifTrue, ...ifFalse], "item");
    } else return literals;
  }
}
