/** Checks for secrets that come several at a time, under one heading. Each rule matches the heading. */
import { wordsOf } from "../../rules/words.js";
import { lineBefore, REACH_AHEAD, type Span } from "../../search/source.js";
import { namesNoSecret, readName } from "../name.js";
import { secretCell, secretColumns } from "./cells.js";
import { type Check, isKey, isSecretAs, textOf } from "./check.js";

const REACH_BEHIND = 2000;

function spanOf(match: RegExpExecArray, group: number, base: number): Span {
  const [start = 0, end = 0] = match.indices?.[group] ?? [];
  return { start: base + start, end: base + end };
}

const BETWEEN_OBJECTS = /^---|^ *- (?=\w+:)|\},\s*\{/m;
const KIND = /(?:^[ -]*kind|"kind"): ?["']?(\w+)/m;
const YAML_ENTRY = /^ +([\w.-]{1,80}): {1,8}["']?([^\s"']{8,2000})["']?$/dgm;
const JSON_ENTRY = /"([\w.-]{1,80})": ?"([^\s"]{8,2000})"/dg;
const NAMES_CERTIFICATE_OR_DATABASE = /crt|cert|database$/i;
const NOT_PRINTABLE = /[^\s!-~]/;

/** The values under `data:` or `stringData:` in a Kubernetes Secret, in YAML or JSON, whatever their keys are called. */
export const kubernetesData: Check = (source, heading) => {
  const { text } = source;
  const above = text
    .slice(Math.max(0, heading.start - REACH_BEHIND), heading.start)
    .split(BETWEEN_OBJECTS)
    .at(-1);
  const below = text.slice(heading.end, heading.end + REACH_AHEAD);
  if (!`${above}${below}`.includes("Secret")) return undefined;
  if (KIND.exec(`${above}\n${below.split(BETWEEN_OBJECTS, 1)[0]}`)?.[1] !== "Secret") return undefined;
  const isJson = text[heading.start] === '"';
  const isEncoded = !textOf(source, heading).includes("string");
  const end = isJson ? "}" : new RegExp(`^ {0,${lineBefore(text, heading.start, 20).length}}\\S`, "m");
  return Array.from((below.split(end, 1)[0] as string).matchAll(isJson ? JSON_ENTRY : YAML_ENTRY)).flatMap(
    (entry) => {
      const [, key = "", value = ""] = entry;
      if (namesNoSecret(wordsOf(key)) || NAMES_CERTIFICATE_OR_DATABASE.test(key)) return [];
      const decoded = isEncoded ? Buffer.from(value, "base64").toString("latin1").trim() : value;
      const isRandomBytes = decoded.length >= 16 && NOT_PRINTABLE.test(decoded) && isKey(value);
      const isSecret =
        isRandomBytes || isSecretAs(readName(key) === "sure" ? "sure" : "likely", "literal", decoded);
      return isSecret ? { ...spanOf(entry, 2, heading.end), key } : [];
    },
  );
};

const COLUMN_LIST = /\((.*)\)/s;
const END_OF_INSERT = /\)\s*;|insert /i;
const SQL_ROW = /\((?:'[^']{0,200}'|\(\)|[^'()]){1,500}\)/g;
const SQL_CELL = /'([^']*)'|[\w.-]+/dg;

/** The columns of an SQL `INSERT` that are named like secrets. */
export const sqlColumns: Check = (source, heading) => {
  const names = COLUMN_LIST.exec(textOf(source, heading))?.[1]?.split(",") ?? [];
  const columns = secretColumns(names);
  if (columns.length === 0) return undefined;
  const values = source.text.slice(heading.end, heading.end + REACH_AHEAD).split(END_OF_INSERT)[0];
  return Array.from(`${values})`.matchAll(SQL_ROW)).flatMap(({ 0: row, index }) => {
    const cells = Array.from(row.matchAll(SQL_CELL), (cell) =>
      spanOf(cell, cell[1] === undefined ? 0 : 1, heading.end + index),
    );
    if (cells.length !== names.length) return [];
    return columns.flatMap((column) => secretCell(source, names[column] as string, cells[column]) ?? []);
  });
};
