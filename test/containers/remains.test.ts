/** Containers that are cut short, have something after them, or hold text in a corner. */
import { crc32, deflateSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { gzip, made, placesIn, scanOf, tar, zip } from "../support/containers.js";
import { make, token, tokenLine } from "../support/secrets.js";

const reasonsIn = ({ skipped }) => skipped.map(({ reason }) => reason);
const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));

test.each([
  ["zeros", "\0".repeat(700), []],
  ["noise", "\x01\x02\xff".repeat(50), []],
  ["text", `\n${tokenLine()}`, ["a.tgz:1 github-pat"]],
  ["another gzip member", gzip(Buffer.alloc(1024)), []],
])("a gzipped tar with %s after its end is read whole", async (_, after, more) => {
  const result = await scanOf({ "a.tgz": joined(tar({ ".env": tokenLine() }, "-z"), after) });
  expect([placesIn(result).sort(), reasonsIn(result)]).toEqual([["a.tgz!/.env:1 github-pat", ...more], []]);
});

test("gzip members in a row are one file, and a wrong checksum is named", async () => {
  const [line, named] = [tokenLine(), made("gzip -c name > out", { name: "a\n" })];
  const result = await scanOf({ "a.gz": joined(named, gzip(line.slice(0, 20)), gzip(line.slice(20))) });
  expect([placesIn(result), reasonsIn(result)]).toEqual([["a.gz!/a:2 github-pat"], []]);
  const damaged = gzip(line);
  damaged[damaged.length - 6] ^= 1;
  const other = await scanOf({ "a.gz": damaged });
  expect([placesIn(other), reasonsIn(other)]).toEqual([["a.gz!/a:1 github-pat"], ["damaged"]]);
});

test.each(["", "-0", "-fd", "-fz"])("the members of a zip %s that is cut short are read", async (flags) => {
  const padding = "nothing here\n".repeat(20);
  const whole = zip({ "a.env": padding + tokenLine(), "b.env": padding + tokenLine() }, flags);
  const result = await scanOf({ "a.zip": whole.subarray(0, whole.indexOf("PK\x01\x02", 0, "latin1") + 9) });
  expect(placesIn(result)).toEqual(["a.zip!/a.env:21 github-pat", "a.zip!/b.env:21 github-pat"]);
  expect(reasonsIn(result)).toEqual(["damaged"]);
});

test.each(["gnu", "pax"])("the members after a sparse file in a %s tar are read", async (format) => {
  const holes = "for i in $(seq 40); do printf x | dd of=disk bs=1 seek=${i}00000 conv=notrunc; done";
  const result = await scanOf({
    "a.tar": made(`${holes}; tar -cSf out --format=${format} disk z.env`, { "z.env": tokenLine() }),
  });
  expect([placesIn(result), reasonsIn(result)]).toEqual([["a.tar!/z.env:1 github-pat"], []]);
});

test("zlib is opened at every level, and a formula that starts as it does is text", async () => {
  const levels = [1, 3, 6, 9];
  const files = Object.fromEntries(levels.map((level) => [`z${level}`, deflateSync(tokenLine(), { level })]));
  const result = await scanOf({ ...files, "zz.txt": `x^2 + y^2\n${tokenLine()}` });
  expect(placesIn(result)).toEqual([
    ...levels.map((level) => `z${level}:1 github-pat`),
    "zz.txt:2 github-pat",
  ]);
});

function png(...chunks) {
  const framed = [["IHDR", "\0\0\0\x01\0\0\0\x01\x08\0\0\0\0"], ...chunks, ["IEND", ""]].map(
    ([type, data]) => {
      const body = joined(type, data);
      const frame = joined("\0\0\0\0", body, "\0\0\0\0");
      frame.writeUInt32BE(body.length - 4);
      frame.writeUInt32BE(crc32(body), frame.length - 4);
      return frame;
    },
  );
  return joined("\x89PNG\r\n\x1a\n", ...framed);
}

test("the texts in a PNG file are read, also after a large picture", async () => {
  const workflow = () => JSON.stringify({ nodes: [{ api_key: make("<alnum:32>") }] });
  const pixels = ["IDAT", Buffer.alloc(2 ** 21, 7)];
  const result = await scanOf({
    "a.png": png(["tEXt", `prompt\0${workflow()}`], ["zTXt", joined("packed\0\0", deflateSync(workflow()))]),
    "b.png": png(
      pixels,
      ["iTXt", `plain\0\0\0en\0\0${workflow()}`],
      ["iTXt", joined("tight\0\x01\0\0\0", deflateSync(workflow()))],
    ),
    "c.png": png(["tEXt", "Software\0An editor"], pixels),
    "d.png": png(["IDAT", token()]),
  });
  expect(placesIn(result)).toEqual(
    ["a.png!/packed", "a.png!/prompt", "b.png!/plain", "b.png!/tight"].map(
      (place) => `${place}:1 generic-secret`,
    ),
  );
  expect([result.summary.files, reasonsIn(result)]).toEqual([2, ["binary", "binary"]]);
});

test("gzip in base64 is unpacked, and each secret in it is reported at the whole of it", async () => {
  const script = `#!/bin/sh\n${"echo ready\n".repeat(500)}export ${tokenLine()}DB_PASSWORD=${make("<alnum:20>")}\n`;
  const packed = gzipSync(script).toString("base64");
  const { findings } = await scanOf({ "main.tf": `user_data_base64 = "${packed}"\n` });
  expect(
    findings.map(({ rule, decoded, column, endColumn }) => [rule, decoded, endColumn - column]).sort(),
  ).toEqual(["generic-password", "github-pat"].map((rule) => [rule, ["base64", "gzip"], packed.length]));
});

test("of gzip in base64 that unpacks to too much, the start is read", async () => {
  const packed = gzipSync(
    tokenLine() + Array.from({ length: 2 ** 19 }, (_, line) => `echo line ${line % 999}\n`).join(""),
  ).toString("base64");
  expect(placesIn(await scanOf({ "a.txt": packed }))).toEqual(["a.txt:1 github-pat"]);
});
