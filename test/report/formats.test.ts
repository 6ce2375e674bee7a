import { baseline, explain, files, fix, formatReport, lint, scan } from "ctxguard";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { FORMATS } from "../../src/report/index.js";
import { runs } from "../support/effort.js";
import { folder, repository } from "../support/project.js";
import { sarifErrors } from "../support/sarif.js";
import { make, token, tokenLine } from "../support/secrets.js";

const withTokens = (names) => Object.fromEntries(names.map((name) => [name, tokenLine()]));
const ESCAPE = "\x1b";

test.each([0, 3, 300])(
  "with %i findings, piped text is plain, fits 80 columns and ends in what to do",
  (count) => {
    const project = folder({
      ...withTokens(Array.from({ length: count }, (_, index) => `src/file-${index}.ts`)),
      ".stampignore": '{"ignore":["**/src/**"]}',
      "CLAUDE.md": "",
    });
    const { stdout } = project.run("scan");
    expect(stdout).not.toContain(ESCAPE);
    expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
    expect(stdout.split("\n\n").at(-1)).toMatch(
      count === 0 ? "No secrets found" : "ctxguard extract src/file-0.ts",
    );
    expect(stdout.match(/critical/g) ?? []).toHaveLength(count);
  },
);

test("NO_COLOR beats FORCE_COLOR", () => {
  const project = folder({ a: tokenLine() });
  vi.stubEnv("FORCE_COLOR", "1");
  expect(project.run("scan").stdout).toContain(ESCAPE);
  vi.stubEnv("NO_COLOR", "1");
  expect(project.run("scan").stdout).not.toContain(ESCAPE);
});

test("--output writes the report, and keeps the exit code", () => {
  const project = folder({ a: tokenLine() });
  expect(project.run("scan", "--format", "json", "--output", "out.json")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: "1 secret exposed in 1 file\n",
  });
  expect(JSON.parse(project.read("out.json")).findings).toHaveLength(1);
});

test("SARIF passes its schema, with URIs that decode to the names", () => {
  const names = ["100%.txt", "a b.txt", "a#b.txt", "c:d.txt", "é/[x].txt"];
  const sarif = JSON.parse(folder(withTokens(names)).run("scan", "--format", "sarif").stdout);
  expect(sarifErrors(sarif)).toBeNull();
  const [{ results, tool }] = sarif.runs;
  expect(
    results.map(({ locations }) => decodeURIComponent(locations[0].physicalLocation.artifactLocation.uri)),
  ).toEqual(names);
  expect(tool.driver.rules).toMatchObject([{ id: "github-pat", properties: { "security-severity": "9.5" } }]);

  const clean = JSON.parse(folder().run("scan", "--format", "sarif").stdout);
  expect([sarifErrors(clean), clean.runs[0].results]).toEqual([null, []]);
  expect(sarifErrors({ ...clean, version: "1" })).not.toBeNull();
});

test("the GitLab report has what GitLab requires", () => {
  const line = tokenLine();
  const project = repository().commit({ a: line + line });
  const report = JSON.parse(project.run("scan", "--format", "gitlab").stdout);
  expect(report.scan).toMatchObject({
    type: "secret_detection",
    status: "success",
    start_time: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/),
  });
  expect(report.vulnerabilities[1]).toMatchObject({
    severity: "Critical",
    identifiers: [{ value: "github-pat" }],
    location: { file: "a", start_line: 2, commit: { sha: project.git("rev-parse", "HEAD") } },
  });
  expect(new Set(report.vulnerabilities.map(({ id }) => id)).size).toBe(2);
});

test("Markdown has a file-by-tool table, and can be held to a size", async () => {
  const result = await scan({
    cwd: folder({
      ...withTokens(Array.from({ length: 200 }, (_, index) => `f${index}`)),
      ".cursorignore": "f0",
      ".rooignore": "",
    }).root,
  });
  expect(formatReport(result, "markdown")).toContain(
    "| File | Secrets | Cursor | Roo Code |\n| --- | --- | --- | --- |\n| `f0` | 1 | ✅ excluded | ❌ exposed |",
  );
  expect(Buffer.byteLength(formatReport(result, "markdown", { maxBytes: 9000 }))).toBeLessThan(9000);
});

