import { expect, test } from "vitest";
import { made, office, placesIn, scanOf, zip } from "../support/containers.js";
import { make, token } from "../support/secrets.js";

const planted = (ending) => {
  const value = token();
  return office(ending, {
    FRONT: value.slice(0, 9),
    BACK: value.slice(9),
    NOTE: token(),
    CELL: make("<alnum:12>"),
  });
};

test.each([
  [
    "docx",
    [
      "word/comments.xml:1 github-pat",
      "word/document.xml:2 github-pat",
      "word/document.xml#table 1:2 csv-column",
    ],
  ],
  ["odt", ["content.xml:2 github-pat", "content.xml:6 github-pat", "content.xml#Logins:2 csv-column"]],
  [
    "xlsx",
    [
      "xl/comments1.xml:1 github-pat",
      "xl/worksheets/sheet1.xml#Intro:1 github-pat",
      "xl/worksheets/sheet2.xml#Logins:4 csv-column",
    ],
  ],
  ["ods", ["content.xml:3 github-pat", "content.xml#Intro:1 github-pat", "content.xml#Logins:4 csv-column"]],
  [
    "pptx",
    [
      "ppt/slides/slide1.xml:1 github-pat",
      "ppt/slides/slide1.xml:2 github-pat",
      "ppt/slides/slide1.xml#table 1:2 csv-column",
    ],
  ],
  ["odp", ["content.xml:2 github-pat", "content.xml:3 github-pat", "content.xml#table 1:2 csv-column"]],
])("%s: a word in two runs, a note, and a cell that its header names", async (ending, places) => {
  const result = await scanOf(
    { a: planted(ending), [`clean.${ending}`]: office(ending) },
    { minSeverity: "low" },
  );
  expect(placesIn(result)).toEqual(places.map((place) => `a!/${place}`));
  expect([result.findings.at(-1).key, result.skipped]).toEqual(["Password", []]);
});

test("a document in an archive is read the same way", async () => {
  const { findings } = await scanOf({ "a.zip": zip({ "a.xlsx": planted("xlsx") }) });
  expect(findings.at(-1).inside).toBe("a.xlsx!/xl/worksheets/sheet2.xml#Logins");
});

const withPart = (name, xml) => zip({ "[Content_Types].xml": "<Types/>", [name]: xml });
const body = (xml) => withPart("word/document.xml", `<w:document xmlns:w="w"><w:p>${xml}</w:p></w:document>`);
const sheet = (rows) =>
  withPart("xl/worksheets/sheet1.xml", `<worksheet><sheetData>${rows}</sheetData></worksheet>`);
const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;

test.each([
  ["deleted text", (value) => body(`<w:t>a</w:t><w:delText>${value}</w:delText><w:t>b</w:t>`)],
  ["a field's code", (value) => body(`<w:instrText>HYPERLINK "https://a.b/?t=${value}"</w:instrText>`)],
  ["text after a tab", (value) => body(`<w:t>key</w:t><w:tab/><w:t>${value}</w:t>`)],
  [
    "a link's target",
    (value) => withPart("word/_rels/document.xml.rels", `<R Target="https://a.b/?t=${value}"/>`),
  ],
  ["a formula", (value) => sheet(`<row><c><f>WEBSERVICE("https://a.b/?t=${value}")</f><v>1</v></c></row>`)],
  ["a footer", (value) => sheet(`<oddFooter>&amp;C&amp;12${value}</oddFooter>`)],
  ["a cell's hint", (value) => sheet(`<dataValidation prompt="use ${value}"/>`)],
  [
    "a wrapped header",
    () =>
      sheet(
        `<row>${inline("Host")}${inline("Admin\nPassword")}</row><row>${inline("db")}${inline(make("<alnum:12>"))}</row>`,
      ),
  ],
  ["a cell of several lines", (value) => sheet(`<row>${inline(`first\n${value}\nlast`)}</row>`)],
  [
    "a value beside its name",
    () =>
      sheet(
        `<row>${inline("a, b, c, d, e")}</row><row>${inline("DB password")}${inline(make("<alnum:12>"))}</row>`,
      ),
  ],
])("%s is read", async (_, bytes) => {
  expect((await scanOf({ a: bytes(token()) })).findings).toHaveLength(1);
});

test("a broken part is named, after the text that it still gave", async () => {
  const result = await scanOf({ a: body(`<w:t>${token()}</w:t></w:oops>`) });
  expect([result.findings.length, result.skipped]).toEqual([
    1,
    [{ path: "a", reason: "damaged", inside: "word/document.xml" }],
  ]);
});

test("a document's own entities are not expanded, and nothing is fetched", async () => {
  const entities = `<!DOCTYPE d [<!ENTITY a SYSTEM "file:///etc/passwd">]><d><t>&a;</t></d>`;
  const { skipped } = await scanOf({ a: withPart("word/document.xml", entities) });
  expect(skipped).toMatchObject([{ reason: "damaged" }]);
});

test("one long string in many cells is stopped by the limit", async () => {
  const archive = made("cd in; zip -qr ../out.zip .", {
    "in/[Content_Types].xml": "<Types/>",
    "in/xl/sharedStrings.xml": `<sst><si><t>${"word ".repeat(200_000)}</t></si></sst>`,
    "in/xl/worksheets/sheet1.xml": `<w>${'<row><c t="s"><v>0</v></c></row>'.repeat(5000)}</w>`,
  });
  expect((await scanOf({ a: archive })).summary.incomplete).toBe(true);
});

test("an OpenDocument file with a password is named", async () => {
  const files = { mimetype: "a", "META-INF/manifest.xml": "<m:manifest><m:encryption-data/></m:manifest>" };
  expect((await scanOf({ a: zip(files) })).skipped).toEqual([{ path: "a", reason: "encrypted" }]);
});
