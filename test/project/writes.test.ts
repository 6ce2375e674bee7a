/** Runs that overlap, are killed, are root's, or meet a read-only disk. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, chmodSync, cpSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import { fix } from "ctxguard";
import { expect, test } from "vitest";
import { bareEnvironment } from "../support/guard.js";
import { CLI, folder, pathsOf, repository } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";

const preload = (code) => [
  "--require",
  folder({ "a.cjs": `const fs = require("fs");\n${code}` }).path("a.cjs"),
];

/** Each is slow to put a file in place, so that without turns all would have read the old one. */
async function atOnce(project, commands) {
  const slow = preload(`const { renameSync } = fs;
    fs.renameSync = (...paths) => { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200); renameSync(...paths); };`);
  const options = { cwd: project.root, env: bareEnvironment(), stdio: "ignore" };
  const children = commands.map((args) => spawn(process.execPath, [...slow, CLI, ...args], options));
  return (await Promise.all(children.map((child) => once(child, "exit")))).map(([status]) => status);
}

const FILES = ["a/.env", "b/.env", "c/.env"];
const withSecrets = () => Object.fromEntries(FILES.map((path) => [path, tokenLine()]));

test.each([repository, folder])("baselines made at once keep every entry, in a %o", async (make) => {
  const project = make(withSecrets());
  expect(
    await atOnce(
      project,
      FILES.map((path) => ["baseline", path]),
    ),
  ).toEqual([0, 0, 0]);
  expect(pathsOf(JSON.parse(project.read(".ctxguard-baseline.json")).entries)).toEqual(FILES);
});

test("fixes and the guard's install at once keep all that each added to one file", async () => {
  const project = repository({ ...withSecrets(), ".claude/settings.json": "{}" });
  const commands = [...FILES.map((path) => ["fix", path]), ["guard", "install"]];
  expect(await atOnce(project, commands)).toEqual([0, 0, 0, 0]);
  const { permissions, hooks } = JSON.parse(project.read(".claude/settings.json"));
  expect([permissions.deny.length, "PostToolUse" in hooks]).toEqual([3, true]);
});

test("a rule that a person saves while fix waits for an answer is kept", async () => {
  const project = repository().commit({ "a.ts": tokenLine(), ".cursorignore": "" });
  const confirm = async () => {
    if (!project.read(".cursorignore")) appendFileSync(project.path(".cursorignore"), "mine\n");
    return true;
  };
  await fix({ cwd: project.root, confirm });
  expect(project.read(".cursorignore")).toMatch(/^mine\n.*a\.ts/s);
});

const filesIn = ({ root }) =>
  Object.fromEntries(
    readdirSync(root, { recursive: true })
      .filter((path) => lstatSync(`${root}/${path}`).isFile())
      .map((path) => [path, readFileSync(`${root}/${path}`, "latin1")]),
  );

test.each([
  ["init", "--guard", "--tools", "claude-code"],
  ["fix", "--tools", "cursor,claude-code"],
  ["baseline"],
])("killed at any write, %s can be run again, and leaves what an unbroken run does", (...args) => {
  const start = repository({ ".env": tokenLine(), ".git/hooks/pre-commit": "#!/usr/bin/env python3\n" });
  chmodSync(start.path(".git/hooks/pre-commit"), 0o755);
  const copy = () => {
    const project = folder();
    cpSync(start.root, project.root, { recursive: true });
    return project;
  };
  const run = (project, flags = []) =>
    project.exec(process.execPath, [...flags, CLI, ...args], { env: bareEnvironment() });
  const whole = copy();
  expect(run(whole).status).toBe(0);
  for (let write = 1; ; write++) {
    const project = copy();
    const killing = preload(`const { renameSync } = fs; let count = 0;
      fs.renameSync = (...paths) => { if (++count === ${write}) process.kill(process.pid, "SIGKILL"); renameSync(...paths); };`);
    if (run(project, killing).status === 0) return expect(write).toBeGreaterThan(1);
    expect([run(project).status, filesIn(project)]).toEqual([0, filesIn(whole)]);
  }
});

test.runIf(process.getuid?.() === 0)("what root changes or makes in somebody's project stays theirs", () => {
  const project = folder({ ".env": tokenLine(), ".cursorignore": "" });
  project.exec("chown", ["-R", "1234:1235", "."]);
  expect(project.run("fix", "--tools", "cursor,claude-code").status).toBe(0);
  const owners = [".cursorignore", ".claude", ".claude/settings.json"].map((path) =>
    lstatSync(project.path(path)),
  );
  expect(owners).toMatchObject(Array(3).fill({ uid: 1234, gid: 1235 }));
});

const UNSHARE = ["--map-root-user", "--mount"];

test.runIf(spawnSync("unshare", [...UNSHARE, "true"]).status === 0)(
  "an install that meets a read-only disk says so, and what it had written",
  () => {
    const project = repository({ ".github/a": "" });
    const script = 'mount --bind -o ro .github .github && exec "$@"';
    const command = [process.execPath, CLI, "guard", "install", "--tools", "claude-code,copilot"];
    expect(
      project.exec("unshare", [...UNSHARE, "sh", "-c", script, "sh", ...command], { env: bareEnvironment() }),
    ).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(
        /ctxguard\.json: the file system is read-only\. It had already changed \.ctxguard\/guard\.cjs/,
      ),
    });
  },
);
