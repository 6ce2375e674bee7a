import { expect, test } from "vitest";
import { pathsOf, repository } from "../../support/project.js";
import { tokenLine } from "../../support/secrets.js";

const FILE = ".ctxguard-baseline.json";
const entryPaths = (project) => pathsOf(JSON.parse(project.read(FILE)).entries);

function accept(project, files) {
  project.commit(files).run("baseline");
  return project.commit();
}

test("an accepted finding stays accepted when its file moves, and baseline moves the entry", () => {
  const project = accept(repository(), { "a.txt": tokenLine() });
  project.git("mv", "a.txt", "b.txt");
  for (const flags of [["--staged"], []])
    expect(project.json("scan", ...flags)).toMatchObject({ status: 0, warnings: [] });
  project.run("baseline");
  expect(entryPaths(project)).toEqual(["b.txt"]);
  expect(project.stage({ [FILE]: project.read(FILE) }).json("scan", "--staged").warnings).toEqual([]);
});

test("an entry does not follow its file out from under a rule", () => {
  const project = accept(repository(), { ".cursorignore": "a.txt", "a.txt": tokenLine() });
  project.git("mv", "a.txt", "b.txt");
  expect([["--staged"], []].map((flags) => project.run("scan", ...flags).status)).toEqual([1, 1]);
});

test("an entry whose file went earlier covers no copy in a later change", () => {
  const project = accept(repository(), { "b.txt": tokenLine() });
  project.git("mv", "b.txt", "c.txt");
  expect(
    project
      .commit()
      .stage({ "a.txt": project.read("c.txt") })
      .json("scan", "--staged").status,
  ).toBe(1);
});

test("a copy of an accepted finding is new", () => {
  const project = accept(repository(), { "a.txt": tokenLine() });
  expect(project.stage({ "b.txt": project.read("a.txt") }).json("scan", "--staged").status).toBe(1);
});

test.each([
  ["merge", {}],
  ["merge", { "a.txt": tokenLine() }],
  ["diff3", { "z.txt": tokenLine() }],
])("baseline keeps both sides of a %s conflict", (style, earlier) => {
  const project = accept(repository(), earlier);
  project.git("checkout", "-b", "topic");
  accept(project, { "m.txt": tokenLine() }).git("checkout", "main");
  accept(project, { "n.txt": tokenLine() });
  expect(project.exec("git", ["-c", `merge.conflictStyle=${style}`, "merge", "topic"]).output).toContain(
    "CONFLICT",
  );
  expect(project.run("scan")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("`ctxguard baseline` keeps both"),
  });
  // Only the file can tell of this entry now.
  project.git("rm", "-f", "m.txt");
  expect(project.run("baseline").status).toBe(0);
  expect(entryPaths(project)).toEqual([...Object.keys(earlier), "m.txt", "n.txt"].sort());
});
