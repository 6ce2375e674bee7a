import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync } from "node:fs";
import { audit } from "ctxguard";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { Projects } from "../../src/audit/projects.js";
import { LIMITS } from "../../src/support/limits.js";
import { sqlite } from "../support/containers.js";
import { runs } from "../support/effort.js";
import { bareEnvironment, emptyEnvironment, runBare } from "../support/guard.js";
import { Folder, folder, repository } from "../support/project.js";
import { make, token } from "../support/secrets.js";
import { flowing, onTerminal } from "../support/terminal.js";
import { claude, claudeFile, lines, opencodeRows, rows, SESSION, STORES, TIME } from "./stores.js";

function audited(project, options) {
  emptyEnvironment();
  return audit({ cwd: project.root, ...options });
}
const brief = ({ secrets }) =>
  secrets
    .map(({ key, state, sightings: [{ via, path }] }) => [key, state, via, path].filter(Boolean).join(" "))
    .sort();
const setting = (name, value = token()) => `${name}=${value}`;
const someTexts = () => ({
  prompt: setting("PROMPT"),
  read: setting("READ"),
  kept: setting("KEPT"),
  wrote: setting("WROTE"),
});

/** A project with one conversation of Claude Code's. */
function talkedIn(files, records) {
  const project = repository(files);
  return project.write({ [claudeFile(project.root)]: lines(...records(claude(project.root)).flat()) });
}
const printing = (command, output) => (talk) => [talk.uses("Bash", { command }, output, { stdout: output })];

