import { describe, expect, test } from "vitest";
import { pathsOf, repository } from "../../support/project.js";
import { token, tokenLine } from "../../support/secrets.js";
import { flowing } from "../../support/terminal.js";

const line = tokenLine();
const withPast = () =>
  repository().commit({
    ".cursorignore": "private/\n",
    "old.txt": line,
    "other.txt": "text\n",
    "private/kept.txt": tokenLine(),
  });

const SCOPES = {
  "--staged": (project, ...flags) => {
    project.git("add", "-A");
    return project.json("scan", "--staged", ...flags);
  },
  "--since": (project, ...flags) => project.commit().json("scan", "--since", "HEAD~1", ...flags),
};

describe.each(Object.entries(SCOPES))("%s --new-only", (_, judge) => {
  test.each([
    ["a comment", (project) => project.write({ "old.txt": `# why\n${line}` })],
    ["a renamed setting", (project) => project.write({ "old.txt": `GH_${line}` })],
    ["a move", (project) => project.git("mv", "old.txt", "new.txt")],
    [
      "a move with an edit",
      (project) => project.git("rm", "old.txt") && project.write({ "a/new.txt": `x\ny\nz\n${line}` }),
    ],
    ["a move to another file", (project) => project.write({ "old.txt": "", "other.txt": line })],
    ["a move under a rule", (project) => project.git("mv", "old.txt", "private/")],
  ])("passes %s", (_, edit) => {
    const project = withPast();
    edit(project);
    expect(judge(project, "--new-only", "--fail-on", "any")).toMatchObject({
      status: 0,
      findings: [{ existing: true }],
      summary: { exposed: 0, excluded: 0, existing: 1 },
    });
  });

  test.each([
    [
      "a new value beside an old one",
      (project) => project.write({ "old.txt": line + tokenLine() }),
      "old.txt",
    ],
    ["a changed value", (project) => project.write({ "old.txt": tokenLine() }), "old.txt"],
    ["a copy", (project) => project.write({ "copy.txt": line }), "copy.txt"],
    ["a move from under a rule", (project) => project.git("mv", "private/kept.txt", "kept.txt"), "kept.txt"],
    ["a rule's removal", (project) => project.write({ ".cursorignore": "" }), "private/kept.txt"],
  ])("fails %s", (_, edit, path) => {
    const project = withPast();
    edit(project);
    const { status, findings } = judge(project, "--new-only");
    expect([status, pathsOf(findings.filter(({ existing }) => !existing))]).toEqual([1, [path]]);
  });
});

test("old findings take one line, and without the flag the report says how to stop failing on them", () => {
  const project = withPast().stage({ "old.txt": `# why\n${line}` });
  const quiet = project.run("scan", "--staged", "--new-only").stdout;
  expect(quiet.split("\n").filter((text) => text.includes("old.txt"))).toEqual([
    "Already there, so not failing: 1 finding (old.txt).",
  ]);
  const { status, stdout } = project.run("scan", "--staged");
  expect(status).toBe(1);
  expect(flowing(stdout)).toMatch(/\[was there before\].*1 finding was there before this change.*--new-only/);
  expect(project.json("scan", "--staged").findings[0].existing).toBeUndefined();
});

test("changes: is for changes alone, and a flag beats it", () => {
  const project = withPast().commit({ ".ctxguard.yml": "changes: { newOnly: true, failOn: any }\n" });
  expect(project.json("scan").failOn).toBe("exposed");
  project.stage({ "old.txt": `# why\n${line}` });
  expect([[], ["--no-new-only"]].map((flags) => project.run("scan", "--staged", ...flags).status)).toEqual([
    0, 1,
  ]);
  project.stage({ "private/new.txt": tokenLine() });
  expect(
    [[], ["--fail-on", "exposed"]].map((flags) => project.run("scan", "--staged", ...flags).status),
  ).toEqual([1, 0]);
});

test("a merge brings nothing new but what is typed into it", () => {
  const project = withPast();
  project.git("checkout", "-b", "topic");
  project.commit({ "theirs.txt": tokenLine() }).git("checkout", "main");
  project.commit({ "ours.txt": "" }).git("merge", "--no-commit", "topic");
  expect(project.json("scan", "--staged", "--new-only")).toMatchObject({
    status: 0,
    summary: { existing: 1 },
  });
  expect(project.stage({ "ours.txt": tokenLine() }).json("scan", "--staged", "--new-only").status).toBe(1);
});

test("a link that is turned to an excluded secret is new", () => {
  const project = withPast().link("link", "other.txt").commit();
  project.git("rm", "link");
  project.link("link", "private/kept.txt").git("add", "link");
  expect(project.json("scan", "--staged", "--new-only").status).toBe(1);
});

test("on a first commit everything is new", () => {
  expect(repository().stage({ a: token() }).json("scan", "--staged", "--new-only").status).toBe(1);
});

test.each(["--new-only", "--trust-base"])("%s without a change is an error", (flag) => {
  expect(repository().run("scan", flag)).toMatchObject({
    status: 2,
    stderr: `ctxguard: ${flag} needs --staged or --since\n`,
  });
});

test("a rule file that is only intended counts as untracked", () => {
  const project = repository()
    .commit()
    .stage({ "k.txt": line, empty: "" })
    .write({ ".cursorignore": "k.txt\n" });
  const untracked = project.json("scan", "--staged");
  project.git("add", "-N", ".cursorignore");
  expect(project.json("scan", "--staged")).toEqual(untracked);
  expect(untracked).toMatchObject({ status: 0, summary: { excluded: 1, files: 2 } });
});
