/** A secret in a string of a programming language. */
import type { Literal } from "../secrets/syntax/tokenizer.js";
import { fits, type Language } from "./languages.js";
import { asWritten, type Occurrence, type Slot, spliced, UNSURE_OF_VALUE } from "./slot.js";
import { statementAt } from "./statement.js";

const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };
const ENDS_IN_ESCAPE = /(?<!\\)(?:\\\\)*\\$/;
/** Beside these, a sum of strings needs no brackets. */
const LOOSE_BEFORE = /(?:^|\n|[,:]|(?<![=!<>])=|=>|\breturn) ?§/;
const LOOSE_AFTER = /§ ?(?:$|[,;)\]}])/;

/** Nothing if it has an escape that not all languages read alike, or code. */
function stringValue(
  written: string,
  opening: string,
  { quote }: Literal,
  language: Language,
): string | undefined {
  const { raw, plain, expands } = language;
  const isRaw = fits(raw, opening);
  const code = fits(expands?.in, opening) ? expands?.by : undefined;
  const unescaped = isRaw ? written : written.replace(/\\./g, "\\");
  if (fits(code, unescaped) || unescaped.includes(quote)) return undefined;
  const text = written.replaceAll("\r\n", "\n");
  if (isRaw) return text;
  let isSure = !ENDS_IN_ESCAPE.test(text);
  const value = text.replace(/\\(.)/gs, (pair, character: string) => {
    if (character === "\\" || character === quote[0] || (character === "$" && code?.includes("\\$")))
      return character;
    if (fits(plain, opening)) return pair;
    isSure &&= character in CONTROLS;
    return CONTROLS[character] ?? pair;
  });
  return isSure ? value : undefined;
}

/** Whether the string can be closed before the secret, and opened again after it. */
function canBeCut(
  before: string,
  after: string,
  opening: string,
  quote: string,
  { expands }: Language,
): boolean {
  const code = fits(expands?.in, opening)
    ? [...before.matchAll(new RegExp(expands?.by ?? "", "g"))].at(-1)
    : undefined;
  const isInCode = code?.[0].includes("{") && !before.includes("}", code.index);
  const touchesQuote =
    quote.length > 1 && (before.endsWith(quote.charAt(0)) || after.startsWith(quote.charAt(0)));
  return !isInCode && !touchesQuote && !ENDS_IN_ESCAPE.test(before) && !/[\r\n]/.test(before + after);
}

export function refusalFor({ language, path, text, isBelow }: Occurrence, outline = ""): string | undefined {
  return language.refusals?.find(({ at = "", file = "", path: paths = "", below }) => {
    const match = (below === undefined || isBelow(below)) && new RegExp(at).exec(outline);
    return match && fits(paths, path) && new RegExp(file.replaceAll("$1", match[1] ?? ""), "m").test(text);
  })?.why;
}

const wrapped = (form: string | undefined, expression: string): string =>
  form?.replace("EXPR", () => expression) ?? expression;

export function inCode(occurrence: Occurrence): Slot {
  const { text, language } = occurrence;
  const statement = statementAt(occurrence);
  if (statement === undefined)
    return asWritten(
      occurrence,
      "it is in a comment, a here-document or some other text that is not one plain string",
    );
  const { literal, outline } = statement;
  const { content, quote } = literal;
  const opening = text.slice(literal.start, content.start);
  const around = text.slice(content.start, occurrence.start) + text.slice(occurrence.end, content.end);
  // The line ends round a key go with it.
  const { start, end } = /^\s*\n\s*$/.test(around) ? content : occurrence;
  const [before, after] = [text.slice(content.start, start), text.slice(end, content.end)];
  if (!canBeCut(before, after, opening, quote, language))
    return asWritten(occurrence, "its string spans lines or holds code, and cannot be cut there");

  const withExpression = (expression: string, cast?: string): string => {
    const isWhole = before + after === "";
    const string = (piece: string): string[] => (piece === "" ? [] : [opening + piece + quote]);
    const parts = [...string(before), wrapped(language.part, expression), ...string(after)];
    const result = wrapped(cast, isWhole ? expression : wrapped(language.joined, parts.join(language.join)));
    const standsAlone = LOOSE_AFTER.test(outline) && (cast !== undefined || LOOSE_BEFORE.test(outline));
    return spliced(text, literal, (isWhole && cast === undefined) || standsAlone ? result : `(${result})`);
  };
  const isBytes = /[bB]/.test(opening);
  const value = stringValue(text.slice(start, end), opening, literal, language);
  return {
    value: value ?? text.slice(start, end),
    isPart: before + after !== "",
    doubt:
      refusalFor(occurrence, outline) ??
      (value === undefined ? UNSURE_OF_VALUE : undefined) ??
      (isBytes && language.bytes === undefined ? "it is a string of bytes" : undefined),
    withReference: (reference) =>
      withExpression(isBytes ? wrapped(language.bytes, reference) : reference, language.cast),
    withText: (replacement) => withExpression(replacement),
  };
}
