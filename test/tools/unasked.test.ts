import { fix, lint, scan } from "ctxguard";
import { expect, test } from "vitest";
import { repository } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";
import { deny, judge } from "../support/verdicts.js";

const IGNORED = { ".gitignore": "private/\n" };

test.each([
  ["GEMINI.md", "private/k.md"],
  ["a/b/GEMINI.md", "../../private/k.md"],
  [".agents/skills", "../private"],
])("a file is loaded through the link %s", async (link, target) => {
  const path = link.endsWith("skills") ? "private/a/SKILL.md" : "private/k.md";
  const project = repository({ ...IGNORED, [path]: "", "private/other.md": "" }).link(link, target);
  expect(await judge(project, "gemini-cli", path)).toMatchObject({
    verdict: "exposed",
    unasked: true,
    reason: expect.stringContaining(link),
  });
  expect((await judge(project, "gemini-cli", "private/other.md")).verdict).toBe("excluded");
});

test("imports are followed from a nested, git-ignored file, through a circle and past what cannot be read", async () => {
  const project = repository({
    ...IGNORED,
    "private/GEMINI.md": "@a.md @.. @../../out @missing\r\n",
    "private/a.md": "\ufeff@GEMINI.md @./k\n",
  });
  expect(await judge(project, "gemini-cli", "private/k")).toMatchObject({
    reason: expect.stringContaining("private/a.md imports"),
    warnings: [],
  });
});

test.each([
  ["GEMINI.md", "@private/k\n"],
  ["docs/more.md", "@../private/k\n"],
  ["pkg/GEMINI.md", "@../private/k\n"],
])("a commit that adds an import to %s is blocked", async (file, text) => {
  const project = repository().commit({
    ...IGNORED,
    "GEMINI.md": "@docs/more.md\n",
    "docs/more.md": "",
    "private/k": tokenLine(),
  });
  project.stage({ [file]: text });
  expect((await scan({ cwd: project.root, staged: true })).findings).toMatchObject([
    { path: "private/k", verdict: "exposed", exposedBy: [{ tool: "gemini-cli", was: "excluded" }] },
  ]);
});

test("fix writes no rule for a skill, and says what helps", async () => {
  const path = ".claude/skills/a/SKILL.md";
  const project = repository({ [path]: tokenLine() });
  expect(await fix({ cwd: project.root })).toMatchObject({
    edits: [],
    failed: true,
    files: [{ path, verdict: "exposed", open: [{ remedy: expect.stringContaining("`ctxguard extract`") }] }],
  });
});

test("lint notes a rule that a tool's own loading gets round, and suggests none in vain", async () => {
  const project = repository({
    ".claude/settings.json": deny("Read(*.md)"),
    ".claude/agents/a.md": "",
    ".ctxguard.yml": "protect: [a.md]",
  });
  const { faults, notes } = await lint({ cwd: project.root });
  expect(notes).toContainEqual(
    expect.objectContaining({ code: "loaded-unasked", paths: [".claude/agents/a.md"] }),
  );
  expect(faults.map(({ message, suggestion }) => [message.includes("unasked"), suggestion])).toEqual([
    [true, undefined],
  ]);
});
