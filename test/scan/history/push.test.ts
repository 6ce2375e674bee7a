import { formatReport, scan } from "ctxguard";
import { expect, test } from "vitest";
import { folder, pathsOf, repository } from "../../support/project.js";
import { make, token, tokenLine } from "../../support/secrets.js";

const NONE = "0".repeat(40);

/** A project whose main is on its remote. */
function pushed(files = { a: "" }) {
  const [project, remote] = [repository().commit(files), folder()];
  remote.git("init", "-q", "--bare");
  project.git("remote", "add", "origin", remote.root);
  project.git("push", "-q", "origin", "main");
  return project;
}

const line = (project, ref = "main", there = "origin/main") =>
  `${ref} ${project.git("rev-parse", ref)} refs/heads/${ref} ${there && there !== NONE ? project.git("rev-parse", there) : NONE}\n`;
const judge = (project, prePush = line(project), remote = "origin") =>
  scan({ cwd: project.root, prePush, remote });
const blocking = async (...args) =>
  pathsOf((await judge(...args)).findings.filter(({ existing }) => !existing));

test("a secret that was added and removed again blocks, whatever rule covers it, and the report names its commit", async () => {
  const project = pushed({ ".cursorignore": "b" }).commit({ b: tokenLine() });
  const commit = project.git("rev-parse", "HEAD");
  const result = await judge(project.commit({ b: "" }));
  expect(result).toMatchObject({
    scope: "pre-push",
    commits: 2,
    failed: true,
    findings: [{ path: "b", commit }],
  });
  expect(formatReport(result)).toContain(`out of commit ${commit.slice(0, 7)}`);
});

test("one that the remote has does not block, edited round or moved; a copy does", async () => {
  const [kept, moved] = [tokenLine(), tokenLine()];
  const project = pushed({ a: kept, b: moved }).commit({ a: `A=1\n${kept}`, b: `B=1\n${moved}` });
  project.commit({ b: "", c: moved });
  expect(await judge(project)).toMatchObject({ failed: false, summary: { existing: 3 } });
  expect(await blocking(project.commit({ d: kept }))).toEqual(["d"]);
});

test("a new secret is not made old by passing through a skipped path", async () => {
  const value = tokenLine();
  const project = pushed({ ".ctxguard.yml": "skip: [x]" }).commit({ x: value }).commit({ x: "", b: value });
  expect(await blocking(project)).toEqual(["b"]);
});

test("a new branch is judged from where it leaves the remote's, and all of it for a remote that has nothing", async () => {
  const project = pushed({ old: tokenLine() }).commit({ b: tokenLine() });
  project.git("remote", "add", "public", folder().root);
  const lines = line(project, "main", NONE).replace("heads/main", "heads/topic");
  expect(await blocking(project, lines)).toEqual(["b"]);
  expect(await blocking(project, lines, project.git("remote", "get-url", "origin"))).toEqual(["b"]);
  expect(pathsOf((await scan({ cwd: project.root, prePush: lines })).findings)).toEqual(["b"]);
  for (const remote of ["public", "https://example.com/a.git"])
    expect(await blocking(project, lines, remote)).toEqual(["b", "old"]);
});

test("what the last fetch saw is not trusted once git finds the branch gone", async () => {
  const project = pushed({ old: tokenLine() });
  project.git("checkout", "-qb", "topic");
  project.commit({ b: tokenLine() }).git("push", "-q", "origin", "topic");
  expect(await blocking(project, line(project, "topic", NONE))).toEqual(["b"]);
  expect(await blocking(project, line(project, "main", NONE))).toEqual(["old"]);
});

test("a deletion and an empty push pass", async () => {
  const project = pushed({ old: tokenLine() }).commit({ b: tokenLine() });
  for (const lines of [
    "",
    "\n",
    `(delete) ${NONE} refs/heads/main ${project.git("rev-parse", "origin/main")}\n`,
  ])
    expect(await judge(project, lines)).toMatchObject({ failed: false, commits: 0 });
});

test("a force push is judged on what is new, also over a commit that this clone lacks", async () => {
  const project = pushed().commit({ old: tokenLine() });
  project.git("push", "-q", "origin", "main");
  project.stage({ b: tokenLine() }).git("commit", "--amend", "--no-edit");
  expect(await blocking(project)).toEqual(["b"]);
  expect(await blocking(project, line(project, "main", NONE).replace(NONE, "1".repeat(40)))).toEqual([
    "b",
    "old",
  ]);
});

test("each pushed ref counts: a tag's commit, its message, a file that it points to, and a merge's own edit", async () => {
  const project = pushed();
  project.git("tag", "-am", token(), "v1");
  project.git("tag", "key", project.write({ k: tokenLine() }).git("hash-object", "-w", "k"));
  project.git("checkout", "-qb", "side");
  project.commit({ k: "", b: tokenLine() }).git("tag", "v2");
  project.git("checkout", "-q", "main");
  project.git("merge", "--no-ff", "--no-commit", "side");
  project.commit({ merged: tokenLine() });
  const tag = (name) => line(project, name, NONE).replace("heads", "tags");
  expect(await blocking(project, tag("v1") + tag("key") + tag("v2"))).toEqual([
    "(tag v1)",
    "b",
    "refs/tags/key",
  ]);
  expect(await blocking(project)).toEqual(["b", "merged"]);
});

test("the config's levels for a change apply", async () => {
  const project = pushed().commit({ "README.md": `API_KEY=${make("<alnum:32>")}\n` });
  expect((await judge(project)).failed).toBe(false);
  expect((await judge(project.write({ ".ctxguard.yml": "changes: { checkSamples: true }" }))).failed).toBe(
    true,
  );
  expect(
    (await judge(project.write({ ".ctxguard.yml": "changes: { checkSamples: true, failOn: never }" })))
      .failed,
  ).toBe(false);
});

test("what is not git's lines is an error that does not repeat them", async () => {
  const project = pushed();
  await expect(judge(project, `${line(project)}${tokenLine()}`)).rejects.toThrow(
    /hook, and line 2 is not one$/,
  );
  await expect(judge(project, `a ${"1".repeat(40)} refs/heads/a ${NONE}`)).rejects.toThrow(
    "does not have what is being pushed",
  );
  await expect(judge(folder(), "")).rejects.toThrow("--pre-push needs a git repository");
});
