/** Finds the whole name that a telling word is a part of. */
import { byteSet, WORD } from "../../support/byte-set.js";
import { lineBefore, type Span } from "../search/source.js";
import type { Name } from "./pair.js";
import { endOf } from "./tokenizer.js";

export const ENVIRONMENT_NAME: RegExp = /^[A-Z][A-Z0-9_]+$/;

const NAME_BYTES = byteSet(`${WORD}./-`);
const GOES_ON = byteSet(`${WORD}.`);
const REACH = 120;
/** What is left of a colour code or an escaped line break, which run into the name. */
const END_OF_ESCAPE = /(?<=\[[\d;]{0,20})\d{0,3}m|(?<=\\)[nrt]/y;
const MAY_OPEN_PARAMETER = byteSet("?&;[");
const OPENS_PARAMETER = /(?:[?&]|&amp;)(?:[\w[\]]{1,80}\[)?$/;

/** `hit` runs from the telling word to the end of the name. Nothing if the name goes on, being too long for one. */
export function nameAt(text: string, hit: Span): Name | undefined {
  if (GOES_ON[text.charCodeAt(hit.end)] === 1) return undefined;
  const lineStart = hit.start - lineBefore(text, hit.start, REACH).length;
  let start = hit.start;
  while (start > lineStart && NAME_BYTES[text.charCodeAt(start - 1)] === 1) start--;
  start = Math.min(hit.start, endOf(END_OF_ESCAPE, text, start));
  return { start, end: hit.end, text: text.slice(start, hit.end), before: text.slice(lineStart, start) };
}

export const isFlag = ({ text }: Name): boolean => text.startsWith("-");

export const isInQuery = ({ before }: Name): boolean =>
  MAY_OPEN_PARAMETER[before.charCodeAt(before.length - 1)] === 1 && OPENS_PARAMETER.test(before);
