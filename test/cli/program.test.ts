import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folder, REPOSITORY } from "../support/project.js";

test.each([
  [{}, ["scan", "nowhere"], "nowhere: no such file or folder"],
  [{}, ["scan", "--frobnicate"], "unknown option '--frobnicate'"],
  [{}, ["scan", "--fail-on", "sometimes"], "Allowed choices"],
  [{}, ["scan", "--tools", "curser"], 'did you mean "cursor"?'],
  [{}, ["scan", "--threads", "x"], "whole number"],
  [{}, ["scan", "--staged", "--since", "main"], "cannot be used together"],
  [{}, ["scan", "--org-exclusions", "org.yml"], "cannot read org.yml"],
  [{}, ["scan", "--output", "no/such/report"], "cannot write no/such/report"],
  [{}, ["explain"], "missing required argument"],
  [{ ".ctxguard.yml": "tools: [" }, ["scan", "--fail-on", "never"], ".ctxguard.yml:1:"],
  [
    { ".github/copilot-content-exclusions.yml": "a: 1\n*: [x]" },
    ["scan"],
    "copilot-content-exclusions.yml:2:",
  ],
  [
    { ".ctxguard-baseline.json": '{\n"version": 9}' },
    ["scan"],
    ".ctxguard-baseline.json:2: version must be 1",
  ],
])("%j with %j gives exit 2 and one line", (files, args, message) => {
  expect(folder(files).run(...args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^ctxguard: [^\n]+\n$/),
    output: expect.stringContaining(message),
  });
});

test("tools, rules, --version and --help", () => {
  const project = folder({ ".rooignore": "" });
  const { tools } = project.json("tools");
  expect([tools.length, tools.filter(({ inUse }) => inUse).map(({ id }) => id)]).toEqual([26, ["roo"]]);
  expect(project.json("rules").rules).toContainEqual(
    expect.objectContaining({ id: "github-pat", severity: "critical" }),
  );
  expect(project.run("--version").stdout.trim()).toBe(
    JSON.parse(readFileSync(`${REPOSITORY}/package.json`, "utf8")).version,
  );
  expect(project.run("scan", "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Examples:"),
  });
});

test("--help groups the commands by job, and each has an example", () => {
  const help = (...path) => folder().run(...path, "--help").stdout;
  const [groups] = help().split("\nExamples:");
  expect(groups.match(/^[A-Z][a-z ]+(?=:$)/gm)).toEqual([
    "Options",
    "Find",
    "Fix",
    "Guard",
    "Audit",
    "Set up",
    "Look up",
  ]);
  const commands = [
    ...groups.match(/(?<=^ {2})(?!help)\w+/gm),
    "guard install",
    "guard uninstall",
    "guard status",
  ];
  expect(commands).toHaveLength(17);
  for (const command of commands)
    expect(help(...command.split(" "))).toContain(`Examples:\n  ctxguard ${command}`);
});
