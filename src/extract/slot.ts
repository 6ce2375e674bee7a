/** The place of one secret in a file, as each reader gives it. A file's text is its bytes, one character each. */
import type { Span } from "../secrets/search/source.js";
import type { Language } from "./languages.js";

export interface Occurrence extends Span {
  readonly path: string;
  readonly text: string;
  readonly language: Language;
  /** Whether a folder above its file has a file of this name. */
  isBelow(name: string): boolean;
}

export interface Slot {
  /** What the program gets from the text that is replaced. */
  readonly value: string;
  /** Whether its string holds more than the secret. */
  readonly isPart?: boolean;
  /** Why a reference might not mean the same here. */
  readonly doubt?: string;
  /** The file with a reference in place of the secret. */
  withReference(reference: string): string;
  /** The same with the user's own text. */
  withText(replacement: string): string;
  /** Whether an edited file can still be read, where that can be told. */
  accepts?(edited: string): boolean;
}

export const spliced = (text: string, { start, end }: Span, replacement: string): string =>
  text.slice(0, start) + replacement + text.slice(end);

/** For a secret whose surroundings are not understood. */
export function asWritten(occurrence: Occurrence, doubt?: string): Slot {
  const { text, start, end } = occurrence;
  const quote = /["'`]/.exec(text.charAt(start - 1))?.[0];
  const isInOwnQuotes = (replacement: string): boolean =>
    quote !== undefined &&
    text[end] === quote &&
    replacement.startsWith(quote) &&
    replacement.endsWith(quote);
  const withText = (replacement: string): string =>
    spliced(text, occurrence, isInOwnQuotes(replacement) ? replacement.slice(1, -1) : replacement);
  return { value: text.slice(start, end), doubt, withReference: withText, withText };
}

export const UNSURE_OF_VALUE = "its escapes or variables leave its value in doubt";
