import { scan } from "ctxguard";
import { describe, expect, test } from "vitest";
import { folder, pathsOf, repository } from "../support/project.js";
import { make, token, tokenLine } from "../support/secrets.js";
import { deny } from "../support/verdicts.js";

test("tracked, untracked, git-ignored and dot files are scanned; .git, binaries and dependencies are not", () => {
  const project = repository().commit({ "tracked.js": tokenLine(), ".gitignore": ".env\nnode_modules\n" });
  project.write({
    ".env": tokenLine(),
    "new/.hidden": tokenLine(),
    ".git/stray": tokenLine(),
    "a.bin": Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\r\0\0\x01", "latin1"), Buffer.alloc(99, 1)]),
    "node_modules/x/a.js": tokenLine(),
  });
  const result = project.json("scan");
  expect(pathsOf(result.findings)).toEqual([".env", "new/.hidden", "tracked.js"]);
  expect(result.skipped).toEqual([
    { path: "a.bin", reason: "binary" },
    { path: "node_modules", reason: "dependency-folder" },
  ]);
  expect(result).toMatchObject({
    status: 1,
    version: 1,
    summary: { files: 4, exposed: 3, incomplete: false },
  });
  expect(pathsOf(project.json("scan", "--include-dependencies").findings)).toContain("node_modules/x/a.js");
  expect(pathsOf(project.json("scan", "node_modules").findings)).toEqual(["node_modules/x/a.js"]);
});

test("tracked files in a dependency folder are scanned", () => {
  const project = repository()
    .commit({ "node_modules/x/a.js": tokenLine() })
    .write({ "node_modules/y/b.js": tokenLine() });
  expect(pathsOf(project.json("scan").findings)).toEqual(["node_modules/x/a.js"]);
});

test("a finding has the fields of the contract", () => {
  const project = folder({
    ".cursorignore": "# keys\nconfig/\n",
    "config/app.yml": `a: 1\n\ntoken: ${token()}\n`,
  });
  expect(project.json("scan", "--tools", "copilot,cursor").findings).toEqual([
    {
      ...{
        rule: "github-pat",
        name: "GitHub personal access token",
        severity: "critical",
        path: "config/app.yml",
      },
      ...{
        line: 3,
        column: 8,
        endLine: 3,
        endColumn: 48,
        key: "token",
        preview: "ghp_…",
        fingerprint: expect.stringMatching(/^[0-9a-f]{32}$/),
        verdict: "exposed",
      },
      tools: {
        copilot: { verdict: "exposed", reason: "no rule covers it" },
        cursor: {
          verdict: "excluded",
          reason: expect.any(String),
          source: { file: ".cursorignore", line: 2, pattern: "config/" },
        },
      },
    },
  ]);
});

test.each([
  [{}, [], ["copilot", "cursor", "claude-code"], "default"],
  [{ "CLAUDE.md": "", "a.wpr": "" }, [], ["claude-code", "wing"], "markers"],
  [{ ".contextignore": "" }, [], ["claude-context"], "markers"],
  [{ ".contextignore": "", ".context-harness/a": "" }, [], ["context-harness"], "markers"],
  [{ "CLAUDE.md": "", ".ctxguard.yml": "tools: [zed]" }, [], ["zed"], "config"],
  [{ ".ctxguard.yml": "tools: [zed]" }, ["--tools", "roo,aider"], ["roo", "aider"], "option"],
])("with %j and %j the tools are %j", (files, args, tools, toolSource) => {
  expect(folder(files).json("scan", ...args)).toMatchObject({ tools, toolSource });
});

test.each([
  ["exposed", [1, 0, 0]],
  ["conditional", [1, 1, 0]],
  ["any", [1, 1, 1]],
  ["never", [0, 0, 0]],
])("--fail-on %s", (level, statuses) => {
  const project = folder({
    ".copilotignore": "b",
    "org.yml": "- c",
    a: tokenLine(),
    b: tokenLine(),
    c: tokenLine(),
  });
  expect(
    ["a", "b", "c"].map(
      (path) => project.run("scan", path, "--org-exclusions", "org.yml", "--fail-on", level).status,
    ),
  ).toEqual(statuses);
});

