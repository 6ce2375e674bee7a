/** Secrets as people's tools make them. pwgen is the real program; the rest draw on their tool's alphabet or word list. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expand, pick, type Random } from "../../scripts/shapes.js";
import { debianPackages } from "../debian.js";
import { exec } from "../setup.js";

export type Generator = () => string;

const LOWER = "abcdefghijklmnopqrstuvwxyz";
const ALNUM = `${LOWER}${LOWER.toUpperCase()}0123456789`;
const PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
const BATCH = "5000";

export function generators(random: Random): Record<string, Generator> {
  const tools = debianPackages("generators", ["pwgen", "xkcdpass"]);
  const wordList = join(tools, "xkcdpass/usr/lib/python3/dist-packages/xkcdpass/static/eff-long");
  const effWords = readFileSync(wordList, "utf8").trim().split("\n");

  const drawn =
    (alphabet: string, length: number): Generator =>
    () =>
      Array.from({ length }, () => pick(random, alphabet)).join("");
  const bytes =
    (count: number, encoding: BufferEncoding): Generator =>
    () =>
      Buffer.from(Array.from({ length: count }, () => random() * 256)).toString(encoding);
  const words = (count: number): string[] => Array.from({ length: count }, () => pick(random, effWords));
  const pwgen = (...args: string[]): Generator => {
    const seed = `--sha1=${wordList}#${random()}`;
    const passwords = exec(tools, "pwgen/usr/bin/pwgen", "-1", seed, ...args, BATCH).split("\n");
    return () => pick(random, passwords);
  };
  const syllables = (): string =>
    [0, 1, 0, 0, 1, 0].map((isVowel) => pick(random, isVowel ? "aeiouy" : "bcdfghjkmnpqrstvwxz")).join("");
  const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

  return {
    "1Password": drawn(`${ALNUM}!@.-_*`, 20),
    Bitwarden: drawn(`${ALNUM}!@#$%^&*`, 14),
    KeePassXC: drawn(ALNUM + PUNCTUATION, 20),
    Chrome: drawn(ALNUM.replace(/[lIO01o]/g, ""), 15),
    "Apple Passwords": () =>
      `${syllables()}-${expand("<digit:1>", random)}${syllables().slice(1)}-${capital(syllables())}`,
    "pwgen 12": pwgen("12"),
    "pwgen 32": pwgen("32"),
    "pwgen -sy 24": pwgen("-sy", "24"),
    "passphrase, hyphens": () => words(5).join("-"),
    "passphrase, spaces": () => words(6).join(" "),
    "passphrase, capitals and a digit": () =>
      words(4)
        .map((word, index) => capital(word) + (index === 1 ? expand("<digit:1>", random) : ""))
        .join("-"),
    "openssl rand -hex 32": bytes(32, "hex"),
    "openssl rand -base64 32": bytes(32, "base64"),
    "Python's token_urlsafe": bytes(32, "base64url"),
    uuidgen: () => expand("<uuid>", random),
    Django: drawn(`${LOWER}0123456789!@#$%^&*(-_=+)`, 50),
    Rails: bytes(64, "hex"),
    Laravel: () => `base64:${bytes(32, "base64")()}`,
    WordPress: drawn(`${ALNUM}!@#$%^&*()-_ []{}<>~\`+=,.;:/?|`, 64),
  };
}
