/** What the readers of tables share: which headings name secrets, and which cells hold one. */
import { withoutAccents } from "../../rules/words.js";
import type { Source, Span } from "../../search/source.js";
import { bare, type Form, pairUnder } from "../../syntax/pair.js";
import { readName } from "../name.js";
import { readValue } from "../values/value.js";
import { type Accepted, isKey, isSecretAs, secretOf } from "./check.js";

/** In a table that was made from a sheet, it is an escape. */
const LINE_BREAKS = /(?:\\[rn]|[\r\n])+/g;
const REMARK_OR_EDGE = /\(.*|^\W+|\W+$/g;
const NOT_A_WORD = /\W+/g;
const HEADING = /^[\s"`[*]*[A-Za-z][A-Za-z_ ./-]{0,50}\d?(?:\(.{0,30}\))?[\s"`\]*:]*$/;

/** A heading may be wrapped in its cell. */
const plain = (heading: string): string => withoutAccents(heading).replace(LINE_BREAKS, " ");

const asName = (heading: string): string =>
  plain(heading).replace(REMARK_OR_EDGE, "").trim().replace(NOT_A_WORD, "_");

/** A heading is printed as a key, so a row of data must not pass for one. */
export const namesSecrets = (heading: string): boolean =>
  HEADING.test(plain(heading)) &&
  ["sure", "likely"].includes(readName(asName(heading))) &&
  !isSecretAs("sure", "literal", asName(heading));

export const secretColumns = (header: readonly string[]): number[] =>
  header.flatMap((heading, index) => (namesSecrets(heading) ? index : []));

export const isSurelyValue = (cell: string): boolean => ["generated", "chosen"].includes(readValue(cell));

/** Whether a row names a secret, and does not go on to give it. */
export function isHeader(cells: readonly string[]): boolean {
  const first = cells.findIndex(namesSecrets);
  const givesValue = (cell: string, index: number): boolean =>
    !namesSecrets(cell) &&
    (namesSecrets(cells[index - 1] ?? "")
      ? isSecretAs("likely", "literal", cell)
      : index > first && isKey(cell));
  return first >= 0 && !cells.some(givesValue);
}

export const secretCell = (
  source: Source,
  heading: string,
  cell: Span | undefined,
  form: Form = "cell",
): Accepted | undefined => cell && secretOf(pairUnder(source, asName(heading), bare(cell, form)));
