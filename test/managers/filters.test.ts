import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { pathsOf, repository } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";

function withLfs() {
  const project = repository();
  project.git("lfs", "install", "--local");
  project.git("lfs", "track", "*.sql");
  return project.commit().stage({ "dump.sql": tokenLine() });
}

test("a file under LFS is read from disk", () => {
  const project = withLfs();
  expect(project.git("show", ":dump.sql")).toContain("git-lfs");
  expect(pathsOf(project.json("scan", "--staged", "--new-only").findings)).toEqual(["dump.sql"]);
  expect(project.commit().json("scan", "--since", "HEAD~1", "--new-only").status).toBe(1);
});

test.each([
  ["gone", (project) => rmSync(project.path("dump.sql"))],
  ["another text", (project) => project.write({ "dump.sql": "x".repeat(project.read("dump.sql").length) })],
  ["only a pointer", (project) => project.write({ "dump.sql": `${project.git("show", ":dump.sql")}\n` })],
])("where the copy on disk is %s, the scan is incomplete", (_, spoil) => {
  const project = withLfs();
  spoil(project);
  expect(project.json("scan", "--staged")).toMatchObject({
    status: 0,
    skipped: [{ reason: "filtered" }],
    summary: { incomplete: true },
  });
  expect(project.run("scan", "--staged", "--fail-on-incomplete")).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("The scan is incomplete"),
    stderr: expect.stringContaining("dump.sql"),
  });
});

test("taking the rule from a file under git-crypt is caught, and is incomplete while it is locked", () => {
  const project = repository({
    ".gitattributes": "secrets/* filter=git-crypt\n",
    ".cursorignore": "secrets/\n",
  });
  project.git("crypt", "init");
  project.commit({ "secrets/k.txt": tokenLine() }).stage({ ".cursorignore": "" });
  expect(pathsOf(project.json("scan", "--staged").findings)).toEqual(["secrets/k.txt"]);
  expect(project.json("scan", "--staged").summary.incomplete).toBe(false);
  project.commit().git("crypt", "lock");
  expect(project.json("scan", "--since", "HEAD~1").summary.incomplete).toBe(true);
});