test("file names and patterns stay text in every format and command", () => {
  const names = [
    `a${ESCAPE}[2Jb`,
    "a\n::error::b",
    "::warning::c",
    "x ::notice::d",
    "##[error]e",
    "\x9b31m\u202e",
    "<img src=x>|[a](b)`@team",
  ];
  const project = folder({
    ...withTokens(names),
    ".cursorignore": names.map((name) => `./${name}`).join("\n"),
  });
  const runs = [
    ...FORMATS.map((format) => ["scan", "--format", format]),
    ["files"],
    ["files", "--summary"],
    ["lint"],
    ["fix", "--dry-run"],
    ["explain", "."],
    ["scan", `x${names.join("")}`],
  ];
  for (const args of runs) {
    const { output } = project.run(...args);
    expect(output.replaceAll("\n", ""), String(args)).not.toMatch(/[\p{Cc}\u202e]|##\[/u);
    expect(output, String(args)).not.toMatch(/^\s*::/m);
  }
  expect(project.run("scan", "--format", "markdown").stdout).not.toMatch(/<img|\]\(|@team|x>\|/);
});

test("no planted value, nor its neighbour, appears in any output", async () => {
  const shapes = [
    "ghp_<alnum:36>",
    "sk-proj-<alnum:20>T3BlbkFJ<alnum:20>",
    "AKIA<b32:16>",
    "xoxb-<digit:12>-<digit:12>-<alnum:24>",
    "eyJ<alnum:30>.eyJ<alnum:40>.<alnum:43>",
  ];
  const named = [
    "password=Maple<alnum:9>7",
    'api_key: "<alnum:32>"',
    "postgres://app:<alnum:14>1@db.acme-corp.net",
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...shapes, ...named), { minLength: 1, maxLength: 4 }),
      fc.constantFrom(" ", "\n"),
      fc.constantFrom(...shapes),
      async (picked, gap, shape) => {
        const values = picked.map(make);
        const inName = make(shape);
        const neighbour = make("<alpha:14>");
        const project = folder({
          "a.env": [neighbour, ...values].join(gap),
          [`${inName}/k`]: tokenLine(),
          ".cursorignore": `./${inName}/k\n${values[0]}\n`,
        });
        const options = { cwd: project.root };
        const result = await scan(options);
        expect(result.findings.length).toBeGreaterThan(1);
        const others = [
          await lint(options),
          await files(options),
          await explain({ ...options, paths: ["."] }),
          await fix({ ...options, dryRun: true }),
          await baseline(options),
        ];
        const output = [
          ...FORMATS.map((format) => formatReport(result, format)),
          JSON.stringify(others),
          project.read(".ctxguard-baseline.json"),
        ].join("\n");
        for (const value of [neighbour, inName, ...values]) {
          const core = value.match(/[A-Za-z0-9]{12,}/g).at(-1);
          for (const encoding of ["utf8", "base64", "hex"])
            expect(output).not.toContain(Buffer.from(core).toString(encoding).slice(4, 16));
        }
      },
    ),
    { numRuns: runs(8) },
  );
});

test("nor in an error", () => {
  const value = token();
  const outputs = [
    folder({ ".ctxguard.yml": `tools: [${value}` }).run("scan"),
    folder().run("scan", value),
    folder().run("scan", `--${value}`),
    folder({ ".stampignore": `{"ignore": ${value}` }).run("lint"),
  ];
  for (const { output } of outputs)
    expect([output.length > 0, output.includes(value.slice(4, 20))]).toEqual([true, false]);
});

test("chalk is loaded for a report in colour, and for no other", () => {
  const project = folder({
    a: tokenLine(),
    "watch.cjs": 'process.on("exit", () => console.error(Object.keys(require.cache).join()));',
  });
  vi.stubEnv("NODE_OPTIONS", "--require ./watch.cjs");
  expect(project.run("scan").stderr).not.toContain("colours.cjs");
  vi.stubEnv("FORCE_COLOR", "1");
  expect(project.run("scan").stderr).toContain("colours.cjs");
});
