/** Puts a name together with each value that it is given. */
import { byteSet } from "../../support/byte-set.js";
import { lineBefore, type Source } from "../search/source.js";
import {
  type Assignment,
  bareValueAfter,
  quotedValueAfter,
  settingValueAfter,
  valueBelow,
  withLaterItems,
} from "./assignment.js";

export interface Named {
  readonly source: Source;
  /** The line up to the name. */
  readonly before: string;
  /** With any path before it, as in `checksum/secret`. */
  readonly name: string;
  readonly nameEnd: number;
}

export interface Statement extends Named, Assignment {
  readonly value: string;
}

const NAME_BYTES = byteSet(/[\w./-]/);
/** What is left of a colour code or an escaped line break, which run into the name. */
const ESCAPE_BEFORE_NAME = /(?:\[[\d;]*m|\\[nrt])$/;
const STARTS_LINE = /^(?:\xef\xbb\xbf)?\s*(?:[#;] ?)?(?:export |- |set |ENV |ARG )?$/;
/** In code, most bare values are variables; a digit is the cheapest sign of anything else. */
const BARE_IN_CODE = /(?:=|:? | is |: ?|>)[\w!#%*+^~@$/-]{0,40}\d/y;
/** `${NAME:-value}`, where the value is the part that can be secret. */
const DEFAULT = /^(\$\{(?:\w+:[-=]|(?:[A-Z0-9_]+|[\w-]+\.[\w.-]+):(?![-=])))([^?$].*)\}$/;

export function nameEndingAt(source: Source, nameEnd: number): Named {
  const head = lineBefore(source.text, nameEnd, 120);
  let start = head.length;
  while (start > 0 && NAME_BYTES[head.charCodeAt(start - 1)] === 1) start--;
  const escaped = /^(?:\d{0,3}m|[nrt])/.exec(head.slice(start))?.[0] ?? "";
  if (escaped && ESCAPE_BEFORE_NAME.test(head.slice(0, start + escaped.length))) start += escaped.length;
  return { source, before: head.slice(0, start), name: head.slice(start), nameEnd };
}

/** In `"Password:"),x?f("`, what looks like a value is the code between two strings. */
function isBetweenStrings(
  { source: { text }, before, nameEnd }: Named,
  { start, quote }: Assignment,
): boolean {
  if (
    text.slice(nameEnd, start - 1).includes(quote) ||
    !/^[,)+.;\]}&|<%:]/.test(text.slice(start, start + 1))
  )
    return false;
  const opening = before.lastIndexOf(quote);
  return opening >= 0 && /(?:^|[(,=:+[{?&|.`]|return)\s*$/.test(before.slice(0, opening));
}

function assignmentOf(named: Named): Assignment | undefined {
  const { source, before, nameEnd } = named;
  const { text, syntax } = source;
  if (before.endsWith("<") && named.name.startsWith("/")) return undefined;
  const isInSettings = syntax !== "code";
  const onItsLine = isInSettings && STARTS_LINE.test(before) ? settingValueAfter(text, nameEnd) : undefined;
  const setting = onItsLine ?? (isInSettings ? valueBelow(text, nameEnd) : undefined);
  if (setting) return setting;
  const quoted = quotedValueAfter(text, nameEnd);
  if (quoted) return isBetweenStrings(named, quoted) ? undefined : quoted;
  BARE_IN_CODE.lastIndex = nameEnd;
  return syntax === "code" && !BARE_IN_CODE.test(text) ? undefined : bareValueAfter(source, nameEnd, before);
}

export function statementsOf(named: Named): Statement[] {
  const { source, before, name, nameEnd } = named;
  const { text } = source;
  const first = assignmentOf(named);
  if (first === undefined) return [];
  return (first.link === "list" ? withLaterItems(text, first) : [first]).map((assignment) => {
    const whole = text.slice(assignment.start, assignment.end);
    const [, opening = "", value = whole] = DEFAULT.exec(whole) ?? [];
    const start = assignment.start + opening.length;
    // Spelt out, since this runs for every telling name and spreading costs several times as much.
    return {
      source,
      before,
      name,
      nameEnd,
      link: assignment.link,
      quote: assignment.quote,
      start,
      end: start + value.length,
      value,
    };
  });
}

export const surroundingsOf = ({ source, nameEnd, name, end }: Statement, reach: number): string =>
  `${source.text.slice(Math.max(0, nameEnd - reach), nameEnd - name.length)} ${source.text.slice(end, end + reach)}`;
