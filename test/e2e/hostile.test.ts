import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { scan } from "ctxguard";
import { expect, test } from "vitest";
import { CLI, folder, REPOSITORY, repository } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";

/** A copy of the built command that a test may break, or run as another user. */
function commandCopy() {
  const copy = folder();
  for (const path of ["dist", "package.json"])
    cpSync(`${REPOSITORY}/${path}`, copy.path(path), { recursive: true });
  chmodSync(copy.root, 0o755);
  return copy;
}

const manyFiles = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, text]));

test("pipes and devices, as files, links and rule files, cause no hang", () => {
  const project = folder({ k: tokenLine() }).link("zero", "/dev/zero");
  project.exec("mkfifo", ["pipe", ".cursorignore"]);
  const result = project.json("scan", "--follow-links");
  expect(result).toMatchObject({ status: 1, warnings: [{ code: "unreadable", file: ".cursorignore" }] });
  expect(result.skipped).toEqual(
    [".cursorignore", "pipe", "zero"].map((path) => ({ path, reason: "special-file" })),
  );
  project.exec("mkfifo", [".ctxguard.yml"]);
  expect(project.run("scan")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not a regular file"),
  });
});

test("unreadable files and folders are named, and the scan is incomplete", () => {
  const project = folder({ closed: tokenLine(), "shut/k": tokenLine() });
  chmodSync(project.root, 0o755);
  for (const path of ["closed", "shut"]) chmodSync(project.path(path), 0);
  // Nothing is unreadable to root.
  const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  const node = commandCopy();
  cpSync(process.execPath, node.path("node"));
  const { stdout } = project.exec(
    node.path("node"),
    [node.path("dist/cli.cjs"), "scan", "--tools", "cursor", "--format", "json"],
    user,
  );
  chmodSync(project.path("shut"), 0o755);
  expect(JSON.parse(stdout)).toMatchObject({
    skipped: ["closed", "shut"].map((path) => ({ path, reason: "unreadable" })),
    summary: { incomplete: true },
  });
});

test("a file that vanishes is named", async () => {
  const project = folder({ gone: "", k: tokenLine() });
  const result = await scan({
    cwd: project.root,
    onProgress: () => rmSync(project.path("gone"), { force: true }),
  });
  expect(result).toMatchObject({
    findings: [{ path: "k" }],
    skipped: [{ path: "gone", reason: "vanished" }],
  });
});

test("a name that is not UTF-8 is scanned, on disk and staged", () => {
  const project = repository();
  writeFileSync(Buffer.from(`${project.root}/caf\xe9`, "latin1"), tokenLine());
  project.git("add", "-A");
  for (const args of [[], ["--staged"], ["--threads", "2"]])
    expect(project.run("scan", ...args)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("caf\\xe9"),
    });
  expect(project.run("scan", "--format", "sarif").stdout).toContain('"uri": "caf%E9"');
});

test("what passes a limit is refused or skipped by name", () => {
  const deep = folder({ [`${"d/".repeat(120)}k`]: "" }).json("scan");
  expect(deep).toMatchObject({ skipped: [{ reason: "too-deep" }], summary: { incomplete: true } });
  const large = "# filler\n".repeat(600_000);
  expect(folder({ ".ctxguard.yml": large }).run("scan").stderr).toContain(
    ".ctxguard.yml: it is larger than 4 MB",
  );
  expect(folder({ ".cursorignore": `k\n${large}`, k: tokenLine() }).json("scan")).toMatchObject({
    status: 1,
    warnings: [{ file: ".cursorignore" }],
  });
  expect(folder({ ".stampignore": "[".repeat(100_000) }).json("scan").warnings[0].message).toContain(
    "nests deeper",
  );
  expect(folder({ k: tokenLine().repeat(50_001) }).run("scan").stdout).toContain(
    "1 file with too many findings",
  );
});