describe.each(STORES)("the store of %s", (tool, filesOf) => {
  test("tells what was sent from what was kept or made up, and only for its own project", async () => {
    const [project, other] = [repository(), repository()];
    project.write(filesOf(project.root, someTexts()));
    const result = await audited(project);
    const states = result.secrets.map(({ key, state }) => `${key} ${state}`).sort();
    expect([states, result.tools, result.summary.conversations]).toEqual([
      ["KEPT stored", "PROMPT sent", "READ sent"],
      [tool],
      1,
    ]);
    expect(result.secrets.find(({ key }) => key === "READ").sightings).toMatchObject([
      {
        tool,
        session: SESSION,
        path: "a.cfg",
        file: expect.stringMatching(/^~\//),
        time: tool === "continue" ? expect.any(String) : TIME,
      },
    ]);
    expect(result.warnings.filter(({ code }) => code !== "not-run")).toEqual([]);
    expect([brief(await audited(other)), brief(await audited(other, { all: true })).length]).toEqual([[], 3]);
  });

  test("never throws when it is cut or scrambled", async () => {
    const project = repository();
    const all = filesOf(project.root, someTexts());
    project.write(all);
    // A path that is cut names a folder of this machine, which no test may look into.
    const files = Object.entries(all).filter(([, content]) => content !== project.root);
    const property = fc.asyncProperty(fc.nat(), fc.nat(), fc.boolean(), async (at, byte, isCut) => {
      for (const [path, content] of files) {
        const bytes = Buffer.from(content);
        bytes[at % bytes.length] = byte % 256;
        project.write({ [path]: isCut ? bytes.subarray(0, at % bytes.length) : bytes });
      }
      expect((await audited(project, { all: true })).version).toBe(1);
    });
    await fc.assert(property, { numRuns: runs(3) });
  });
});

test("the top of the disk is not opened as a project, and its conversations still count", async () => {
  const project = repository();
  project.write({ [claudeFile("/")]: lines(claude("/").prompt(setting("PROMPT"))) });
  const projects = new Projects({ cwd: project.root }, true);
  expect(projects.of("/")).toBe(projects.current);
  expect(brief(await audited(project, { all: true }))).toEqual(["PROMPT sent prompt"]);
});

test("Aider's history is in the project, is marked as not run, and is no place of use", async () => {
  const { prompt, kept, wrote } = someTexts();
  const history = `# aider chat started at 2026-03-04 05:06:07\n\n#### ${prompt}\n\n${wrote}\n\n#### /run env\n> ${kept}\n`;
  const result = await audited(repository({ ".aider.chat.history.md": history }));
  expect([brief(result), result.summary.inUse, result.warnings]).toEqual([
    ["KEPT stored record", "PROMPT sent prompt"],
    0,
    [{ code: "not-run", message: expect.stringContaining("Aider") }],
  ]);
});

test("the report is worst first, says what to do, and holds no value and no line of a conversation", () => {
  const [used, gone, kept] = [make("<alnum:28>"), token(), token()];
  const project = talkedIn({ ".gitignore": ".env\n", ".env": `PORT=1\nPAY_API_KEY=${used}\n` }, (talk) => [
    talk.uses("Edit", { file_path: "a.cfg" }, "Done.", { originalFile: setting("KEPT", kept) }),
    talk.prompt(`Marmalade ${gone}`),
    ...printing("cut -d= -f2 .env", `1\n${used}\n`)(talk),
    talk.uses("Read", { file_path: `${used}.txt` }, `1\t${used}`),
  ]);
  const everything = () =>
    readdirSync(process.env.HOME, { recursive: true }).concat(project.git("status", "--porcelain"));
  const before = everything();
  const [text, json] = [runBare(project, ["audit"]), runBare(project, ["audit", "--format", "json"])];
  expect([text.status, everything()]).toEqual([1, before]);
  expect(flowing(text.stdout)).toMatch(
    /✖ PAY_API_KEY.* sent by Claude Code, 2026-03-04 .*command's output.* in use \.env:2 to do Rotate it now\. ▲ GitHub.*in a prompt .*github\.com\/settings\/tokens · KEPT.*2 secrets were sent, of which 1 still in use; 1 only stored.*for Codex/,
  );
  for (const part of [used, gone.slice(4), kept.slice(4), "Marmalade", "cut -d"])
    expect(text.output + json.output).not.toContain(part);
  expect(JSON.parse(json.stdout).secrets[0]).toMatchObject({
    state: "sent",
    preview: "…",
    inUse: [{ path: ".env", line: 2, key: "PAY_API_KEY" }],
  });
});

test("a known value counts under a dull name, cut short and encoded, and is one entry", async () => {
  const value = make("<alnum:40>");
  for (const [output, isPartial] of [[value], [value.slice(0, 30), true], [btoa(`MAPBOX=${value}\n`)]]) {
    const result = await audited(
      talkedIn({ ".gitignore": ".env\n", ".env": `MAPBOX=${value}\n` }, printing("./run", output)),
    );
    expect(result.secrets).toMatchObject([
      { key: "MAPBOX", state: "sent", inUse: [{ path: ".env", line: 1 }] },
    ]);
    expect(result.secrets[0].sightings[0].isPartial).toBe(isPartial);
  }
});

test("a private key is one entry, in use, whether it was read with line numbers or printed", async () => {
  const mark = (word) => `${"-".repeat(5)}${word} PRIVATE KEY${"-".repeat(5)}`;
  const pem = [mark("BEGIN"), make("MIIE<b64:60>"), make("<b64:64>"), make("<b64:64>"), mark("END")];
  const records = (talk) => [
    talk.uses("Read", { file_path: "a.pem" }, pem.map((line, index) => `${index + 1}\t${line}`).join("\n")),
    ...printing("./run", pem.join("\n"))(talk),
  ];
  for (const files of [
    { "a.pem": `${pem.join("\n")}\n` },
    { "src/a.py": `key = """${pem.join("\n")}"""\n` },
    {},
  ])
    expect((await audited(talkedIn(files, records))).secrets).toMatchObject([
      {
        rule: "pem-private-key",
        inUse: Object.keys(files).map((path) => ({ path, line: 1 })),
        sightings: [{ via: "read" }, { via: "command" }],
      },
    ]);
});

describe("a file's text is judged as a scan would judge that file", () => {
  const line = `const password = "${make("<alnum:20>")}";`;
  const WAYS = [
    (path) => (talk) => [talk.uses("Read", { file_path: path }, `1\t${line}`, { file: { content: line } })],
    (path) => (talk) => [talk.uses("Edit", { file_path: path }, "Done.", { originalFile: line })],
    (path) => (talk) => [talk.uses("Grep", { pattern: "a" }, `${path}:1:${line}`)],
    (path) => (talk) => [talk.uses("Grep", { pattern: "a" }, `Found 1\n${path}:\n  Line 1: ${line}`)],
    (path) => (talk) => [talk.uses("Grep", { pattern: "a" }, `---\nFile: ${path}\nL1: ${line}`)],
    (path) => printing(`cd . && nl ${path} | sed -n 1,9p`, `     1\t${line}`),
    (path) => printing(`cat README.md ${path}`, line),
    (path) => printing(`git show HEAD:${path}`, line),
    (path) => printing("git log -p", `--- a/${path}\n+++ b/${path}\n@@ -1 +1 @@\n-${line}\n+a`),
  ];

  test.each(WAYS.map((way, index) => [index, way]))("way %i, for a file that is gone", async (_, way) => {
    const count = async (path) =>
      (await audited(talkedIn({ ".gitignore": "node_modules\n" }, way(path)))).secrets.length;
    expect([
      await count("src/a.js"),
      await count("test/a.test.js"),
      await count("node_modules/a/test/a.js"),
    ]).toEqual([1, 0, 0]);
  });

  test("output that only quotes a test is no news, but the same value under another name is", async () => {
    const count = async (output) =>
      (await audited(talkedIn({ "test/a.test.js": line }, printing("npm test", output)))).secrets.length;
    expect([await count(`FAIL\n  1 | ${line}`), await count(`DB_PASSWORD=${line.split('"')[1]}`)]).toEqual([
      0, 1,
    ]);
  });
});

test("the config's allow and rules hold", async () => {
  const config = 'allow: [{ key: DEMO }]\nrules: [{ id: acme, pattern: "acme_[a-z0-9]{20}" }]\n';
  const project = talkedIn(
    { ".ctxguard.yml": config },
    printing("env", `${setting("DEMO")}\n${make("acme_<lower:20>")}`),
  );
  expect((await audited(project)).secrets.map(({ rule }) => rule)).toEqual(["acme"]);
});

test("what a model made up stays so in a later conversation, and what it only repeats does not", async () => {
  const [own, given] = [token(), token()];
  const project = repository({ ".env": `${setting("OWN", own)}\n` });
  const [first, later] = ["2026-01-01", "2026-01-02"].map((day) => claude(project.root, day));
  project.write({
    [claudeFile(project.root, "b")]: lines(
      ...later.uses("Read", { file_path: ".env" }, setting("OWN", own)),
      later.says(given),
    ),
    [claudeFile(project.root, "a")]: lines(
      first.prompt(setting("GIVEN", given)),
      ...first.uses("Write", { file_path: ".env", content: setting("OWN", own) }, "Done."),
    ),
  });
  const result = await audited(project);
  expect([brief(result), result.summary.madeUp]).toEqual([["GIVEN sent prompt"], 1]);
});

test("an agent's own login is no leak, but another agent's is", async () => {
  const [own, other] = [token(), token()];
  const project = talkedIn({}, printing("env", `${setting("OWN", own)}\n${setting("OTHER", other)}`)).write({
    "~/.claude/.credentials.json": JSON.stringify({ accessToken: own }),
    "~/.codex/auth.json": JSON.stringify({ accessToken: other }),
    "~/.claude/shell-snapshots/a.sh": `export ${setting("ANTHROPIC_API_KEY")}\n`,
    "~/.local/share/opencode/opencode.db": sqlite(
      rows("credential", { value: setting("LOGIN") }) + rows("session", { id: "a", directory: "/" }),
    ),
  });
  expect(brief(await audited(project, { all: true }))).toEqual(["OTHER sent command"]);
});

test("a file that is of no project counts for this one's values, or with --all", async () => {
  const value = token();
  const project = repository({
    ".env": `${setting("OURS", value)}\n`,
    "~/.claude/paste-cache/a.txt": `${value}\n${setting("THEIRS")}\n`,
  });
  expect([brief(await audited(project)), brief(await audited(project, { all: true }))]).toEqual([
    ["OURS stored record"],
    ["OURS stored record", "THEIRS stored record"],
  ]);
});

test("--all knows each project's own values, and a sibling with a longer name is another project", async () => {
  const value = make("<alnum:28>");
  const above = folder({
    "app/a.txt": "",
    "app-two/.ctxguard.yml": "",
    "app-two/.gitignore": ".env\n",
    "app-two/.env": `PAY_API_KEY=${value}\n`,
  });
  above.at("app").git("init", "-q");
  above.write({
    [claudeFile(above.path("app-two"))]: lines(
      ...printing("./run", value)(claude(above.path("app-two"))).flat(),
    ),
  });
  expect(brief(await audited(above.at("app")))).toEqual([]);
  expect((await audited(above.at("app"), { all: true })).secrets).toMatchObject([
    { inUse: [{ path: above.path("app-two/.env") }] },
  ]);
});

test("a store of an unknown form gives stored secrets and a warning, and no clean bill", () => {
  const project = repository();
  project.write({
    [claudeFile(project.root)]: lines({ type: "user", body: setting("LINE") }),
    "~/.local/share/kilo/kilo.db": sqlite(rows("turns", { body: setting("ROW") })),
  });
  const { status, stdout } = runBare(project, ["audit"]);
  expect([status, flowing(stdout)]).toEqual([
    0,
    expect.stringMatching(
      /warning: ~\/\.claude.* and ~\S*kilo\.db: .*cannot tell what was sent.*says nothing of what was sent; 2 only stored/,
    ),
  ]);
});

test("with no store, each agent is named and nothing is claimed", async () => {
  const project = repository({ ".windsurfrules": "" });
  const { skipped, tools } = await audited(project);
  expect([tools, skipped.length, skipped.at(-1)]).toEqual([
    [],
    16,
    { tool: "windsurf", agent: "Windsurf", reason: "no-reader" },
  ]);
  expect(runBare(project, ["audit"]).stdout).toContain("No conversation was read");
});

test("a cut last line is no fault; a damaged or huge one is named, and the rest is still read", async () => {
  const project = repository();
  const said = (name, more = "") => lines(claude(project.root).prompt(`${setting(name)} ${more}`));
  project.write({
    [claudeFile(project.root)]: `\ufeff${said("A").replace("\n", "\r\n")}\n${said("CUT").slice(0, -5)}`,
  });
  const whole = await audited(project);
  expect([brief(whole), whole.summary.incomplete]).toEqual([["A sent prompt", "CUT stored record"], false]);

  project.write({
    [claudeFile(project.root)]:
      said("A") + said("BROKEN").slice(1) + said("HUGE", "a ".repeat(LIMITS.recordBytes / 2)) + said("B"),
    "~/.local/share/opencode/opencode.db": sqlite(opencodeRows(project.root, someTexts())).subarray(0, 5000),
    "~/.continue/sessions/a.json": "{",
  });
  const result = await audited(project);
  expect(brief(result)).toEqual([
    "A sent prompt",
    "B sent prompt",
    "BROKEN stored record",
    "HUGE stored record",
  ]);
  expect([
    result.skipped.flatMap(({ tool, file, reason }) => (file ? `${tool} ${reason}` : [])),
    result.summary.incomplete,
  ]).toEqual([
    ["claude-code damaged", "claude-code too-large", "opencode damaged", "continue damaged"],
    true,
  ]);
});

test("rows that are still in the log of an open database are read, and its files are not touched", async () => {
  const project = repository();
  const store = new Folder(`${process.env.HOME}/.local/share/opencode`);
  mkdirSync(store.root, { recursive: true });
  const agent = spawn("sqlite3", [store.path("opencode.db")]);
  agent.stdin.write(
    `.output /dev/null\npragma journal_mode=wal;\n${opencodeRows(project.root, someTexts())}\n.output\nselect 1;\n`,
  );
  await once(agent.stdout, "data");
  const files = () => readdirSync(store.root).map((name) => [name, readFileSync(store.path(name), "latin1")]);
  const before = files();
  expect([statSync(store.path("opencode.db")).size, (await audited(project)).summary.sent, files()]).toEqual([
    4096,
    2,
    before,
  ]);
  agent.kill();
});

test("a value that is seen ten thousand times is one entry, with two threads and a progress line too", async () => {
  const value = setting("KEY");
  const project = talkedIn({}, (talk) =>
    Array.from({ length: 30_000 }, (_, index) =>
      talk.prompt(`${index % 3 === 0 ? value : index} ${"and so on ".repeat(60)}`),
    ),
  );
  const onProgress = vi.fn();
  expect((await audited(project, { onProgress })).secrets).toMatchObject([
    { count: 10_000, sightings: [{ via: "prompt" }] },
  ]);
  expect(onProgress.mock.lastCall[0].done).toBe(onProgress.mock.lastCall[0].total);
  const clock = folder({ "clock.cjs": "let now = Date.now(); Date.now = () => (now += 1);" }).path(
    "clock.cjs",
  );
  const { screen } = onTerminal(
    project,
    ["audit"],
    "",
    bareEnvironment({ NODE_OPTIONS: `--require ${clock}` }),
  );
  expect(screen).toMatch(/Reading… \d+ of \d+ MB/);
});

test("--since and --tools narrow it, and a bad value of either is an error", async () => {
  const project = repository();
  const said = (day, name) => claude(project.root, `${day}T12:00:00Z`).prompt(setting(name));
  project.write({ [claudeFile(project.root)]: lines(said("2026-01-01", "OLD"), said("2026-02-03", "NEW")) });
  expect([
    brief(await audited(project, { since: "2026-02-01" })),
    brief(await audited(project, { tools: ["codex"] })),
  ]).toEqual([["NEW sent prompt"], []]);
  for (const args of [
    ["--since", "May"],
    ["--since", "2026-02-30"],
    ["--tools", "claud"],
  ])
    expect(runBare(project, ["audit", ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(args[0]),
    });
});

test("a variable that moves an agent's folder is followed", () => {
  const project = repository();
  const moved = folder({ "projects/p/a.jsonl": lines(claude(project.root).prompt(token())) });
  expect(runBare(project, ["audit"], { env: { CLAUDE_CONFIG_DIR: moved.root } }).status).toBe(1);
});

test("a rotated key is accepted on this machine, one in use only by name, and a new one shows again", async () => {
  const [old, used] = [token(), token()];
  const records = (talk) => [talk.prompt(setting("GH", old)), talk.prompt(setting("GH", used))];
  const project = talkedIn({ ".gitignore": ".env\n", ".env": `${setting("GH", used)}\n` }, records).commit();
  expect((await audited(project, { accept: true })).summary).toMatchObject({
    sent: 1,
    inUse: 1,
    accepted: 1,
    newlyAccepted: 1,
  });
  expect(runBare(project, ["audit", "--accept", "OTHER"]).status).toBe(2);
  expect([runBare(project, ["audit", "--accept", "GH"]).status, runBare(project, ["audit"]).status]).toEqual([
    0, 0,
  ]);

  const saved = `${process.env.HOME}/.local/state/ctxguard/audit.json`;
  expect([
    readFileSync(saved, "utf8").includes(old.slice(4)),
    statSync(saved).mode & 0o777,
    project.git("status", "--porcelain"),
  ]).toEqual([false, 0o600, ""]);
  project.write({ [claudeFile(project.root, "b")]: lines(claude(project.root).prompt(setting("NEW"))) });
  expect(brief(await audited(project))).toEqual(["NEW sent prompt"]);
  project.write({ "~/.local/state/ctxguard/audit.json": "{" });
  expect(runBare(project, ["audit"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("audit.json"),
  });
});

test("a text that one file holds twice is sent each time, so --since finds the later one", async () => {
  const project = repository();
  const text = setting("KEY");
  const messages = ["2026-01-01", "2026-03-01"].flatMap((day) => [
    { role: "user", ts: Date.parse(day), content: text },
    { role: "assistant", content: "Done." },
  ]);
  project.write({
    "~/.cline/data/sessions/a/a.json": JSON.stringify({ cwd: project.root }),
    "~/.cline/data/sessions/a/a.messages.json": JSON.stringify({ messages }),
  });
  expect(brief(await audited(project, { since: "2026-02-01" }))).toEqual(["KEY sent prompt"]);
});

test("a call that Claude Code notes before the prompt that led to it makes nothing made up", async () => {
  const value = make("<alnum:32>");
  const input = { file_path: "a.env", content: setting("PAY_API_KEY", value) };
  const records = (talk) => [
    { type: "call-started", input },
    talk.prompt(`Use ${value} now.`),
    talk.uses("Write", input, "Done."),
  ];
  expect(brief(await audited(talkedIn({}, records)))).toEqual(["PAY_API_KEY sent prompt"]);
});

test("a model that says a value which a file already held was given it", async () => {
  const value = token();
  const project = talkedIn({ ".env": `${setting("GH", value)}\n` }, (talk) => [
    talk.prompt("Which key is it?"),
    talk.says(`It is ${value}.`),
  ]);
  expect(brief(await audited(project))).toEqual([]);
  utimesSync(project.path(".env"), new Date("2026-01-01"), new Date("2026-01-01"));
  expect(brief(await audited(project))).toEqual(["GH sent reply"]);
});

test("a tool's output that is JSON is taken whole, whatever its keys", async () => {
  const project = repository();
  const outputs = [
    { Name: "DB_PASSWORD", Value: make("<alnum:24>") },
    { stripeId: token() },
    { [token()]: 1 },
  ].map((value) => JSON.stringify(value));
  const items = outputs.map((text) => ({
    type: "response_item",
    payload: { type: "function_call_output", output: `Exit code: 0\nOutput:\n${text}` },
  }));
  project.write({
    "~/.codex/sessions/a.jsonl": lines(
      { type: "session_meta", payload: { cwd: project.root } },
      { type: { toString: 1 } },
      null,
      ...items,
    ),
    [claudeFile(project.root)]: lines(
      ...claude(project.root).uses("mcp__a__get", {}, [{ stripeId: token() }]),
    ),
  });
  expect((await audited(project)).summary.sent).toBe(4);
});

test("a key among an agent's other settings is no login", async () => {
  const [login, other] = [token(), token()];
  const project = talkedIn({}, (talk) => [
    talk.prompt(`${setting("LOGIN", login)} ${setting("OTHER", other)}`),
  ]);
  project.write({
    "~/.claude.json": JSON.stringify({ primaryApiKey: login, mcpServers: { a: { env: { GH: other } } } }),
  });
  expect(brief(await audited(project))).toEqual(["OTHER sent prompt"]);
});

test("a value that the model read before it named it is not its own", async () => {
  const value = make("<alnum:32>");
  const records = (talk) => [
    talk.uses("Read", { file_path: "notes.txt" }, `1\t${value}`),
    talk.uses("Write", { file_path: ".env", content: setting("API_KEY", value) }, "Done."),
    ...printing("cat .env", setting("API_KEY", value))(talk),
  ];
  expect(brief(await audited(talkedIn({}, records)))).toEqual(["API_KEY sent command .env"]);
});

test("a worktree's conversations count, and one that ran above the project counts for its values", async () => {
  const [ours, worktree] = [token(), folder()];
  const project = folder({ "app/.gitignore": ".env\n", "app/.env": `${setting("OURS", ours)}\n` }).at("app");
  project.git("init", "-q");
  project.commit().git("worktree", "add", "-q", worktree.root);
  project.write({
    [claudeFile(worktree.root)]: lines(claude(worktree.root).prompt(setting("TREE"))),
    [claudeFile(project.path(".."))]: lines(
      claude(project.path("..")).prompt(`${ours}\n${setting("THEIRS")}`),
    ),
  });
  expect(brief(await audited(project))).toEqual(["OURS sent prompt", "TREE sent prompt"]);
});

test("git's config and a file that was read are places of use, and a store is none", async () => {
  const [remote, npm] = [token(), token()];
  const url = `https://me:${remote}@git.acme.io/a.git`;
  const project = talkedIn({ "~/.npmrc": `_authToken=${npm}\n` }, (talk) => [
    ...printing("git remote -v", url)(talk),
    ...printing("cat ~/.npmrc", `_authToken=${npm}`)(talk),
  ]);
  project.git("remote", "add", "origin", url);
  project.write({ [claudeFile(process.env.HOME)]: lines(claude(process.env.HOME).prompt(token())) });
  const { secrets } = await audited(project, { all: true });
  expect(secrets.map(({ inUse }) => inUse.map(({ path }) => path).join()).sort()).toEqual([
    "",
    ".git/config",
    "~/.npmrc",
  ]);
});

test("a value that was also cut short is one entry, and an accepted one that is used and sent again comes back", async () => {
  const value = make("sk_live_<alnum:40>");
  const project = talkedIn({}, printing("./run", `${value}\n${value.slice(0, 36)}`));
  expect((await audited(project, { accept: true })).summary).toMatchObject({ sent: 0, newlyAccepted: 1 });
  const later = new Date(Date.now() + 60_000).toISOString();
  project.write({
    ".env": `${setting("KEY", value)}\n`,
    [claudeFile(project.root, "b")]: lines(claude(project.root, later).prompt(value)),
  });
  expect((await audited(project)).summary).toMatchObject({ sent: 1, inUse: 1 });
});
