import { expect, test } from "vitest";
import { createDetector } from "../../src/secrets/search/create-detector.js";
import { FileScanner } from "../../src/secrets/search/file-scanner.js";
import { make, secretsIn, utf16 } from "../support/secrets.js";

const [first, second] = [make("Maple<digit:4>!"), make("<alnum:9>7<alnum:9>")];
const table = [
  ["site", "fee", "password", "note"],
  ["shop", "1.5", first, "old"],
  ["mail", "2.5", second, "new"],
];
const written = (rows, delimiter = ",") => rows.map((row) => `${row.join(delimiter)}\n`).join("");
const clean = written(table);

function valuesIn(text) {
  const lines = text.replace(/^\ufeff/, "").split(/\r\n?|\n/);
  return secretsIn(text, "logins.csv").map(({ start, end }) =>
    lines[start.line - 1].slice(start.column - 1, end.column - 1),
  );
}

test.each([
  ["nothing odd", clean],
  ["a BOM and CRLF", `\ufeff${clean.replaceAll("\n", "\r\n")}`],
  ["CR", clean.replaceAll("\n", "\r")],
  ["padding round a cell", clean.replace(first, `\x1b[31m${first}\x1b[0m`).replace(second, `${second}\0`)],
  ["tabs", written(table, "\t")],
  ["bars", written(table, "|")],
  ["a title", `Logins\n\n${clean}`],
  ["a title that names passwords", `Our passwords,,,\n${clean}`],
  ["sep=;", `sep=;\n${written(table, ";")}`],
  ["a second header row", written([table[0], ["name", "EUR", "text", "text"], ...table.slice(1)])],
  ["a header above the header", written([["where", "", "login", ""], ...table])],
  ["a space after each comma", written(table, ", ")],
  [
    "quotes after those spaces",
    written(
      table.map((row) => row.map((cell) => `"${cell}"`)),
      ", ",
    ),
  ],
  ["decimal commas and semicolons", written(table, ";").replaceAll(".", ",")],
  ["decimal commas in quotes", clean.replace(/(\d)\.5/g, '"$1,5"')],
  ["decimal commas with no quotes", clean.replaceAll(".", ",")],
  ["a line break in a cell", clean.replace("shop", '"the\nshop, ""old"""')],
  ["a quote that is not closed", clean.replace("shop", '"shop')],
  ["empty rows and short rows", clean.replace(",old\n", "\n\n,,,\n")],
  ["a name and a value in each row", `DB_PASSWORD,${first}\nPORT,80\nAPI_KEY,${second}\n`],
])("a table with %s gives its secrets", (_, text) => expect(valuesIn(text)).toEqual([first, second]));

test("so does one in UTF-16", () => expect(secretsIn(utf16(clean), "logins.csv")).toHaveLength(2));

test("the header holds for every block of a long file", () => {
  const text = clean + written(table.slice(1)).repeat(3000);
  const { secrets } = new FileScanner(createDetector(), 80 * 1024).scanBytes("logins.csv", Buffer.from(text));
  expect(secrets).toHaveLength(6002);
});

test("hashes, and columns of something else, are quiet", () => {
  expect(valuesIn(make("user,password,build\nann,<hex:64>,<human>\nbob,<bcrypt>,<alnum:20>\n"))).toEqual([]);
});

test.each([
  [
    "a second table, far down",
    (value) => `host,port\n${"a,1\n".repeat(99)}\nLogins\nservice,user,password\ndb,app,${value}\n`,
  ],
  [
    "a table after one with other columns",
    (value) => `password,user\n,app\n\nhost,user,password\ndb,app,${value}\n`,
  ],
  ["a header with two words for it", (value) => `host,Login / Password\ndb,${value}\n`],
  ["a value for each environment", (value) => `setting,dev,prod\nPassword,n/a,${value}\n`],
  ["a setting with a type", (value) => `key,type,value\nsmtp_password,text,${value}\n`],
])("%s", (_, table) => {
  const value = make("<alnum:20>");
  for (const delimiter of [",", ";"])
    for (const lineEnd of ["\n", "\r\n"])
      expect(valuesIn(table(value).replaceAll("\n", lineEnd).replaceAll(",", delimiter))).toEqual([value]);
});
