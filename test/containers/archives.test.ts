import { readdirSync } from "node:fs";
import { crc32, gzipSync } from "node:zlib";
import { scan } from "ctxguard";
import { describe, expect, test } from "vitest";
import { gzip, made, placesIn, scanOf, tar, zip } from "../support/containers.js";
import { CLI, folder, repository, tempFolder } from "../support/project.js";
import { sarifErrors } from "../support/sarif.js";
import { make, token, tokenLine, utf16 } from "../support/secrets.js";

const filler = (lines) => "nothing to see on this line\n".repeat(lines);
const LONG_NAME = `${"folder/".repeat(30)}é.env`;

describe("an archive is known by its content", () => {
  test.each([
    ["zip", zip],
    ["zip, stored", (files) => zip(files, "-0")],
    ["zip64", (files) => zip(files, "-fz")],
    ["zip, written to a pipe", (files) => zip(files, "-fd")],
    ["zip behind a script", (files) => Buffer.concat([Buffer.from(`#!/bin/sh\n${filler(300)}`), zip(files)])],
    [
      "zip behind a header, with its offsets moved",
      (files) => made("printf 'JM\\1\\0' | cat - a > out.zip; zip -qA out.zip", { a: zip(files) }),
    ],
    ["zip with bytes after it", (files) => Buffer.concat([zip(files), Buffer.alloc(99)])],
    ["tar", tar],
    ["POSIX tar", (files) => tar(files, "--format=pax")],
    ["gzipped tar", (files) => tar(files, "-z")],
  ])("%s", async (_, pack) => {
    const files = {
      ".env": `A=1\n${tokenLine()}`,
      [LONG_NAME]: tokenLine(),
      "large.log": `${filler(100_000)}${tokenLine()}`,
      "wide.txt": utf16(tokenLine()),
      "empty.txt": "",
    };
    const result = await scanOf({ "notes.txt": pack(files) });
    expect(placesIn(result)).toEqual([
      "notes.txt!/.env:2 github-pat",
      `notes.txt!/${LONG_NAME}:1 github-pat`,
      "notes.txt!/large.log:100001 github-pat",
      "notes.txt!/wide.txt:1 github-pat",
    ]);
    expect([result.skipped, result.summary.files]).toEqual([[], 1]);
  });

  test("and text that is only named like one is text", async () => {
    expect(placesIn(await scanOf({ "a.zip": tokenLine() }))).toEqual(["a.zip:1 github-pat"]);
  });
});

test("archives nest", async () => {
  const jar = zip({ "app.properties": tokenLine(), "dump.sql.gz": gzip(`\n${tokenLine()}`) });
  const result = await scanOf({ "backup.tgz": tar({ "site.war": zip({ "lib/a.jar": jar }) }, "-z") });
  expect(placesIn(result)).toEqual([
    "backup.tgz!/site.war!/lib/a.jar!/app.properties:1 github-pat",
    "backup.tgz!/site.war!/lib/a.jar!/dump.sql.gz!/dump.sql:2 github-pat",
  ]);
});

test("a member is judged by its own name, and by where its archive is", async () => {
  const settings = `db_password: ${make("<alnum:14>")}\n`;
  const archive = zip({ ".pgpass": `db:5432:app:app:${make("<alnum:14>")}\n`, "tests/a.yml": settings });
  const result = await scanOf({ "a.zip": archive, "fixtures/b.zip": zip({ "a.yml": settings }) });
  expect([placesIn(result), result.summary.belowSeverity]).toEqual([["a.zip!/.pgpass:1 pgpass-password"], 2]);
});

test("the verdict is that of the file on disk, which the guard does not cover", () => {
  const archive = zip({ ".env": tokenLine() });
  const project = repository({
    ".cursorignore": ".env\nkept.zip\n",
    "kept.zip": archive,
    "secrets.zip": archive,
  });
  const { findings } = project.json("scan");
  expect(findings.map(({ path, verdict }) => [path, verdict])).toEqual([
    ["kept.zip", "excluded"],
    ["secrets.zip", "exposed"],
  ]);
  project.write({ ".env": tokenLine() });
  const guardable = project.json("scan", "--tools", "cline").findings.filter((each) => each.guardable);
  expect(guardable.map(({ path }) => path)).toEqual([".env"]);
});

