import { expect, test } from "vitest";
import { STORES } from "../../src/audit/stores/index.js";
import { AUDITED_TOOLS } from "../../src/tools/index.js";
import { guarded } from "../support/guard.js";
import { CLI, folder, repository } from "../support/project.js";
import { make, token, tokenLine } from "../support/secrets.js";
import { flowing, onTerminal } from "../support/terminal.js";

const times = (count, create) => Array.from({ length: count }, (_, index) => create(index));
const password = (index) => `db${index}.password=${make("<alnum:20>")}\n`;
const same = tokenLine();

test.each([
  ["rows in a file", { "a.properties": times(400, password).join("") }, /… and 397 more in this file/],
  [
    "files",
    Object.fromEntries(times(400, (index) => [`a${index}.properties`, password(index)])),
    /db0\.password: /,
  ],
  [
    "places of one value",
    Object.fromEntries(times(400, (index) => [`a${index}`, same])),
    /\[in 399 more places\]/,
  ],
])("400 %s fold to two screens, worst first, and stay whole in a pipe or with --all", (_, files, sign) => {
  const project = folder({ ...files, "zz/worst.ts": `const key = "${make("sk_live_<alnum:24>")}";\n` });
  const { screen, status } = onTerminal(project, ["scan"]);
  const lines = screen.split("\n").map((text) => text.split("\r").at(-1));
  expect([status, lines.length <= 48, lines.filter(({ length }) => length > 80)]).toEqual([1, true, []]);
  expect(flowing(screen)).toMatch(sign);
  expect(screen).toContain("zz/worst.ts");
  expect(flowing(screen)).toMatch(/of 401 findings in \d+ files\. To see all, add --all/);
  for (const whole of [project.run("scan").stdout, onTerminal(project, ["scan", "--all"]).screen])
    expect(whole.match(/^ {4}\d+:\d+ /gm)).toHaveLength(401);
});

test("a row names the setting, and the report gives the rule's id", () => {
  const text = flowing(folder({ "a.yml": `deploy_token: ${token()}\n` }).run("scan").stdout);
  expect(text).toContain("deploy_token: GitHub personal access token");
  expect(text).toContain("Rules: github-pat (GitHub personal access token)");
});

const adviceOn = (files, ...flags) =>
  flowing(
    folder(files)
      .run("scan", ...flags)
      .stdout.split("\n\n")
      .at(-1),
  );

test("fix is offered for the files that exist to hold secrets, and for no other", () => {
  const paths = [
    ".env",
    "my keys/a.key",
    "src/pay.ts",
    "README.md",
    "yarn.lock",
    "CLAUDE.md",
    ".github/workflows/a.yml",
  ];
  const advice = adviceOn(Object.fromEntries(paths.map((path) => [path, tokenLine()])), "--tools", "cursor");
  expect(advice).toContain("ctxguard fix .env 'my keys/a.key' - Hiding source");
  expect(advice).toContain(
    "(the next scan names 2 more): ctxguard extract .github/workflows/a.yml CLAUDE.md README.md -",
  );
  expect(advice).toMatch(/`ctxguard baseline`.*allow:.*ctxguard:allow-next-line/);
});

test("the command that is offered works as it stands, from a subfolder too", () => {
  const project = repository({ ".cursorignore": "", "it's/.env": tokenLine(), "web/a": "" }).at("web");
  const [, words] = /^ +ctxguard (fix .*)$/m.exec(project.run("scan").stdout);
  expect(project.exec("sh", ["-c", `"$0" ${words}`, CLI]).status).toBe(0);
  expect(project.run("scan").status).toBe(0);
});

test.each([
  ["cline", {}],
  ["codex", {}],
  ["copilot", { ".copilotignore": ".env\n" }],
])("fix is not offered where it cannot help: %s", (tool, files) => {
  const { stdout } = folder({ ".env": tokenLine(), ...files }).run("scan", "--tools", tool);
  expect(stdout).toContain(".env");
  expect(stdout).not.toContain("ctxguard fix");
});

test("no comment is offered where none can go, and no baseline for one slip", () => {
  const advice = adviceOn({ "package.json": JSON.stringify({ token: token() }) });
  expect(advice).toContain("allow:");
  expect(advice).not.toMatch(/comment|baseline|fix/);
});

test("where any secret fails a commit, the advice is to keep it out of git", () => {
  const { stdout } = repository().stage({ ".env": tokenLine() }).run("scan", "--staged", "--fail-on", "any");
  expect(stdout).toContain("git rm --cached .env\n");
  expect(stdout).not.toContain("ctxguard fix");
});

test("a lock file's hashes are not counted as hidden findings", () => {
  const entry = () =>
    `  resolution: {integrity: sha512-${make("<alnum:86>")}==}\n  "hash": "aB3${make("<alnum:40>")}"\n`;
  const project = folder({
    "pnpm-lock.yaml": times(50, entry).join(""),
    "go.sum": `a v1 h1:aB3${make("<alnum:40>")}=\n`,
  });
  expect(project.json("scan").summary.belowSeverity).toBe(0);
});

test("an index is called a search index", () => {
  const project = folder({ ".gitignore": ".env\n", ".env": tokenLine() });
  expect(flowing(project.run("scan", "--tools", "cursor").stdout)).toContain("out of the search index only");
});

test("a name that is a password on another line is not printed", () => {
  const name = `correct_horse_${make("Battery<digit:1>")}`;
  const { stdout } = folder({ "a.py": `password = '${name}'\n${name} = '${token()}'\n` }).run("scan");
  expect([stdout.includes("2 secrets exposed"), stdout.includes(name)]).toEqual([true, false]);
});

test("the guard and audit are offered only where they can help", () => {
  const project = repository({ ".cursorignore": ".env", ".env": tokenLine(), "a.ts": tokenLine() });
  const offers = (tools) => {
    const report = flowing(project.run("scan", "--tools", tools).stdout);
    return [report.includes("ctxguard guard"), report.includes("ctxguard audit")];
  };
  expect([offers("cursor"), offers("logicstamp")]).toEqual([
    [true, true],
    [false, false],
  ]);
  guarded(project, "cursor");
  expect(offers("cursor")).toEqual([false, true]);
  expect([...new Set(STORES.map(({ tool }) => tool))].sort()).toEqual(AUDITED_TOOLS);
});

test.each([
  ["settings.json", true],
  ["pay.js", false],
])("the advice to extract from %s says whether it takes --with", (path, takesText) => {
  const { stdout } = repository({ [path]: tokenLine() })
    .commit()
    .run("scan", "--tools", "aider");
  expect([stdout.includes(`ctxguard extract ${path}`), stdout.includes("--with")]).toEqual([true, takesText]);
});
