import { expect, test } from "vitest";
import { repository } from "../../support/project.js";
import { tokenLine } from "../../support/secrets.js";

const hidden = ({ warnings }) => warnings.filter(({ code }) => code === "hidden-by-change");
const config = (text) => (project) => project.write({ ".ctxguard.yml": text });

test.each([
  ["skip:", config("skip: [new.txt]\n"), "new.txt"],
  ["allow:", config("allow: [{ path: new.txt }]\n"), "new.txt"],
  ["disableRules:", config("disableRules: [github-pat]\n"), "new.txt"],
  ["failOn:", config("failOn: never\n"), ".ctxguard.yml"],
  ["a baseline entry", (project) => project.run("baseline"), "new.txt"],
])("a change that brings a token and %s is told, and fails under --trust-base", (_, hide, file) => {
  const project = repository().commit({ ".cursorignore": "" }).write({ "new.txt": tokenLine() });
  hide(project);
  project.git("add", "-A");
  const staged = project.json("scan", "--staged");
  const since = project.commit().json("scan", "--since", "HEAD~1");
  for (const result of [staged, since])
    expect([result.status, hidden(result)]).toMatchObject([0, [{ file }]]);
  expect(project.run("scan", "--since", "HEAD~1", "--format", "markdown").stdout).toContain(
    "this change's edit",
  );
  expect(project.json("scan", "--since", "HEAD~1", "--trust-base").status).toBe(1);
});

test("an allow comment is told when it comes, and not afterwards", () => {
  const marked = tokenLine().replace("\n", " # ctxguard:allow\n");
  const project = repository().commit().stage({ a: marked });
  expect(hidden(project.json("scan", "--staged"))).toMatchObject([{ file: "a", line: 1 }]);
  expect(
    hidden(
      project
        .commit()
        .stage({ a: `\n${marked}` })
        .json("scan", "--staged"),
    ),
  ).toEqual([]);
});

test("an edit to the config is told for files that the change does not touch", () => {
  const project = repository()
    .commit({ "old.txt": tokenLine() })
    .stage({ ".ctxguard.yml": "skip: [old.txt]\n" });
  expect(hidden(project.json("scan", "--staged"))).toMatchObject([{ file: "old.txt" }]);
});

test("what the base hid already is no news", () => {
  const project = repository()
    .commit({ ".ctxguard.yml": "skip: [a]\n" })
    .stage({ a: tokenLine(), ".ctxguard.yml": "# why\nskip: [a]\n" });
  expect(hidden(project.json("scan", "--staged"))).toEqual([]);
});

test("an edit that hides a git-ignored file which the change exposes is told", () => {
  const project = repository().commit({ ".gitignore": ".env", ".cursorignore": ".env", ".env": tokenLine() });
  project.stage({ ".cursorignore": "", ".ctxguard.yml": "skip: [.env]\n" });
  expect(hidden(project.json("scan", "--staged"))).toMatchObject([{ file: ".env" }]);
});

test("an edit to the file that the config links to is told", () => {
  const project = repository()
    .link(".ctxguard.yml", "ci.yml")
    .commit({ "ci.yml": "" })
    .commit({ a: tokenLine(), "ci.yml": "skip: [a]\n" });
  expect(hidden(project.json("scan", "--since", "HEAD~1"))).toMatchObject([{ file: "a" }]);
});

test("a move under skip: is told", () => {
  const project = repository().commit({ ".ctxguard.yml": "skip: [b]\n", a: tokenLine() });
  project.git("mv", "a", "b");
  expect(hidden(project.json("scan", "--staged"))).toMatchObject([{ file: "b" }]);
});

test("an accepted secret that loses its rule is told", () => {
  const project = repository().commit({ ".cursorignore": "a", a: tokenLine() });
  project.run("baseline");
  expect(hidden(project.commit().stage({ ".cursorignore": "" }).json("scan", "--staged"))).toMatchObject([
    { file: "a" },
  ]);
});
