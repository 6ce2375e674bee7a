import { expect, test } from "vitest";
import { folder, pathsOf } from "../support/project.js";
import { make, token, tokenLine } from "../support/secrets.js";

const [demo, real] = [token(), token()];
const FILES = { "package.json": JSON.stringify({ demoToken: demo }), "a.yml": `liveToken: ${real}\n` };

test.each([
  ['{ path: "*.json", key: demoToken, reason: a sample }', ["a.yml"]],
  ['{ path: "*.yml", key: demoToken }', ["a.yml", "package.json"]],
  ["{ rule: github-pat, reason: }", []],
  ["{ rule: jwt, path: a.yml }", ["a.yml", "package.json"]],
  [`{ value: "${demo.slice(-6)}$" }`, ["a.yml"]],
])("every field of the entry %s must match", (entry, left) => {
  const { findings, summary } = folder({ ...FILES, ".ctxguard.yml": `allow:\n  - ${entry}\n` }).json("scan");
  expect([pathsOf(findings), summary.suppressed]).toEqual([left, 2 - left.length]);
});

test.each([
  ["allow: [{ reason: why }]", "needs a path, a key, a rule or a value"],
  ["allow: [{ rule: github-pa }]", "github-pat"],
  ["allow: [{ paht: a }]", "path"],
  ['allow: [{ value: "(" }]', "value"],
  ["changes: { newOnly: 1 }", "true or false"],
])("%s is an error", (text, cause) => {
  const { status, stderr } = folder({ ".ctxguard.yml": text }).run("scan");
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(new RegExp(`^ctxguard: .ctxguard.yml:1.*${cause}`)),
  ]);
});

test.each([
  [`# ctxguard:allow-next-line\n${tokenLine()}${tokenLine()}`, [3]],
  [`# pragma: allowlist nextline secret\r\n${tokenLine()}`, []],
  [`# ctxguard:allow-next-line\n\n${tokenLine()}`, [3]],
  [`# ctxguard:allow\n${tokenLine()}`, [2]],
  [`a: ${token()} # ctxguard:allow-next-line\n`, [1]],
  [`a: | # ctxguard:allow\n  one\n  ${token()}\nb: ${token()}\n`, [4]],
  [`# ctxguard:allow-next-line\npassword: >-\n  ${make("<alnum:24>")}\n`, []],
])("markers, case %#", (text, lines) => {
  expect(
    folder({ "a.yml": text })
      .json("scan")
      .findings.map(({ line }) => line),
  ).toEqual(lines);
});

test("--config stands in place of the usual file, and must exist", () => {
  const project = folder({
    a: tokenLine(),
    ".ctxguard.yml": "skip: [a]\n",
    "ci/strict.yml": "tools: [roo]\ndisableRules: [jwt]\n",
  });
  expect(project.json("scan", "--config", "ci/strict.yml")).toMatchObject({ status: 1, tools: ["roo"] });
  expect(project.json("rules", "--config", "ci/strict.yml")).not.toEqual(project.json("rules"));
  expect(project.run("scan", "--config", "none.yml")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("none.yml: no such file"),
  });
});

test("an empty setting does not lend its name to the next line", () => {
  const project = folder({
    "a.env": `demoToken=\n${demo}\n`,
    ".ctxguard.yml": "allow: [{ key: demoToken }]",
  });
  expect(project.json("scan").findings).toMatchObject([{ line: 2 }]);
});
