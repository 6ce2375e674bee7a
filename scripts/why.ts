/** Says why a line is or is not reported: `npm run why -- FILE:LINE`. It prints no value. */
import { readFileSync } from "node:fs";
import { judge, strengthOf, type Verdict } from "../src/secrets/judge/verdict.js";
import { createDetector } from "../src/secrets/search/create-detector.js";
import { FileScanner } from "../src/secrets/search/file-scanner.js";
import { Source } from "../src/secrets/search/source.js";
import type { Secret } from "../src/secrets/secret.js";
import { nameAt } from "../src/secrets/syntax/name.js";
import { pairsOf } from "../src/secrets/syntax/pairs.js";
import { decodeText } from "../src/text/encoding.js";

const [, path, line] = /^(.+):(\d+)$/.exec(process.argv[2] ?? "") ?? [];
if (path === undefined) throw new Error("give a file and a line, as in config/app.yml:12");
const bytes = Buffer.from(decodeText(readFileSync(path)));
const source = new Source(bytes, path);
const lines = source.text.split("\n");
const offset = lines.slice(0, Number(line) - 1).reduce((sum, { length }) => sum + length + 1, 0);

function told({ name, value, place, isSecret }: Verdict): string {
  const where = place === undefined ? "makes no difference" : `${place.place ?? "none"} (${place.why})`;
  return `the name is ${name}, the value ${value.kind} (${value.why}), the place ${where}: ${isSecret ? "a secret" : "no secret"}`;
}

function ranked({ rule, severity, whyLow, whyQuiet }: Secret): string {
  const lowered = whyQuiet ? `; low unless git ignores the file (${whyQuiet})` : "";
  return `${rule} reports it as ${severity}${whyLow ? ` (${whyLow})` : lowered}`;
}

const words = (lines[Number(line) - 1] ?? "").matchAll(/[\w.\x80-\xff-]+/g);
const readings = Array.from(words).flatMap(({ 0: word, index }) => {
  const name = nameAt(source.text, { start: offset + index, end: offset + index + word.length });
  if (name === undefined || strengthOf(name) === "no") return [];
  return pairsOf(source, name).map((pair) => `column ${index + 1}: ${told(judge(pair))}`);
});
const findings = new FileScanner(createDetector())
  .scanBytes(path, bytes)
  .secrets.filter(({ start, end }) => start.line <= Number(line) && Number(line) <= end.line)
  .map(ranked);

console.log(`The file is read as ${source.family.id}.`);
console.log(
  [...readings, ...findings].join("\n") ||
    "No rule matches, and no name that tells of a secret is given a value.",
);
