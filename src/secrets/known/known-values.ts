/** Finds known values, and pieces of them, where nothing round them shows what they are. */
import { lineAfter, lineBefore, type Span } from "../search/source.js";
import { withoutGutters } from "../syntax/gutters.js";
import type { Known } from "./known.js";
import { type Run, RunIndex, SHORTEST_RUN } from "./runs.js";
import { UnreadSources } from "./unread.js";
import { type View, viewsOf } from "./views.js";

export interface Redaction extends Span {
  readonly label: string;
}

/** A text to look for as a whole. */
interface Needle {
  readonly text: string;
  readonly label: string;
  /** How much of its start is only what stands before the value. */
  readonly lead?: number;
  /** Where it counts, if not anywhere: as a word; or on a line about a login, or alone on one, as `cut` and `echo` print it. */
  readonly only?: "word" | "line";
}

export const SHORTEST_PIECE = 12;
const SHORTEST_LEAD = 4;
const NEEDS_PERCENT = /[^\w.!~*'()-]/g;
const MAY_HAVE_PERCENT = /[^\w.~-]/g;
const PERCENT_ESCAPE = /%([0-9a-f]{2})/gi;
const ESCAPED_MARK = /\\(\W)/g;
const SPECIAL_IN_MARKUP = /[&<>"]/g;
const SPECIAL_IN_A_SHELL = /[^\w./:@%+=~#\x80-\xff-]/g;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const HEX = /^[0-9a-f]+$/;

const withPercents = (value: string, marks: RegExp): string =>
  value.replace(marks, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);

export const withoutPercents = (value: string): string =>
  value.replace(PERCENT_ESCAPE, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));

/** As its file has it, as a program reads it from there, and as JSON, a URL, a form, markup and a shell write it. */
function spellingsOf(value: string): Set<string> {
  const inJson = JSON.stringify(value).slice(1, -1);
  return new Set([
    value,
    value.replace(ESCAPED_MARK, "$1"),
    withoutPercents(value),
    inJson,
    inJson.replace(/[&<>]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`),
    withPercents(value, NEEDS_PERCENT),
    withPercents(value, MAY_HAVE_PERCENT),
    withPercents(value, MAY_HAVE_PERCENT).replaceAll("%20", "+"),
    value.replace(SPECIAL_IN_MARKUP, (mark) => ENTITIES[mark] as string),
    value.replace(SPECIAL_IN_A_SHELL, "\\$&"),
    HEX.test(value) ? value.toUpperCase() : value,
  ]);
}

const LETTER_OR_DIGIT = /[A-Za-z0-9]/;
const ESCAPE_OR_FLAG = /(?:\\[nrt]|%[0-9A-F]{2}|\d?m| -[a-zA-Z])$/;
const SPEAKS_OF_LOGIN = /pass(?:word|wd)|pwd|log ?in|auth|credential/i;
const OPENS_LINE = /(?:^|[\r\n]|: )["']?$/;
const CLOSES_LINE = /^["']?(?:[\r\n]|$)/;

export function isWordAt(text: string, { start, end }: Span): boolean {
  const isJoined = (inner: number, outer: number): boolean =>
    LETTER_OR_DIGIT.test(text.charAt(inner)) && LETTER_OR_DIGIT.test(text.charAt(outer));
  const opens = !isJoined(start, start - 1) || ESCAPE_OR_FLAG.test(text.slice(Math.max(0, start - 3), start));
  return opens && !isJoined(end - 1, end);
}

function fits(text: string, span: Span, only: Needle["only"]): boolean {
  if (only !== "line") return only === undefined || isWordAt(text, span);
  const { start, end } = span;
  if (SPEAKS_OF_LOGIN.test(lineBefore(text, start, 100))) return isWordAt(text, span);
  return (
    OPENS_LINE.test(text.slice(Math.max(0, start - 3), start)) && CLOSES_LINE.test(text.slice(end, end + 2))
  );
}

function* hitsOf(text: string, needles: Iterable<Needle>): Generator<Redaction> {
  for (const { text: needle, label, lead = 0, only } of needles) {
    for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + needle.length)) {
      const span = { start: at + lead, end: at + needle.length };
      if (fits(text, span, only)) yield { ...span, label };
    }
  }
}

const LINE_REACH = 1000;
const CELL_WORD = /[^\s|<>\xe2\x80-\x97]+/g;

/** The longest word of the next or the last line that goes on with the value, as in a table's cell or a dump's text. */
function wordThatGoesOn(
  text: string,
  { start, end }: Span,
  rest: string,
  side: "after" | "before",
): Span | undefined {
  const edge =
    side === "after"
      ? end + lineAfter(text, end, LINE_REACH).length
      : start - lineBefore(text, start, LINE_REACH).length;
  const breakLength = text.startsWith("\r\n", side === "after" ? edge : edge - 2) ? 2 : 1;
  const line =
    side === "after"
      ? lineAfter(text, edge + breakLength, LINE_REACH)
      : lineBefore(text, Math.max(0, edge - breakLength), LINE_REACH);
  const base = side === "after" ? edge + breakLength : edge - breakLength - line.length;
  const shared = Array.from(withoutGutters(line).matchAll(CELL_WORD)).flatMap(({ 0: word, index }) => {
    const length = Math.min(word.length, rest.length);
    const goesOn =
      side === "after" ? rest.startsWith(word.slice(0, length)) : rest.endsWith(word.slice(-length));
    const from = base + index + (side === "after" ? 0 : word.length - length);
    return goesOn && length > 0 ? { start: from, end: from + length } : [];
  });
  return shared.sort((a, b) => b.end - b.start - (a.end - a.start))[0];
}

interface Spelling {
  readonly text: string;
  readonly known: Known;
}

/** A run, with its further parts on the lines above and below. Each part's line may hold other cells too. */
function partsOf(
  text: string,
  run: Run<Spelling>,
): { readonly parts: Span[]; readonly from: number; readonly to: number } {
  const value = run.owner.text;
  const parts: Span[] = [run];
  let [from, to] = [run.offset, run.offset + run.end - run.start];
  for (let part: Span | undefined = run; part && to < value.length; ) {
    part = wordThatGoesOn(text, part, value.slice(to), "after");
    if (part === undefined) break;
    parts.push(part);
    to += part.end - part.start;
  }
  for (let part: Span | undefined = run; part && from > 0; ) {
    part = wordThatGoesOn(text, part, value.slice(0, from), "before");
    if (part === undefined) break;
    parts.push(part);
    from -= part.end - part.start;
  }
  return { parts, from, to };
}

const tells = ({ text, known }: Spelling, from: number, to: number): boolean =>
  to - from === text.length ||
  (known.kind === "generated" && to - Math.max(from, known.publicLength) >= SHORTEST_PIECE);

/** The parts of one line are hidden as one, with what stands between them. */
function byLine(text: string, parts: readonly Span[]): Span[] {
  const lines: Span[] = [];
  for (const part of parts) {
    const last = lines.at(-1);
    if (last && !text.slice(last.end, part.start).includes("\n"))
      lines[lines.length - 1] = { start: last.start, end: part.end };
    else lines.push(part);
  }
  return lines;
}

export class KnownValues {
  readonly unread: UnreadSources = new UnreadSources();
  private readonly needles = new Map<string, Needle>();
  /** Generated values in the output itself, and any telling value in its views. */
  private readonly pieces = new RunIndex<Spelling>();
  private readonly spelt = new Set<string>();

  add(known: Known): void {
    const { value, kind, label, lead } = known;
    if ((kind === "common" || kind === "short") && lead.trim().length >= SHORTEST_LEAD)
      this.needles.set(lead + value, { text: lead + value, label, lead: lead.length, only: "word" });
    // Encoded, such a value is too short or too common to tell by itself.
    if (kind === "common" || value.length < SHORTEST_RUN) this.addSpelling(lead + value, known);
    if (kind === "common") return;
    for (const text of spellingsOf(value)) {
      this.addSpelling(text, known);
      const only = kind === "short" ? "line" : known.hasCopies ? undefined : "word";
      if (kind !== "generated" || text.length < SHORTEST_RUN) this.needles.set(text, { text, label, only });
    }
  }

  /** Learns the sources that the text may hold something of, and gives its views. */
  prepareFor(text: string): View[] {
    const views = this.unread.isEmpty && this.pieces.isEmpty ? [] : viewsOf(text);
    this.unread.learnThoseIn(views);
    return views;
  }

  find(text: string, views: readonly View[] = this.prepareFor(text)): Redaction[] {
    if (this.pieces.isEmpty) return [...hitsOf(text, this.needles.values())];
    return [
      ...hitsOf(text, this.needles.values()),
      ...this.piecesIn(text),
      ...views.flatMap((view) => this.inView(text, view)),
    ];
  }

  private addSpelling(text: string, known: Known): void {
    if (this.spelt.has(text)) return;
    this.spelt.add(text);
    this.pieces.add(
      { text, known },
      text,
      known.kind === "generated" ? known.publicLength : text.length - SHORTEST_RUN,
    );
  }

  private piecesIn(text: string): Redaction[] {
    return this.pieces.runsIn(Buffer.from(text, "latin1")).flatMap((run) => {
      if (run.owner.known.kind !== "generated") return [];
      const { parts, from, to } = partsOf(text, run);
      return tells(run.owner, from, to)
        ? parts.map(({ start, end }) => ({ start, end, label: run.owner.known.label }))
        : [];
    });
  }

  private inView(text: string, view: View): Redaction[] {
    return this.pieces.runsIn(Buffer.from(view.text, "latin1")).flatMap((run) => {
      const { owner, offset, start, end } = run;
      if (!tells(owner, offset, offset + end - start)) return [];
      const parts = view.locate(run);
      // As it is written, it has been judged with its surroundings.
      if (text.slice(parts[0]?.start, parts[0]?.end) === view.text.slice(start, end)) return [];
      return byLine(text, parts).map((part) => ({ ...part, label: owner.known.label }));
    });
  }
}
