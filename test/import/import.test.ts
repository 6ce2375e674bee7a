import { createHash } from "node:crypto";
import { importScanners, init, redact, scan } from "ctxguard";
import fc from "fast-check";
import { stringify } from "smol-toml";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { keywordOf, withSecretGroup } from "../../src/import/patterns.js";
import { emptyEnvironment } from "../support/guard.js";
import { folder, pathsOf, repository } from "../support/project.js";
import { make, secretsIn, token, tokenLine, utf16 } from "../support/secrets.js";

const ACME = { id: "acme-key", regex: "(?i)acme[_-]([a-z0-9]{12})\\b" };
const acme = (body = make("<lower:12>")) => `use("acme_${body}")\n`;
const gitleaks = (settings) => ({
  ".gitleaks.toml": stringify({ extend: { useDefault: true }, ...settings }),
});
const found = async ({ root }, options) => pathsOf((await scan({ cwd: root, ...options })).findings);
const imported = ({ root }, options) => importScanners({ cwd: root, ...options });
const why = ({ leftOut }) => Object.fromEntries(leftOut.map((each) => [each.what, each.why]));

async function foundAfter(settings, files) {
  const project = repository().commit({ ...gitleaks(settings), ...files });
  expect((await imported(project)).leftOut).toEqual([]);
  return found(project);
}

test("scan and init mention the files until they are imported, in either order; a dry run and a second run write nothing", async () => {
  for (const initFirst of [true, false]) {
    const project = repository().commit({ ...gitleaks({ rules: [ACME] }), ".gitleaksignore": "", a: acme() });
    const mentioned = async () => (await scan({ cwd: project.root })).warnings.map(({ file }) => file);
    if (initFirst) expect((await init({ cwd: project.root })).notes.join()).toContain("ctxguard import");
    expect([await mentioned(), await found(project)]).toEqual([[".gitleaks.toml", ".gitleaksignore"], []]);
    project.commit();
    expect([(await imported(project, { dryRun: true })).rules, project.git("status", "--porcelain")]).toEqual(
      [["acme-key"], ""],
    );
    expect(project.run("import").stdout).toContain("Carried over 1 rule");
    await init({ cwd: project.root });
    expect([await mentioned(), await found(project)]).toEqual([[], ["a"]]);
    expect(parse(project.read(".ctxguard.yml")).changes.newOnly).toBe(true);
    expect(await imported(project)).toMatchObject({ files: [{ action: "kept" }], rules: [], leftOut: [] });
  }
});

