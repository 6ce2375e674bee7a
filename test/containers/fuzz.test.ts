import fc from "fast-check";
import { expect, test } from "vitest";
import { contentOf, inMemory } from "../../src/containers/content.js";
import { columnsOf } from "../../src/containers/sqlite/columns.js";
import { scanContent } from "../../src/reading/content-reader.js";
import { createScanner } from "../../src/secrets/search/create-detector.js";
import { made, office, sqlite, tar, zip } from "../support/containers.js";
import { runs } from "../support/effort.js";
import { make, tokenLine } from "../support/secrets.js";

const files = () => ({ a: tokenLine(), [`${"b".repeat(120)}`]: "text ".repeat(200) });
const KEY = "openssl ecparam -name prime256v1 -genkey -noout -out key";
/** Stored, so that a changed byte is one of the XML. */
const stored = (bytes) =>
  made(
    "mkdir in; cd in; unzip -q ../a; rm -rf styles.xml settings.xml Thumbnails */styles.xml; zip -qr0 ../out.zip .",
    { a: bytes },
  );

const number = (value, width = 4) => Buffer.from(value.toString(16).padStart(2 * width, "0"), "hex");
const field = (text, width) => [number(text.length, width), Buffer.from(text)];
const certificate = () => [...field("X.509", 2), ...field(make("<b64:80>"), 4)];

const SAMPLES = {
  zip: () => zip(files()),
  zip64: () => zip(files(), "-fz"),
  tar: () => tar(files(), "-b1"),
  "POSIX tar": () => tar(files(), "-b1 --format=pax"),
  "gzipped tar of a zip": () => tar({ a: zip(files()) }, "-z"),
  SQLite: () =>
    sqlite(`PRAGMA page_size = 512; CREATE TABLE t (a, password); CREATE TABLE u (a PRIMARY KEY, b) WITHOUT ROWID;
      WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 12)
      INSERT INTO t SELECT i, printf('%.*c', i * 70, 'a') FROM n; INSERT INTO u SELECT * FROM t;`),
  docx: () => stored(office("docx")),
  xlsx: () => stored(office("xlsx")),
  ods: () => stored(office("ods")),
  DER: () => made(`${KEY}; openssl ec -in key -outform DER -out out`),
  "PKCS#12": () => made(`${KEY}; openssl pkcs12 -export -nocerts -inkey key -passout pass:a -out out`),
  JKS: () =>
    Buffer.concat([
      ...[0xfeedfeed, 2, 2].map((value) => number(value)),
      ...[number(2), ...field("ca", 2), number(0, 8), ...certificate()],
      ...[
        number(1),
        ...field("key", 2),
        number(0, 8),
        ...field(make("<b64:80>"), 4),
        number(1),
        ...certificate(),
      ],
    ]),
};

const byte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255));
const place = fc.noBias(fc.nat(2 ** 20));
const damage = fc.record({
  edits: fc.array(fc.tuple(place, byte, fc.integer({ min: 1, max: 4 })), { minLength: 1, maxLength: 8 }),
  cut: fc.option(place, { freq: 2 }),
});

test.each(Object.entries(SAMPLES))(
  "no damage to a %s file makes the scan fail or hang",
  async (_, sample) => {
    const whole = sample();
    const scanner = createScanner({ rules: [], disableRules: [] });
    const scanned = (bytes) => scanContent(scanner, "a", contentOf(inMemory(bytes)), false);
    expect((await scanned(whole)).gaps).toBeUndefined();
    await fc.assert(
      fc.asyncProperty(damage, async ({ edits, cut }) => {
        const bytes = Buffer.from(whole.subarray(0, cut === null ? undefined : 1 + (cut % whole.length)));
        for (const [at, value, length] of edits)
          bytes
            .subarray(at % bytes.length)
            .fill(value, 0, Math.min(length, bytes.length - (at % bytes.length)));
        const { gaps = [] } = await scanned(bytes);
        expect(gaps.map(({ reason }) => reason)).not.toContain("too-slow");
      }),
      { numRuns: runs(30), endOnFailure: true },
    );
  },
);

test("any statement gives a list of columns", () => {
  const piece = fc.constantFrom(..."( ) , ' \" ` [ ] -- /* */ a primary as without rowid \n".split(" "), " ");
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
      expect(columnsOf(pieces.join("")).length).toBeLessThanOrEqual(pieces.length);
    }),
  );
});
