/** The other ways in which a program's output spells a value: wrapped or spaced, in hex, and in base64. */
import { countUpTo } from "../../support/collections.js";
import type { Span } from "../search/source.js";
import { withoutGutters } from "../syntax/gutters.js";

export interface View {
  readonly text: string;
  /** The parts of the output that a part of the view was made from. */
  locate(span: Span): Span[];
}

/** Joins the matches of a regex. Positions are worked out only if a value is found. */
function joined(text: string, parts: RegExp): View {
  const found: readonly string[] = text.match(parts) ?? [];
  let places: { readonly starts: number[]; readonly origins: number[] } | undefined;
  const placesOf = (): NonNullable<typeof places> => {
    const starts = [0];
    for (const { length } of found.slice(0, -1)) starts.push((starts.at(-1) as number) + length);
    return { starts, origins: Array.from(text.matchAll(parts), ({ index }) => index) };
  };
  return {
    text: found.join(""),
    locate({ start, end }) {
      places ??= placesOf();
      const { starts, origins } = places;
      const first = countUpTo(starts, start) - 1;
      return starts.slice(first, countUpTo(starts, end - 1)).map((from, index) => {
        const origin = origins[first + index] as number;
        const length = (found[first + index] as string).length;
        return { start: origin + Math.max(0, start - from), end: origin + Math.min(length, end - from) };
      });
    },
  };
}

/** What the digits spell, from the one after `skipped` on. */
function decoded(digits: View, encoding: "hex" | "base64", skipped: number): View {
  const ratio = encoding === "hex" ? 2 : 4 / 3;
  return {
    text: Buffer.from(digits.text.slice(skipped), encoding).toString("latin1"),
    locate: ({ start, end }) =>
      digits.locate({ start: skipped + Math.floor(start * ratio), end: skipped + Math.ceil(end * ratio) }),
  };
}

/** `od -x` and `hexdump` print each pair of bytes the other way round. */
function swapped({ text, locate }: View): View {
  const bytes = Buffer.from(text.slice(0, text.length & ~1), "latin1");
  return {
    text: bytes.swap16().toString("latin1"),
    locate: ({ start, end }) => locate({ start: start & ~1, end: Math.min(text.length, (end + 1) & ~1) }),
  };
}

const DUMP_OFFSET = /^[0-9a-f]{6,8}:?(?= )/gim;
/** Anything but blanks, a table's bars and a box's lines. */
const SOLID = /[^\s|\xe2\x80-\x97]+/g;
/** Pairs of digits, as far as they stand by themselves. A dump's column of text has a bar or two blanks before it. */
const HEX_GROUP = /(?=[0-9a-f])(?<![\w|]|\S {2,}(?=\S{9,16}$))(?:[0-9a-f]{2})+(?![\w|])/gim;
const HEX_IN_A_ROW = /(?:[0-9a-f]{2}[ :]?){6}/i;
const BASE64_RUN = /[\w+/-]{10,}|(?=[\w+/-])(?<=[\w+/-]{40}\r?\n *)[\w+/-]+/g;
/** As a JSON string and `cat -A` show them. */
const SHOWN_LINE_END = /(?:\\r)?\\n|(?:\^M)?\$$/gm;

const blanked = (text: string, parts: RegExp): string =>
  text.replace(parts, ({ length }) => " ".repeat(length));

export function viewsOf(output: string): View[] {
  const text = blanked(output, DUMP_OFFSET);
  const unframed = blanked(withoutGutters(text), SHOWN_LINE_END);
  const base64 = joined(text, BASE64_RUN);
  const hex = HEX_IN_A_ROW.test(text) ? [decoded(joined(text, HEX_GROUP), "hex", 0)] : [];
  return [
    joined(text, SOLID),
    ...(unframed === text ? [] : [joined(unframed, SOLID)]),
    ...[0, 1, 2, 3].map((skipped) => decoded(base64, "base64", skipped)),
    ...hex,
    ...hex.map(swapped),
  ];
}
