import { rmSync } from "node:fs";
import { scan } from "ctxguard";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { zip } from "../../support/containers.js";
import { runs } from "../../support/effort.js";
import { folder, pathsOf, repository } from "../../support/project.js";
import { sarifErrors } from "../../support/sarif.js";
import { make, token, tokenLine } from "../../support/secrets.js";

const head = (project) => project.git("rev-parse", "HEAD");
const told = ({ findings }) => findings.map(({ path, line, commit, inTree }) => [path, line, commit, inTree]);
const history = (project, ...args) => project.json("scan", "--history", ...args);

function removed(project, path) {
  project.git("rm", "-q", path);
  return project.commit();
}

test("a secret is told once for its path, with its first commit and whether the tree still holds it", () => {
  const [gone, kept] = [tokenLine(), tokenLine()];
  const project = repository().commit({ ".cursorignore": ".env\n", ".env": "A=1\n" });
  const first = head(project.commit({ ".env": `A=1\n${gone}` }));
  const second = head(project.commit({ ".env": `A=2\nB=3\n${gone}${kept}` }));
  project.commit({ ".env": kept });
  const result = history(project);
  expect(told(result)).toEqual([
    [".env", 2, first, false],
    [".env", 4, second, true],
  ]);
  expect(result).toMatchObject({
    status: 1,
    scope: "history",
    commits: 4,
    summary: { files: 5, exposed: 2, incomplete: false },
  });
  expect(result.findings[0].tools.cursor.verdict).toBe("exposed");
  expect(project.json("scan").status).toBe(0);
});

test("a moved file is told at each path, by that path's rules, and its value is still in the tree", () => {
  const project = repository().commit({ "test/a.yml": `password: ${make("<alnum:14>")}\n`, a: tokenLine() });
  const first = head(project);
  project.git("mv", "test/a.yml", "a.yml");
  project.git("mv", "a", "b");
  const second = head(project.commit());
  expect(told(history(project))).toEqual([
    ["a", 1, first, true],
    ["a.yml", 1, second, true],
    ["b", 1, second, true],
  ]);
});

test("branches, tags, merges, every stash, refs to trees and the reflog are reached", () => {
  const project = repository().commit({ base: "a" });
  project.git("checkout", "-q", "--detach");
  project.commit({ tagged: tokenLine() }).git("tag", "-am", "a", "v1");
  project.commit({ dropped: tokenLine() }).git("checkout", "-q", "-b", "side", "main");
  project.commit({ branch: tokenLine() }).git("checkout", "-q", "main");
  project.commit({ other: "a" }).git("merge", "-q", "--no-commit", "side");
  project.commit({ merge: tokenLine() });
  for (const path of ["stash-1", "stash-2"]) project.write({ [path]: tokenLine() }).git("stash", "-u");
  project.stage({ checkpoint: tokenLine() }).git("update-ref", "refs/agent/1", project.git("write-tree"));
  project.git("reset", "-q", "--hard");
  expect(pathsOf(history(project).findings)).toEqual([
    "branch",
    "checkpoint",
    "dropped",
    "merge",
    "stash-1",
    "stash-2",
    "tagged",
  ]);
});

test("a range, paths and skip: narrow it", () => {
  const project = repository().commit({ "old/a": tokenLine() });
  removed(project.commit({ "new/a": tokenLine(), "fake/a": tokenLine(), "ünï\ncode": tokenLine() }), "new/a");
  project.write({ ".ctxguard.yml": "skip: [fake/]\n" });
  expect(pathsOf(history(project, "HEAD~2..HEAD").findings)).toEqual(["new/a", "ünï\ncode"]);
  expect(pathsOf(project.json("scan", "new", "--history").findings)).toEqual(["new/a"]);
  expect(history(project).skipped).toEqual([{ path: "fake/a", reason: "config" }]);
});

test("an allow comment that came later holds for the versions before it", () => {
  const value = token();
  const project = repository()
    .commit({ a: tokenLine(value) })
    .commit({ a: `TOKEN=${value} # ctxguard:allow\n` });
  expect(history(project)).toMatchObject({ findings: [], summary: { suppressed: 1 } });
});

test("archives and large files are read, at each of their paths", () => {
  const large = `${"a line of text\n".repeat(1_200_000)}${tokenLine()}`;
  const project = repository().commit({ "a.zip": zip({ ".env": tokenLine() }), b: large, c: large });
  const { findings } = history(removed(project, "a.zip"));
  expect(findings.map(({ path, inside, inTree }) => [path, inside, inTree])).toEqual([
    ["a.zip", ".env", false],
    ["b", undefined, true],
    ["c", undefined, true],
  ]);
});

test.each([
  ["a token", "a.js", "", (value) => value, token],
  [
    "a value under a name on the line above",
    "a.yml",
    "",
    (value) => `db_password:\n  ${value}`,
    () => make("<alnum:14>"),
  ],
  ["a row of a table", "a.csv", "name,password\n", (value) => `a,${value}`, () => make("<alnum:14>")],
  [
    "a value far below its heading",
    "a.yml",
    "kind: Secret\nstringData:\n",
    (value) => `  ok: ${value}`,
    () => make("<alnum:24>"),
  ],
])("%s that only an old version of a long file has is found", async (_, path, top, line, value) => {
  const half = (mark) => Array.from({ length: 400 }, (_, index) => `  ${mark}${index}: on\n`).join("");
  const version = (middle) => ({ [path]: `${top}${half("a")}${line(middle)}\n${half("b")}` });
  const project = repository().commit(version("none"));
  const commit = head(project.commit(version(value())));
  project.commit(version("null")).commit(version("nil"));
  expect((await scan({ cwd: project.root, history: true })).findings).toMatchObject([
    { commit, inTree: false },
  ]);
});

