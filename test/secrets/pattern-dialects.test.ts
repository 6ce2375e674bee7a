import fc from "fast-check";
import { expect, test } from "vitest";
import { builtInRules } from "../../src/secrets/rules/built-in.js";
import { asJavaScript } from "../../src/secrets/rules/pattern-dialects.js";
import { folder } from "../support/project.js";
import { make } from "../support/secrets.js";

const whole = (pattern, flags) => new RegExp(`^(?:${pattern})$`, flags);

test.each([
  ["a-[[:alnum:]]{3}", "a-b3C", "a-b_C"],
  ["[^[:space:][:upper:]]+", "a1", "a A"],
  ["[[:digit:]-x]+", "1-x", "a"],
  ["[[:punct:]]+", "[]\\^`", "a"],
  ["(?i)ab[c-e_-]\\d", "ABD1", "ABF1"],
  ["a(?i)b(?-i)c", "aBc", "aBC"],
  ["(?i:a)b|((?i)c)d", "Cd", "CD"],
  ["(?i)[^a]\\w", "bA", "Ab"],
  ["(?s)a.b", "a\nb", "ab"],
  ["(?P<secret>a)\\k<secret>", "aa", "a"],
  ["\\Aa\\hb\\z", "a\tb", "Aahbz"],
  ["(?i)\\Qa.b\\E+", "A.bB", "axb"],
  ["\\p{L}\\pN\\x{41}", "a1A", "1aA"],
  ["[]a]+[^]", "]a\n", "bb"],
])("%s matches %j and not %j", (pattern, yes, no) => {
  expect([yes, no].map((text) => whole(asJavaScript(pattern)).test(text))).toEqual([true, false]);
});

test("a pattern in JavaScript's own syntax is left as it is", () => {
  for (const { pattern } of builtInRules()) expect(asJavaScript(pattern)).toBe(pattern);
});

test("a leading (?i) means what the flag i does", () => {
  const part = fc.constantFrom(
    "a",
    "B",
    "[a-c]",
    "[^B]",
    "[C-]",
    "\\w",
    "\\b",
    "(?:a|C)",
    "(?!b)",
    ".",
    "-?",
  );
  const text = fc.string({ unit: fc.constantFrom(..."abcABC-"), maxLength: 3 });
  fc.assert(
    fc.property(fc.array(part, { maxLength: 3 }), text, (parts, subject) => {
      const pattern = parts.join("");
      expect(whole(asJavaScript(`(?i)${pattern}`)).test(subject)).toBe(whole(pattern, "i").test(subject));
    }),
    { numRuns: 2000 },
  );
});

const withRule = (pattern, text = "") =>
  folder({ ".ctxguard.yml": JSON.stringify({ rules: [{ id: "acme", pattern }] }), "a.txt": text });

test.each(["acme-[[:alnum:]]{24}", "(?i)ACME-[a-z0-9]{24}"])(
  "the custom rule %s finds its key",
  (pattern) => {
    expect(withRule(pattern, make("acme-<alnum:24>")).json("scan").findings).toMatchObject([
      { rule: "acme" },
    ]);
  },
);

test.each([
  ["a[:alnum:]{24}", "as in [[:alnum:]]"],
  ["a[[:letter:]]", "list them"],
  ["a\\p{Greek}", "list them"],
  ["(?x)a b", "other than i, m and s"],
  ["a=\\K\\w+", "(?<secret>…)"],
])("the custom rule %s is refused with the fix", (pattern, fix) => {
  expect(withRule(pattern).run("scan")).toMatchObject({ status: 2, stderr: expect.stringContaining(fix) });
});
