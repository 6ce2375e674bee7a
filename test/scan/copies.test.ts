import { describe, expect, test } from "vitest";
import { configFor } from "../../src/setup/first-config.js";
import { sqlite, zip } from "../support/containers.js";
import { CLI, folder, repository } from "../support/project.js";
import { make, token, utf16 } from "../support/secrets.js";
import { flowing } from "../support/terminal.js";
import { manyFiles } from "../support/trees.js";

const generated = () => make("aB3<alnum:25>");
const KEY = generated();
const SOURCE = { path: ".env", line: 2, key: "PAYMENTS_KEY" };
const withEnv = (files = {}, env = `PAYMENTS_KEY=${KEY}`) =>
  repository({
    ".gitignore": ".env\n.env.local\n",
    ".cursorignore": ".env*\n!.env.example\n",
    ".ctxguard.yml": "tools: [cursor]\n",
  })
    .commit()
    .write({ ".env": `PORT=80\n${env}\n`, ...files });
const copiesIn = ({ findings }) => findings.filter(({ copyOf }) => copyOf);
const placesOf = (result) => copiesIn(result).map(({ path, severity }) => `${path} ${severity}`);

test("a copy is a finding in source, a note, a test and a template, with its source's severity", () => {
  const project = withEnv({
    ".env.example": `PAYMENTS_KEY=${KEY}\n`,
    "notes/todo.md": `Try ${KEY} again.\n`,
    "src/pay.ts": `const gateway = new Gateway("${KEY}");\n`,
    "test/pay.test.ts": `const apiKey = "${KEY}";\n`,
  });
  for (const threads of ["1", "2"]) {
    const { findings, failed } = project.json("scan", "--threads", threads);
    const [source, ...copies] = findings;
    expect([failed, source.path, source.copyOf]).toEqual([true, ".env", undefined]);
    expect(copies.map(({ rule }) => rule)).toEqual([
      "generic-secret",
      "copied-secret",
      "copied-secret",
      "generic-secret",
    ]);
    expect(copies.map(({ copyOf, severity }) => [copyOf, severity])).toEqual(
      Array(4).fill([SOURCE, source.severity]),
    );
  }
  for (const format of ["text", "sarif"]) {
    const { stdout } = project.run("scan", "--format", format);
    expect(flowing(stdout).replaceAll("\\", "")).toContain(
      "This is PAYMENTS_KEY from .env, kept from Cursor there and sent from here.",
    );
    expect(stdout).not.toContain(KEY.slice(4, 16));
  }
});

test.each([
  ["base64", () => Buffer.from(`x${KEY}`).toString("base64")],
  ["hex", () => Buffer.from(KEY).toString("hex")],
  ["UTF-16", () => utf16(`a ${KEY}`)],
  ["a zip", () => zip({ "test/a.txt": KEY })],
  ["a database", () => sqlite(`create table t(a); insert into t values('${KEY}');`)],
  ["a longer word", () => `prefix${KEY}suffix`],
])("a copy is found in %s", (_, content) => {
  expect(copiesIn(withEnv({ "test/a.bin": content() }).json("scan"))).toMatchObject([
    { path: "test/a.bin", copyOf: SOURCE },
  ]);
});

test("a provider's key, a chosen password, a part of a URL and a private key have copies too", () => {
  const [key, password] = [token(), make("Maple<digit:4>!")];
  const pem = make(
    `<dash:5>BEGIN PRIVATE KEY<dash:5>\n${"<b64:64>\n".repeat(4)}<dash:5>END PRIVATE KEY<dash:5>\n`,
  );
  const files = { "tls/site.key": pem, "test/a.txt": `${key}\nwith ${password} and x${password}\n${pem}` };
  const result = withEnv(files, `A=${key}\nDB=postgres://app:${password}@db/shop`).json("scan");
  expect(
    copiesIn(result).map(({ line, rule, severity, copyOf }) => [line, rule, severity, copyOf.path]),
  ).toEqual([
    [1, "github-pat", "critical", ".env"],
    [2, "copied-secret", "high", ".env"],
    [3, "pem-private-key", "critical", "tls/site.key"],
  ]);
});

