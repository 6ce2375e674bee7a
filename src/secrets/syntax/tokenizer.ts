/** Cuts text into tokens by its family's quotes and comments. It can start anywhere, and no token is unbounded. */
import { byteSet } from "../../support/byte-set.js";
import type { Span } from "../search/source.js";
import type { Comment, Family, Quote } from "./families.js";

export interface Token extends Span {
  readonly kind: "string" | "comment" | "word" | "mark" | "break" | "end";
  /** A word or a mark as it is written; else empty. */
  readonly text: string;
}

export interface Literal extends Token {
  readonly kind: "string";
  readonly quote: string;
  /** What stands between the quotes. */
  readonly content: Span;
}

export const isLiteral = (token: Token): token is Literal => token.kind === "string";

/** Within the text that a scan keeps at hand. */
export const LONGEST_VALUE = 16_000;
const LONG_QUOTE = 3;

const QUOTES = byteSet("\"'`");
const BLANKS = /(?:[ \t]|\xc2?\xa0){0,120}/y;
const INSIDE_ANY_STRING = /[^\r\n\\"'`]{0,16000}/y;
const LINE_BREAK = /\r\n?|\n/y;
const REST_OF_LINE = /[^\r\n]{0,2000}/y;
/** As in `b"…"`, `@"…"` and `r#"…"#`. */
const STRING_PREFIX = /(?:[bBrRuULNf@$]{1,2}|r#)(?=["'`])/y;
const DOTTED_WORD = /[\w$@]{1,200}(?:\.[\w$]{1,200}){0,20}/y;
const OPERATOR = /[=!]==?|=>|:[=:-]|\?[=:.]|\+=|<-|->|&&|\|\|=?|\?\?=?|./sy;
/** Longer than a literal's suffix, such as `u8`. */
const GLUED_WORD = /[A-Za-z0-9]{3}/y;

/** Where a sticky regex's match at `offset` ends, which is `offset` if it has none. */
export function endOf(sticky: RegExp, text: string, offset: number): number {
  sticky.lastIndex = offset;
  return sticky.test(text) ? sticky.lastIndex : offset;
}

export function afterBlanks(text: string, offset: number): number {
  const code = text.charCodeAt(offset);
  return code > 0x20 && code < 0x80 ? offset : endOf(BLANKS, text, offset);
}

function closingQuote(text: string, from: number, quote: Quote): number | undefined {
  const { mark, escapes } = quote;
  const limit = Math.min(text.length, from + LONGEST_VALUE);
  const spansLines =
    quote.spansLines || mark.length === LONG_QUOTE || (mark === "`" && endOf(LINE_BREAK, text, from) > from);
  const hasBackslashes = escapes.includes("\\");
  for (
    let at = endOf(INSIDE_ANY_STRING, text, from);
    at < limit;
    at = endOf(INSIDE_ANY_STRING, text, at + 1)
  ) {
    const character = text[at];
    if (character === "\n" || character === "\r") {
      if (!spansLines) return undefined;
    } else if (character === "\\") {
      if (hasBackslashes) at++;
    } else if (character === mark[0]) {
      const escaped = escapes.find((each) => text.startsWith(each, at));
      if (escaped !== undefined) at += escaped.length - 1;
      else if (text.startsWith(mark, at)) return at;
    }
  }
  return undefined;
}

function quotedBy(quote: Quote, text: string, start: number, opening: number): Literal | undefined {
  const { mark } = quote;
  const from = opening + mark.length;
  // Most languages also have raw strings, in which a backslash is only that.
  const to = closingQuote(text, from, quote) ?? closingQuote(text, from, { mark, escapes: [] });
  if (to === undefined) return undefined;
  const end = to + mark.length;
  // A quote with a word right after it opens a string, so this is the code between two.
  if (endOf(GLUED_WORD, text, end) > end) return undefined;
  return { kind: "string", text: "", start, end, quote: mark, content: { start: from, end: to } };
}

/** A quote that is escaped or not closed opens no string. */
export function literalAt(text: string, start: number, family: Family): Literal | undefined {
  const opening = QUOTES[text.charCodeAt(start)] === 1 ? start : endOf(STRING_PREFIX, text, start);
  if (QUOTES[text.charCodeAt(opening)] !== 1 || text[opening - 1] === "\\") return undefined;
  const quote = family.quotes.find(({ mark }) => text.startsWith(mark, opening));
  return quote && quotedBy(quote, text, start, opening);
}

/** Outside code, a comment's mark can be part of a value, so it needs a blank before it. */
export function commentAt(text: string, start: number, family: Family): Comment | undefined {
  if (family.kind !== "code" && start > 0 && text.charCodeAt(start - 1) > 0x20) return undefined;
  return family.comments.find(({ open }) => text.startsWith(open, start));
}

/** A comment is followed no further than its line. */
export function endOfComment(text: string, start: number, { open, close }: Comment): number {
  const lineEnd = endOf(REST_OF_LINE, text, start);
  const closing = close === undefined ? -1 : text.slice(0, lineEnd).indexOf(close, start + open.length);
  return close === undefined || closing < 0 ? lineEnd : closing + close.length;
}

/** The first token at or after `offset`. Only the last one, of the kind `end`, is empty. */
export function tokenAt(text: string, offset: number, family: Family): Token {
  const start = afterBlanks(text, offset);
  if (start >= text.length) return { kind: "end", text: "", start, end: start };
  const literal = literalAt(text, start, family);
  if (literal) return literal;
  const wordEnd = endOf(DOTTED_WORD, text, start);
  if (wordEnd > start) return { kind: "word", text: text.slice(start, wordEnd), start, end: wordEnd };
  const breakEnd = endOf(LINE_BREAK, text, start);
  if (breakEnd > start) return { kind: "break", text: "", start, end: breakEnd };
  const comment = commentAt(text, start, family);
  if (comment) return { kind: "comment", text: "", start, end: endOfComment(text, start, comment) };
  const end = endOf(OPERATOR, text, start);
  return { kind: "mark", text: text.slice(start, end), start, end };
}

/** Enough for a list of some thirty values. It keeps the work for one name bounded. */
const MOST_TOKENS = 100;

/** A walk over the tokens from one offset on. */
export class Tokens {
  private ahead: Token | undefined;
  private count = 0;

  constructor(
    readonly text: string,
    /** Where the last token that was taken ends. */
    public offset: number,
    readonly family: Family,
  ) {}

  peek(): Token {
    this.ahead ??= tokenAt(this.text, this.count < MOST_TOKENS ? this.offset : this.text.length, this.family);
    return this.ahead;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind === "end") return token;
    this.ahead = undefined;
    this.offset = token.end;
    this.count++;
    return token;
  }

  /** Takes the next token if it is this word or mark, or one of these. */
  take(wanted: string | readonly string[]): boolean {
    const { text } = this.peek();
    if (typeof wanted === "string" ? text !== wanted : !wanted.includes(text)) return false;
    this.next();
    return true;
  }

  takeWord(): string | undefined {
    return this.peek().kind === "word" ? this.next().text : undefined;
  }

  /** Whether the next token follows the last with no blank between them. */
  get isGlued(): boolean {
    return this.peek().start === this.offset;
  }

  get isAtLineEnd(): boolean {
    const { kind } = this.peek();
    return kind === "break" || kind === "comment" || kind === "end";
  }

  skipLineEnds(): this {
    while (this.isAtLineEnd && this.peek().kind !== "end") this.next();
    return this;
  }
}