test("nothing in a repository makes ctxguard run a program or write outside it", () => {
  const outside = folder();
  const project = repository()
    .commit({
      ".gitattributes": "* filter=x diff=x",
      ".cursorignore": "k",
      k: tokenLine(),
      "node_modules/a": "",
    })
    .commit({ b: "" });
  project
    .stage({ ".cursorignore": "", c: tokenLine() })
    .git("remote", "add", "origin", "ssh://host.invalid/x");
  const trap = `touch ${outside.path("ran")}; false`;
  for (const key of [
    "core.fsmonitor",
    "core.pager",
    "pager.diff",
    "diff.external",
    "diff.x.textconv",
    "diff.x.command",
    "filter.x.clean",
    "filter.x.smudge",
    "core.sshCommand",
  ])
    project.git("config", key, trap);
  project.git("config", "core.worktree", outside.root);
  project.write({
    "repomix.config.js": `require("fs").writeFileSync(${JSON.stringify(outside.path("ran"))}, "")`,
    k: "changed",
  });
  const commands = [
    ["scan"],
    ["scan", "--staged"],
    ["scan", "--since", "HEAD~1"],
    ["lint"],
    ["files"],
    ["fix"],
  ];
  for (const args of commands)
    expect(project.run(...args, "--tools", "all").stderr, String(args)).not.toContain("ctxguard:");

  // A partial clone fetches a missing blob unless it is stopped.
  for (const [key, value] of [
    ["core.repositoryformatversion", "1"],
    ["extensions.partialClone", "origin"],
    ["remote.origin.promisor", "true"],
  ])
    project.git("config", key, value);
  rmSync(
    project.path(
      `.git/objects/${project.git("-c", "core.fsmonitor=false", "rev-parse", ":c").replace(/^../, "$&/")}`,
    ),
  );
  expect(project.run("scan", "--staged").status).toBe(2);

  project.link(".ctxguard-baseline.json", outside.path("baseline")).link("report", outside.path("report"));
  expect(project.run("baseline").status).toBe(2);
  project.run("scan", "--output", "report");
  expect(readdirSync(outside.root)).toEqual([]);
});

test("a full disk is exit 2, and leaves the old file whole", () => {
  const project = folder({ ...manyFiles(40, tokenLine()), "out.json": "old" });
  expect(folder().exec("sh", ["-c", `"${process.execPath}" "${CLI}" scan > /dev/full`])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("disk is full"),
  });
  const limited = project.exec("sh", [
    "-c",
    `trap "" XFSZ; ulimit -f 1; "${process.execPath}" "${CLI}" scan --format json --output out.json`,
  ]);
  expect([limited.status, project.read("out.json"), readdirSync(project.root).length]).toEqual([
    2,
    "old",
    41,
  ]);
});

test("a closed pipe is never a clean verdict", async () => {
  const child = spawn(process.execPath, [CLI, "scan"], {
    cwd: folder().root,
    stdio: ["ignore", "pipe", "ignore"],
  });
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([2, null]);
});

test("Ctrl-C during a write leaves a whole file and no clean verdict", () => {
  const project = folder({ "out.json": "old" });
  const hook = folder({
    "interrupt.cjs":
      'const fs = require("fs"); const sync = fs.fsyncSync; fs.fsyncSync = (file) => { process.kill(process.pid, "SIGINT"); sync(file); };',
  });
  const { signal } = project.exec(process.execPath, [
    "--require",
    hook.path("interrupt.cjs"),
    CLI,
    "scan",
    "--format",
    "json",
    "--output",
    "out.json",
  ]);
  expect([signal, readdirSync(project.root), JSON.parse(project.read("out.json")).version]).toEqual([
    "SIGINT",
    ["out.json"],
    1,
  ]);
});

test("a worker that dies with files in hand is exit 2", () => {
  const copy = commandCopy();
  copy.write({
    "dist/worker.cjs":
      'require("worker_threads").parentPort.on("message", (job) => { Atomics.add(job.next, 0, 1); process.exit(0); });',
  });
  // The main thread waits at its first file until the worker has taken one.
  copy.write({
    "wait.cjs":
      "const add = Atomics.add; Atomics.add = (next, ...rest) => { while (Atomics.load(next, 0) === 0); return add(next, ...rest); };",
  });
  const result = folder(manyFiles(5, "text")).exec(process.execPath, [
    "--require",
    copy.path("wait.cjs"),
    copy.path("dist/cli.cjs"),
    "scan",
    "--threads",
    "2",
  ]);
  expect(result).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("a scanning thread stopped"),
  });
});