test("it works in a change, and with the baseline", () => {
  const old = tokenLine();
  const project = repository().commit({ "a.zip": zip({ old }) });
  project.stage({ "a.zip": zip({ old, new: tokenLine(), large: make("<b64:2000000>") }) });
  const ages = ({ findings }) => findings.map(({ inside, existing }) => [inside, existing ?? false]);
  const expected = [
    ["new", false],
    ["old", true],
  ];
  expect(ages(project.json("scan", "--staged", "--new-only"))).toEqual(expected);
  expect(ages(project.commit().json("scan", "--since", "HEAD~", "--new-only"))).toEqual(expected);
  project.run("baseline");
  project.write({ "a.zip": zip({ moved: old, third: tokenLine() }) });
  expect(ages(project.json("scan"))).toEqual([["third", false]]);
});

test("every report names the member, as text, and nothing is unpacked", () => {
  const [value, inName] = [token(), token()];
  const archive = made(`tar -cPf out --transform 's,^,../../\u001b[31m<b>${inName}/,' a.env`, {
    "a.env": `\n\n${tokenLine(value)}`,
  });
  const project = folder({ "deep/er/a.tar": archive });
  const env = { ...process.env, TMPDIR: tempFolder() };
  const report = (format) =>
    project.exec(process.execPath, [CLI, "scan", "--format", format], { env }).stdout;
  for (const text of ["text", "json", "sarif", "markdown", "gitlab"].map(report)) {
    expect(text).toContain("/a.env");
    for (const unsafe of [value, inName, "\u001b"]) expect(text).not.toContain(unsafe);
  }
  expect(report("markdown")).not.toContain("<b>");
  const sarif = JSON.parse(report("sarif"));
  expect(sarifErrors(sarif)).toBeNull();
  const [{ locations, message }] = sarif.runs[0].results;
  expect([locations[0].physicalLocation.region.startLine, message.text]).toEqual([
    1,
    expect.stringContaining("line 3"),
  ]);
  expect([readdirSync(env.TMPDIR), readdirSync(project.root)]).toEqual([[], ["deep"]]);
});

describe("what cannot be opened is named", () => {
  const files = () => ({ "a.env": tokenLine(), "z.txt": make("<b64:90000>") });
  const half = (bytes) => bytes.subarray(0, bytes.length >> 1);

  test.each([
    [
      "a zip with a password",
      () => zip({ "a.env": tokenLine() }, "-P abc"),
      { reason: "encrypted", inside: "a.env" },
    ],
    [
      "a zip of another method",
      () => zip({ a: filler(99) }, "-Z bzip2"),
      { reason: "unopened", inside: "a" },
    ],
    ["half a zip", () => half(zip(files())), { reason: "damaged" }],
    ["a 7z", () => Buffer.from(`7z\xbc\xaf\x27\x1c\0\x04`, "latin1"), { reason: "unopened" }],
    ["a PDF", () => "%PDF-1.7\n1 0 obj\n", { reason: "unopened" }],
    ["a PDF in a zip", () => zip({ "a.pdf": "%PDF-1.4\n" }), { reason: "unopened", inside: "a.pdf" }],
    [
      "a tarball behind a script",
      () => Buffer.concat([Buffer.from(`#!/bin/sh\n${filler(900)}`), gzip("a")]),
      { reason: "unopened" },
    ],
    [
      "openssl's ciphertext",
      () => made("echo a | openssl enc -aes256 -pbkdf2 -k a -out out"),
      { reason: "encrypted" },
    ],
  ])("%s", async (_, bytes, gap) => {
    const { skipped, summary } = await scanOf({ file: bytes() });
    expect([skipped.at(-1), summary.incomplete]).toEqual([
      { path: "file", ...gap },
      gap.reason === "damaged",
    ]);
  });

  test.each([
    ["a tar", () => tar(files(), "--sort=name")],
    ["a gzipped tar", () => tar(files(), "--sort=name -z")],
    ["a stored zip", () => made("zip -q0 out.zip a.env z.txt", files())],
    ["a gzipped file", () => gzip(Object.values(files()).join(""))],
  ])("%s that is cut short, after what it still holds", async (_, bytes) => {
    const { findings, skipped } = await scanOf({ file: half(bytes()) });
    expect([findings.length, skipped]).toMatchObject([1, [{ path: "file", reason: "damaged" }]]);
  });

  test("each such member is", async () => {
    const { skipped } = await scanOf({ a: made("zip -q out.zip a b", { a: "%PDF-1.4", b: "%PDF-1.4" }) });
    expect(skipped.map(({ inside }) => inside)).toEqual(["a", "b"]);
  });

  test("a damaged member does not hide the next", async () => {
    const archive = made("zip -q0 out.zip a b", { a: "some text", b: tokenLine() });
    archive[archive.indexOf("some text")] ^= 1;
    const result = await scanOf({ "a.zip": archive });
    expect([placesIn(result), result.skipped]).toEqual([
      ["a.zip!/b:1 github-pat"],
      [{ path: "a.zip", reason: "damaged", inside: "a" }],
    ]);
  });

  test("while pictures and fonts stay a count", () => {
    const binary = (start) =>
      Buffer.concat([Buffer.from(start, "latin1"), Buffer.alloc(64, 1), Buffer.alloc(8)]);
    const project = folder({
      "a.png": binary("\x89PNG"),
      "b.woff2": binary("wOF2"),
      "c.dat": binary("\0"),
      "d.pdf": "%PDF-1.7",
    });
    expect(project.run("scan").stdout.replace(/\s+/g, " ")).toContain(
      "Not scanned: 3 binary files, 1 file in a format that ctxguard cannot open (d.pdf).",
    );
  });
});

