/** Finds a credential passed by position, as in `login(user, "…")`. The rule matches up to the bracket. */
import { UUID } from "../values/randomness.js";
import { readValue } from "../values/value.js";
import type { Check } from "./check.js";

const ARGUMENT =
  /\s{0,60}(?:[bru@]?(["'`])((?:(?!\1)[^\r\n]){0,200})\1(?:\.\w{1,20}\(\))?|[\w$@&.:>[\]-]{1,60}|\{[^{}]{0,200}\})\s{0,60}([,)\]])/dy;
const MAX_ARGUMENTS = 5;
/** A host, a data source name, or a database or user with a counter. */
const OTHER_ARGUMENT = /^[\w.-]+\.[a-z]{2,}(?::\d+)?$|^\w+:\w+[=:]|^(?:[\w ]+=[^;=]*;)+|^[a-z_-]+\d$|\s/;

/** A first argument is more often a user or an id, so it must be a long key. */
function isCredential(value: string, position: number): boolean {
  if (OTHER_ARGUMENT.test(value)) return false;
  const kind = readValue(value);
  if (kind === "generated" || kind === "hex")
    return position > 0 || (value.length >= 20 && !UUID.test(value));
  return position > 0 && kind === "chosen" && /\d|[!#%^*]/.test(value);
}

export const callArguments: Check = ({ text }, span) => {
  let found: { start: number; end: number } | undefined;
  ARGUMENT.lastIndex = span.end;
  for (let position = 0; position < MAX_ARGUMENTS; position++) {
    const argument = ARGUMENT.exec(text);
    if (argument === null) break;
    const [start, end] = argument.indices?.[2] ?? [0, 0];
    // The secret follows the id, so the last candidate wins.
    if (isCredential(text.slice(start, end), position)) found = { start, end };
    if (argument[3] !== ",") break;
  }
  return found;
};
