/** Small facts about a settings file's text. */
import { countUpTo } from "../support/collections.js";

/** Maps an offset to its line, from 1. */
export function lineFinder(text: string): (offset: number) => number {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    return countUpTo(starts, offset);
  };
}

/** How deep brackets nest outside strings, found before a recursive parser can run out of stack. */
export function nestingOf(text: string): number {
  let depth = 0;
  let deepest = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "\n") isInString = false;
    else if (character === '"') isInString = !isInString;
    // Outside quotes too, as in a regex in YAML.
    else if (isInString || character === "\\") at += Number(character === "\\");
    else if (character === "[" || character === "{") deepest = Math.max(deepest, ++depth);
    else if (character === "]" || character === "}") depth = Math.max(0, depth - 1);
  }
  return deepest;
}

export const lineEndOf = (text: string): string => /\r\n|\n/.exec(text)?.[0] ?? "\n";

/** The text with lines added at its end, in its own kind of line end. */
export function appendLines(text: string, lines: readonly string[]): string {
  const lineEnd = lineEndOf(text);
  const isClosed = /^\ufeff?$/.test(text) || text.endsWith("\n");
  return `${text}${isClosed ? "" : lineEnd}${lines.join(lineEnd)}${lineEnd}`;
}

export const splitLines = (text: string): string[] => text.split(/\r\n?|\n/);
