/** Tools put a line's number, its file or a diff's sign before it, which would hide from the detector how the line starts. */

const GUTTER =
  /^(?:(?:[^\s:]{1,300}?[:-]| {0,8}(?:Line |L)?)\d{1,7}(?:[:\t-]|\. | ?\| )|[\w@./-]{0,300}[./][\w@.-]{1,100}:(?!\/\/| )|[+-](?![+-]))/gm;

/** Of the same length, so that offsets hold. */
export const withoutGutters = (text: string): string =>
  text.replace(GUTTER, (gutter) => " ".repeat(gutter.length));

/** The file that a search names at the start of a line. */
export const fileInGutter = (line: string): string | undefined =>
  /^([^\s:]{1,300}?)(?::|-\d+-)/.exec(line)?.[1];
