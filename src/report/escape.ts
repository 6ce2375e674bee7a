/** File names and patterns come from the project, and must stay text wherever a report is shown. */

/** Controls, line separators, marks that reorder text, and the bytes of a name that is not UTF-8. */
const UNSAFE = /[\p{Cc}\p{Cs}\u2028\u2029\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069\ufeff]/gu;
const NAMED: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, "0");

function spellOut(character: string): string {
  const code = character.charCodeAt(0);
  const isByte = code < 0x100 || (code >= 0xdc80 && code <= 0xdcff);
  return NAMED[character] ?? (isByte ? `\\x${hex(code & 0xff, 2)}` : `\\u${hex(code, 4)}`);
}

/** For a terminal or a CI log, where `::` at a line's start and `##[` anywhere would be commands. */
export function plain(text: string): string {
  return text
    .replace(UNSAFE, spellOut)
    .replace(/(^|\s)::/g, "$1:\\:")
    .replace(/##(?=(?:vso)?\[)/g, "#\\#");
}

/** Parses back to the very same value. */
export function json(value: unknown): string {
  const unicodeEscape = (character: string): string =>
    character === "\n" ? character : `\\u${hex(character.charCodeAt(0), 4)}`;
  return `${JSON.stringify(value, null, 2)
    .replace(UNSAFE, unicodeEscape)
    .replace(/#(?=#(?:vso)?\[)/g, unicodeEscape)}\n`;
}

/** Entities are never read as Markdown, HTML, a link or a mention. */
export function markdown(text: string): string {
  return plain(text).replace(
    /[&<>[\]`*_~|\\#@$!]|:(?=\S)|(?<=www)\./g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

export function markdownCode(text: string): string {
  return /^[\p{L}\p{N}_./+-]+$/u.test(text) ? `\`${text}\`` : `<code>${markdown(text)}</code>`;
}
