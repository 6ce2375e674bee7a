import { describe, expect, test } from "vitest";
import { repository } from "../support/project.js";
import { utf16 } from "../support/secrets.js";
import { deny, judge, ORG } from "../support/verdicts.js";

describe("near misses name the form that works", () => {
  test.each([
    ["copilot", { [ORG]: '- "secrets/"' }, "secrets/db.yml", ORG, "**/secrets/**"],
    ["copilot", { [ORG]: '- "config/prod.yml"' }, "config/prod.yml", ORG, "/config/prod.yml"],
    [
      "logicstamp",
      { ".stampignore": '{"ignore":["**/secrets/**"]}' },
      "secrets/k.ts",
      ".stampignore",
      "secrets/*",
    ],
    ["logicstamp", { ".stampignore": "k.ts\n" }, "k.ts", ".stampignore", "k.ts"],
    ["claude-code", { ".claudeignore": ".env" }, ".env", ".claude/settings.json", "Read(.env)"],
    [
      "claude-code",
      { ".claude/settings.json": deny("Read(//secrets/**)") },
      "secrets/k",
      ".claude/settings.json",
      "Read(/secrets/**)",
    ],
    ["cursor", { ".cursorignore": utf16(".env\r\n") }, ".env", ".cursorignore", ".env"],
    ["claude-code", { ".claude/settings.json": deny(".env") }, ".env", ".claude/settings.json", "Read(.env)"],
    [
      "claude-code",
      { ".claude/settings.json": deny("read(.env") },
      ".env",
      ".claude/settings.json",
      "Read(.env)",
    ],
    [
      "claude-code",
      { ".claude/settings.json": '{"deny":["Read(.env)"]}' },
      ".env",
      ".claude/settings.json",
      "Read(.env)",
    ],
    ["cursor", { ".cursorignore": "./.env" }, ".env", ".cursorignore", "/.env"],
    ["cursor", { ".cursorignore": ".env  # keys" }, ".env", ".cursorignore", ".env"],
    ["cursor", { ".cursorignore": "*.{pem,key}" }, "a.key", ".cursorignore", "*.key"],
    [
      "cursor",
      { ".cursorignore": "config\\prod.yml" },
      "config/prod.yml",
      ".cursorignore",
      "/config/prod.yml",
    ],
    ["roo", { "api/.rooignore": "*.cfg" }, "api/a.cfg", ".rooignore", "/api/**/*.cfg"],
  ])("%s with %j", async (tool, files, path, file, pattern) => {
    expect(await judge(repository(files), tool, path)).toMatchObject({
      verdict: "exposed",
      nearMisses: [{ line: 1, suggestion: { file, pattern } }],
    });
  });

  test("a rule that is about other files is none", async () => {
    expect(
      (await judge(repository({ [ORG]: '- "/scripts/*"' }), "copilot", "scripts/ci/a.sh")).nearMisses,
    ).toBeUndefined();
  });
});