test.each([
  ["MAPBOX", generated, ["a.txt medium"]],
  ["NEXT_PUBLIC_MAPS", generated, []],
  ["CLIENT_ID", generated, []],
  ["TENANT", () => make("<uuid>"), []],
  ["STRIPE", () => make("pk_live_<alnum:24>"), []],
  ["DB_PASSWORD", () => "postgres", []],
  ["DB_PASSWORD", () => "change-me", []],
  ["DB_PASSWORD", () => "admin" + "1234", []],
  ["DB_PASSWORD", () => "greenwalnut", []],
])("the value of %s in an ignored env file: %#", (name, makeValue, places) => {
  const value = makeValue();
  expect(placesOf(withEnv({ "a.txt": `see ${value}\n` }, `${name}=${value}`).json("scan"))).toEqual(places);
});

test.each([
  [".env", `\ufeffMAPBOX=${KEY}`],
  [".env", `# MAPBOX=${KEY}`],
  [".envrc", `export MAPBOX=${KEY}`],
  [".dev.vars.staging", `MAPBOX=${KEY}`],
  [".flaskenv", `MAPBOX=${KEY}`],
  [".env", `API_KEYS=${generated()},${KEY}`],
  [".env", `BASIC_AUTH=admin:${KEY}`],
  [".env", `APP_KEY=base64:${KEY}`],
  [".env", `DATABASE_URL=postgres://app:${KEY.slice(0, 9)}%40${KEY.slice(9, 18)}@db.acme.io/app`],
])("%s is a source, however it is saved and whatever stands round the key (%#)", (path, line) => {
  const copy = line.includes("%40") ? `${KEY.slice(0, 9)}@${KEY.slice(9, 18)}` : KEY;
  const project = repository({ ".gitignore": `${path}\n`, [path]: `${line}\n`, "a.txt": `see ${copy}\n` });
  expect(copiesIn(project.json("scan")).map(({ copyOf }) => copyOf.path)).toEqual([path]);
});

test("a release's hash and a provider's id of a thing have no copies", () => {
  const [hash, price] = [make("<hex:40>"), make("price_1<alnum:23>")];
  const project = withEnv({ "a.txt": `${hash} ${price}\n` }, `SENTRY_RELEASE=${hash}\nPRO=${price}`);
  expect(copiesIn(project.json("scan"))).toEqual([]);
});

test("a known value in a file's name is in no report, and in no baseline", () => {
  const project = withEnv({ [`out/${KEY}.json`]: `["${KEY}"]` });
  const outputs = ["scan", "fix", "baseline"].map(
    (command) => project.run(command, "--format", "json").output,
  );
  expect(outputs[0]).toContain("out/….json");
  expect([...outputs, project.read(".ctxguard-baseline.json")].join()).not.toContain(KEY);
  expect(project.json("scan").findings).toEqual([]);
});

test("a tracked settings file is a source, a test's is none, and two ignored env files share values", () => {
  const [password, madeUp] = [generated(), generated()];
  const project = withEnv({
    ".env.local": `OTHER=${KEY}\n`,
    "config/database.yml": `production:\n  password: ${password}\n`,
    "test/config/database.yml": `password: ${madeUp}\n`,
    "docs/a.md": `${password} ${madeUp}\n`,
  }).commit();
  expect(copiesIn(project.json("scan"))).toMatchObject([
    { path: "docs/a.md", copyOf: { path: "config/database.yml", line: 2 } },
  ]);
});

