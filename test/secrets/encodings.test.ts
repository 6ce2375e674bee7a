import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createDetector } from "../../src/secrets/search/create-detector.js";
import { FileScanner } from "../../src/secrets/search/file-scanner.js";
import { make, rulesIn, secretsIn, token, utf16 } from "../support/secrets.js";

const spansIn = (content, path) =>
  secretsIn(content, path).map(({ start, end }) => `${start.line}:${start.column}-${end.line}:${end.column}`);
const base64 = (text) => Buffer.from(text).toString("base64");
const hex = (text) => Buffer.from(text).toString("hex");
const percent = (text) => hex(text).replace(/../g, "%$&");

describe("text as people save it", () => {
  const text = `one\n\né = ${token()}\n`;
  test.each([
    ["UTF-8", text],
    ["UTF-8 with a BOM", `\ufeff${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["Latin-1", Buffer.from(text, "latin1")],
    ["a stray NUL", text.replace("one", "o\0e")],
    ["UTF-16 LE", utf16(text)],
    ["UTF-16 BE", utf16(text, { bigEndian: true })],
    ["UTF-16 LE with no BOM", utf16(text, { bom: false })],
    ["UTF-16 BE with no BOM", utf16(text, { bigEndian: true, bom: false })],
  ])("%s", (_, content) => expect(spansIn(content)).toEqual(["3:5-3:45"]));

  test("columns count UTF-16 units, and no BOM", () =>
    expect(spansIn(`\ufeff😀 ${token()}`)).toEqual(["1:4-1:44"]));

  test("UTF-16 appended to a byte file", () => {
    expect(
      rulesIn(Buffer.concat([Buffer.from("PORT=80\n"), utf16(`A=${token()}\r\n`, { bom: false })])),
    ).toEqual(["github-pat"]);
  });

  test("binary data is left out", () => {
    const bytes = Buffer.concat([Buffer.from([0x89, 0x50, 0, 0, 0, 13, 1, 2]), Buffer.from(token())]);
    expect(new FileScanner(createDetector()).scanBytes("a.png", bytes)).toMatchObject({
      cutShort: "binary",
      secrets: [],
    });
  });
});

describe("encoded secrets are reported at the encoded span", () => {
  test.each([
    ["base64", base64, ["base64"]],
    ["base64 with more round it", (value) => base64(`user=app\nkey=${value}\n`), ["base64"]],
    ["hex", hex, ["hex"]],
    ["percent", percent, ["percent"]],
    ["JSON escapes", (value) => value.replace("_", "\\u005f"), ["escapes"]],
    ["three deep", (value) => base64(hex(base64(value))), ["base64", "hex", "base64"]],
  ])("%s", (_, encode, encodings) => {
    const encoded = encode(token());
    expect(secretsIn(`kind: Secret\ndata: ${encoded}\n`, "a.yml")).toMatchObject([
      {
        rule: "github-pat",
        encodings,
        start: { line: 2, column: 7 },
        end: { line: 2, column: 7 + encoded.length },
      },
    ]);
  });

  test("base64 wrapped over lines", () => {
    const wrapped = base64(`${"some text ".repeat(5)}${token()} more`).replace(/.{76}/g, "$&\n");
    expect(secretsIn(wrapped)).toMatchObject([{ rule: "github-pat", start: { line: 1 }, end: { line: 2 } }]);
  });

  test("a notebook's escaped code", () => {
    const value = make("<alnum:32>");
    const notebook = JSON.stringify({ source: [`import os\n${token()}\napi_key = "${value}"\n`] });
    const secrets = secretsIn(notebook, "a.ipynb");
    expect(secrets.map(({ rule }) => rule)).toEqual(["github-pat", "generic-secret"]);
    expect(secrets[1].start.column).toBe(notebook.indexOf(value) + 1);
  });

  test("a key in a service account file is one finding", () => {
    const key = make(
      "<dash:5>BEGIN PRIVATE KEY<dash:5>\n<b64:64>\n<b64:64>\n<dash:5>END PRIVATE KEY<dash:5>\n",
    );
    expect(
      rulesIn(JSON.stringify({ private_key_id: make("<hex:40>"), private_key: key }), "sa.json"),
    ).toEqual(["pem-private-key"]);
  });

  test("any nesting within the depth is undone", () => {
    fc.assert(
      fc.property(
        fc.array(fc.constantFrom(base64, hex, percent), { maxLength: 3 }),
        fc.string({ maxLength: 9 }),
        (encoders, before) => {
          const encoded = encoders.reduce((text, encode) => encode(text), `${before} ${token()}`);
          expect(rulesIn(`x: ${encoded}`)).toContain("github-pat");
        },
      ),
    );
  });
});

test("any bytes give spans that are in order and inside the file", () => {
  const pieces = fc.oneof(
    fc.uint8Array({ maxLength: 6 }).map((bytes) => Buffer.from(bytes)),
    fc
      .constantFrom(
        "\\",
        "\\u00",
        "\\n",
        "%",
        "%4",
        "=",
        '"',
        "\r",
        "\n",
        "\0",
        "pass=",
        token(),
        base64(token()),
        hex(token()),
      )
      .map((text) => Buffer.from(text)),
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 40 }), (list) => {
      const bytes = Buffer.concat(list);
      for (const { start, end } of secretsIn(bytes)) {
        expect(Math.min(start.line, start.column)).toBeGreaterThan(0);
        expect(end.line > start.line || end.column > start.column).toBe(true);
        expect(end.column).toBeLessThanOrEqual(bytes.length + 1);
      }
    }),
    { numRuns: 2000 },
  );
});
