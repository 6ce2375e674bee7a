/** A tool's output is a file behind a gutter: a line's number, its file or a diff's sign. This takes that off. */
import { either } from "../../support/regex.js";
import { lineAfter, lineBefore } from "../search/source.js";

const SURE_GUTTERS = {
  "a file and a line, as grep -n prints them": /(?=[^\s:]{0,300}[./])[^\s:]{1,300}?[:-]\d{1,7}[:-]/,
  "the same for a file with no ending": /[^\s:]{1,300}:\d{1,7}:/,
  "a line's number": / {0,8}(?:Line |L)?\d{1,7}(?:[:\t-]|\. | ?\| |\xe2\x86\x92)/,
  "a path": /[\w@.+-]{0,100}\/[\w@./+[\]()-]{1,300}:(?!\/\/| \S)/,
  "a container, as Compose's logs name it": /[\w.-]{1,60}[-_]\d{1,3} {1,40}\| /,
  "a diff's sign": /[+-](?![+-])/,
};
/** `Makefile-12-` and `app.yml:` are written as `pin:1234-` and `db.password:` are. */
const UNSURE_GUTTERS = {
  "a name and a line": /[^\s:]{1,300}?[:-]\d{1,7}-/,
  "a file's name": /[\w@.-]{0,100}\.[\w-]{1,30}:(?!\/\/| \S)/,
};

const SURE = either(...Object.values(SURE_GUTTERS));
const ANY = `^(?:${SURE}|${either(...Object.values(UNSURE_GUTTERS))})`;
const SURE_GUTTER = new RegExp(`^${SURE}`);
const GUTTER = new RegExp(ANY);
const GUTTERS = new RegExp(ANY, "gm");
const FILE_IN_GUTTER = /^([^\s:]{1,300}?)(?::|-\d+-)/;
const REACH = 4000;

/** Of the same length, so that offsets hold. */
export const withoutGutters = (text: string): string =>
  text.replace(GUTTERS, (gutter) => " ".repeat(gutter.length));

/** A line's number, after a path of words if any. */
const PLAIN_GUTTER = /^(?:(?:[./_-]*[A-Za-z\d]{1,19}(?![A-Za-z\d]))+:|[ L]*)\d+\W+$/;

/** The same, and whether all that was taken off was surely no part of a secret or of its name. */
export function takeOffGutters(text: string): { readonly bare: string; readonly isSure: boolean } {
  let isSure = true;
  const bare = text.replace(GUTTERS, (gutter) => {
    isSure &&= gutter === "+" || PLAIN_GUTTER.test(gutter);
    return " ".repeat(gutter.length);
  });
  return { bare, isSure };
}

export const gutterOf = (line: string): string => GUTTER.exec(line)?.[0] ?? "";

export const lineAround = (text: string, offset: number): string =>
  lineBefore(text, offset, REACH) + lineAfter(text, offset, 400);

/** Whether what was taken off this line may be its own name, with a value at `offset`. */
export function mayHideName(text: string, offset: number): boolean {
  const line = lineAround(text, offset);
  return lineBefore(text, offset, 1) !== "" && GUTTER.test(line) && !SURE_GUTTER.test(line);
}

/** The file that a search names at the start of the line that holds `offset`. */
export const fileInGutter = (text: string, offset: number): string | undefined =>
  FILE_IN_GUTTER.exec(lineBefore(text, offset, REACH))?.[1];
