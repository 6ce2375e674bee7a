/** Builds credential-shaped text at run time, so that the repository holds none. */

export type Random = () => number;

/** A small seeded generator: the same seed gives the same samples on every machine. */
export function seeded(seed: number): Random {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

export function pick<T>(random: Random, items: ArrayLike<T>): T {
  return items[Math.floor(random() * items.length)] as T;
}

const LOWER = "abcdefghijklmnopqrstuvwxyz";
const UPPER = LOWER.toUpperCase();
const DIGIT = "0123456789";
const ALNUM = UPPER + LOWER + DIGIT;

const ALPHABETS: Readonly<Record<string, string>> = {
  alnum: ALNUM,
  alpha: UPPER + LOWER,
  digit: DIGIT,
  upper: UPPER + DIGIT,
  lower: LOWER + DIGIT,
  hex: `${DIGIT}abcdef`,
  HEX: `${DIGIT}ABCDEF`,
  b32: `${UPPER}234567`,
  b58: ALNUM.replace(/[0OIl]/g, ""),
  b64: `${ALNUM}+/`,
  b64url: `${ALNUM}-_`,
  word: `${ALNUM}_`,
  dash: "-",
  strong: `${ALNUM}!#%*+-_^~`,
};

const WORDS =
  "summer winter dragon monkey falcon harbor purple coffee tiger orange maple rocket thunder pickle".split(
    " ",
  );

function humanPassword(random: Random): string {
  const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  const word = pick(random, WORDS);
  const stem = pick(random, [
    word,
    capital(word),
    capital(word) + capital(pick(random, WORDS)),
    capital(word).replace(/[oe]/, "3"),
  ]);
  return (
    stem +
    expand(pick(random, ["<digit:2>", "<digit:3>", "20<digit:2>", "@<digit:3>", "_<digit:2>"]), random) +
    pick(random, ["", "", "!"])
  );
}

const COMPOSITES: Readonly<Record<string, (random: Random) => string>> = {
  uuid: (random) => expand("<hex:8>-<hex:4>-4<hex:3>-a<hex:3>-<hex:12>", random),
  human: humanPassword,
  alphabet: () => LOWER,
  // Nothing. It breaks up a sample that would look like a credential.
  split: () => "",
  basic: (random) => Buffer.from(`deploy:${humanPassword(random)}`).toString("base64"),
  bcrypt: (random) => expand("$2y$10$<alnum:53>", random),
};

const syllable = (random: Random): string => pick(random, "bdfgklmnprstvz") + pick(random, "aeiou");

/** Items that are parted by a separator. */
const SERIES: Readonly<Record<string, readonly [item: (random: Random) => string, separator: string]>> = {
  words: [(random) => syllable(random) + syllable(random) + pick(random, "lmnrst"), " "],
  bytes: [(random) => String(Math.floor(random() * 256)), ","],
};

/** Fills each `<class:N>`, `<class:MIN-MAX>`, `<words:N>`, `<bytes:N>`, and each of the composites. */
export function expand(shape: string, random: Random): string {
  return shape.replace(
    /<(\w+)(?::(\d+)(?:-(\d+))?)?>/g,
    (whole, kind: string, min?: string, max?: string) => {
      const [item, separator] = SERIES[kind] ?? [];
      if (item) return Array.from({ length: Number(min) }, () => item(random)).join(separator);
      const alphabet = ALPHABETS[kind];
      if (alphabet === undefined || min === undefined) return COMPOSITES[kind]?.(random) ?? whole;
      const length = Number(min) + Math.floor(random() * (Number(max ?? min) - Number(min) + 1));
      return Array.from({ length }, () => pick(random, alphabet)).join("");
    },
  );
}
