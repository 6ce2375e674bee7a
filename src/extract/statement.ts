/** Reads code from its start to a secret, to learn which string holds it and what that string is a part of. */
import type { Span } from "../secrets/search/source.js";
import { type Family, familyOf } from "../secrets/syntax/families.js";
import {
  afterBlanks,
  endOf,
  isLiteral,
  type Literal,
  type Token,
  tokenAt,
} from "../secrets/syntax/tokenizer.js";
import type { Occurrence } from "./slot.js";

export interface Statement {
  readonly literal: Literal;
  /** A line for each bracket that is open, and the statement with § for this string. Other strings are emptied. */
  readonly outline: string;
}

/** After one of these, a statement goes on in the next line. */
const GOES_ON = /(?:[=+\-.,:?|&\\]|=>|""|\bor)$/;
const LONGEST_LEAD = 400;
const MOST_AHEAD = 12;

function* tokensOf({ text, path, language }: Occurrence, from: number): Generator<Token> {
  const usual = familyOf(path).kind === "code" ? familyOf(path) : familyOf("a.rb");
  const quotes = usual.quotes.map((quote) => ({
    ...quote,
    spansLines: language.spanning?.includes(quote.mark),
  }));
  const family: Family = { ...usual, quotes };
  const opaque = new RegExp(language.opaque ?? "(?!)", "y");
  for (let at = from; at < text.length; ) {
    const start = afterBlanks(text, at);
    const end = endOf(opaque, text, start);
    const token: Token =
      end > start ? { kind: "comment", text: "", start, end } : tokenAt(text, start, family);
    yield token;
    at = token.end;
  }
}

const holds = (outer: Span, { start, end }: Span): boolean => outer.start <= start && end <= outer.end;

function appended(
  lead: string,
  token: Token,
  text: string,
  shown = isLiteral(token) ? '""' : token.text,
): string {
  const gap = lead !== "" && /\s/.test(text.charAt(token.start - 1)) && shown !== "" ? " " : "";
  const all = lead + gap + shown;
  return all.length > LONGEST_LEAD ? all.slice(0, LONGEST_LEAD / 2) + all.slice(-LONGEST_LEAD / 4) : all;
}

/** What follows the string on its line; and the next line too, if that goes on with it. */
function restOf(occurrence: Occurrence, { end }: Literal, isInBrackets: boolean): string {
  let rest = "§";
  let isBelow = false;
  let count = 0;
  for (const token of tokensOf(occurrence, end)) {
    if (token.kind === "break" || token.kind === "comment") isBelow ||= token.kind === "break";
    else if (++count > MOST_AHEAD) break;
    else if (
      isBelow &&
      !(isLiteral(token) ? isInBrackets || rest.endsWith("\\") : /^(?:\??\.|->)$/.test(token.text))
    )
      break;
    else [rest, isBelow] = [appended(rest, token, occurrence.text), false];
  }
  return rest.slice(1);
}

/** A misread quote further up could turn code into a string. The secret's own line must tell the same. */
function isSoOnItsLine(occurrence: Occurrence, literal: Literal): boolean {
  const lineStart = occurrence.text.lastIndexOf("\n", literal.start) + 1;
  for (const { start, end } of tokensOf(occurrence, lineStart))
    if (end > literal.start) return start === literal.start && end === literal.end;
  return false;
}

/** Nothing unless the secret is in one string of the code. */
export function statementAt(occurrence: Occurrence): Statement | undefined {
  const { text } = occurrence;
  const open: string[] = [];
  let lead = "";
  for (const token of tokensOf(occurrence, 0)) {
    if (token.end > occurrence.start) {
      if (!isLiteral(token) || !holds(token.content, occurrence) || !isSoOnItsLine(occurrence, token))
        return undefined;
      const rest = restOf(occurrence, token, open.length > 0);
      return { literal: token, outline: [...open, appended(lead, token, text, "§") + rest].join("\n") };
    }
    if (token.kind === "break") {
      const isOpen = open.at(-1)?.endsWith("(") || (GOES_ON.test(lead) && !/(?:""|:)$/.test(lead));
      if (!isOpen || lead.endsWith(",")) lead = "";
    } else if (token.text === ";") lead = "";
    else if (/^[([{]$/.test(token.text)) {
      open.push(appended(lead, token, text));
      lead = "";
    } else if (/^[)\]}]$/.test(token.text)) lead = (open.pop() ?? "") + token.text;
    else if (token.text === "," && open.at(-1)?.endsWith("{")) lead = "";
    else lead = appended(lead, token, text);
  }
  return undefined;
}