describe("a value that .env shares with its template", () => {
  const files = {
    ".env.example": `PAYMENTS_KEY=${KEY}\nAGAIN=${KEY}\n`,
    "docs/a.md": `${KEY}\n`,
    "test/a.js": `use("${KEY}")`,
  };

  test("gives one medium finding, on the template, once that is committed", () => {
    const project = withEnv(files).commit();
    expect(copiesIn(project.json("scan"))).toMatchObject([
      { path: ".env.example", line: 1, severity: "medium", published: true },
    ]);
    expect(flowing(project.run("scan").stdout)).toContain(
      "either it leaked into this template, or a published default is in use",
    );
  });

  test("and does so outside git", () => {
    const project = folder({ ...files, ".gitignore": ".env\n", ".env": `PAYMENTS_KEY=${KEY}\n` });
    expect(placesOf(project.json("scan"))).toEqual([".env.example medium"]);
  });
});

test("the sources are read from disk for a commit, a named path, standard input and history", () => {
  const project = withEnv({ ".ctxguard.yml": configFor(["cursor"]) }).commit();
  project.stage({ "src/pay.ts": `new Gateway("${KEY}");\n` });
  const results = [project.json("scan", "--staged"), project.json("scan", "src")];
  const piped = project.exec("sh", ["-c", `node ${CLI} scan - --format json < src/pay.ts`]);
  results.push(JSON.parse(piped.stdout), project.commit().json("scan", "--history"));
  expect(results.map(({ failed, findings }) => [failed, findings.map(({ copyOf }) => copyOf)])).toEqual(
    Array(4).fill([true, [SOURCE]]),
  );
  project.stage({ "src/pay.ts": `// pay\nnew Gateway("${KEY}");\n` });
  expect(project.json("scan", "--staged")).toMatchObject({ failed: false, findings: [{ existing: true }] });
});

test("in a large project, a commit's scan finds the env file above what it changes", () => {
  const project = withEnv({ ...manyFiles(2500), "z/y/x/.env": `API_KEY=${KEY}\n` }, "");
  project.stage({ "z/y/x/src/a.ts": `use("${KEY}")` });
  expect(placesOf(project.json("scan", "--staged"))).toEqual(["z/y/x/src/a.ts high"]);
});

test("what covered a copy before it was known for one still covers it", () => {
  const long = make("aB3<alnum:37>");
  const project = withEnv(
    {
      "a.js": `const apiKey = "${KEY}";\n`,
      "b.js": `use("${long}");\n`,
      "c.js": `use("${KEY}"); // ctxguard:allow\n`,
    },
    "",
  );
  project
    .write({ ".ctxguard.yml": "tools: [cursor]\nallow: [{ path: b.js, rule: random-string }]\n" })
    .run("baseline");
  project.write({ ".env": `A_TOKEN=${KEY}\nB_TOKEN=${long}\n` });
  expect(project.json("scan")).toMatchObject({ failed: false, warnings: [], summary: { suppressed: 3 } });
});

test("an accepted copy is not stale in a clone that lacks its source, and the rule can be turned off", () => {
  const project = withEnv({ "a.js": `use("${KEY}");\n` });
  project.write({ ".ctxguard.yml": "disableRules: [copied-secret]\n" });
  expect(copiesIn(project.json("scan"))).toEqual([]);
  project.write({ ".ctxguard.yml": "" }).run("baseline", "a.js");
  expect(project.write({ ".env": "" }).json("scan")).toMatchObject({ findings: [], warnings: [] });
});

test("a long env file gives the same copies as a short one", () => {
  const [dull, id] = [generated(), generated()];
  const others = Array.from({ length: 300 }, (_, index) => `OTHER_${index}_API_KEY=${generated()}\n`).join(
    "",
  );
  const env = `${others}PAYMENTS_KEY=${KEY}\n${others}MAPBOX=${dull}\nAPP_ID=${id}\nREGION=eu-central-1`;
  const project = withEnv(
    { "test/a.js": `use("${KEY}", "${dull}");\nconst apiKey = "${id}"; // eu-central-1\n` },
    env,
  );
  project.git("add", "-A");
  for (const flags of [[], ["--staged"]])
    expect(copiesIn(project.json("scan", ...flags)).map(({ copyOf }) => copyOf)).toEqual([
      { path: ".env", line: 302, key: "PAYMENTS_KEY" },
      { path: ".env", line: 603, key: "MAPBOX" },
    ]);
});
