/** Kinds of fault that real projects showed, each with a small input. The secret stands between « and ». */

import { generateKeyPairSync } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { redactText } from "../../src/secrets/redact/filter.js";
import { PLACEHOLDER } from "../../src/secrets/redact/placeholder.js";
import { make, redactorOf, secretsIn } from "../support/secrets.js";

const TRIES = 10;
function isFound(path, shape) {
  const marked = make(shape);
  const [before, value] = marked.split(/[«»]/);
  const lines = before.split("\n");
  const column = lines.at(-1).length + 1;
  const valueLines = value.split("\n");
  const endColumn = (valueLines.length === 1 ? column : 1) + valueLines.at(-1).length;
  return secretsIn(marked.replace(/[«»]/g, ""), path).some(
    ({ severity, start, end }) =>
      severity !== "low" &&
      start.line === lines.length &&
      start.column <= column &&
      end.line === start.line + valueLines.length - 1 &&
      end.column >= endColumn,
  );
}

const reported = (path, shape) => secretsIn(make(shape), path).filter(({ severity }) => severity !== "low");

/** A file has a heading for each kind, then a path and a text a line. ¶ is a line break and ⇥ a tab; ␛, ␟ and ␞ are those bytes. */
function kindsIn(file) {
  const text = readFileSync(new URL(`../data/detection/${file}.txt`, import.meta.url), "utf8");
  return text.split("\n\n").map((block) => {
    const [heading, ...lines] = block.trim().split("\n");
    const rows = lines.map((line) => /^(\S+) (.*)/.exec(line).slice(1));
    return [
      heading.slice(2),
      rows.map(([path, shape]) => [
        path,
        shape
          .replaceAll("¶", "\n")
          .replaceAll("␛", "\x1b")
          .replaceAll("⇥", "\t")
          .replaceAll("␟", "\x1f")
          .replaceAll("␞", "\x1e"),
      ]),
    ];
  });
}

describe.each(kindsIn("found"))("found: %s", (_, rows) => {
  test.each(rows)("%s %j", (path, shape) => {
    for (const lineEnd of ["\r\n", "\r"])
      expect(reported(path, shape.replaceAll("\n", lineEnd).replace(/[«»]/g, ""))).not.toEqual([]);
    // A random value reads as something else now and then.
    expect(
      Array.from({ length: TRIES }, () => isFound(path, shape)).filter(Boolean).length,
    ).toBeGreaterThanOrEqual(TRIES - 1);
  });
});

describe("keys in base64 DER", () => {
  const rsa = generateKeyPairSync("rsa", { modulusLength: 1024 });
  const ec = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const ed = generateKeyPairSync("ed25519");
  const rulesFor = (key, type) =>
    reported(".env", `JWT_KEY=${key.export({ type, format: "der" }).toString("base64")}`).map(
      ({ rule }) => rule,
    );

  test.each([
    ["pkcs1", rsa],
    ["pkcs8", rsa],
    ["pkcs8", ec],
    ["sec1", ec],
    ["pkcs8", ed],
  ])("a private %s key is found", (type, pair) =>
    expect(rulesFor(pair.privateKey, type)).toEqual(["der-private-key"]),
  );

  test.each([
    ["pkcs1", rsa],
    ["spki", rsa],
    ["spki", ec],
    ["spki", ed],
  ])("a public %s key is not", (type, pair) => expect(rulesFor(pair.publicKey, type)).toEqual([]));
});

describe.each(kindsIn("low"))("low: %s", (why, rows) => {
  test.each(rows)("%s %j", (path, shape) => {
    const isLow = (secrets) =>
      secrets.every(({ severity }) => severity === "low") && secrets.some(({ whyLow }) => whyLow === why);
    const tries = Array.from({ length: TRIES }, () => secretsIn(make(shape), path));
    expect(tries.filter(isLow).length).toBeGreaterThanOrEqual(TRIES - 1);
  });
});

describe.each(kindsIn("severities"))("%s", (heading, rows) => {
  test.each(rows)("%s %j", (path, shape) => {
    expect(reported(path, shape).map(({ severity }) => severity)).toEqual([heading.split(":")[0]]);
  });
});

const redacted = (text) => redactText(redactorOf(), text).replace(PLACEHOLDER, "█");

describe.each(kindsIn("output"))("in a program's output: %s", (_, rows) => {
  test.each(rows)("%s %j", (_, shape) => {
    const isRight = (marked) => redacted(marked.replace(/[«»]/g, "")) === marked.replace(/«[^»]*»/g, "█");
    const wrong = Array.from({ length: TRIES }, () => make(shape)).filter((marked) => !isRight(marked));
    expect(wrong.slice(1).map((marked) => redacted(marked.replace(/[«»]/g, "")))).toEqual([]);
  });
});

describe.each(kindsIn("no-credential"))("no credential: %s", (_, rows) => {
  test.each(rows)("%s %j", (path, shape) => {
    expect(Array.from({ length: TRIES }, () => reported(path, shape)).flat()).toEqual([]);
  });
});
