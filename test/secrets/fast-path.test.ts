import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { readRules } from "../../scripts/rules.js";
import { Detector } from "../../src/secrets/detector.js";
import { builtInRules } from "../../src/secrets/rules/built-in.js";
import { createDetector } from "../../src/secrets/search/create-detector.js";
import { FileScanner } from "../../src/secrets/search/file-scanner.js";
import { matchEverywhere } from "../../src/secrets/search/matcher.js";
import { Source } from "../../src/secrets/search/source.js";
import { runs } from "../support/effort.js";
import { make, rulesIn, token, utf16 } from "../support/secrets.js";

/** Every rule over the whole text, and every long run offered to the decoders. */
const plain = new Detector({
  match: (source) => ({
    matches: builtInRules().flatMap((rule) =>
      new RegExp(rule.path ?? "", "i").test(source.path) ? matchEverywhere(rule, source) : [],
    ),
    runs: Array.from(source.text.matchAll(/[\w+/-]{20,}/g), ({ 0: run, index }) => ({
      start: index,
      end: index + run.length,
    })),
  }),
});

const found = (detector, text, path) =>
  detector
    .detect(new Source(Buffer.from(text), path))
    .map(({ rule, start, end }) => `${rule.id} ${start}-${end}`);
const samples = ["prefixless", "harmless"].flatMap((name) =>
  parse(readFileSync(new URL(`../../bench/samples/${name}.yml`, import.meta.url), "utf8")),
);
const examples = readRules().flatMap(({ matches, rejects, examplePath = "a.txt" }) =>
  [...matches, ...rejects].map((text) => ({ text, path: examplePath })),
);
const all = [...samples, ...examples].map(({ text, path }) => ({
  path,
  text: make(text).replace(/[«»]/g, ""),
}));

test("the prefilter finds what a plain run of every rule finds", () => {
  for (const [index, { text, path }] of all.entries()) {
    const shifted = " ".repeat(index % 9) + text;
    expect(found(createDetector(), shifted, path), shifted).toEqual(found(plain, shifted, path));
  }
});

test.each(["a.js", "a.yml", "a.md"])("and does so across the tiles of a large %s", (path) => {
  const text = [1, 2, 3]
    .flatMap((round) => all.map((sample, index) => `${sample.text}\n${" ".repeat((index * round) % 97)}\n`))
    .join("");
  const expected = found(plain, text, path);
  expect(expected.length).toBeGreaterThan(1500);
  expect(found(createDetector(), text, path)).toEqual(expected);
});

test("no secret is lost, doubled or moved at the edge of a block", () => {
  const blockBytes = 80 * 1024;
  const small = new FileScanner(createDetector(), blockBytes);
  const whole = new FileScanner(createDetector());
  const secrets = [
    token(),
    `${token()} # ctxguard:allow`,
    make("<dash:5>BEGIN PRIVATE KEY<dash:5>\n<b64:64>\n<b64:64>\n<dash:5>END PRIVATE KEY<dash:5>"),
    Buffer.from(`key ${token()}`).toString("base64"),
    make('password = "<human>"'),
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...secrets),
      fc.constantFrom(48, 64, 80),
      fc.integer({ min: -200, max: 20 }),
      fc.constantFrom("ab \r\n", "é😀 ", "a \n"),
      fc.boolean(),
      (secret, edge, shift, filler, isWide) => {
        const fill = (bytes) => filler.repeat(bytes / Buffer.byteLength(filler));
        const text = `${fill(edge * 1024 + shift)} ${secret} ${fill(90_000)} ${token()}`;
        const bytes = isWide ? utf16(text) : Buffer.from(text);
        const expected = whole.scanBytes("a.txt", bytes);
        expect(expected.secrets).toHaveLength(2);
        expect(small.scanBytes("a.txt", bytes)).toEqual(expected);
      },
    ),
    { numRuns: runs(60) },
  );
});

test("a base64 blob longer than a block is decoded to its end", () => {
  const small = new FileScanner(createDetector(), 80 * 1024 + 1);
  const blob = Buffer.from(
    Array.from({ length: 12 }, () => `${"plain words ".repeat(2000)}${token()} `).join(""),
  ).toString("base64");
  expect(small.scanBytes("a.txt", Buffer.from(`x = ${blob}`)).secrets).toHaveLength(12);
});

test.each([
  "a",
  '"',
  " ",
  "=",
  "A",
  "key",
  "token=",
  "password=",
  'token="',
  "://a:",
  "eyJ-",
  "\\",
  "%41",
  "sk-",
  "aB3",
  "-----BEGIN ",
  "mysql ",
  "echo ",
])("a megabyte of %j ends, and the token after it is found", (unit) => {
  for (const path of ["a.js", ".env"])
    expect(rulesIn(`${unit.repeat(2 ** 20 / unit.length)}\\ ${token()}`, path)).toContain("github-pat");
});
