import { lint } from "ctxguard";
import { expect, test } from "vitest";
import { folder } from "../support/project.js";
import { tokenLine, utf16 } from "../support/secrets.js";

const ORG = ".github/copilot-content-exclusions.yml";
const lintOf = (files, tools) => lint({ cwd: folder(files).root, tools });

test.each([
  ["key[.txt", "never closed", "key.txt"],
  ["secrets\\", "trailing backslash", "secrets/"],
  ["  .env", "leading space", ".env"],
  [".env # keys", "comment", ".env"],
  ["./config/a.yml", "./", "/config/a.yml"],
  ["/home/user/shop/.env", "absolute path", ".env"],
  ["C:\\shop\\.env", "backslash", ".env"],
  ["!", "lone !", undefined],
])("the slip %j is a fault, though no file meets it", async (pattern, cause, form) => {
  const { faults } = await lintOf({ ".cursorignore": `# rules\n${pattern}\n` });
  expect(faults).toMatchObject([{ file: ".cursorignore", line: 2, message: expect.stringContaining(cause) }]);
  expect(faults[0].suggestion?.pattern).toBe(form);
});

test.each([
  [{ ".claudeignore": "" }, "never-read", ".claudeignore"],
  [{ ".stampignore.json": "{}" }, "never-read", ".stampignore.json"],
  [{ ".rooignore": "", "a/.rooignore": "" }, "never-read", "a/.rooignore"],
  [{ ".cursorignore": utf16("a\n") }, "utf-16", ".cursorignore"],
  [{ ".stampignore": "// note\n{}" }, "unparsable", ".stampignore"],
  [{ ".stampignore": '{"ignore":["a(b"]}' }, "invalid-pattern", ".stampignore"],
  [{ [ORG]: "- secrets/", "secrets/a": "" }, "near-miss", ORG],
  [{ [ORG]: '- "!open.txt"' }, "slip", ORG],
  [{ ".cursorignore": "*.txt\n!a.txt", "a.txt": tokenLine() }, "negation", ".cursorignore"],
  [{ ".geminiignore": "!*.pem", "a.pem": "" }, "negation", ".geminiignore"],
  [{ ".cursorignore": "", ".ctxguard.yml": "protect: [data/]", "data/a": "" }, "protect", ".ctxguard.yml"],
  [{ ".cursorignore": "", ".ctxguard.yml": 'protect: ["*.pem"]' }, "protect", ".ctxguard.yml"],
])("%j has the fault %s", async (files, code, file) => {
  expect((await lintOf(files)).faults).toContainEqual(expect.objectContaining({ code, file }));
});

test.each([
  [
    {
      ".cursorignore":
        "\ufeff.env*\r\n!.env.example\r\n/build/\r\n\\#a\r\n[Bb]in/\r\n**/logs/**\r\nmy\\ file\r\n",
      ".env.example": "A=",
    },
  ],
  [{ ".cursorignore": "*.pem\n!ca.pem", "ca.pem": "BEGIN CERTIFICATE" }],
  [{ ".contextignore": "  k.ts" }],
  [{ ".contextignore": "secrets/  # keys", ".context-harness/a": "" }],
  [{ [ORG]: '- "*.{pem,key}"\n- "/scripts/*"\n- "secret*"\n- "**/.env"' }],
  [
    {
      ".claude/settings.json": JSON.stringify({
        permissions: {
          deny: [
            "Bash(rm *)",
            "Edit(a)",
            "Read(./.env)",
            "Read(~/.ssh/**)",
            "Read(//etc/passwd)",
            "Read(./secrets/**)",
          ],
        },
      }),
    },
  ],
])("%j has no fault", async (files) => expect((await lintOf(files)).faults).toEqual([]));

test("counts and gaps are notes, which do not fail", () => {
  const project = folder({ ".cursorignore": "*.pem\nunused\n", ".rooignore": "", "a.pem": "", "b.pem": "" });
  expect(project.json("lint")).toMatchObject({
    status: 0,
    notes: [
      { code: "match-count", line: 1, count: 2 },
      {
        code: "gap",
        line: 1,
        paths: ["a.pem", "b.pem"],
        message: expect.stringContaining("not from Roo Code"),
      },
      { code: "match-count", line: 2, count: 0 },
    ],
  });
  expect(project.write({ ".rooignore": "./a.pem" }).run("lint")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Use "/a.pem".'),
  });
});
