import { closeSync, ftruncateSync, openSync, rmSync, writeSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { CLI, folder, pathsOf, repository } from "../../support/project.js";
import { token, tokenLine, utf16 } from "../../support/secrets.js";

const staged = (project, ...args) => project.json("scan", "--staged", ...args);

describe("--staged", () => {
  test("reads the index, never the disk copy", () => {
    const project = repository().stage({ a: tokenLine() }).write({ a: "clean" });
    expect([staged(project).status, project.run("scan").status]).toEqual([1, 0]);
    project.stage({ a: "clean" }).write({ a: tokenLine() });
    expect([staged(project).status, project.run("scan").status]).toEqual([0, 1]);
  });

  test("judges only what changed, and paths narrow that", () => {
    const project = repository()
      .commit({ old: tokenLine() })
      .stage({ "a/new": tokenLine(), "b/new": tokenLine() });
    expect(pathsOf(staged(project).findings)).toEqual(["a/new", "b/new"]);
    expect(pathsOf(staged(project.at("a"), ".").findings)).toEqual(["a/new"]);
  });

  test("takes tracked rule files from the index, and untracked ones from disk", () => {
    const project = repository()
      .commit({ ".cursorignore": "" })
      .stage({ a: tokenLine() })
      .write({ ".cursorignore": "a" });
    expect(staged(project).status).toBe(1);
    expect(staged(repository({ ".cursorignore": "a" }).stage({ a: tokenLine() })).status).toBe(0);
  });

  test("passes an excluded secret with a warning, and --fail-on any blocks it", () => {
    const project = repository().stage({ ".cursorignore": "a", a: tokenLine() });
    expect(project.run("scan", "--staged")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("still being committed"),
    });
    expect(staged(project, "--fail-on", "any").status).toBe(1);
  });

  test("finds UTF-16 either way round, with or without a BOM, as the disk scan does", () => {
    const text = `one\r\n${token()}\r\n`;
    const project = repository().stage(
      Object.fromEntries(
        [0, 1, 2, 3].map((kind) => [`f${kind}`, utf16(text, { bigEndian: kind > 1, bom: kind % 2 })]),
      ),
    );
    for (const result of [staged(project), project.json("scan")])
      expect(result.findings.map(({ line }) => line)).toEqual([2, 2, 2, 2]);
  });

  test("gives odd names exactly in JSON, and escaped in text", () => {
    const names = ["-dash", 'a"b', "a\nb", "a\tb", "😀"].sort();
    const project = repository().stage(Object.fromEntries(names.map((name) => [name, tokenLine()])));
    expect(pathsOf(staged(project).findings)).toEqual(names);
    expect(project.run("scan", "--staged").stdout).toContain("a\\nb");
  });

  test("streams many files, with the same result as the disk scan", () => {
    const project = repository().stage(
      Object.fromEntries(
        Array.from({ length: 80 }, (_, index) => [
          `f${index}`,
          ["", "\0\0\0\x01\x02\x03".repeat(30_000), `${"x\n".repeat(index * 999)}${token()}`][index % 3],
        ]),
      ),
    );
    expect(staged(project).findings).toEqual(project.json("scan").findings);
    expect(staged(project).findings).toHaveLength(26);
  });

  test("reads every file of a few that are too large to fetch together", () => {
    const padding = "// nothing here\n".repeat(100_000);
    const names = ["a.js", "b.js", "c.js", "d.js"];
    const project = repository(Object.fromEntries(names.map((name) => [name, padding + tokenLine()])));
    project.git("add", ".");
    const { findings } = staged(project);
    expect(findings.map(({ path, line }) => [path, line])).toEqual(names.map((name) => [name, 100_001]));
  });

  test("is not swayed by git's config or attributes", () => {
    const project = repository()
      .commit({ ".gitattributes": "* -diff", "sub/a": "" })
      .stage({ é: tokenLine() });
    const settings = {
      "color.ui": "always",
      "diff.relative": "true",
      "diff.noprefix": "true",
      "diff.external": "false",
      "diff.renames": "copies",
      "diff.orderFile": "missing",
      "core.quotePath": "true",
      "core.abbrev": "4",
      "core.pager": "false",
    };
    for (const setting of Object.entries(settings)) project.git("config", "--global", ...setting);
    expect(pathsOf(staged(project.at("sub")).findings)).toEqual(["é"]);
  });

  test("names a submodule as not scanned; a disk scan enters it", () => {
    const project = repository();
    project.git("submodule", "add", repository().commit({ inner: tokenLine() }).root, "sub");
    expect(staged(project.stage({ a: tokenLine() }))).toMatchObject({
      findings: [{ path: "a" }],
      skipped: [{ path: "sub", reason: "submodule" }],
    });
    expect(pathsOf(project.json("scan").findings)).toEqual(["a", "sub/inner"]);
  });

  test("sees a new link to an excluded file", () => {
    const project = repository()
      .commit({ ".cursorignore": "private/", "private/k": tokenLine() })
      .link("open", "private");
    project.git("add", "open");
    expect(staged(project)).toMatchObject({ status: 1, findings: [{ path: "open/k", linkTo: "private/k" }] });
  });

  test("scans a 600 MB file in bounded memory", () => {
    const project = repository({ small: tokenLine() });
    const file = openSync(project.path("big"), "w");
    const megabyte = Buffer.alloc(2 ** 20, "a line of plain text, thirty-two\n".slice(1));
    for (let count = 0; count < 600; count++) writeSync(file, megabyte);
    writeSync(file, token());
    closeSync(file);
    project.git("-c", "core.compression=1", "add", ".");
    const report =
      "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";
    for (const args of [["--staged"], []]) {
      const { stdout, stderr } = project.exec(process.execPath, [
        "--import",
        report,
        CLI,
        "scan",
        "--format",
        "json",
        ...args,
      ]);
      expect(JSON.parse(stdout).findings).toMatchObject([
        { path: "big", line: (600 * 2 ** 20) / 32 + 1 },
        { path: "small" },
      ]);
      expect(Number(stderr)).toBeLessThan(250 * 1024);
    }
  });
});

