import { scan } from "ctxguard";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseExclusions } from "../../src/config/exclusions.js";
import { toolFaults } from "../../src/config/load.js";
import { configFrom } from "../../src/config/read.js";
import { WorkingTree } from "../../src/project/working-tree.js";
import { CtxguardError } from "../../src/support/errors.js";
import { runs } from "../support/effort.js";
import { folder, pathsOf } from "../support/project.js";
import { make, token, tokenLine, utf16 } from "../support/secrets.js";

const parseConfig = (...args) => configFrom(new WorkingTree(process.env.HOME, undefined), ...args);
const rule = (pattern) => `rules:\n  - id: acme\n    pattern: ${JSON.stringify(pattern)}\n`;
const bomb = Array.from(
  { length: 9 },
  (_, level) => `k${level}: &a${level} [${Array(9).fill(level ? `*a${level - 1}` : "x")}]`,
).join("\n");

test.each([
  ["tols: [cursor]", ':1: unknown key "tols"; did you mean "tools"?'],
  ["\nfail-on: any", ':2: unknown key "fail-on"; did you mean "failOn"?'],
  ["tools:\n  - cursor\n  - curser", ':3: unknown tool "curser"; did you mean "cursor"?'],
  ["tools: []", "tools must not be empty"],
  ["failOn: always", "failOn must be one of exposed, conditional, any, never"],
  ["skip: [1]", "each item of skip must be text"],
  ["skip:\n  - *.pem", ":2: a value that starts with * or ! needs quotes"],
  ["skip:\n  - !keep", ":2: a value that starts with * or ! needs quotes"],
  ["skip: []\nskip: []", ":2: a key is given twice"],
  ["- cursor", "must be a map of settings"],
  ["version: 2", "a later format needs a later ctxguard"],
  ["disableRules: [github-pta]", 'did you mean "github-pat"?'],
  ["skip: &a [*a]", "an alias refers to itself"],
  [bomb, "aliases"],
  [`skip: ${"[".repeat(5000)}`, "nests deeper than"],
  [`skip:\n  ${"- ".repeat(5000)}a`, ".ctxguard.yml:"],
  [rule("acme_("), ":3: rule acme: pattern is not a valid regex (unterminated group)"],
  [rule("a*"), "rule acme: its pattern matches empty text"],
  [rule("(a+)+$"), "rule acme: its pattern is catastrophically slow"],
  [rule("acme_(\\w+\\s?)+;"), "rule acme: its pattern is catastrophically slow"],
  [rule("a".repeat(5000)), "rule acme: pattern is longer than"],
  ["rules:\n  - id: acme\n    patern: x", 'rule acme: unknown key "patern"; did you mean "pattern"?'],
  ["rules:\n  - id: acme", "rule acme: pattern is missing"],
  ["rules:\n  - id: jwt\n    pattern: x", "rule jwt: another rule has this id"],
])("%j is refused", (text, message) =>
  expect(() => parseConfig(".ctxguard.yml", text, toolFaults)).toThrow(message),
);

test("no error quotes the file", () => {
  const secret = make("<alnum:24>");
  for (const text of [
    `${secret}: 1`,
    `failOn: ${secret}`,
    `tools: [${secret}]`,
    `a: "${secret}`,
    `a: *${secret}`,
    `a: !${secret} b`,
    rule(`(${secret}`),
    `disableRules: [${secret}]`,
  ]) {
    expect(() => parseConfig("c", text, toolFaults)).toThrow(
      expect.objectContaining({ message: expect.not.stringContaining(secret) }),
    );
  }
});

test("any text is read, or refused with a file and a line", () => {
  const words = fc.constantFrom(
    "tools",
    "skip",
    "rules",
    "id",
    "pattern",
    "__proto__",
    ": ",
    "- ",
    "\n",
    "  ",
    "[",
    "]",
    "{",
    "}",
    '"',
    "*",
    "&a ",
    "*a",
    "!",
    "? ",
    "cursor",
    "1",
    "<<",
    "---\n",
    "\t",
    "copilot_content_exclusions",
  );
  fc.assert(
    fc.property(
      fc.string({ unit: words, maxLength: 12 }),
      fc.constantFrom(parseConfig, parseExclusions),
      (text, parse) => {
        try {
          expect(parse("file", text)).toBeTypeOf("object");
        } catch (error) {
          expect(error).toBeInstanceOf(CtxguardError);
          expect(error.message).toMatch(/^file:\d+: /);
        }
      },
    ),
    { numRuns: runs(1000) },
  );
});

describe("our own files give the same result however they are saved", () => {
  test.each([
    ["a BOM", (text) => `\ufeff${text}`],
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["CR", (text) => text.replaceAll("\n", "\r")],
    ["UTF-16", (text) => utf16(text)],
    ["UTF-16 BE with no BOM", (text) => utf16(text, { bigEndian: true, bom: false })],
  ])("with %s", async (_, save) => {
    const project = folder({ "old.txt": tokenLine() });
    project.run("baseline");
    project.write({
      ".ctxguard-baseline.json": save(project.read(".ctxguard-baseline.json")),
      ".ctxguard.yml": save("tools:\n  - copilot\norgExclusions: org.yml\n"),
      "org.yml": save('"*":\n  - ".env"\n'),
      ".env": tokenLine(),
    });
    expect(await scan({ cwd: project.root })).toMatchObject({
      tools: ["copilot"],
      summary: { exposed: 0, excluded: 1, suppressed: 1 },
    });
  });
});

test("skip, failOn, minSeverity, disableRules and custom rules take effect", async () => {
  const project = folder({
    ".ctxguard.yml": `failOn: never\nminSeverity: high\nskip: [fixtures/]\ndisableRules: [github-pat]\n${rule("ticket=(?<secret>\\d{8})")}`,
    "fixtures/a.txt": make("npm_<alnum:36>"),
    "a.env": `GITHUB_TOKEN=${token()}\n${make("sk_test_<alnum:24>\n&ticket=<digit:8>")}`,
  });
  const result = await scan({ cwd: project.root });
  expect(result).toMatchObject({
    failed: false,
    findings: [{ rule: "acme", line: 3, column: 9, preview: "…" }],
    summary: { belowSeverity: 1 },
  });
  expect(pathsOf(result.skipped)).toEqual(["fixtures"]);
});

test("a custom pattern that blows up only on a scanned file stops the scan with its id", () => {
  const { status, stderr } = folder({
    ".ctxguard.yml": rule("\\d{3}Q(?:\\w+)+;"),
    "a.txt": `123Q${"a".repeat(80)}!`,
  }).run("scan");
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining("rule acme: its pattern is catastrophically slow"),
  ]);
});