test("the baseline accepts what was rotated, and no later scan calls that stale", () => {
  const project = removed(repository().commit({ a: tokenLine(), b: "b" }), "a");
  expect(project.run("baseline", "--history").status).toBe(0);
  project.run("baseline", "--prune");
  expect(project.json("scan").warnings).toEqual([]);
  expect(history(project)).toMatchObject({ status: 0, summary: { baselined: 1 } });
  expect(history(project.commit({ a: tokenLine() })).status).toBe(1);
});

test("a weak password that only a stash holds stays out of the shared baseline", () => {
  const weak = () => `DB_PASSWORD=${make("<alnum:10>")}\n`;
  const project = repository().commit({ "a.env": weak() }).write({ ".env": weak() });
  project.git("stash", "-u");
  expect(project.json("baseline", "--history")).toMatchObject({ entries: 1, local: { entries: 1 } });
  expect(project.read(".ctxguard-baseline.json")).toContain('"a.env"');
});

test("every report gives the commit and says to rotate, and none gives the value", () => {
  const value = token();
  const project = repository().commit({ a: tokenLine(value) });
  const commit = head(project);
  const report = (format) => project.run("scan", "--history", "--format", format).stdout;
  removed(project, "a");
  for (const text of ["text", "sarif", "markdown", "gitlab"].map(report)) {
    expect(text).toContain(commit.slice(0, 7));
    expect(text).toContain("Rotate the secret");
    expect(text).not.toContain(value);
  }
  expect(sarifErrors(JSON.parse(report("sarif")))).toBeNull();
  expect(JSON.parse(report("gitlab")).vulnerabilities[0].location.commit.sha).toBe(commit);
});

describe("a clone that lacks some of it is incomplete", () => {
  test.each([
    ["--depth=1", { path: "", reason: "shallow" }],
    ["--filter=blob:none", { path: "old", reason: "not-fetched" }],
    ["--filter=tree:0", { path: "", reason: "not-fetched" }],
  ])("%s", (flag, gap) => {
    const origin = removed(repository().commit({ old: tokenLine(), now: tokenLine() }), "old");
    origin.git("config", "uploadpack.allowFilter", "true");
    const clone = folder();
    clone.git("clone", "-q", flag, `file://${origin.root}`, ".");
    const { findings, skipped, summary } = history(clone);
    expect([pathsOf(findings), skipped, summary.incomplete]).toEqual([["now"], [gap], true]);
    expect(clone.run("scan", "--history", "--fail-on-incomplete").status).toBe(2);
  });
});

test("what cannot be done says why", () => {
  const project = repository().commit({ a: tokenLine() });
  const failure = (place, ...args) => {
    const { status, stderr } = place.run("scan", ...args);
    return status === 2 && stderr;
  };
  expect(failure(project, "--history", "nope..HEAD")).toContain("git knows no commit or range nope..HEAD");
  expect(failure(project, "--history", "a")).toContain("name paths before --history");
  expect(failure(project, "--history=--output=x")).toContain("git knows no commit");
  expect(failure(project, "--history", "--staged")).toContain("cannot be used together");
  expect(failure(project, "typo", "--history")).toContain("typo: no such file or folder");
  expect(failure(folder(), "--history")).toContain("needs a git repository");
  expect(history(repository())).toMatchObject({ status: 0, commits: 0 });
});

test("a blob that git has lost is named, and the rest is scanned", () => {
  const project = repository().commit({ a: "a", b: tokenLine() });
  const blob = project.git("rev-parse", "HEAD:a");
  rmSync(project.path(`.git/objects/${blob.slice(0, 2)}/${blob.slice(2)}`));
  expect(history(project)).toMatchObject({
    findings: [{ path: "b" }],
    skipped: [{ path: "a", reason: "not-fetched" }],
  });
});

test("for any history, and any count of threads, it tells what a look at every commit would", async () => {
  const values = Array.from({ length: 5 }, () => tokenLine());
  const edit = fc.tuple(fc.constantFrom("a", "b", "c"), fc.subarray(values), fc.nat(30));
  await fc.assert(
    fc.asyncProperty(
      fc.array(edit, { minLength: 400, maxLength: 1200 }),
      fc.constantFrom(1, 3),
      async (edits, threads) => {
        const project = repository();
        const data = (text) => `data ${text.length}\n${text}\n`;
        const commits = edits.map(
          ([path, lines, salt]) =>
            `commit refs/heads/main\ncommitter a <a@example.com> 1 +0000\n${data("a")}M 644 inline ${path}\n${data(`${lines.join("")}${salt}`)}`,
        );
        project.exec("git", ["fast-import", "--quiet"], { input: commits.join("") });
        const ids = project.git("rev-list", "--reverse", "main").split("\n");
        const firsts = new Map();
        for (const [turn, [path, lines]] of edits.entries())
          for (const [index, line] of lines.entries())
            if (!firsts.has(path + line)) firsts.set(path + line, [path, index + 1, ids[turn], false]);
        expect(told(await scan({ cwd: project.root, history: true, threads })).sort()).toEqual(
          [...firsts.values()].sort(),
        );
      },
    ),
    { numRuns: runs(1), endOnFailure: true },
  );
});