test("a file past the size limit is named, and the scan is incomplete", () => {
  const project = folder({ huge: "text\n".repeat(2000) });
  const file = openSync(project.path("huge"), "r+");
  ftruncateSync(file, 3 * 1024 ** 3);
  closeSync(file);
  expect(project.json("scan")).toMatchObject({
    skipped: [{ path: "huge", reason: "too-large" }],
    summary: { incomplete: true },
  });
  expect(project.run("scan").stdout).toContain("The scan is incomplete");
});

describe.each([
  ["--staged", (project) => staged(project)],
  ["--since", (project) => project.commit().json("scan", "--since", "HEAD~1")],
])("with %s, a change to the rules is a change too", (_, judge) => {
  const guarded = (files = {}) =>
    repository().commit({
      ".cursorignore": "# keys\nprivate/\n",
      "private/k": tokenLine(),
      other: tokenLine(),
      ...files,
    });
  const exposed = {
    status: 1,
    findings: [
      {
        path: "private/k",
        exposedBy: [
          { tool: "cursor", was: "excluded", rule: { file: ".cursorignore", line: 2, pattern: "private/" } },
        ],
      },
    ],
  };

  test("a removed rule is named", () =>
    expect(judge(guarded().stage({ ".cursorignore": "" }))).toMatchObject(exposed));

  test("deleting the rule file does not make the tool drop out", () => {
    const project = guarded({ "CLAUDE.md": "" });
    project.git("rm", ".cursorignore");
    expect(judge(project)).toMatchObject({ ...exposed, tools: ["claude-code", "cursor"] });
  });

  test("nor does taking it out of the config", () => {
    const project = guarded({ ".ctxguard.yml": "tools: [cursor]" }).stage({
      ".ctxguard.yml": "tools: [logicstamp]",
      ".cursorignore": "",
    });
    expect(judge(project)).toMatchObject(exposed);
  });

  test("a file moved out from under a rule", () => {
    const project = guarded();
    project.git("mv", "private/k", "k");
    expect(judge(project).findings).toMatchObject([
      { path: "k", exposedBy: [{ movedFrom: "private/k", rule: { line: 2 } }] },
    ]);
  });

  test("a nested file's new negation", () => {
    const project = repository()
      .commit({ ".repomixignore": "k", "a/k": tokenLine() })
      .stage({ "a/.gitignore": "!k" });
    expect(pathsOf(judge(project).findings)).toEqual(["a/k"]);
  });

  test("the copy of Copilot's exclusions", () => {
    const project = repository().commit({
      ".ctxguard.yml": "tools: [copilot]\norgExclusions: [org.yml]",
      "org.yml": "- k",
      k: tokenLine(),
    });
    expect(pathsOf(judge(project.stage({ "org.yml": "- other" })).findings)).toEqual(["k"]);
  });

  test("a harmless edit, or one that mends a broken config, passes", () => {
    expect(
      judge(
        guarded({ ".ctxguard.yml": "tols: [" }).stage({
          ".ctxguard.yml": "",
          ".cursorignore": "private/\nmore\n",
        }),
      ),
    ).toMatchObject({ status: 0, findings: [] });
  });
});

