/** One tarball, on Nodes that did not pack it. They share a home folder, so each meets the others' caches. */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { placeholder } from "../support/guard.js";
import { BLOCKED, PASSED } from "../support/hooks.js";
import { condaPrograms } from "../support/programs.js";
import { folder, freshCopy, npmEnvironment, repository } from "../support/project.js";
import { token, tokenLine } from "../support/secrets.js";

const VERSIONS = (process.env.NODES ?? "20.19 22 24").split(" ");

test(`scan, a commit and a guard call work on Node ${VERSIONS.join(", ")}`, { timeout: 900_000 }, () => {
  const source = freshCopy();
  const tarball = source.path(source.exec("npm", ["pack"], { env: npmEnvironment() }).stdout.trim());
  const home = folder().root;
  for (const version of VERSIONS) {
    const PATH = `${condaPrograms(`nodejs=${version}`)}:/usr/bin:/bin`;
    const value = token();
    const project = repository({
      "package.json": "{}",
      ".gitignore": "node_modules\n.env\n",
      ".env": tokenLine(value),
    });
    const shell = (line, more) => project.exec("sh", ["-c", line], { env: { PATH, HOME: home }, ...more });
    expect(shell(`npm install --save-dev ${tarball}`, { env: { ...npmEnvironment(), PATH } }).status).toBe(0);
    expect(shell("node -v").stdout).toMatch(`v${version}.`);

    // The first run makes the cache, and the second starts from it.
    for (const colour of [0, 1])
      expect(shell(`FORCE_COLOR=${colour} node_modules/.bin/ctxguard scan`), version).toMatchObject({
        ...BLOCKED,
        stderr: "",
      });

    // V8 took it back, so the count of runs went up.
    const caches = readdirSync(`${home}/.cache/ctxguard/compiled`).filter((name) =>
      name.startsWith(`v${version}.`),
    );
    expect(
      caches.map((name) => readFileSync(`${home}/.cache/ctxguard/compiled/${name}`)[0]),
      version,
    ).toEqual([2]);

    expect(shell("npx --no ctxguard init --guard --tools claude-code").status).toBe(0);
    const commit = "git add -A && git -c user.name=test -c user.email=test@example.com commit -m change";
    expect(shell(commit), version).toMatchObject(PASSED);
    project.write({ "pay.js": tokenLine() });
    expect(shell(commit), version).toMatchObject(BLOCKED);

    const [{ command }] = JSON.parse(project.read(".claude/settings.json")).hooks.PostToolUse[0].hooks;
    const input = JSON.stringify({ hook_event_name: "PostToolUse", tool_input: {}, tool_response: value });
    expect(JSON.parse(shell(command, { input }).stdout).hookSpecificOutput.updatedToolOutput).toBe(
      placeholder("github-pat"),
    );
    expect(shell("npx --no ctxguard guard status"), version).toMatchObject({ status: 0, stderr: "" });
  }
});
