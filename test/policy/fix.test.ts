import { chmodSync, readdirSync, readFileSync, statSync } from "node:fs";
import { explain, fix, lint } from "ctxguard";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isWorse } from "../../src/tools/verdict.js";
import { runs } from "../support/effort.js";
import { folder, repository } from "../support/project.js";
import { make, tokenLine, utf16 } from "../support/secrets.js";
import { filled, tree } from "../support/trees.js";

const ORG = ".github/copilot-content-exclusions.yml";
const fixed = async (files, options) => {
  const project = repository(files);
  return Object.assign(project, { result: await fix({ cwd: project.root, ...options }) });
};
const contents = ({ root }) =>
  readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.parentPath.includes(".git"))
    .map(({ parentPath, name }) => [parentPath, name, readFileSync(`${parentPath}/${name}`, "latin1")]);

test("a file that the baseline accepts is not called safe, and --no-baseline hides it", () => {
  const project = repository({ ".env": tokenLine() });
  const run = (...args) => project.run(...args, "--tools", "cursor");
  run("baseline");
  expect(run("fix")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/fix --no-baseline.*No rules to add; 1 still exposed/s),
  });
  expect(project.has(".cursorignore")).toBe(false);
  run("fix", "--no-baseline");
  expect([project.read(".cursorignore"), run("fix").stdout]).toEqual([
    expect.stringContaining("/.env"),
    expect.stringContaining("nothing is left exposed"),
  ]);
});

test("it closes an exposure in each tool's own file, and a second run changes nothing", () => {
  const project = folder({ ".env": tokenLine(), [ORG]: "- other\n" });
  const args = ["--tools", "copilot,cursor,claude-code"];
  const preview = project.run("fix", "--dry-run", ...args);
  expect([preview.stdout, project.has(".cursorignore")]).toEqual([
    expect.stringContaining("+++ b/.cursorignore  (Cursor)\n+/.env"),
    false,
  ]);

  const { stdout, status } = project.run("fix", ...args);
  expect([status, project.read(".cursorignore"), project.read(".copilotignore"), project.read(ORG)]).toEqual([
    0,
    "/.env\n",
    "/.env\n",
    "- other\n",
  ]);
  expect(JSON.parse(project.read(".claude/settings.json"))).toEqual({
    permissions: { deny: ["Read(./.env)"] },
  });
  for (const text of ['- "/.env"', "Rotate any key"]) expect(stdout).toContain(text);
  expect(project.run("scan").status).toBe(0);
  expect(project.json("fix").edits).toEqual([]);
});

test("comments, order, line ends, stray bytes and the file's mode survive", async () => {
  const before = Buffer.from("\xef\xbb\xbf# caf\xe9\r\nb\r\na", "latin1");
  const project = folder({ ".cursorignore": before, é: tokenLine() });
  chmodSync(project.path(".cursorignore"), 0o640);
  await fix({ cwd: project.root });
  expect(readFileSync(project.path(".cursorignore"))).toEqual(
    Buffer.concat([before, Buffer.from("\r\n/é\r\n")]),
  );
  expect(statSync(project.path(".cursorignore")).mode & 0o777).toBe(0o640);
});

test("defaults that a new key would replace are kept", async () => {
  const project = await fixed({ ".proxyai/settings.json": "{}", k: tokenLine() });
  expect(JSON.parse(project.read(".proxyai/settings.json")).ignore).toEqual([
    ".idea/",
    "*.iml",
    ".git/",
    "k",
  ]);
});

test.each([
  [".stampignore", '{"ignore": [] // note\n}', "comments"],
  [".cursorignore", utf16("a\n"), "UTF-16"],
  [".claude/settings.json", '{"permissions": {"deny": "all"}}', "permissions.deny must be a list"],
])("%s is left alone if it cannot be parsed", async (file, content, cause) => {
  const project = await fixed({ [file]: content, "k.ts": tokenLine() });
  expect(readFileSync(project.path(file))).toEqual(Buffer.from(content));
  expect(project.result).toMatchObject({
    failed: true,
    files: [{ open: [{ reason: expect.stringContaining(cause) }] }],
  });
});

test("it writes nothing through a link out of the project", async () => {
  const outside = folder({ rules: "" });
  const project = folder({ k: tokenLine() })
    .link(".cursorignore", outside.path("rules"))
    .link(".claude", outside.root)
    .link(".rooignore", outside.path("new"));
  expect((await fix({ cwd: project.root })).refusals.map(({ tool }) => tool)).toEqual([
    "cursor",
    "claude-code",
    "roo",
  ]);
  expect(contents(outside)).toEqual([[outside.root, "rules", ""]]);
});

test("where no rule can help, it says what does", () => {
  const { stdout, status } = folder({ k: tokenLine() }).run("fix", "--tools", "cline,wing");
  expect([status, stdout.replace(/\s+/g, " ").match(/Move the secret out of the project/g).length]).toEqual([
    1, 2,
  ]);
});

test("it adds to Codex's permission profile", async () => {
  const config =
    'default_permissions = "p"\n\n[permissions.p.filesystem.":workspace_roots"]\n"." = "write"\n';
  const project = await fixed({ ".codex/config.toml": config, ".env": tokenLine() });
  expect(project.read(".codex/config.toml")).toBe(config.replace('"." =', '"**/.env" = "deny"\n"." ='));
});

test("a diff shows no line of a settings file", () => {
  const neighbour = make("<alpha:12>");
  const { output } = folder({
    ".claude/settings.json": JSON.stringify({ env: { X: neighbour } }),
    k: tokenLine(),
  }).run("fix", "--dry-run");
  expect([output.includes("+Read(./k)"), output.includes(neighbour)]).toEqual([true, false]);
});

