/** Random trees and rules from a small vocabulary, so that rules often meet files. */
import fc from "fast-check";

const FOLDERS = [
  "src",
  "secrets",
  "a",
  "build",
  "lib",
  ".hid",
  "[id]",
  "(auth)",
  "my dir",
  "é",
  "vendor",
  "tmp",
];
const FILES = [
  "k.ts",
  "keys.ts",
  "K2.TS",
  "a.test.ts",
  "b.tsx",
  "c.py",
  "n.md",
  ".env",
  "x.pem",
  "é.ts",
  "a b.ts",
  "#h.ts",
  "!n.ts",
  "d.log",
];
const GLOBS = ["*", "**", "*.ts", "k*", "?.ts", "[kx].*", "*.md", "s*s", "SECRETS", "*e*"];

export const path = fc
  .tuple(fc.array(fc.constantFrom(...FOLDERS), { maxLength: 3 }), fc.constantFrom(...FILES))
  .map(([folders, name]) => [...folders, name].join("/"));

export const paths = fc.uniqueArray(path, { minLength: 12, maxLength: 30 });

const body = fc.array(fc.constantFrom(...FOLDERS, ...FILES, ...GLOBS, ...GLOBS), {
  minLength: 1,
  maxLength: 3,
});
const sometimes = (text, weight = 3) => fc.oneof({ weight, arbitrary: fc.constant("") }, fc.constant(text));

export const glob = fc
  .tuple(sometimes("/"), body, sometimes("/"))
  .map(([lead, parts, tail]) => lead + parts.join("/") + tail);

const short = fc
  .tuple(fc.constantFrom(...FOLDERS, ...FILES, ...GLOBS), sometimes("/"))
  .map((parts) => parts.join(""));

export const line = fc
  .tuple(sometimes(" ", 15), sometimes("!"), fc.oneof(glob, short), sometimes(" ", 15))
  .map((parts) => parts.join(""));

const lines = fc.array(line, { minLength: 1, maxLength: 6 }).map((list) => `${list.join("\n")}\n`);

/** A tree with ignore files of the given names at its root and in some of its folders. */
export const tree = (names, { nested = true } = {}) =>
  fc
    .tuple(
      paths,
      fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...names), lines), {
        minLength: 1,
        maxLength: 4,
      }),
    )
    .map(([files, placed]) => {
      const rules = placed.map(([index, depth, name, text]) => {
        const folders = files[index % files.length].split("/").slice(0, -1);
        return [[...folders.slice(0, nested ? depth : 0), name].join("/"), text];
      });
      return { files, rules: Object.fromEntries(rules) };
    });

export const filled = (files, text = "text\n") => Object.fromEntries(files.map((file) => [file, text]));

export const manyFiles = (count) =>
  filled(Array.from({ length: count }, (_, index) => `many/${index % 50}/${index}.txt`));
