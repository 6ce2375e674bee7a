import { crc32 } from "node:zlib";
import { expand, seeded } from "../../scripts/shapes.js";
import { Redactor } from "../../src/secrets/redact/redactor.js";
import { createDetector } from "../../src/secrets/search/create-detector.js";
import { FileScanner } from "../../src/secrets/search/file-scanner.js";
import { quieted } from "../../src/secrets/secret.js";

const SEED = Number(process.env.SEED ?? 7);
let random = seeded(SEED);

/** Test files share this module, and a file's values must not depend on which ran before it. */
export function reseed() {
  random = seeded(SEED);
}

export const make = (shape) => expand(shape, random);

export function base62Crc(text) {
  const digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  return [5, 4, 3, 2, 1, 0].map((power) => digits[Math.floor(crc32(text) / 62 ** power) % 62]).join("");
}

/** A GitHub-shaped token with a right checksum. */
export function token() {
  const body = make("<alnum:30>");
  return `ghp_${body}${base62Crc(body)}`;
}

export const tokenLine = (value = token()) => `TOKEN=${value}\n`;

const scanner = new FileScanner(createDetector());

export const secretsIn = (content, path = "notes.txt") =>
  scanner.scanBytes(path, Buffer.from(content)).secrets.map(quieted);

export const rulesIn = (content, path) =>
  secretsIn(content, path)
    .filter(({ severity }) => severity !== "low")
    .map(({ rule }) => rule);

export const utf16 = (text, { bigEndian = false, bom = true } = {}) => {
  const bytes = Buffer.from(`${bom ? "\ufeff" : ""}${text}`, "utf16le");
  return bigEndian ? bytes.swap16() : bytes;
};

export const redactorOf = (policy = {}) =>
  new Redactor({
    detector: createDetector(),
    minSeverity: "medium",
    valuePatterns: [],
    isListed: () => false,
    isPrivate: () => false,
    ...policy,
  });
