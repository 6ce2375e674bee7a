/** Says why a line is or is not reported: `npm run why -- FILE:LINE`. It prints no value. */
import { readFileSync } from "node:fs";
import { readingsAt } from "../src/secrets/judge/checks/named-value.js";
import { isReported } from "../src/secrets/judge/decision.js";
import { createDetector } from "../src/secrets/search/create-detector.js";
import { FileScanner } from "../src/secrets/search/file-scanner.js";
import { Source } from "../src/secrets/search/source.js";
import { decodeText } from "../src/text/encoding.js";

const [, path, line] = /^(.+):(\d+)$/.exec(process.argv[2] ?? "") ?? [];
if (path === undefined) throw new Error("give a file and a line, as in config/app.yml:12");
const bytes = Buffer.from(decodeText(readFileSync(path)));
const source = new Source(bytes, path);
const lines = source.text.split("\n");
const offset = lines.slice(0, Number(line) - 1).reduce((sum, { length }) => sum + length + 1, 0);

const readings = Array.from((lines[Number(line) - 1] ?? "").matchAll(/[\w.-]+/g)).flatMap(
  ({ 0: word, index }) =>
    readingsAt(source, offset + index + word.length).map(({ name, place, value }) => {
      const decision = place !== undefined && isReported(name, place, value) ? "a secret" : "no secret";
      return `column ${index + 1}: the name is ${name}, the value ${value}, the place ${place ?? "makes no difference"}: ${decision}`;
    }),
);
const findings = new FileScanner(createDetector())
  .scanBytes(path, bytes)
  .secrets.filter(({ start, end }) => start.line <= Number(line) && Number(line) <= end.line)
  .map(
    ({ rule, severity, whyQuiet }) =>
      `${rule} reports it as ${severity}${whyQuiet ? `; low unless git ignores the file, since ${whyQuiet}` : ""}`,
  );

console.log(
  [...readings, ...findings].join("\n") ||
    "No rule matches, and no name that tells of a secret is given a value.",
);