test("allow markers suppress their line, and what is hidden is counted", async () => {
  const markers = ["ctxguard:allow", "gitleaks:allow", "trufflehog:ignore", "pragma: allowlist secret"];
  const project = folder({
    a: `${markers.map((marker) => `${token()} # ${marker}\n`).join("")}${token()}\n${make("pk_live_<alnum:24>")}`,
  });
  expect(await scan({ cwd: project.root })).toMatchObject({
    findings: [{ line: 5 }],
    summary: { suppressed: 4, belowSeverity: 1 },
  });
  expect((await scan({ cwd: project.root, minSeverity: "low" })).findings).toHaveLength(2);
});

describe("what users met with each tool", () => {
  test(".claudeignore is said to be inert, and a deny rule is suggested", () => {
    const { stdout, status } = folder({ ".env": tokenLine(), ".claudeignore": ".env" }).run("scan");
    expect([status, stdout.replace(/\s+/g, " ")]).toEqual([
      1,
      expect.stringContaining('never reads .claudeignore; use "Read(.env)" in .claude/settings.json'),
    ]);
  });

  test(".copilotignore is conditional, with the reason", () => {
    const { findings } = folder({ ".env": tokenLine(), ".copilotignore": ".env" }).json("scan");
    expect(findings[0].tools.copilot).toMatchObject({
      verdict: "conditional",
      reason: expect.stringContaining("only VS Code"),
    });
  });

  test("a git-ignored file is exposed to Cline", () => {
    expect(
      repository({ ".env.production": tokenLine(), ".gitignore": ".env*", ".clinerules": "" }).json("scan"),
    ).toMatchObject({ status: 1, tools: ["cline"] });
  });

  test("a file that Cursor excludes comes with the note on shell commands", () => {
    const { stdout, status } = folder({ ".env": tokenLine(), ".cursorignore": ".env" }).run("scan");
    expect([status, stdout]).toEqual([0, expect.stringContaining("shell can still read")]);
  });
});

describe("links", () => {
  const linked = () =>
    folder({
      "private/k.ts": tokenLine(),
      ".cursorignore": "/private/",
      ".rooignore": "/private/",
      ".claude/settings.json": deny("Read(/private/**)"),
    })
      .link("shortcut", "private")
      .link("file.ts", "private/k.ts")
      .link("private/loop", "..")
      .link("self", "self")
      .link("dead", "nowhere");

  test("expose an excluded file, except to a tool that resolves them", () => {
    const { findings, skipped } = linked().json("scan");
    expect(
      findings.map(({ path, linkTo, tools }) => [
        path,
        linkTo,
        ...Object.values(tools).map(({ verdict }) => verdict),
      ]),
    ).toEqual([
      ["file.ts", "private/k.ts", "exposed", "excluded", "excluded"],
      ["private/k.ts", undefined, "excluded", "excluded", "excluded"],
      ["shortcut/k.ts", "private/k.ts", "exposed", "excluded", "excluded"],
    ]);
    expect(skipped.map(({ path, reason }) => `${path} ${reason}`)).toEqual([
      "dead dead-link",
      "private/loop link-loop",
      "self link-loop",
      "shortcut/loop link-loop",
    ]);
  });

  test("are judged the same by explain", () => {
    expect(
      linked().json("explain", "shortcut/k.ts", "--tools", "cursor,roo,logicstamp,repomix").files[0].tools,
    ).toMatchObject({
      ...{ cursor: { verdict: "exposed" }, roo: { verdict: "excluded" } },
      ...{ logicstamp: { verdict: "excluded" }, repomix: { verdict: "excluded" } },
    });
  });

  test("out of the project are named, and followed only with a flag", () => {
    const outside = folder({ "deep/k": tokenLine() }).link("deep/loop", "..");
    const project = folder().link("out", outside.root);
    expect(project.json("scan")).toMatchObject({
      findings: [],
      skipped: [{ path: "out", reason: "link-outside" }],
    });
    expect(pathsOf(project.json("scan", "--follow-links").findings)).toEqual(["out/deep/k"]);
  });

  test("that fan out end at the limit, and the scan says that it is incomplete", () => {
    const project = folder();
    for (let level = 0; level < 24; level++)
      project.link(`d${level}/a`, `../d${level + 1}`).link(`d${level}/b`, `../d${level + 1}`);
    expect(project.json("scan").summary.incomplete).toBe(true);
  });
});
