/**
 * The sources that have not been judged yet. That takes far longer than to see that an output holds nothing of one, and
 * most outputs hold nothing of any. A hook's code is not compiled, so the loops here are left to the engine's own.
 */
import type { View } from "./views.js";

const GRAM = 6;
const NAME_OF_SETTING = /^[ \t-]*(?:export )?["']?[\w.-]+["']?[ \t]*[:=]/gm;
const COMMENT_OF_WORDS = /^[ \t]*#[ \w,.'()-]*$/gm;
const NOT_SOLID = /[ \t|\xe2\x80-\x97]+/g;
/** Any twelve characters in a row hold one of these. */
const GRAMS_IN_A_ROW = /[^\r\n]{6}/g;
/** A short password starts after a separator. */
const SEPARATOR = /[ \t:=@/;&?,"'>]/;
const GRAM_AFTER_SEPARATOR = /[ \t:=@/;&?,"'>](?=([^\s|]{6}))/g;
const ESCAPE = /(?:%|\\u00)([0-9a-f]{2})|\\(?=\W)|(?<=&)amp;/gi;
const UPPER_CASE_HEX = /[0-9A-F]{12,}/g;
/** What is decoded from text that was no encoding has few of these. Without a bound, megabytes would overflow the stack. */
const READABLE = /[!-~]{6,65536}/g;
/** So many are quicker to look for than the text is to cut up. */
const FEW_GRAMS = 200;
const PIECE = 64 * 1024;

const unescaped = (text: string): string =>
  text.replace(ESCAPE, (_, code?: string) => (code ? String.fromCharCode(Number.parseInt(code, 16)) : ""));

interface Unread {
  readonly grams: readonly string[];
  learn(): void;
}

export class UnreadSources {
  private sources: Unread[] = [];

  get isEmpty(): boolean {
    return this.sources.length === 0;
  }

  /** `learn` is called once, before an output that may hold some of `text` is searched. */
  add(text: string, learn: () => void): void {
    const values = text.replace(NAME_OF_SETTING, "").replace(COMMENT_OF_WORDS, "");
    const grams: string[] = values.replace(NOT_SOLID, "").match(GRAMS_IN_A_ROW) ?? [];
    if (SEPARATOR.test(values))
      for (const [, gram] of values.matchAll(GRAM_AFTER_SEPARATOR)) grams.push(gram as string);
    this.sources.push({ grams, learn });
  }

  learnAll(): void {
    for (const { learn } of this.sources.splice(0)) learn();
  }

  /** The first view is the output without its blanks. */
  learnThoseIn(views: readonly View[]): void {
    if (this.isEmpty) return;
    const [solid = "", ...decoded] = views.map(({ text }) => text);
    const plain = unescaped(solid).replace(UPPER_CASE_HEX, (digits) => digits.toLowerCase());
    const texts = [
      solid,
      plain === solid ? "" : plain,
      ...decoded.map((each) => each.match(READABLE)?.join("") ?? ""),
    ];
    const met = gramsAmong(new Set(this.sources.flatMap(({ grams }) => grams)), texts.join(""));
    if (met.size === 0) return;
    const isMet = ({ grams }: Unread): boolean => grams.some(met.has, met);
    const touched = this.sources.filter(isMet);
    this.sources = this.sources.filter((source) => !touched.includes(source));
    for (const { learn } of touched) learn();
  }
}

function gramsAmong(wanted: ReadonlySet<string>, text: string): Set<string> {
  if (wanted.size <= FEW_GRAMS) return new Set([...wanted].filter((gram) => text.includes(gram)));
  const met = new Set<string>();
  for (let from = 0; from < text.length; from += PIECE) {
    for (let shift = 0; shift < GRAM; shift++) {
      const grams = text.slice(from + shift, from + PIECE + 2 * GRAM).match(GRAMS_IN_A_ROW) ?? [];
      for (const gram of grams.filter(wanted.has, wanted)) met.add(gram);
    }
  }
  return met;
}
