/**
 * The sources that have not been judged yet. That takes far longer than to see that an output holds nothing of one, and
 * most outputs hold nothing of any.
 */
import type { View } from "./views.js";

const GRAM = 6;
const NAME_OF_SETTING = /^[ \t-]*(?:export )?["']?[\w.-]+["']?[ \t]*[:=]/gm;
const COMMENT_OF_WORDS = /^[ \t]*#[ \w,.'()-]*$/gm;
const NOT_SOLID = /[ \t|\xe2\x80-\x97]+/g;
/** Any twelve characters in a row hold one of these. */
const GRAMS_IN_A_ROW = /[^\r\n]{6}/g;
/** A short password starts after a separator. */
const GRAM_AFTER_SEPARATOR = /[ \t:=@/;&?,"'>](?=([^\s|]{6}))/g;
const ESCAPE = /%([0-9a-f]{2})|\\(?=\W)/gi;

const unescaped = (text: string): string =>
  text.replace(ESCAPE, (_, code?: string) => (code ? String.fromCharCode(Number.parseInt(code, 16)) : ""));

export class UnreadSources {
  private readonly all = new Set<() => void>();
  private readonly byGram = new Map<string, (() => void)[]>();

  /** `learn` is called once, before an output that may hold some of `text` is searched. */
  add(text: string, learn: () => void): void {
    this.all.add(learn);
    const values = text.replace(NAME_OF_SETTING, "").replace(COMMENT_OF_WORDS, "");
    const grams: string[] = values.replace(NOT_SOLID, "").match(GRAMS_IN_A_ROW) ?? [];
    for (const [, gram] of values.matchAll(GRAM_AFTER_SEPARATOR)) grams.push(gram as string);
    for (const gram of grams) {
      const others = this.byGram.get(gram);
      if (others === undefined) this.byGram.set(gram, [learn]);
      else if (others.at(-1) !== learn) others.push(learn);
    }
  }

  learnAll(): void {
    for (const learn of this.all) this.learn(learn);
  }

  learnThoseIn(views: readonly View[]): void {
    const [solid = "", ...others] = views.map(({ text }) => text);
    const plain = unescaped(solid);
    for (const text of [solid, ...others, ...(plain === solid ? [] : [plain])]) {
      for (let at = 0; at + GRAM <= text.length && this.all.size > 0; at++) {
        const sources = this.byGram.get(text.slice(at, at + GRAM));
        if (sources !== undefined) for (const learn of sources) this.learn(learn);
      }
    }
  }

  private learn(learn: () => void): void {
    if (this.all.delete(learn)) learn();
  }
}
