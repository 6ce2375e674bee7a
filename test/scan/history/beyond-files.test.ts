import { rmSync } from "node:fs";
import { baseline, fix, formatReport, scan } from "ctxguard";
import { describe, expect, test } from "vitest";
import { folder, pathsOf, repository } from "../../support/project.js";
import { sarifErrors } from "../../support/sarif.js";
import { make, token, tokenLine } from "../../support/secrets.js";

const history = ({ root }, options) => scan({ cwd: root, history: true, ...options });

function amended(project, files) {
  project.write(files).git("commit", "-qa", "--amend", "--no-edit");
  return project;
}

describe("a commit that only the reflog keeps", () => {
  test("is found, and the advice drops it and keeps every stash", async () => {
    const project = repository().commit({ a: "", b: "" });
    for (const text of ["1", "2"]) project.write({ b: text }).git("stash");
    const commit = project.commit({ a: tokenLine() }).git("rev-parse", "HEAD");
    const result = await history(amended(project, { a: "clean" }));
    expect(result.findings).toMatchObject([{ path: "a", commit, onlyInReflog: true, inTree: false }]);
    const [command] = /git -c .*/.exec(formatReport(result));
    expect(project.exec("sh", ["-c", command]).status).toBe(0);
    expect((await history(project)).findings).toEqual([]);
    expect([
      project.exec("git", ["cat-file", "-e", commit]).status,
      project.git("stash", "list").split("\n").length,
    ]).toEqual([1, 2]);
  });

  test("is not blamed for a secret that a branch has too, and is in no range", async () => {
    const project = amended(repository().commit({ a: tokenLine(), b: tokenLine() }), { b: "" });
    const told = ({ findings }) => findings.map(({ path, onlyInReflog }) => [path, onlyInReflog]);
    expect(told(await history(project))).toEqual([
      ["a", undefined],
      ["b", true],
    ]);
    expect(told(await history(project, { history: "HEAD" }))).toEqual([["a", undefined]]);
  });

  test("counts from another worktree, and one whose parent is lost leaves the rest readable", async () => {
    const [project, linked] = [repository().commit({ a: tokenLine() }), folder()];
    project.git("worktree", "add", "--detach", linked.root);
    const lost = linked.commit({ b: "" }).git("rev-parse", "HEAD");
    linked.commit({ b: tokenLine() }).git("checkout", "-q", "--detach", "main");
    expect(pathsOf((await history(project)).findings)).toEqual(["a", "b"]);
    rmSync(project.path(`.git/objects/${lost.slice(0, 2)}/${lost.slice(2)}`));
    expect(await history(project)).toMatchObject({
      findings: [{ path: "a" }],
      summary: { incomplete: true },
    });
  });
});

test("a commit's message, its author and a tag's message are read, and can be accepted", async () => {
  const values = [token(), token(), token()];
  const project = repository().stage({ a: "a" });
  project.git("commit", "-m", "Set up", "-m", `It needs ${values[0]} for now.`);
  const first = project.git("rev-parse", "HEAD");
  project.git("commit", "--allow-empty", "-m", "More", "--author", `${values[1]} <a@example.com>`);
  project.git("tag", "-am", `deployed with ${values[2]}`, "v1");
  const result = await history(project);
  expect(result.findings.map(({ path, commit }) => [path, commit]).sort()).toEqual(
    [
      ["(commit message)", first],
      ["(commit message)", project.git("rev-parse", "HEAD")],
      ["(tag v1)", undefined],
    ].sort(),
  );
  expect(result.summary.files).toBe(1);
  expect(sarifErrors(JSON.parse(formatReport(result, "sarif")))).toBeNull();
  for (const value of values)
    expect(formatReport(result) + JSON.stringify(result)).not.toContain(value.slice(4));
  expect((await history(project, { paths: ["a"] })).findings).toEqual([]);
  await baseline({ cwd: project.root, history: true });
  await baseline({ cwd: project.root, prune: true });
  expect(await history(project)).toMatchObject({ failed: false, summary: { baselined: 3 } });
});

test("what was accepted in a file and then in history outlasts the file", async () => {
  const project = repository().commit({ a: tokenLine() });
  await baseline({ cwd: project.root });
  project.commit({ a: "" });
  for (const options of [{ history: true }, { prune: true }])
    await baseline({ cwd: project.root, ...options });
  expect((await history(project)).failed).toBe(false);
});

describe.each(["--bare", "--mirror"])("a clone with %s", (flag) => {
  function cloned(origin) {
    const parent = folder();
    parent.git("clone", "-q", flag, origin.root, "a.git");
    return parent;
  }

  test("is scanned by the config and the baseline of its HEAD, from inside or by name", async () => {
    const key = make("<alnum:32>");
    const origin = repository().commit({ old: tokenLine(), accepted: tokenLine() }).commit({ old: "" });
    await baseline({ cwd: origin.root });
    origin.commit({
      ".ctxguard.yml": "skip: [fake]",
      fake: tokenLine(),
      "x.env": `PAY_KEY=${key}`,
      "a.js": `f("${key}")`,
    });
    const parent = cloned(origin);
    for (const options of [{ cwd: parent.path("a.git") }, { cwd: parent.root, paths: ["a.git"] }]) {
      expect(pathsOf((await scan({ ...options, history: true })).findings)).toEqual(["a.js", "old", "x.env"]);
      expect(pathsOf((await scan(options)).findings)).toEqual(["a.js", "x.env"]);
      expect(formatReport(await scan(options))).toContain("in a checkout");
    }
  });

  test("has its config read, and nothing is written in it", async () => {
    const clone = cloned(repository().commit({ config: "a file" })).at("a.git");
    clone.git("remote", "set-url", "origin", `https://${token()}@github.com/a/b.git`);
    expect(pathsOf((await history(clone)).findings)).toEqual([".git/config"]);
    for (const command of [baseline, fix])
      await expect(command({ cwd: clone.root })).rejects.toThrow("bare repository");
    await expect(scan({ cwd: clone.root, staged: true })).rejects.toThrow("bare repository");
  });

  test("whose HEAD names no branch is not called clean", async () => {
    const clone = cloned(repository().commit({ a: tokenLine() })).at("a.git");
    clone.git("symbolic-ref", "HEAD", "refs/heads/gone");
    await expect(scan({ cwd: clone.root })).rejects.toThrow("--history scans its branches");
    expect(pathsOf((await history(clone)).findings)).toEqual(["a"]);
  });
});

test("git's configs are read from any worktree, by a scan and with its history", async () => {
  const [project, linked] = [repository().commit({ a: "a" }), folder().at("w")];
  const url = () => `https://${token()}@github.com/a/b.git`;
  project.git("worktree", "add", linked.root);
  project.git("config", "remote.a.url", url());
  project.git("config", "extensions.worktreeConfig", "true");
  for (const place of [project, linked]) place.git("config", "--worktree", "remote.b.url", url());
  for (const place of [project, linked])
    for (const result of [await scan({ cwd: place.root }), await history(place)]) {
      expect(pathsOf(result.findings)).toEqual([
        ".git/config",
        ".git/config.worktree",
        ".git/worktrees/w/config.worktree",
      ]);
      expect(formatReport(result)).toContain("`git remote set-url`");
    }
});
