/** Finds a credential passed by position, as in `login(user, "…")`. The rule matches up to the bracket. */
import { looksLikeKey, looksLikePassword } from "../values/passwords.js";
import type { Check } from "./check.js";

const ARGUMENT =
  /\s{0,60}(?:[bru@]?(["'`])([^"'`\r\n]{0,200})\1(?:\.\w{1,20}\(\))?|[\w$@&.:>[\]-]{1,60}|\{[^{}]{0,200}\})\s{0,60}([,)\]])/dy;
const MAX_ARGUMENTS = 5;

/** A host, a database or a user is often a name with a digit; a password has more to it. */
function isCredential(value: string, position: number): boolean {
  if (
    /^[\w.-]+\.[a-z]{2,}(?::\d+)?$|[=;/].*[=;/](?!$)|^\w+:\w+[=:]|^\d?[A-Za-z]+\(/.test(value) &&
    !/^[\w+/]{20,}=*$/.test(value)
  )
    return false;
  if (looksLikeKey(value, position === 0 ? 20 : 16)) return true;
  return (
    position > 0 &&
    /\d|[!#%^*].*[A-Z]|[A-Z].*[!#%^*]/.test(value) &&
    !/^[a-z_-]+\d$/.test(value) &&
    looksLikePassword(value)
  );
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