test("a staged rule change also exposes a git-ignored file, even with the rule file left on disk", () => {
  const project = repository()
    .commit({ ".gitignore": ".env", ".cursorignore": ".env" })
    .write({ ".env": tokenLine() });
  project.git("rm", "--cached", ".cursorignore");
  const { stdout, status } = project.run("scan", "--staged");
  expect([status, stdout]).toEqual([
    1,
    expect.stringContaining('.cursorignore:1 ".env" kept it from Cursor before this change'),
  ]);
});

describe("--since", () => {
  test("judges a 35-commit branch against its merge base, from HEAD's own files", () => {
    const project = repository().commit({ old: tokenLine() });
    project.git("checkout", "-b", "topic");
    for (let count = 0; count < 34; count++) project.commit({ [`f${count}`]: "text" });
    project.commit({ last: tokenLine() }).git("checkout", "main");
    project.commit({ elsewhere: tokenLine() }).git("checkout", "topic");
    project.write({ last: "clean", ".cursorignore": "last" });
    expect(project.json("scan", "--since", "main")).toMatchObject({
      status: 1,
      scope: "since",
      findings: [{ path: "last" }],
      summary: { files: 35 },
    });
  });

  test("is never green in a shallow clone that lacks the base", () => {
    const origin = repository().commit({ a: "" });
    const base = origin.git("rev-parse", "HEAD");
    const clone = folder();
    clone.git("clone", "--depth=1", `file://${origin.commit({ b: tokenLine() }).root}`, ".");
    expect(clone.run("scan", "--since", base)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("shallow"),
    });
  });
});

describe("a git failure is exit 2, with its cause", () => {
  const failure = (message) => ({ status: 2, stdout: "", stderr: expect.stringContaining(message) });

  test("outside a repository", () =>
    expect(folder().run("scan", "--staged")).toMatchObject(failure("needs a git repository")));

  test.each(["nowhere", "--output=x"])("the ref %s", (ref) => {
    expect(repository().commit().run("scan", `--since=${ref}`, "--fail-on", "never")).toMatchObject(
      failure("git knows no commit"),
    );
  });

  test.each([["--staged"], ["--since", "HEAD"]])("a folder whose owner git refuses, with %s", (...args) => {
    const project = repository().commit({ a: "" });
    vi.stubEnv("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1");
    expect(project.run("scan", ...args)).toMatchObject(failure("dubious ownership"));
  });

  test("no git", () => {
    const project = repository();
    vi.stubEnv("PATH", project.root);
    expect(project.run("scan", "--staged")).toMatchObject(failure("git is not installed"));
  });

  test("a missing blob", () => {
    const project = repository().stage({ a: "text" });
    rmSync(project.path(`.git/objects/${project.git("rev-parse", ":a").replace(/^../, "$&/")}`));
    expect(project.run("scan", "--staged")).toMatchObject(failure("does not have the content of a"));
  });
});