test("protect: patterns are written in each dialect, for files yet to come too", async () => {
  const tools = ["copilot", "cursor", "claude-code", "logicstamp", "proxyai", "zed", "aider"];
  const project = await fixed(
    { ".ctxguard.yml": 'protect: ["*.p12", "/vault/"]', "vault/deep/k.ts": "" },
    { tools },
  );
  expect(project.read(".cursorignore")).toBe("*.p12\n/vault/\n");
  expect(JSON.parse(project.read(".stampignore")).ignore).toEqual(["vault/*", "vault/deep/k.ts"]);
  expect(project.result.warnings).toMatchObject([
    { code: "shallow-rule", message: expect.stringContaining("LogicStamp") },
  ]);
  expect(project.result.copilotExclusions).toEqual(["**/*.p12", "/vault/**"]);
  const { files } = await explain({ cwd: project.root, tools, paths: ["a/b/new.p12", "vault/new.ts"] });
  expect(files.map(({ verdict }) => verdict)).toEqual(["conditional", "conditional"]);
  expect((await lint({ cwd: project.root, tools })).faults).toEqual([]);
  expect((await fix({ cwd: project.root, tools })).edits).toEqual([]);
});

test("--unify carries a tool's own rules over, and no more", async () => {
  const files = {
    ".cursorignore": "data/\n*.csv\n!open.csv\n",
    ".rooignore": "",
    ".stampignore": '{"ignore":[]}',
    ...filled(["data/a", "b.csv", "open.csv", "c.js"]),
  };
  expect((await fixed(files)).result.edits).toEqual([]);
  const project = await fixed(files, { unify: true });
  expect(project.read(".rooignore")).toBe("data/\n*.csv\n!open.csv\n");
  expect((await fix({ cwd: project.root, unify: true })).edits).toEqual([]);
});

test("--unify carries over a rule that no file meets yet, but not a tool's defaults", async () => {
  const options = { unify: true, tools: ["cursor", "zed", "proxyai", "claude-code"] };
  const project = await fixed(
    { ".cursorignore": "*.p12\n.env*\n!.env.example\n", ".env.example": "", k: tokenLine() },
    options,
  );
  expect(JSON.parse(project.read(".claude/settings.json")).permissions.deny).toEqual([
    "Read(*.p12)",
    "Read(.env*)",
    "Read(!.env.example)",
    "Read(./k)",
  ]);
  expect(project.read(".cursorignore")).toBe("*.p12\n.env*\n!.env.example\n/k\n");
  expect((await fix({ cwd: project.root, ...options })).edits).toEqual([]);
});

test("protect: takes braces and negations", async () => {
  const project = await fixed(
    { ".ctxguard.yml": 'protect: ["*.{pem,key}", ".env*", "!.env.example"]', ".env.example": "" },
    { tools: ["cursor"] },
  );
  expect(project.read(".cursorignore")).toBe("*.pem\n*.key\n.env*\n!.env.example\n");
});

test("--unify names each file where a negation would expose one to another tool", async () => {
  const project = await fixed(
    { ".contextignore": "!?.ts\n/*.ts\n", ".aiderignore": "!*.ts\n", "é.ts": "", "lib/key.ts": tokenLine() },
    { tools: ["all"], unify: true },
  );
  expect(project.read(".aiderignore")).toContain("/lib/key.ts\n");
});

const oddName = fc
  .string({ unit: fc.constantFrom(..."ab []{}()*?!#\\|+^$,'\"é😀\n-."), minLength: 1, maxLength: 6 })
  .filter((name) => !/^\.\.?$/.test(name));
const oddPath = fc
  .tuple(fc.array(oddName, { maxLength: 2 }), oddName, fc.constantFrom(".ts", ".md", ""))
  .map(([folders, name, ending]) => ["z", ...folders, name + ending].join("/"));
const IGNORE_FILES = [
  ".gitignore",
  ".cursorignore",
  ".contextignore",
  ".npmignore",
  ".okignore",
  ".geminiignore",
  ".repomixignore",
  ".aiderignore",
  ".continueignore",
];
const HELPLESS = ["wing", "cline", "codex", "continue", "augment"];

test("for any path, fix closes it or says why it cannot, and makes no verdict worse", async () => {
  await fc.assert(
    fc.asyncProperty(tree(IGNORE_FILES), oddPath, fc.boolean(), async ({ files, rules }, odd, unify) => {
      const secrets = [odd, files[0]];
      const project = repository({ ...filled(files), ...rules, ...filled(secrets, tokenLine()) });
      const options = { cwd: project.root, tools: ["all"], unify };
      const verdicts = async () => (await explain({ ...options, paths: [...secrets, ...files] })).files;
      const before = await verdicts();
      const result = await fix(options);
      for (const [index, { path, tools }] of (await verdicts()).entries()) {
        for (const [tool, { verdict, source }] of Object.entries(tools)) {
          expect(isWorse(verdict, before[index].tools[tool].verdict), `${tool} ${path}`).toBe(false);
          if (verdict !== "exposed" || !secrets.includes(path)) continue;
          expect(
            result.files.find((file) => file.path === path).open.find((open) => open.tool === tool),
          ).toMatchObject({ verdict, reason: expect.any(String) });
          // With a tool that has rules, only a negation that outranks them can be the cause.
          if (!HELPLESS.includes(tool) && !/[\\\n]/.test(path))
            expect(source?.pattern, `${tool} ${path}`).toMatch(/^!/);
        }
      }
      const written = contents(project);
      await fix(options);
      expect(contents(project)).toEqual(written);
    }),
    { numRuns: runs(8), endOnFailure: true },
  );
});
