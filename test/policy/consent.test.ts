import { expect, test } from "vitest";
import { repository } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";
import { flowing, onTerminal } from "../support/terminal.js";

const WORK = [".github/workflows/a.yml", "CLAUDE.local.md", "README.md", "src/pay.ts", "yarn.lock"];
const leaky = () =>
  repository().commit({
    ".cursorignore": "",
    ...Object.fromEntries([".env", ...WORK].map((path) => [path, tokenLine()])),
  });
const rulesIn = (project) => project.read(".cursorignore").split("\n").filter(Boolean);

test.each([
  ["n\n", [], 1, 1],
  ["\n", [], 1, 1],
  ["y\n", [], 0, 6],
  ["", ["--yes"], 0, 6],
])("on a terminal, fix asks before it hides what people work on: %j %j", (typed, flags, status, rules) => {
  const project = leaky();
  const result = onTerminal(project, ["fix", ...flags], typed);
  expect([result.status, rulesIn(project).length, rulesIn(project)[0]]).toEqual([status, rules, "/.env"]);
  expect(flowing(result.screen).includes(`${WORK.join(" ")} Hide them? [y/N]`)).toBe(flags.length === 0);
});

test("nothing is asked without a terminal, in a dry run, or about an env file", () => {
  expect(leaky().run("fix")).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("hides all of it"),
  });
  for (const args of [["--dry-run"], [".env"]]) {
    const { status, screen } = onTerminal(leaky(), ["fix", ...args]);
    expect([status, screen.includes("[y/N]")]).toEqual([0, false]);
  }
});

const indexed = () =>
  repository().commit({
    ".cursorindexingignore": "pictures\n",
    ".cursorignore": "private\n",
    ".rooignore": "",
    ...Object.fromEntries(Array.from({ length: 122 }, (_, index) => [`pictures/${index}.png`, ""])),
  });

test.each([
  ["n\n", "private\n"],
  ["y\n", expect.stringContaining("pictures")],
])("--unify asks before an indexing rule stops reads: %j", (typed, rules) => {
  const project = indexed();
  expect(flowing(onTerminal(project, ["fix", "--unify"], typed).screen)).toMatch(
    /"pictures".*stops Roo Code from reading.*Carry them over\? \[y\/N\]/,
  );
  expect(project.read(".rooignore")).toEqual(rules);
});

test("--unify says so first, reports briefly, and gives no tool its own rule again", () => {
  const project = indexed();
  const { status, stdout } = project.run("fix", "--unify");
  expect([status, stdout.split("\n").length < 20]).toEqual([0, true]);
  expect(flowing(stdout)).toMatch(/only for a search index.*\+\+\+ .*122 files with no secret found: closed/);
  expect(project.json("fix", "--unify")).toMatchObject({ status: 0, edits: [] });
  expect(project.read(".cursorignore")).toBe("private\n");
  expect(project.run("lint").stdout).not.toContain("--unify");
});

test("a rule in a git-ignored file holds on this machine only", () => {
  const project = repository()
    .commit({ ".gitignore": ".claude/\n.env\n", "CLAUDE.md": "" })
    .write({ ".env": tokenLine() });
  const { files, warnings } = project.json("fix");
  expect(warnings).toMatchObject([{ code: "unshared-rules", file: ".claude/settings.json" }]);
  expect(files).toMatchObject([
    { verdict: "conditional", open: [{ reason: expect.stringContaining("this machine") }] },
  ]);
  expect(project.json("fix").edits).toEqual([]);
  expect(project.json("scan").findings[0].verdict).toBe("conditional");
  project.git("add", "-f", ".claude");
  expect(project.json("scan").findings[0].verdict).toBe("excluded");
});
