import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Allowance } from "../../src/containers/allowance.js";
import { contentOf, inMemory } from "../../src/containers/content.js";
import { openSqlite } from "../../src/containers/sqlite/database.js";
import { gzip, made, placesIn, scanOf, sqlite, zip } from "../support/containers.js";
import { runs } from "../support/effort.js";
import { folder } from "../support/project.js";
import { make, token, tokenLine } from "../support/secrets.js";

const password = () => make("<alnum:12>");

test.each([
  ["as it comes", "", "(id INTEGER PRIMARY KEY, name TEXT, password TEXT)"],
  ["in UTF-16", "PRAGMA encoding = 'UTF-16be';", "(id, name, password)"],
  ["with the smallest pages", "PRAGMA page_size = 512;", "(id, name, password)"],
  ["with the largest", "PRAGMA page_size = 65536;", "(id, name, password)"],
  [
    "with quoted names and comments",
    "",
    "(\"id\" DECIMAL(9, 2), -- a, (b\n [name] DEFAULT 'a,b', /* c, */ `password`, UNIQUE (id))",
  ],
  ["with a computed column", "", "(id, twice AS (id * 2), name, password)"],
  ["without row ids", "", "(password, name, id, PRIMARY KEY (id, name)) WITHOUT ROWID"],
])("a column's name tells what its cells are: %s", async (_, pragma, columns) => {
  const database = sqlite(`${pragma} CREATE TABLE users ${columns};
    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 3000)
    INSERT INTO users (id, name, password) SELECT i, 'name ' || i, NULL FROM n;
    UPDATE users SET password = '${password()}' WHERE id = 2500;`);
  const result = await scanOf({ "dev.db": database });
  expect([placesIn(result), result.findings[0].key, result.skipped]).toEqual([
    ["dev.db!/users:2501 csv-column"],
    "password",
    [],
  ]);
});

test("settings, JSON, blobs, long values and the schema are read; hashes are no findings", async () => {
  const database = sqlite(`
    CREATE TABLE settings (key, value); INSERT INTO settings VALUES ('theme', 'dark'), ('smtp_password', '${password()}');
    CREATE TABLE jobs (data); INSERT INTO jobs VALUES ('{"apiKey": "${make("<alnum:32>")}"}'),
      (CAST('${token()}' AS BLOB)), (X'000102000304' || '${token()}'), ('${"word ".repeat(9000)}${token()}');
    CREATE TABLE hooks (url DEFAULT '${token()}');
    CREATE TABLE users (password); INSERT INTO users VALUES ('${make("$2b$10$<alnum:53>")}');`);
  expect(placesIn(await scanOf({ a: database }))).toEqual([
    "a!/jobs:2 generic-secret",
    "a!/jobs:3 github-pat",
    "a!/jobs:4 github-pat",
    "a!/jobs:5 github-pat",
    "a!/settings:3 csv-column",
    "a!/sqlite_schema#hooks:1 github-pat",
  ]);
});

test("a blob that is an archive is opened", async () => {
  const files = { "in/.env": tokenLine().repeat(9), gz: gzip(tokenLine()) };
  const database = made(
    `sqlite3 out -Ac in/.env; sqlite3 out "CREATE TABLE t AS SELECT readfile('gz')"`,
    files,
  );
  const { findings } = await scanOf({ a: database });
  expect([...new Set(findings.map(({ inside }) => inside))]).toEqual(["sqlar#row 1", "t#row 1!/t#row 1"]);
});

test("a database in an archive is read too", async () => {
  const database = sqlite(`CREATE TABLE t (a); INSERT INTO t VALUES ('${token()}');`);
  expect(placesIn(await scanOf({ "a.db.gz": gzip(database) }))).toEqual(["a.db.gz!/a.db!/t:2 github-pat"]);
});

test("rows that are still in the write-ahead log count, and the files are left as they are", () => {
  const project = folder();
  const script = `PRAGMA journal_mode = WAL; CREATE TABLE t (name, password); INSERT INTO t VALUES ('a', '${password()}');
.system cp live.db dev.db; cp live.db-wal dev.db-wal\n`;
  project.exec("sqlite3", ["live.db"], { input: script });
  const before = readdirSync(project.root);
  expect(placesIn(project.json("scan", "dev.db"))).toEqual(["dev.db!/t:2 csv-column"]);
  expect(readdirSync(project.root)).toEqual(before);
  project.write({ "a.zip": zip({ "dev.db-wal": readFileSync(project.path("dev.db-wal")) }) });
  expect(project.json("scan", "a.zip").skipped).toEqual([
    { path: "a.zip", reason: "unopened", inside: "dev.db-wal" },
  ]);
});

async function tableIn(database) {
  for await (const { name, stream } of openSqlite(contentOf(inMemory(database)), {
    allowance: new Allowance(),
  }))
    if (name === "t") return (await stream.bytes(2 ** 24)).toString();
}

test("any table reads as sqlite3 prints it", async () => {
  const text = fc.nat(3000).map((length) => `'${make(`<alpha:${length + 1}>`)}'`);
  const row = fc.tuple(fc.oneof(text, fc.integer({ min: 2 })), text);
  const shape = fc.constantFrom("(k PRIMARY KEY, a, b) WITHOUT ROWID", "(k, a, b)");
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(512, 1024, 4096),
      shape,
      fc.array(row, { maxLength: 60, size: "max" }),
      async (size, columns, rows) => {
        const inserts = rows.map((values, index) => `INSERT INTO t VALUES (${index + 2}, ${values});`);
        const database = sqlite(
          `PRAGMA page_size = ${size}; CREATE TABLE t ${columns}; BEGIN; ${inserts.join("")} DELETE FROM t WHERE k % 5 = 0; COMMIT;`,
        );
        const printed = folder({ a: database }).exec("sqlite3", ["-tabs", "a", "SELECT * FROM t"]).stdout;
        expect(await tableIn(database)).toBe(`k\ta\tb\n${printed}`);
      },
    ),
    { numRuns: runs(5), endOnFailure: true },
  );
});
