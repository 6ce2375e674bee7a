/** Checks for a value that is known by a name: before it, after it, or in another field of its record. */

import { lineBefore } from "../../search/source.js";
import { nameAt } from "../../syntax/name.js";
import { pairUnder } from "../../syntax/pair.js";
import { isInSentence, mayHaveValue, pairsOf } from "../../syntax/pairs.js";
import { recordAround } from "../../syntax/records.js";
import { endOf } from "../../syntax/tokenizer.js";
import { strengthOf } from "../verdict.js";
import { type Check, secretOf, textOf } from "./check.js";

/** Under a bare `key` only a long random value counts. In code that is a string with no blank, or a word right after the name. */
const KEY_AHEAD = /.{0,12}?[\w+/-]{16}|.{0,240}?["'`][^\s"'`]{16}/sy;

/** The rule matches the name from its telling word on. */
export const namedValue: Check = (source, hit) => {
  const name = mayHaveValue(source, hit.end) ? nameAt(source.text, hit) : undefined;
  if (name === undefined || isInSentence(source, name)) return undefined;
  const strength = strengthOf(name);
  if (strength === "no") return undefined;
  if (strength === "faint" && source.syntax === "code" && endOf(KEY_AHEAD, source.text, hit.end) === hit.end)
    return undefined;
  return pairsOf(source, name)
    .map((pair) => secretOf(pair, strength))
    .filter((secret) => secret !== undefined);
};

const LAST_NAME = /(?:equals\.?)?([\w.-]+)$/;
const BEFORE_OPERAND = /(?:^|[\s(=&|!])$/;

/** `"…" === password`. The rule matches from the closing quote to the end of the name. */
export const valueFirst: Check = (source, span) => {
  const match = textOf(source, span);
  const line = lineBefore(source.text, span.start, 300);
  const opening = line.lastIndexOf(match.charAt(0));
  if (opening < 0 || !BEFORE_OPERAND.test(line.slice(0, opening))) return undefined;
  const start = span.start - line.length + opening + 1;
  const name = LAST_NAME.exec(match)?.[1] ?? "";
  return secretOf(pairUnder(source, name, { start, end: span.start, form: "argument", isQuoted: true }));
};

/** A `value` whose sibling says that it is secret, as `type: secret` does. The rule matches the sibling. */
export const flaggedValue: Check = (source, flag) => {
  const record = recordAround(source, flag.start);
  const [value] = record.get("value") ?? record.get("default") ?? [];
  const [name] = record.get("key") ?? record.get("name") ?? [];
  return (
    value &&
    secretOf(pairUnder(source, name ? textOf(source, name) : "", { ...value, form: "item" }), "likely")
  );
};
