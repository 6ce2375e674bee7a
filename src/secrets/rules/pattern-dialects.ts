/**
 * Reads a regex as people write it for grep, Go, Python or PCRE. JavaScript takes much of that without complaint,
 * and means something else by it, so that a rule would never match.
 */

export class DialectError extends Error {}

const LETTERS = "A-Za-z";
/** Patterns run on bytes, so each byte of a wider character passes for a letter. */
const WIDE = "\\x80-\\xff";

/** What goes between brackets for each name of a set of characters. */
const SETS: Readonly<Record<string, string>> = {
  "[:alnum:]": `${LETTERS}0-9`,
  "[:alpha:]": LETTERS,
  "[:ascii:]": "\\x00-\\x7f",
  "[:blank:]": " \\t",
  "[:cntrl:]": "\\x00-\\x1f\\x7f",
  "[:digit:]": "0-9",
  "[:graph:]": "!-~",
  "[:lower:]": "a-z",
  "[:print:]": " -~",
  "[:punct:]": "!-/:-@\\[-`{-~",
  "[:space:]": " \\t-\\r",
  "[:upper:]": "A-Z",
  "[:word:]": "\\w",
  "[:xdigit:]": "0-9A-Fa-f",
  "\\h": " \\t",
  "\\p{L}": LETTERS + WIDE,
  "\\p{Ll}": `a-z${WIDE}`,
  "\\p{Lu}": `A-Z${WIDE}`,
  "\\p{N}": "0-9",
  "\\p{Nd}": "0-9",
};

const SPELLINGS: Readonly<Record<string, string>> = {
  "\\A": "(?<![^])",
  "\\z": "(?![^])",
  "\\Z": "(?=\\n?(?![^]))",
};

const ESCAPE = String.raw`\\(?:[pPx]\{[^}]*\}|[pP][A-Z]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[A-Za-z]|k<\w+>|[^])`;
const NAMED_SET = String.raw`\[:\^?[a-z]+:\]`;
/** A `]` straight after the opening is a member, unless it closes JavaScript's `[^]`. */
const BRACKETS = String.raw`\[(?:\^|\])?(?:${NAMED_SET}|\\[^]|[^\]\\])*\]`;
const GROUP = String.raw`\((?:\?(?::|[a-zA-Z-]+[:)]|P?<\w+>))?`;
const TOKEN = new RegExp(String.raw`\\Q[^]*?(?:\\E|$)|${ESCAPE}|${BRACKETS}|${GROUP}|[^]`, "g");
const MEMBER = new RegExp(`${NAMED_SET}-?|${ESCAPE}|[^]`, "g");

/** Named sets and escapes, as they go between brackets. */
function member(token: string): string {
  const name = token.replace(/(?<=:\])-$/, "").replace(/^\\p([A-Z])$/, "\\p{$1}");
  if (name in SETS) return SETS[name] + (token.endsWith("-") ? "\\-" : "");
  const hex = /^\\x\{([\da-f]{1,2})\}$/i.exec(token)?.[1];
  if (hex !== undefined) return `\\x${hex.padStart(2, "0")}`;
  if (/^\[:|^\\[pPx]\{|^\\P./.test(token))
    throw new DialectError("names a set of characters that is not known; list them, as in [A-Za-z0-9]");
  return token === "]" ? "\\]" : token;
}

/** `members` and the other case of each letter among them. */
function inBothCases(members: string): string {
  const set = new RegExp(`[${members}]`);
  const letters = [..."abcdefghijklmnopqrstuvwxyz"].flatMap((lower) => {
    const missing = [lower, lower.toUpperCase()].filter((letter) => !set.test(letter));
    return missing.length === 1 ? missing : [];
  });
  // A dash at the end would make a range with what is added.
  return members.replace(/(?<!\\)-$/, "\\-") + letters.join("");
}

function brackets(token: string, flags: string): string {
  if (token in SETS) throw new DialectError(`needs two pairs of brackets, as in [${token}]`);
  const opening = token.startsWith("[^") ? "[^" : "[";
  const members = token.slice(opening.length, -1).replace(MEMBER, member);
  return `${opening}${flags.includes("i") ? inBothCases(members) : members}]`;
}

function atom(token: string, flags: string): string {
  if (token.length > 1 && token.startsWith("[")) return brackets(token, flags);
  if (token.startsWith("\\Q"))
    return Array.from(token.replace(/^\\Q|\\E$/g, ""), (each) =>
      atom(each.replace(/\W/, "\\$&"), flags),
    ).join("");
  if (/^\\[GKRX]$/.test(token))
    throw new DialectError(`has ${token}, which JavaScript lacks; a group (?<secret>…) narrows a finding`);
  if (/^\\(?:h|[pP].+|x\{.*)$/.test(token)) return brackets(`[${token}]`, flags);
  if (token === "." && flags.includes("s")) return "[^]";
  if (/^[a-z]$/i.test(token) && flags.includes("i")) return `[${inBothCases(token)}]`;
  return SPELLINGS[token] ?? token;
}

function withFlags(flags: string, change: string): string {
  if (!/^[ims]*(?:-[is]*)?$/.test(change)) throw new DialectError("sets a flag other than i, m and s");
  const [on = "", off = ""] = change.split("-");
  return [...(flags + on)].filter((flag) => !off.includes(flag)).join("");
}

/** A pattern that is JavaScript's already comes back as it is. */
export function asJavaScript(pattern: string): string {
  const outer: string[] = [];
  let flags = "";
  return pattern.replace(TOKEN, (token) => {
    if (token === ")") flags = outer.pop() ?? flags;
    if (!token.startsWith("(")) return atom(token, flags);
    const [, change, end] = /^\(\?([a-zA-Z-]+)([:)])$/.exec(token) ?? [];
    if (end !== ")") outer.push(flags);
    if (change === undefined) return token.replace("(?P<", "(?<");
    flags = withFlags(flags, change);
    return end === ")" ? "" : "(?:";
  });
}

/** Each escape, set in brackets and opening of a group is one. */
export const tokensOf = (pattern: string): string[] => pattern.match(TOKEN) ?? [];

/** A rule runs on bytes, so a character beyond ASCII stands for its bytes in UTF-8. */
export const onBytes = (pattern: string): string =>
  pattern.replace(new RegExp(`${BRACKETS}|\\\\[\\0-\\x7f]|[^\\0-\\x7f]+`, "g"), (token) => {
    const bytesOf = (text: string): string => Buffer.from(text).toString("latin1");
    if (token.startsWith("[")) return token.replace(/[^\0-\x7f]+(?:-[^\0-\x7f]+)*/g, WIDE);
    return token.replace(/[^\0-\x7f]/gu, (character) => `(?:${bytesOf(character)})`);
  });
