import { chmodSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { BLOCKED, commit, installed, PASSED } from "../support/hooks.js";
import { CLI, Folder, folder, REPOSITORY, repository } from "../support/project.js";
import { make, tokenLine } from "../support/secrets.js";

test("after init, old findings pass through an edit, a move and a merge, and a new value is blocked", () => {
  const project = installed().commit({ a: tokenLine() });
  project.git("checkout", "-b", "topic");
  project.commit({ theirs: tokenLine() }).git("checkout", "main");
  project.run("init");
  expect(commit(project.commit().stage({ a: `# why\n${project.read("a")}` }))).toMatchObject(PASSED);
  project.git("mv", "a", "b");
  expect(commit(project)).toMatchObject(PASSED);
  expect(project.exec("git", ["merge", "--no-edit", "topic"])).toMatchObject(PASSED);
  expect(commit(project.stage({ b: tokenLine() }))).toMatchObject(BLOCKED);
});

test("after init, a live key does not commit even once fix has hidden its file", () => {
  const project = installed({ ".cursorignore": "" });
  project.run("init");
  project
    .commit()
    .write({ "src/pay.ts": `const key = "${make("sk_live_<alnum:24>")}";\n` })
    .run("fix");
  project.git("add", "-A");
  expect(commit(project)).toMatchObject({
    status: 1,
    output: expect.stringMatching(/✖ src\/pay.ts.*failOn is any.*git show/s),
  });
});

test("after init and fix, env and key files that come later are covered, and the example is not", () => {
  const project = installed({
    ".cursorignore": "",
    "CLAUDE.md": "",
    ".env.example": "",
    ".env": tokenLine(),
  });
  project.run("init");
  project.run("fix");
  const { files } = project.json("explain", ".env.example", ".env.local", "api/.env", "tls/a.key");
  expect(files.map(({ tools }) => [tools.cursor.verdict, tools["claude-code"].verdict].join())).toEqual([
    "exposed,exposed",
    ...Array(3).fill("excluded,excluded"),
  ]);
  expect(project.json("lint").faults).toEqual([]);
});

test.each([
  [{ a: tokenLine() }, /1 secret exposed in \d+ files\nNext: run `ctxguard scan`/],
  [{ ".cursorignore": "" }, /No secrets found in \d+ files\nNext: run `ctxguard fix`/],
  [{ a: tokenLine(), "lefthook.yml": "" }, /files\nNext: run `lefthook install`/],
  [{ ".clinerules": "" }, /No secrets found in \d+ files\nNext: commit/],
])("init ends with today's scan and one next step: %#", (files, ending) => {
  expect(installed(files).run("init")).toMatchObject({ status: 0, stdout: expect.stringMatching(ending) });
});

/** Commits as a git client does whose PATH has git and nothing else. */
function commitWithBarePath(project) {
  const git = project.exec("sh", ["-c", "command -v git"]).stdout.trim();
  return project.exec(git, ["commit", "-m", "change"], {
    env: { ...process.env, PATH: folder().link("git", git).root },
  });
}

test("with a bare PATH the hook finds Node, and no committed file names this machine", () => {
  const project = installed({ ".husky/pre-commit": "" });
  project.git("config", "core.hooksPath", ".husky");
  chmodSync(project.path(".husky/pre-commit"), 0o755);
  project.run("init");
  expect(commitWithBarePath(project.stage({ a: tokenLine() }))).toMatchObject(BLOCKED);
  for (const path of [project.root, REPOSITORY, process.env.HOME])
    expect(project.read(".husky/pre-commit")).not.toContain(path);

  // A teammate has not run init, and has Node from a version manager.
  rmSync(project.path(".git/ctxguard-paths"));
  new Folder(process.env.HOME).link(".nvm/versions/node/v22.1.0/bin", dirname(process.execPath));
  expect(commitWithBarePath(project)).toMatchObject(BLOCKED);
});

test("with a bare PATH the hook finds a global ctxguard", () => {
  const project = repository({ ".cursorignore": "" });
  const PATH = `${folder().link("ctxguard", CLI).root}:${process.env.PATH}`;
  expect(project.exec("ctxguard", ["init"], { env: { ...process.env, PATH } }).stdout).not.toContain("note:");
  expect(commitWithBarePath(project.stage({ a: tokenLine() }))).toMatchObject(BLOCKED);
});

test("the hook of 0.1 still works, and init renews it in place", () => {
  const earlier = new Folder(REPOSITORY).read("test/data/release-0.1/pre-commit");
  const project = installed({ ".git/hooks/pre-commit": `${earlier}\necho mine\n` });
  chmodSync(project.path(".git/hooks/pre-commit"), 0o755);
  expect(commit(project.stage({ a: tokenLine() }))).toMatchObject(BLOCKED);
  project.run("init");
  expect(project.read(".git/hooks/pre-commit")).toBe(
    `${project.read(".git/hooks/pre-merge-commit")}\necho mine\n`,
  );
});

test.each([
  ["lefthook.jsonc", "{"],
  ["lefthook.toml", "[pre-commit\n"],
  [".pre-commit-config.yaml", "repos: [\n"],
])("a %s that cannot be added to is an error, and stays as it is", (file, text) => {
  const project = installed({ [file]: text }).commit();
  expect(project.run("init")).toMatchObject({ status: 2, stderr: expect.stringContaining(file) });
  expect(project.git("status", "--porcelain")).toBe("");
});

test.each([
  [
    { "package.json": '{"devDependencies":{"ctxguard":"github:acme/ctxguard#v1"}}' },
    [],
    "run: npm install --allow-git=root\n",
    [],
  ],
  [
    { "package.json": '{"devDependencies":{"ctxguard":"file:../a.tgz"}}' },
    [],
    "npx --no ctxguard",
    ["a runner will not have"],
  ],
  [{}, ["--action", "acme/ctxguard@v1"], "uses: acme/ctxguard@v1\n", []],
  [{}, [], "uses: OWNER/", ["replace OWNER"]],
])("the workflow for %j %j", (files, flags, step, notes) => {
  const project = installed({ ".cursorignore": "", ...files });
  expect(project.json("init", "--github", ...flags).notes).toEqual(
    notes.map((note) => expect.stringContaining(note)),
  );
  expect(project.read(".github/workflows/ctxguard.yml")).toContain(step);
});

test("where lefthook's TOML has an inline table, init says what to add", () => {
  expect(installed({ "lefthook.toml": "pre-commit = { parallel = true }\n" }).json("init").notes[0]).toMatch(
    /add the script.*under pre-commit/,
  );
});

test.each(["", "  "])(
  "in pre-commit's config, a comment stays with the entry under it (indent %j)",
  (indent) => {
    const theirs = `${indent}# general\n${indent}- repo: meta\n`;
    const next = "\n# the service\nci: {}\n";
    const project = installed({ ".pre-commit-config.yaml": `repos:\n${theirs}${next}` });
    project.run("init");
    expect(project.read(".pre-commit-config.yaml")).toMatch(
      new RegExp(`^repos:\n${theirs}${indent}- repo: local\n[^#]*\n${next}$`),
    );
  },
);
