/** Tells keys from words. Entropy alone cannot: a long identifier has as much as a short key. */

/** For each letter from a to z, the letters that often follow it in English and in identifiers. */
const FOLLOWERS = [
  "bcdfgiklmnprstuvwxy",
  "aeijlorsuy",
  "acehiklortuy",
  "adeilorsuy",
  "abcdefglmnpqrstvwxy",
  "aefilortuy",
  "aeghilnorsu",
  "aeiortu",
  "abcdefglmnoprstvxz",
  "aesou",
  "aeins",
  "adeilostuy",
  "abeimopsu",
  "acdefgiklnostuvy",
  "bcdfgijklmnoprstuvwx",
  "aehiloprstu",
  "u",
  "acdegiklmnorstuvy",
  "acehiklopstuwy",
  "acehilorstuy",
  "abcdefgilmnprst",
  "aeio",
  "aehinors",
  "aceipt",
  "elmnopst",
  "aeio",
];

const isLower = (code: number): boolean => code >= 0x61 && code <= 0x7a;
const isUpper = (code: number): boolean => code >= 0x41 && code <= 0x5a;

const NEUTRAL = 0;
const NATURAL = 1;
const ODD = 2;

/** How each pair of ASCII characters reads. Any pair of letters and digits is odd unless it is listed. */
function pairTable(): Uint8Array {
  const pairs = new Uint8Array(128 * 128).fill(NEUTRAL);
  const row = new Uint8Array(128).fill(ODD, 0x30, 0x3a).fill(ODD, 0x41, 0x5b).fill(ODD, 0x61, 0x7b);
  for (let first = 0; first < 128; first++) if (row[first] === ODD) pairs.set(row, first << 7);
  FOLLOWERS.forEach((followers, index) => {
    const lower = 0x61 + index;
    const upper = 0x41 + index;
    for (const second of Buffer.from(followers)) {
      pairs[(lower << 7) | second] = NATURAL;
      pairs[(upper << 7) | second] = NATURAL;
      pairs[(upper << 7) | (second - 0x20)] = NATURAL;
    }
  });
  return pairs;
}

const PAIRS = pairTable();

/** The share of neighbouring characters that read as part of a word: near 0.2 for keys, 0.8 for names. */
export function wordinessOfBytes(bytes: Uint8Array, start: number, end: number): number {
  let natural = 0;
  let odd = 0;
  let streak = 0;
  for (let at = start + 1; at < end; at++) {
    const previous = (bytes[at - 1] as number) & 0x7f;
    const current = (bytes[at] as number) & 0x7f;
    const pair = PAIRS[(previous << 7) | current];
    if (pair === NATURAL) natural++;
    // A capital straight after a word is camelCase, not noise.
    else if (pair === ODD && !(streak >= 2 && isLower(previous) && isUpper(current))) odd++;
    streak = pair === NATURAL ? streak + 1 : 0;
  }
  return natural + odd === 0 ? 1 : natural / (natural + odd);
}

/** Most texts are short words, for which a new buffer would be most of the work. */
const SCRATCH = new Uint8Array(64);

export function wordiness(text: string): number {
  const { length } = text;
  if (length > SCRATCH.length) return wordinessOfBytes(Buffer.from(text, "latin1"), 0, length);
  for (let at = 0; at < length; at++) SCRATCH[at] = text.charCodeAt(at);
  return wordinessOfBytes(SCRATCH, 0, length);
}

/** Above this, text is taken for words. */
export const WORDY = 0.62;

/** Shannon entropy, in bits a character. */
export function entropy(value: string): number {
  const counts = new Map<string, number>();
  for (const character of value) counts.set(character, (counts.get(character) ?? 0) + 1);
  let bits = 0;
  for (const count of counts.values()) bits -= (count / value.length) * Math.log2(count / value.length);
  return bits;
}

/** Whether most of the value counts up, as in an alphabet or a typed `abcdef123456`. */
export function isSequence(value: string): boolean {
  let steps = 0;
  for (let at = 1; at < value.length; at++) {
    if (value.charCodeAt(at) - value.charCodeAt(at - 1) === 1) steps++;
  }
  return steps > value.length * 0.6;
}

export const UUID = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const UNBROKEN_PIECE = /[^\s_.:/,-]{12}/;
const GROUPS_OF_CAPITALS = /^[A-Z0-9]{4,8}(?:-[A-Z0-9]{4,8}){3,}$/;

const DIGIT_BESIDE_CAPITAL = /\d[A-Z]|[A-Z]\d/g;
const CAPITAL_INSIDE_WORD = /[a-z0-9][A-Z]|[A-Z]{2}[a-z]/g;
const WORD_BEFORE_NUMBER = /^[A-Za-z_-]{6,}(?=\d+$)/;
const READABLE_PREFIX = /^(?:[a-z]{2,12}[_-]){1,3}(?=[A-Za-z0-9]{16})/i;
const PRINTABLE_WITH_A_LETTER = /^(?=.*[A-Za-z])[!-~]+$/;

/** Names such as `ecdsa-sha2-nistp256` are no words either, but come in short pieces of one case. */
function isUnbroken(value: string): boolean {
  if (UNBROKEN_PIECE.test(value) || UUID.test(value)) return true;
  if (GROUPS_OF_CAPITALS.test(value)) return (value.match(DIGIT_BESIDE_CAPITAL)?.length ?? 0) >= 4;
  return (value.match(CAPITAL_INSIDE_WORD)?.length ?? 0) >= 3;
}

function isWordAndNumber(value: string): boolean {
  const word = WORD_BEFORE_NUMBER.exec(value)?.[0];
  return word !== undefined && wordiness(word) >= 0.75;
}

/** Whether a machine, not a person, seems to have made the value. */
export function looksRandom(value: string): boolean {
  // A vendor's readable prefix does not make the rest less random.
  const body = value.replace(READABLE_PREFIX, "");
  return (
    wordiness(body) < WORDY &&
    !isWordAndNumber(body) &&
    PRINTABLE_WITH_A_LETTER.test(body) &&
    entropy(body) >= Math.min(3, Math.log2(body.length) - 1.5) &&
    !isSequence(body) &&
    isUnbroken(body)
  );
}
