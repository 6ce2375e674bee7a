/** Checks for secrets that come several at a time, under one heading. Each rule matches the heading. */

import { wordsOf } from "../../rules/words.js";
import { REACH_AHEAD, type Source, type Span } from "../../search/source.js";
import { namesNoSecret, readName } from "../name.js";
import { readValue } from "../values/value.js";
import { type Accepted, type Check, isKey, isSecretAs, textOf } from "./check.js";

const REACH_BEHIND = 2000;

function spanOf(match: RegExpExecArray, group: number, base: number): Span {
  const [start = 0, end = 0] = match.indices?.[group] ?? [];
  return { start: base + start, end: base + end };
}

/** The values under `data:` or `stringData:` in a Kubernetes Secret, whatever their keys are called. */
export const kubernetesData: Check = (source, heading) => {
  const above = source.text
    .slice(Math.max(0, heading.start - REACH_BEHIND), heading.start)
    .split(/^---/m)
    .at(-1);
  const below = source.text
    .slice(heading.end, heading.end + REACH_AHEAD)
    .split(/^(?:---|data:|stringData:)/m)[0] as string;
  if (!/^kind: ["']?Secret\b/m.test(`${above}\n${below}`)) return undefined;
  const isEncoded = textOf(source, heading).startsWith("data");
  const entries = (below.split(/^\S/m)[0] as string).matchAll(
    /^ {1,8}([\w.-]{1,80}): {1,8}["']?([^\s"']{8,2000})["']?$/dgm,
  );
  return Array.from(entries).flatMap((entry) => {
    const [, key = "", value = ""] = entry;
    if (namesNoSecret(wordsOf(key)) || /crt|cert|database$/i.test(key)) return [];
    const decoded = isEncoded ? Buffer.from(value, "base64").toString("latin1").trim() : value;
    const isRandomBytes = decoded.length >= 16 && /[^\s!-~]/.test(decoded) && isKey(value);
    const isSecret =
      isRandomBytes || isSecretAs(readName(key) === "sure" ? "sure" : "likely", "literal", decoded);
    return isSecret ? { ...spanOf(entry, 2, heading.end), key } : [];
  });
};

/** A heading may be wrapped in its cell; in a table that was made from a sheet, by an escape. */
const unwrapped = (heading: string): string => heading.replace(/(?:\\[rn]|[\r\n])+/g, " ");

const asName = (heading: string): string =>
  unwrapped(heading)
    .replace(/\(.*|^\W+|\W+$/g, "")
    .trim()
    .replace(/\W+/g, "_");

/** A heading is printed as a key, so a row of data must not pass for one. */
export const namesSecrets = (heading: string): boolean =>
  /^[\s"`[]*[A-Za-z][A-Za-z_ ./-]{0,50}\d?(?:\(.{0,30}\))?[\s"`\]*:]*$/.test(unwrapped(heading)) &&
  ["sure", "likely"].includes(readName(asName(heading))) &&
  !isSecretAs("sure", "literal", asName(heading));

/** A cell under a heading that names secrets. A column of passwords is more often a column of their hashes. */
export function secretCell(source: Source, heading: string, cell: Span | undefined): Accepted | undefined {
  if (cell === undefined) return undefined;
  const key = asName(heading);
  const value = textOf(source, cell);
  const strength = readName(key);
  const isHash = strength === "sure" && value.length >= 32 && readValue(value) === "hex";
  return !isHash && isSecretAs(strength, "literal", value)
    ? { start: cell.start, end: cell.end, key }
    : undefined;
}

const SQL_ROW = /\((?:'[^']{0,200}'|\(\)|[^'()]){1,500}\)/g;
const SQL_CELL = /'([^']*)'|[\w.-]+/dg;

/** The columns of an SQL `INSERT` that are named like secrets. */
export const sqlColumns: Check = (source, heading) => {
  const names = /\((.*)\)/s.exec(textOf(source, heading))?.[1]?.split(",") ?? [];
  const columns = names.flatMap((name, index) => (namesSecrets(name) ? index : []));
  if (columns.length === 0) return undefined;
  const values = source.text.slice(heading.end, heading.end + REACH_AHEAD).split(/\)\s*;|insert /i)[0];
  return Array.from(`${values})`.matchAll(SQL_ROW)).flatMap(({ 0: row, index }) => {
    const cells = Array.from(row.matchAll(SQL_CELL), (cell) =>
      spanOf(cell, cell[1] === undefined ? 0 : 1, heading.end + index),
    );
    if (cells.length !== names.length) return [];
    return columns.flatMap((column) => secretCell(source, names[column] as string, cells[column]) ?? []);
  });
};
