import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readFamilies } from "../../scripts/rules.js";
import { Source } from "../../src/secrets/search/source.js";
import { familyNamed, familyOf } from "../../src/secrets/syntax/families.js";
import { nameAt } from "../../src/secrets/syntax/name.js";
import { pairsOf } from "../../src/secrets/syntax/pairs.js";
import { LONGEST_VALUE, tokenAt } from "../../src/secrets/syntax/tokenizer.js";
import { runs } from "../support/effort.js";

const FAMILIES = readFamilies();
const unmarked = (text) => text.replace(/[«»]/g, "");

function pairsIn(text, id) {
  const source = new Source(Buffer.from(text), "", familyNamed(id));
  return Array.from(source.text.matchAll(/password\b/gi)).flatMap(({ index }) => {
    const name = nameAt(source.text, { start: index, end: index + "password".length });
    return name ? pairsOf(source, name) : [];
  });
}

describe.each(FAMILIES)("the family $id", ({ id, examples, endings }) => {
  test.each(examples)("reads %j", (example) => {
    for (const lineEnd of ["\n", "\r\n"]) {
      const marked = example.replaceAll("\n", lineEnd);
      const text = unmarked(marked);
      const values = pairsIn(text, id).filter(({ form }) => form !== "neighbour");
      expect([...new Set(values.map(({ start, end }) => text.slice(start, end)))]).toEqual(
        Array.from(marked.matchAll(/«([^»]*)»/g), ([, value]) => value),
      );
    }
  });

  test("has its endings to itself", () => {
    expect(endings.filter((ending) => familyOf(`a.${ending}`).id !== id)).toEqual([]);
  });
});

test.each([
  ["config.php.example", "script"],
  [".env.example", "env"],
  ["deploy/Dockerfile.dev", "shell"],
  [".npmrc", "ini"],
  ["notes.md", "prose"],
  ["", "prose"],
])("%j is read as %s", (path, id) => expect(familyOf(path).id).toBe(id));

const EXAMPLES = FAMILIES.flatMap(({ examples }) => examples.map(unmarked));
const piece = fc
  .tuple(
    fc.constantFrom(...EXAMPLES),
    fc.nat(40),
    fc.nat(60),
    fc.constantFrom("", "\n", " ", "\\", "é", "\0"),
  )
  .map(([example, from, length, joint]) => example.slice(from % 8 === 0 ? from : 0, from + length) + joint);
const scrambled = fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join(""));
const family = fc.constantFrom(...FAMILIES.map(({ id }) => id));

test("cut and scrambled text of any family gives tokens that move on, and values inside the text", () => {
  fc.assert(
    fc.property(scrambled, family, (text, id) => {
      for (let token = tokenAt(text, 0, familyNamed(id)); token.kind !== "end"; ) {
        expect(token.start < token.end && token.end <= text.length).toBe(true);
        token = tokenAt(text, token.end, familyNamed(id));
      }
      const length = Buffer.byteLength(text);
      expect(pairsIn(text, id).filter(({ start, end }) => !(start <= end && end <= length))).toEqual([]);
    }),
    { numRuns: runs(600) },
  );
});

test("minified code is not taken for a string, wherever the reading of its long line starts", () => {
  const strings = 'a(`^${b}\\d{2}`,"gi");c.replace(d,"_");';
  for (let padding = 150; padding < 200; padding++) {
    const code = `${strings}${"e".repeat(padding)},password=f=>g(f)>.6&&!h(f),i={"a j":k},l(\`-\`)`;
    expect(pairsIn(code, "script").filter(({ form }) => form !== "neighbour")).toEqual([]);
  }
});

test("a string that starts with a separator is still read, far into a line", () => {
  const code = `${"a();".repeat(80)}b=c+";Password=value"`;
  expect(pairsIn(code, "script").map(({ start, end }) => code.slice(start, end))).toEqual(["value"]);
});

/** Counts the characters that the tokenizer looks at, one by one or with a regex. */
function workToTokenize(text, id) {
  let work = 0;
  const counting = new Proxy(Object(text), {
    get(_, key) {
      work++;
      if (key === Symbol.toPrimitive) return () => text;
      return typeof text[key] === "function" ? text[key].bind(text) : text[key];
    },
  });
  for (let token = tokenAt(counting, 0, familyNamed(id)); token.kind !== "end"; ) {
    work += token.end - token.start;
    token = tokenAt(counting, token.end, familyNamed(id));
  }
  return work;
}

test("the tokenizer's work grows in line with its input", () => {
  fc.assert(
    fc.property(scrambled, family, fc.boolean(), (unit, id, isOneLine) => {
      const text = (isOneLine ? unit.replaceAll("\n", " ") : unit).padEnd(2);
      // Under the longest value, so that this bound hides no work that grows with the square.
      const long = text.repeat(Math.ceil(LONGEST_VALUE / 4 / text.length));
      expect(workToTokenize(long, id)).toBeLessThan(40 * long.length);
    }),
    { numRuns: runs(60) },
  );
});