describe("past a limit, the file is named and the scan is incomplete", () => {
  const nested = (levels, bytes) => (levels === 0 ? bytes : gzipSync(nested(levels - 1, bytes)));
  const expectGap = async (bytes, gap) => {
    const result = await scanOf({ bomb: bytes, ".env": tokenLine() });
    expect([result.skipped, result.summary.incomplete]).toEqual([[{ path: "bomb", ...gap }], true]);
    expect(result.findings[0].path).toBe(".env");
  };
  /** gzip reads files that were joined as one. */
  const repeated = (bytes, times) => Buffer.concat(Array(times).fill(gzipSync(bytes)));

  test("depth", async () => {
    expect((await scanOf({ a: nested(10, tokenLine()) })).findings).toHaveLength(1);
    await expectGap(nested(11, "text"), { reason: "too-nested" });
  });

  test.each([
    ["text", "a"],
    ["zeros", 0],
  ])("unpacked size, of %s", (_, fill) =>
    expectGap(repeated(Buffer.alloc(2 ** 20, fill), 2000), { reason: "too-large" }),
  );

  test("a zip's member that says how large it is", async () => {
    const archive = zip({ a: filler(999) });
    archive.writeUInt32LE(3e9, archive.indexOf("PK\x01\x02") + 24);
    await expectGap(archive, { reason: "too-large", inside: "a" });
  });

  test("members", () => {
    const entry = made("touch a; tar -cf out a").subarray(0, 512);
    return expectGap(repeated(Buffer.concat(Array(1000).fill(entry)), 101), { reason: "too-many-members" });
  });
});

describe("text in a file that only looks binary", () => {
  const junk = (length) => Buffer.from(Array.from({ length }, (_, index) => crc32(String(index)) % 9));

  test.each([
    ["after a header", (value) => [junk(200), `token=${value}`, junk(9)]],
    ["in UTF-16", (value) => [junk(201), Buffer.from(value, "utf16le"), junk(9)]],
    ["across the edge of a piece", (value) => [junk(512 * 1024 - 20), value, junk(9)]],
    ["under its name", () => [junk(200), `DB_PASSWORD=${make("<alnum:10>")}`, junk(9)]],
  ])("%s", async (_, parts) => {
    const bytes = Buffer.concat(parts(token()).map((part) => Buffer.from(part)));
    const { findings, skipped } = await scan({ cwd: folder({ "a.bin": bytes }).root });
    expect([findings.map(({ path, inside }) => [path, inside]), skipped]).toEqual([
      [["a.bin", undefined]],
      [],
    ]);
  });

  test.each([
    ["the password: ", "  @"],
    ["the password: ", '"@"'],
    ["the password =", '"@"'],
    ["password: |", "  @"],
    ["setPassword(", '"@")'],
  ])("%j names the next run only across a line break", async (label, next) => {
    const withGap = (gap, encoding) =>
      Buffer.concat([
        junk(200),
        Buffer.from(`${label}${gap}${next.replace("@", make("<alnum:16>"))}`, encoding),
        junk(9),
      ]);
    const { root } = folder({
      "joined.bin": withGap("\n", "latin1"),
      "joined-wide.bin": withGap("\r\n", "utf16le"),
      "apart.bin": withGap("\0\0\x01", "latin1"),
      "apart-wide.bin": withGap("\0\x01", "utf16le"),
    });
    const { findings } = await scan({ cwd: root });
    expect(findings.map(({ path }) => path).sort()).toEqual(["joined-wide.bin", "joined.bin"]);
  });
});