test.each([
  "# mine\nrules:\n  - id: own # kept\n    pattern: own_\\d+\n\n# last\nallow: [{ key: a }]\n",
  "# mine\r\nrules:\r\n- id: own\r\n  pattern: own_\\d+\r\nallow:\r\n- key: a",
  '{ "rules": [{ "id": "own", "pattern": "own_\\\\d+" }], "allow": [{ "key": "a" }] }',
])("what the config has is kept: %j", async (config) => {
  const project = repository({
    ...gitleaks({ rules: [ACME, { id: "own", regex: "other" }], allowlist: { paths: ["^b$"] } }),
    ".ctxguard.yml": config,
  });
  expect(why(await imported(project))).toEqual({ "rule own": expect.stringContaining("which stays") });
  const text = project.read(".ctxguard.yml");
  expect(parse(text)).toMatchObject({ rules: [{ id: "own", pattern: "own_\\d+" }, { id: "acme-key" }] });
  expect(parse(text).allow.slice(0, 2)).toEqual([{ key: "a" }, { pathRegex: "^b$", tracked: true }]);
  expect([text.match(/#.*/g), /(?<!\r)\n/.test(text) && text.includes("\r")]).toEqual([
    config.match(/#.*/g),
    false,
  ]);
});

describe("a rule", () => {
  test("keeps its entropy, path and keywords, in keys of any case, and may be in any script", async () => {
    const rules = [
      { ID: "random", Regex: ACME.regex, Entropy: 2.5, Path: "\\.go$", Keywords: ["USE("] },
      { id: "word", regex: "пароль\\s*:\\s*(\\d{6})" },
    ];
    const files = {
      "a.go": acme("a1b2c3d4e5f6"),
      "flat.go": acme("aaaaaaaaaaab"),
      "a.py": acme(),
      "bare.go": "acme_a1b2c3d4e5f7",
      ru: "пароль: 581947",
    };
    expect(await foundAfter({ rules }, files)).toEqual(["a.go", "ru"]);
  });

  test("does not report the files that it is written in", async () => {
    expect(await foundAfter({ rules: [{ id: "host", regex: "vault-7" }] }, { a: "vault-7" })).toEqual(["a"]);
  });

  test("comes from the file that is extended too, where the nearer fields win", async () => {
    const base = stringify({
      rules: [
        { ...ACME, regex: "never" },
        { id: "off", regex: "off_\\d+" },
        { id: "on", regex: "on_\\d+" },
      ],
    });
    const settings = { extend: { path: "base.toml", disabledRules: ["off"] }, rules: [ACME] };
    expect(await foundAfter(settings, { "base.toml": base, a: acme(), b: "off_1", c: "on_1" })).toEqual([
      "a",
      "c",
    ]);
  });

  test.each([
    ["(dev|live)_\\w{8}", 0, "(dev|live)_\\w{8}"],
    ["(?:a|b)(user|pass)\\s*=\\s*(\\w+)\\s*;", 0, "(?:a|b)(user|pass)\\s*=\\s*(?<secret>\\w+)\\s*;"],
    ["(?i)[\\w.]{0,50}?(?:x)=(?P<v>[(]\\d{9})", 0, "(?i)(?:x)=(?<secret>[(]\\d{9})"],
    ["k(-\\w{4}){4}", 0, "k(-\\w{4}){4}"],
    ["(?:a)(b)(c+)(d+)", 2, "(?:a)(b)(?<secret>c+)(d+)"],
  ])("%s has all of its secret marked", (regex, group, marked) => {
    expect(withSecretGroup(regex, group)).toBe(marked);
  });

  test("gets a keyword only if every match has it", () => {
    const part = fc.constantFrom(
      "abc",
      "b",
      "\\.",
      "(?:abc|b)",
      "(cab)",
      "(?:bca)?",
      "a?",
      "b*",
      "c{0,2}",
      "[ab]",
      "|",
      "a+",
      "(a(?:bbb)*)",
    );
    const texts = fc.sample(
      fc.array(fc.constantFrom("a", "b", "c", ".", "abc", "cab")).map((each) => each.join("")),
      300,
    );
    fc.assert(
      fc.property(fc.array(part, { minLength: 1, maxLength: 5 }), (parts) => {
        const regex = parts.join("");
        expect(
          texts.filter((text) => new RegExp(regex).test(text) && !text.includes(keywordOf(regex) ?? "")),
        ).toEqual([]);
      }),
    );
    expect(keywordOf("(?i)\\b(acme_\\w{9})")).toBe("acme_");
  });

  test("that cannot be carried over is listed, with the reason", async () => {
    const rules = [
      { id: "files", path: "\\.p12$" },
      { id: "slow", regex: "x(a+)+$" },
      { id: "lazy", regex: "(?U)x.+y" },
      { id: "pair", regex: "x\\d+", required: [{ id: "other" }] },
      { id: "unknown-vendor", allowlists: [{ paths: ["a"] }] },
    ];
    const extend = { useDefault: true, disabledRules: ["jwt"], url: "https://example.com/a.toml" };
    expect(why(await imported(repository(gitleaks({ rules, extend, regexes: [] }))))).toEqual({
      regexes: expect.stringContaining("does not know"),
      "extend.url": expect.stringContaining("fetches nothing"),
      "disabled rule jwt": expect.stringContaining("disableRules"),
      "rule files": expect.stringContaining("protect"),
      "rule slow": expect.stringContaining("slow"),
      "rule lazy": expect.stringContaining("flag"),
      "rule pair": expect.stringContaining("another rule"),
      "the allowlist of unknown-vendor": expect.stringContaining("no rule like"),
    });
  });

  test("in an old copy of gitleaks' own is left out, and the team's stay, however many brackets they have", async () => {
    const copied = "aws github gitlab slack stripe npm pypi twilio"
      .split(" ")
      .map((name) => ({ id: `${name}-token`, regex: `${name}.*` }));
    const own = Array.from({ length: 70 }, (_, index) => ({
      id: `team${index}-key`,
      regex: `t${index}k\\[\\d{4}`,
    }));
    const general = { id: "generic-api-key", regex: "key\\W+(\\w+)", allowlist: { stopwords: ["a"] } };
    const text = [...copied, general, ...own]
      .map(({ id, regex }) => `[[rules]]\nid = '${id}'\nregex = '''${regex}'''\n`)
      .join("");
    const project = repository({
      ".gitleaks.toml": text,
      "a.js": "const key = github;",
      "b.js": `${" ".repeat(122_877)}t69k[1234`,
    });
    const result = await imported(project);
    expect([result.rules.length, result.leftOut.length, await found(project)]).toEqual([70, 9, ["b.js"]]);
  });
});

describe("an allowlist", () => {
  const [one, two] = [token(), token()];
  const files = {
    "a.txt": tokenLine(one),
    "b.txt": `${two} # sample\n`,
    "c.cfg": `demo_password = "${make("<alnum:16>")}"`,
    d: acme(),
  };

  test.each([
    [{ allowlist: { paths: ["\\.txt$"], regexes: ["^nothing$"] } }, ["c.cfg", "d"]],
    [{ allowlists: [{ regexes: [`${one.slice(10, 20)}`] }] }, ["b.txt", "c.cfg", "d"]],
    [{ allowlists: [{ stopwords: [one.slice(10, 20).toUpperCase()] }] }, ["b.txt", "c.cfg", "d"]],
    [{ allowlists: [{ regexTarget: "line", regexes: ["# sample$"] }] }, ["a.txt", "c.cfg", "d"]],
    [{ allowlists: [{ regexTarget: "match", regexes: ["^demo_", "sample", "^acme_"] }] }, ["a.txt", "b.txt"]],
    [
      { allowlists: [{ condition: "AND", paths: ["^a", "^c"], regexes: ["^ghp_"] }] },
      ["b.txt", "c.cfg", "d"],
    ],
    [
      { allowlists: [{ condition: "AND", regexes: ["^ghp_"], stopwords: [two.slice(9, 19)] }] },
      ["a.txt", "c.cfg", "d"],
    ],
    [{ allowlists: [{ targetRules: ["generic-api-key", "acme-key"], paths: ["."] }] }, ["a.txt", "b.txt"]],
    [{ rules: [ACME, { id: "github-pat", allowlists: [{ paths: ["."] }] }] }, ["c.cfg", "d"]],
  ])("hides what it did: %#", async (settings, left) => {
    expect(await foundAfter({ rules: [ACME], ...settings }, files)).toEqual(left);
  });

  test("hides no untracked file, nor one that is forced into a commit, and does not bind the guard", async () => {
    const line = tokenLine(one);
    const allowlist = { paths: ["env$"], regexes: ["^ghp_"] };
    const project = repository().commit({
      ...gitleaks({ allowlist }),
      ".gitignore": "/.env",
      "a.env": tokenLine(two),
    });
    project.write({ ".env": line, "new.env": tokenLine(), ".gitleaksignore": ".env:github-pat:1" });
    expect(why(await imported(project))).toEqual({ "line 1": expect.stringContaining("does not track") });
    expect(await found(project)).toEqual([".env", "new.env"]);
    expect(await found(project.stage({ ".env": line }), { staged: true })).toEqual([".env"]);
    emptyEnvironment();
    for (const value of [one, two])
      expect(await redact(tokenLine(value), { cwd: project.root })).not.toContain(value);
  });
});

test("accepted lines and commits go in the baseline, beside what it has, and hold only for tracked files", async () => {
  const kept = tokenLine();
  const project = repository().commit({ before: tokenLine() });
  project.run("baseline");
  const first = project.commit({ ".env": kept, old: tokenLine() }).git("rev-parse", "HEAD");
  const second = project.commit({ old: project.read("old") + tokenLine() }).git("rev-parse", "HEAD");
  project.git("rm", "-q", ".env");
  const entries = [
    "# ours",
    `${first}:.env:github-pat:1`,
    "./dir/a:b:rule:2",
    "dir/a:b:rule:9",
    `${"1".repeat(40)}:a:x:1`,
    "nonsense",
  ];
  project.commit({
    ...gitleaks({ allowlist: { commits: [second] } }),
    ".gitleaksignore": utf16(entries.join("\r\n")),
    "dir/a:b": tokenLine() + tokenLine(),
  });
  const result = await imported(project);
  expect([result.accepted, result.unneeded, Object.keys(why(result)).sort()]).toEqual([
    3,
    1,
    ["line 5", "line 6"],
  ]);
  const left = (await scan({ cwd: project.root, history: true })).findings;
  expect(left.map(({ path, line }) => `${path}:${line}`)).toEqual(["dir/a:b:1", "old:1"]);
  expect(await found(project.write({ ".env": kept }))).toContain(".env");
});

test("detect-secrets' entries go by their hashes; a confirmed or a changed secret is not accepted", async () => {
  const [password, inUrl, confirmed] = [make("<alnum:16>"), make("<alnum:16>"), token()];
  const mark = (word) => `${"-".repeat(5)}${word} RSA PRIVATE KEY${"-".repeat(5)}`;
  const entry = (value, more) => ({
    hashed_secret: createHash("sha1").update(value).digest("hex"),
    line_number: 7,
    ...more,
  });
  const results = {
    "a.py": [
      entry(password),
      entry(inUrl),
      entry(confirmed, { is_secret: true }),
      entry("ghp"),
      entry(token()),
    ],
    "k.pem": [entry("BEGIN RSA PRIVATE KEY")],
  };
  const filters_used = [
    { path: "detect_secrets.filters.regex.should_exclude_file", pattern: ["^gen/"] },
    { path: "detect_secrets.filters.heuristic.is_lock_file" },
    { path: "file://own.py::check" },
  ];
  const project = repository().commit({
    ".secrets.baseline": JSON.stringify({ filters_used, results }, null, 2),
    "a.py": `é = 1; password = "${password}"\nurl = "postgres://app:${inUrl}@db.acme.io/a"\na = "${confirmed}"\nb = "${token()}"\n`,
    "k.pem": [mark("BEGIN"), make("MIIE<b64:60>"), make("<b64:64>"), make("<b64:64>"), mark("END")].join(
      "\n",
    ),
    "gen/a": tokenLine(),
  });
  const result = await imported(project);
  expect([result.accepted, Object.keys(why(result))]).toEqual([3, ["filter file://own.py::check", "a.py:7"]]);
  expect((await scan({ cwd: project.root })).findings.map(({ path, line }) => `${path}:${line}`)).toEqual([
    "a.py:3",
    "a.py:4",
  ]);
});

test.each([
  [{}, [], "has no .gitleaks.toml"],
  [{}, ["ci/a.toml"], "cannot read ci/a.toml"],
  [{ ".gitleaksignore": "", ".gitleaks.toml": "\n[[rules" }, [], ".gitleaks.toml:2: it is not valid TOML"],
  [{ ".secrets.baseline": "{}" }, [], "it has no results"],
  [{ ...gitleaks({ rules: [ACME] }), ".ctxguard.yaml": "failOn: [" }, [], ".ctxguard.yaml:1"],
])("a fault is exit 2, and nothing is written: %#", (files, named, message) => {
  const project = folder(files);
  expect(project.run("import", ...named)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(project.has(".ctxguard.yml")).toBe(false);
});

test.each([
  "betterleaks:allow",
  "kingfisher:ignore",
  "ggignore",
  "pragma: whitelist secret",
  "pragma: allowlist-secret",
])("the comment %s is honoured", (comment) => {
  const isAllowed = (text) => secretsIn(`TOKEN=${token()} # ${text}\n`)[0].isAllowed;
  expect([isAllowed(comment), isAllowed("eggignored")]).toEqual([true, false]);
});
