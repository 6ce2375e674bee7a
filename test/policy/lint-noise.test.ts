import { expect, test } from "vitest";
import { folder } from "../support/project.js";

test("match counts are shown only on request", () => {
  const project = folder({ ".cursorignore": "dist\n*.log\n", "a.log": "" });
  expect(project.run("lint").stdout).not.toContain("matches");
  expect(project.run("lint", "--verbose").stdout).toContain('"*.log" matches 1 file');
  expect(project.json("lint").notes).toHaveLength(2);
});

test("a template's ignore file under skip: is no fault, while the project's own still is", () => {
  const files = {
    ".claude/settings.json": "{,}",
    "templates/a/.claudeignore": ".env\n",
    "templates/a/.env": "",
  };
  const faulty = (more) =>
    new Set(
      folder({ ...files, ...more })
        .json("lint")
        .faults.map(({ file }) => file),
    );
  expect(faulty({}).size).toBe(2);
  expect([...faulty({ ".ctxguard.yml": "skip: [templates/, .claude/]\n" })]).toEqual([
    ".claude/settings.json",
  ]);
});

test("a negation shows what a rule does not mean, even in a file that is never read", () => {
  const project = folder({
    ".claudeignore": ".env.*\n!.env.example\n",
    ".env.example": "",
    ".env.local": "",
  });
  expect(project.json("lint").faults.flatMap(({ paths = [] }) => paths)).toEqual([".env.local"]);
});

test.each([[{}], [{ "conf/db.properties": "" }]])("an ending without its star is a fault: %j", (files) => {
  expect(
    folder({ ".cursorignore": ".properties\n.env\n.idea\n", ...files }).json("lint").faults,
  ).toMatchObject([{ line: 1, suggestion: { pattern: "*.properties" } }]);
});

test.each([
  [".claude/settings.json", { ignorePatterns: ["*.pem"] }, /permissions\.deny, as in "Read\(.*\*\.pem\)"/],
  [
    ".claude/settings.json",
    { permission: { deny: ["Read(./.env)"] } },
    /permissions\.deny, as in "Read\(.*\.env\)"/,
  ],
  [
    ".claude/settings.json",
    { permissions: { denyRead: [".env"] } },
    /permissions\.deny, as in "Read\(.*\.env\)"/,
  ],
  [".zed/settings.json", { privateFiles: ["*.pem"] }, /private_files, as in ".*\*\.pem"/],
  [
    ".gemini/settings.json",
    { context: { fileFiltering: { exclude: ["*.pem"] } } },
    /\.geminiignore, as in "\*\.pem"/,
  ],
  [".proxyai/settings.json", { exclude: [".env"] }, /in ignore, as in/],
  [".stampignore", { ignore: [], exclude: ["a.ts"] }, /in ignore, as in/],
])("in %s, %j is a fault with the form that works", (file, settings, form) => {
  expect(folder({ [file]: JSON.stringify(settings) }).json("lint").faults).toMatchObject([
    { code: "never-read", file, message: expect.stringMatching(form) },
  ]);
});

test("keys that are about something else are left alone", () => {
  const project = folder({
    ".claude/settings.json": JSON.stringify({
      sandbox: { filesystem: { denyRead: [".env"] } },
      deniedMcpServers: ["a"],
    }),
    ".gemini/settings.json": JSON.stringify({ excludeTools: ["a"], tools: { exclude: ["b"] } }),
  });
  expect(project.json("lint").faults).toEqual([]);
});

test("a tool's condition on the protected patterns takes one note", () => {
  const project = folder({
    ".ctxguard.yml": "protect: [a.key, b.key, c.key]\n",
    ".copilotignore": "*.key\n",
  });
  expect(project.run("lint").stdout).toMatch(/2 more\s+patterns.*No faults, 1 note/s);
});
