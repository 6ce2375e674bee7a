import { expect, test } from "vitest";
import { folder, pathsOf, repository } from "../support/project.js";
import { make } from "../support/secrets.js";

const line = () => make("DB_PASSWORD=Maple<digit:4>!\n");
const reportedIn = (project, ...args) => pathsOf(project.json("scan", ...args).findings);

test("a test's password is low, and is counted and shown on request", () => {
  const project = repository().commit({ "tests/a.env": line() });
  expect(project.json("scan")).toMatchObject({ status: 0, findings: [], summary: { belowSeverity: 1 } });
  expect(project.json("scan", "--min-severity", "low").findings).toMatchObject([{ severity: "low" }]);
});

test.each([
  ["a .gitignore", () => repository({ ".gitignore": "*.env" })],
  ["a nested .gitignore", () => repository({ "tests/.gitignore": "/a.env" })],
  ["info/exclude", () => repository().write({ ".git/info/exclude": "tests/a.*" })],
  ["the user's excludes", () => repository({ "~/.config/git/ignore": "a.env" })],
  ["a .gitignore outside git", () => folder({ ".gitignore": "*.env" })],
])("it keeps its severity in a file that %s covers", (_, create) => {
  expect(
    create().write({ "tests/a.env": line(), "tests/b.txt": line() }).json("scan").findings,
  ).toMatchObject([{ path: "tests/a.env", severity: "high" }]);
});

test("a file that is forced into the index counts as ignored until it is committed", () => {
  const project = repository().commit({ ".gitignore": "*.env" }).stage({ "tests/a.env": line() });
  expect([reportedIn(project, "--staged"), reportedIn(project)]).toEqual([["tests/a.env"], ["tests/a.env"]]);
  expect(reportedIn(project.commit())).toEqual([]);
});

test("a link in a test folder does not quiet the file that it leads to", () => {
  expect(reportedIn(folder({ ".env": line() }).link("tests/.env", "../.env"))).toEqual([
    ".env",
    "tests/.env",
  ]);
});

test("a project's own rule is taken at its word", () => {
  const project = folder({
    ".ctxguard.yml": "rules: [{id: own, pattern: 'own_\\w{20}', check: random}]",
    "tests/a": make("own_<alnum:20>"),
  });
  expect(reportedIn(project)).toEqual(["tests/a"]);
});
