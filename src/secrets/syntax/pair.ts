/** The one form between reading and judging: a name, and a value that it is given. */
import type { Source, Span } from "../search/source.js";
import type { Enclosure } from "./enclosure.js";
import type { Literal } from "./tokenizer.js";

/**
 * How a value is tied to its name. `entry`: an assignment, a map's entry, a header or an element. `item`: one of
 * several values. `argument`: a call's or a flag's. `cell`: under a table's heading. `remark`: in a sentence or a
 * comment. `neighbour`: it only stands next to the name.
 */
export type Form = "entry" | "item" | "argument" | "cell" | "remark" | "neighbour";

export interface Value extends Span {
  readonly form: Form;
  readonly isQuoted: boolean;
  /** The part to judge it by, if not all of it. */
  readonly judged?: Span;
}

export interface Name extends Span {
  /** With any path before it, as in `checksum/secret`. */
  readonly text: string;
  /** The line up to the name. */
  readonly before: string;
}

export interface Pair extends Value {
  readonly source: Source;
  readonly name: Name;
  /** The text to judge. */
  readonly value: string;
}

/** A name in its surroundings, as a reader of values gets it. */
export interface Site extends Enclosure {
  readonly name: Name;
  readonly isQuotedName: boolean;
  /** Past the quote or the bracket that closes the name. */
  readonly offset: number;
}

/** Gives nothing if the text is not written its way, so that the next reader tries. */
export type Reader = (site: Site) => Value[] | undefined;

export const bare = ({ start, end }: Span, form: Form): Value => ({ start, end, form, isQuoted: false });

export const quoted = ({ content: { start, end } }: Literal, form: Form): Value => ({
  start,
  end,
  form,
  isQuoted: true,
});

/** An entry that is reached in a looser way takes that way's form. */
export const loosened = (values: readonly Value[], form: Form): Value[] =>
  values.map((value) => (value.form === "entry" || form === "neighbour" ? { ...value, form } : value));

/** `${NAME:-value}` and Spring's `${name.of:value}`, up to the part that can be secret. */
const OPENS_DEFAULT = /^\$\{(?:\w+:[-=]|(?:[A-Z0-9_]+|[\w-]+\.[\w.-]+):(?![-=]))(?=[^?$].*\}$)/;

const ESCAPED_LINE_BREAK = /^\\(?=[\r\n])/;

export function pairOf(source: Source, name: Name, given: Value): Pair {
  const written = source.text.slice(given.start, given.end);
  const trimmed = written.replace(ESCAPED_LINE_BREAK, "").trim();
  const opening = OPENS_DEFAULT.exec(trimmed)?.[0].length ?? 0;
  const start = given.start + written.indexOf(trimmed) + opening;
  const end = start + trimmed.length - (opening === 0 ? 0 : opening + 1);
  const { form, isQuoted, judged = { start, end } } = given;
  return { source, name, form, isQuoted, start, end, value: source.text.slice(judged.start, judged.end) };
}

/** For a name that stands apart from its value, as a table's heading does. */
export const pairUnder = (source: Source, text: string, value: Value): Pair =>
  pairOf(source, { text, before: "", start: value.start, end: value.start }, value);
