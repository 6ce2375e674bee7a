/** Checks for a value that comes before what tells of it. */

import { lineBefore } from "../../search/source.js";
import { readName } from "../name.js";
import { type Check, isSecretAs, textOf } from "./check.js";

/** `"…" === password`. The rule matches from the closing quote to the end of the name. */
export const valueFirst: Check = (source, span) => {
  const match = textOf(source, span);
  const key = /[\w.-]+$/.exec(match)?.[0].replace(/^equals\.?/, "") ?? "";
  const line = lineBefore(source.text, span.start, 300);
  const opening = line.lastIndexOf(match.charAt(0));
  const value = line.slice(opening + 1);
  const isSecret =
    opening >= 0 &&
    /(?:^|[\s(=&|!])$/.test(line.slice(0, opening)) &&
    isSecretAs(readName(key), "literal", value);
  return isSecret ? { start: span.start - value.length, end: span.start, key } : undefined;
};

const REACH = 400;
const VALUE_FIELD =
  /(?<![\w-])(?:value|Value|default)["']? ?[:=] ?(?:"([^"\r\n]{6,})"|'([^'\r\n]{6,})'|([^\s"']{6,}))/d;
const NAME_FIELD = /(?<![\w-])(?:key|name|Key|Name)["']? ?[:=] ?["']?([\w.-]+)/;
/** What parts one object, element or YAML item from the next. */
const BORDER = /[{}<>]|^\s*- /m;

/** A `value` whose sibling says that it is secret, as `type: secret` does. The rule matches the sibling. */
export const flaggedValue: Check = (source, flag) => {
  const above = source.text
    .slice(Math.max(0, flag.start - REACH), flag.start)
    .split(BORDER)
    .at(-1) as string;
  const below = source.text.slice(flag.end, flag.end + REACH).split(BORDER)[0] as string;
  const start = flag.start - above.length;
  const record = source.text.slice(start, flag.end + below.length);
  const indices = VALUE_FIELD.exec(record)?.indices?.findLast((group) => group !== undefined);
  if (indices === undefined || !isSecretAs("likely", "literal", record.slice(...indices))) return undefined;
  return { start: start + indices[0], end: start + indices[1], key: NAME_FIELD.exec(record)?.[1] };
};
