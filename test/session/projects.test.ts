import { expect, test } from "vitest";
import { FORMATS } from "../../src/report/index.js";
import { folder, pathsOf, repository } from "../support/project.js";
import { sarifErrors } from "../support/sarif.js";
import { token, tokenLine } from "../support/secrets.js";
import { flowing } from "../support/terminal.js";

function holding(parent, repositories) {
  for (const [name, files] of Object.entries(repositories)) {
    parent.git("init", "-q", name);
    parent.at(name).write(files);
  }
  return parent;
}

const two = (parent = folder()) =>
  holding(parent, {
    api: { ".env": tokenLine(), ".ctxguard.yml": "tools: [cursor]" },
    web: { ".env": tokenLine(), ".ctxguard.yml": "tools: [roo]" },
  });

test.each([
  ["a plain folder", folder, ".", ["web", "api/"], ["api", "web"]],
  ["another repository", repository, ".", ["api", "web"], ["api", "web"]],
  ["one of them", folder, "api", [".", "../web/.env"], [".", "../web"]],
])("from %s, each repository is judged by its own rules and config", (_, make, cwd, named, roots) => {
  const parent = two(make({ ".cursorignore": ".env", ".rooignore": ".env" }));
  expect(parent.at(cwd).json("scan", ...named)).toMatchObject({
    status: 1,
    version: 1,
    tools: ["cursor", "roo"],
    findings: roots.map((root) => ({ path: `${root}/.env`.replace(/^\.\//, ""), verdict: "exposed" })),
    projects: [
      { root: roots[0], tools: ["cursor"], summary: { exposed: 1 } },
      { root: roots[1], tools: ["roo"], summary: { exposed: 1 } },
    ],
    summary: { exposed: 2 },
  });
});

test("fix and baseline write in each repository, and nothing in the folder above", () => {
  const parent = two();
  expect(parent.json("fix", "api/.env", "web/.env", "--tools", "cursor").edits).toMatchObject([
    { file: "api/.cursorignore", added: ["/.env"] },
    { file: "web/.cursorignore", added: ["/.env"] },
  ]);
  expect(parent.json("scan", "api", "web").findings).toMatchObject([
    { verdict: "excluded", tools: { cursor: { source: { file: "api/.cursorignore" } } } },
    { verdict: "exposed" },
  ]);
  expect(parent.run("baseline", "api", "web").stdout).toContain("web/.ctxguard-baseline.json has 1 entry");
  expect([
    parent.at("web").run("scan").status,
    parent.has(".cursorignore"),
    parent.has(".ctxguard-baseline.json"),
  ]).toEqual([0, false, false]);
});

test("lint, explain and files go by each repository too", () => {
  const parent = two().write({ "api/.cursorignore": ".env", "web/.rooignore": "./.env" });
  expect(parent.json("lint", "api", "web")).toMatchObject({
    status: 1,
    faults: [{ file: "web/.rooignore" }],
  });
  expect(parent.run("lint", "api").status).toBe(0);
  expect(parent.json("explain", "api/.env", "web/.env").files).toMatchObject([
    { verdict: "excluded" },
    { verdict: "exposed" },
  ]);
  expect(parent.run("files", "api/.env", "web/.env").stdout).toBe("web/.env\n");
});

test("each fails by its own failOn, in every format, and groups of values stay apart", () => {
  const twice = (value) => tokenLine(value).repeat(2);
  const parent = two().write({
    "api/.ctxguard.yml": "failOn: never",
    "api/.env": twice(token()),
    "web/.env": twice(token()),
  });
  const { findings, projects } = parent.json("scan", "api", "web");
  expect([findings.map(({ valueGroup }) => valueGroup), projects.map(({ failed }) => failed)]).toEqual([
    [1, 1, 2, 2],
    [false, true],
  ]);
  const reports = Object.fromEntries(
    FORMATS.map((format) => [format, parent.run("scan", "api", "web", "--format", format).stdout]),
  );
  for (const report of Object.values(reports)) expect(report).toMatch(/api\/\.env.*web\/\.env/s);
  expect(sarifErrors(JSON.parse(reports.sarif))).toBeNull();
  expect(reports.text).toMatch(/✖ web +2 secrets exposed.*\n✔ api/);
  expect(reports.text).toContain("ctxguard fix api/.env web/.env");
});

test("a fault names its repository, and what was written before it", () => {
  const parent = two().write({ "web/.ctxguard.yml": "failOn: [" });
  expect(parent.run("fix", "api", "web")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/in web: \.ctxguard\.yml:1.*done before it: api/),
  });
});

test("plain folders with rules of their own are projects too, unless the current one has rules", () => {
  const parent = folder({
    "a/.cursorignore": ".env",
    "a/.env": tokenLine(),
    "b/.rooignore": "",
    "c.txt": "",
  });
  expect(parent.json("scan", "a", "b", "c.txt").projects).toMatchObject([
    { root: "." },
    { root: "a" },
    { root: "b" },
  ]);
  expect(parent.write({ ".cursorignore": "" }).json("scan", "a", "b").projects).toBeUndefined();
});

test("submodules stay parts of their parent", () => {
  const parent = repository({ ".cursorignore": ".env" });
  for (const name of ["a", "b"])
    parent.git("submodule", "add", repository().commit({ ".env": tokenLine() }).root, name);
  const { projects, findings, status } = parent.json("scan", "a", "b");
  expect([projects, pathsOf(findings), status]).toEqual([undefined, ["a/.env", "b/.env"], 0]);
});

test.each(["scan", "fix", "baseline"])(
  "%s in a plain folder says how to name the repositories in it",
  (command) => {
    expect(flowing(two().run(command).stdout)).toContain(`run \`ctxguard ${command} api web\``);
  },
);
