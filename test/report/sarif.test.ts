import { expect, test } from "vitest";
import { folder, repository } from "../support/project.js";
import { sarifErrors } from "../support/sarif.js";
import { make, tokenLine } from "../support/secrets.js";

const runOf = (project, ...flags) =>
  JSON.parse(project.run("scan", "--format", "sarif", ...flags).stdout).runs[0];
const severities = ({ results, tool }) =>
  results.map(({ ruleId, ruleIndex, level }) => {
    const { id, properties } = tool.driver.rules[ruleIndex];
    return [id === ruleId && id, level, properties["security-severity"]];
  });

test("an excluded finding has a rule that fails no check, beside an exposed one of the same kind", () => {
  expect(severities(runOf(folder({ ".cursorignore": "a\n", a: tokenLine(), b: tokenLine() })))).toEqual([
    ["github-pat/excluded", "note", "2.0"],
    ["github-pat", "error", "9.5"],
  ]);
});

test("so has an existing one", () => {
  const project = repository().commit({ a: tokenLine() });
  project.git("mv", "a", "b");
  expect(severities(runOf(project, "--staged", "--new-only"))).toEqual([
    ["github-pat/existing", "note", "2.0"],
  ]);
});

test("a scan of a part has a category of its own, so that its upload closes no other alert", () => {
  const project = repository().commit({ a: tokenLine() }).commit({ "docs/b": "" });
  const categories = [[], ["."], ["--since", "HEAD~1"], ["docs"]].map(
    (flags) => runOf(project, ...flags).automationDetails?.id,
  );
  expect(categories).toEqual([undefined, undefined, "ctxguard/since/", "ctxguard/docs/"]);
  expect(sarifErrors(JSON.parse(project.run("scan", "docs", "--format", "sarif").stdout))).toBeNull();
});

test("past GitHub's limit the worst are kept, with a notification", () => {
  const lines = Array.from({ length: 26_000 }, () => `db.password=${make("aB3<alnum:20>")}\n`);
  const { results, invocations } = runOf(folder({ "a.properties": lines.join(""), z: tokenLine() }));
  expect([results.length, results.at(-1).ruleId]).toEqual([25_000, "github-pat"]);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toMatch(
    /25,000 results.*findings are left out/,
  );
});
