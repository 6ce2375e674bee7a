import fc from "fast-check";
import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { addJsonKeys, appendToJsonList, removeFromJson } from "../../src/text/json-edit.js";

test.each([
  [
    '{\r\n\t"z": 1,\r\n\t"a": [\r\n\t\t"x" // why\r\n\t]\r\n}',
    '{\r\n\t"z": 1,\r\n\t"a": [\r\n\t\t"x", // why\r\n\t\t"n"\r\n\t]\r\n}',
  ],
  ['{ "a": ["x"] }', '{ "a": ["x", "n"] }'],
  ['{"z":1}', '{"z":1, "a": ["d","n"]}'],
  ['{\n    "z": 1,\n}\n', '{\n    "z": 1,\n    "a": [\n        "d",\n        "n"\n    ],\n}\n'],
  ['{\n  "a": []\n}', '{\n  "a": [\n    "n"\n  ]\n}'],
])("adding to %j", (before, after) => expect(appendToJsonList(before, ["a"], ["n"], ["d"])).toBe(after));

test("a JSON edit only inserts, and gives the list that was meant", () => {
  const gap = fc.constantFrom("", " ", "\n  ", " /* ] */ ", " // ,\n");
  const list = fc.tuple(fc.array(fc.tuple(gap, fc.string(), gap), { maxLength: 3 }), fc.boolean(), gap);
  fc.assert(
    fc.property(list, gap, fc.boolean(), ([items, hasComma, end], outer, hasList) => {
      const members =
        items.map(([before, text, after]) => before + JSON.stringify(text) + after).join(",") +
        (hasComma && items.length ? "," : "") +
        end;
      const text = `{${outer}"p":{${outer}"${hasList ? "deny" : "allow"}":[${members}]${outer}}}`;
      const edited = appendToJsonList(text, ["p", "deny"], ["n"], []);
      const errors = [];
      expect([parse(edited, errors, { allowTrailingComma: true }).p.deny, errors]).toEqual([
        [...(hasList ? items.map(([, item]) => item) : []), "n"],
        [],
      ]);
      expect(
        [...edited].reduce((matched, character) => matched + Number(text[matched] === character), 0),
      ).toBe(text.length);
    }),
    { numRuns: 1000 },
  );
});

test("taking out what was added gives the text back", () => {
  const value = fc.jsonValue({ maxDepth: 2 });
  const texts = fc
    .tuple(
      fc.array(value, { minLength: 1, maxLength: 3 }),
      fc.constantFrom("", "  ", "\t"),
      fc.constantFrom("\n", "\r\n"),
    )
    .map(([list, indent, lineEnd]) => [
      JSON.stringify({ list }, null, indent).replaceAll("\n", lineEnd),
      list.length,
    ]);
  fc.assert(
    fc.property(texts, value, ([text, length], item) => {
      expect(removeFromJson(appendToJsonList(text, ["list"], [item]), ["list", length])).toBe(text);
      expect(removeFromJson(addJsonKeys(text, [], { more: item }), ["more"])).toBe(text);
    }),
  );
});

test.each([
  ["[1, 2]", "[ 2]"],
  ["[ // a\n  1]", "[ // a\n  ]"],
  ["[\n  1, // a\n  2\n]", "[ // a\n  2\n]"],
])("taking the first item out of %j leaves %j", (text, left) => {
  expect(removeFromJson(text, [0])).toBe(left);
});
