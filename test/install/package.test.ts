import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { office, tar } from "../support/containers.js";
import { folder, freshCopy, npmEnvironment, REPOSITORY, repository } from "../support/project.js";
import { token, tokenLine } from "../support/secrets.js";

function npm(project, ...args) {
  const result = project.exec("npm", args, { env: npmEnvironment() });
  expect(result.status, result.output).toBe(0);
  return result.stdout.trim();
}

test("the installed package reports a git-ignored .env until every tool excludes it, and serves as a library", () => {
  const source = freshCopy();
  const project = repository({
    "package.json": '{"type":"module"}',
    ".gitignore": ".env\nnode_modules\n",
    ".env": tokenLine(),
  });
  npm(project, "install", "--save-dev", source.path(npm(source, "pack")));
  const npx = (...args) =>
    project.exec("npx", ["--no", "ctxguard", ...args], { env: { ...npmEnvironment(), HOME: folder().root } });
  expect(npx("scan")).toMatchObject({ status: 1, stdout: expect.stringContaining("✖ .env") });

  project.write({
    ".cursorignore": ".env",
    ".github/copilot-content-exclusions.yml": "- .env",
    ".claude/settings.json": '{"permissions":{"deny":["Read(.env)"]}}',
  });
  expect(npx("scan", "--fail-on", "conditional")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 excluded"),
  });
  expect(project.commit().commit() && npx("scan", "--since", "HEAD~1").status).toBe(0);

  expect(project.read("node_modules/ctxguard/dist/THIRD-PARTY-NOTICES.txt")).toMatch(
    /^commander \d[\s\S]*Permission is hereby granted/m,
  );
  project.write({ "a.tgz": tar({ "a.docx": office("docx", { NOTE: token() }) }, "-z") });
  expect(npx("scan", "a.tgz").stdout).toContain("inside a.docx!/word/comments.xml");
  rmSync(project.path("a.tgz"));

  project.write({
    "use.ts":
      'import { explain, scan, type Verdict } from "ctxguard";\nconst { findings } = await scan({ threads: 2 });\nconst verdict: Verdict = (await explain({ paths: [".env"] })).files[0].verdict;\nconsole.log(findings.length, verdict);\n',
  });
  expect(
    project.exec(`${REPOSITORY}/node_modules/.bin/tsc`, [
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "use.ts",
    ]).output,
  ).toBe("");
  expect(project.exec(process.execPath, ["use.js"]).output).toBe("1 excluded\n");
});
