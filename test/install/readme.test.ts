/** The README's commands and the manual's installs, as typed. Only the place where ctxguard's repository lies is filled in. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BLOCKED } from "../support/hooks.js";
import { folder, freshCopy, npmEnvironment, REPOSITORY, repository } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";

const linesOf = (file) => readFileSync(`${REPOSITORY}/${file}`, "utf8").split("\n");
const INSTALLS = ["README.md", "docs/install.md"]
  .flatMap(linesOf)
  .filter((line) => /^npm install .*ctxguard/.test(line));
const COMMANDS = linesOf("README.md").filter((line) => line.startsWith("ctxguard ") && line.includes(" # "));

test("the README gives installs and commands", () => {
  expect([INSTALLS.length, COMMANDS.length > 4]).toEqual([4, true]);
});

test.each(INSTALLS)("%s", (install) => {
  const source = freshCopy();
  const isGlobal = install.includes("--global");
  const prefix = folder().root;
  const PATH = `${prefix}/bin:${process.env.PATH}`;
  const project = repository({
    ".gitignore": "node_modules\n",
    [isGlobal ? "go.mod" : "package.json"]: "{}",
  }).commit();
  const env = { ...npmEnvironment(), PATH, npm_config_prefix: prefix };
  if (install.includes(".tgz")) source.exec("npm", ["pack"], { env });
  const typed = install
    .replace("https://github.com/OWNER/ctxguard.git", `file://${source.root}`)
    .replace("path/to", source.root);
  const installed = project.exec("bash", ["-c", typed], { env });
  expect(installed.status, installed.output).toBe(0);

  project.write({ "~/.claude/settings.json": "{}" });
  const bare = { env: { PATH, HOME: process.env.HOME } };
  for (const command of COMMANDS) {
    const { status, output } = project.exec("bash", ["-c", `${isGlobal ? "" : "npx --no "}${command}`], bare);
    expect(status, `${command}\n${output}`).toBe(0);
  }
  expect(
    project
      .stage({ k: tokenLine() })
      .exec("git", ["commit", "-m", "change"], { env: { ...process.env, PATH } }),
  ).toMatchObject(BLOCKED);
});
