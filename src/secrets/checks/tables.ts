/** Checks for secrets that come several at a time, under one heading. Each rule matches the heading. */
import type { Source, Span } from "../source.js";
import { kindOfName, namesNoSecret, wordsOf } from "../values/names.js";
import { looksLikeKey, looksLikePassword } from "../values/passwords.js";
import { type Check, textOf } from "./check.js";

/** No further than the prefilter keeps text at hand. */
const REACH_AHEAD = 16 * 1024;
const REACH_BEHIND = 2000;

const isSecret = (value: string): boolean =>
  looksLikeKey(value, 16) || (looksLikePassword(value) && /\d/.test(value));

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
    const decoded = isEncoded ? Buffer.from(value, "base64").toString("latin1").trim() : value;
    const isRandomBytes =
      isEncoded && decoded.length >= 16 && /[^\s!-~]/.test(decoded) && looksLikeKey(value, 20);
    const isOther = namesNoSecret(wordsOf(key)) || /crt|cert|database|port|region|bucket/i.test(key);
    return !isOther && (isRandomBytes || isSecret(decoded)) ? spanOf(entry, 2, heading.end) : [];
  });
};

function secretCells(source: Source, names: readonly string[], rows: Iterable<readonly Span[]>): Span[] {
  const columns = names.flatMap((name, index) =>
    /^(?:password|secret)$/.test(kindOfName(name.replace(/\W+/g, "_")) ?? "") ? index : [],
  );
  if (columns.length === 0) return [];
  return Array.from(rows).flatMap((cells) => {
    const candidates = cells.length === names.length ? columns.map((column) => cells[column] as Span) : [];
    // A column of passwords is more often a column of their hashes.
    return candidates.filter(
      (cell) => isSecret(textOf(source, cell)) && !/^[0-9a-f]{32,}$/.test(textOf(source, cell)),
    );
  });
}

function* rowsIn(text: string, base: number, row: RegExp, cell: RegExp): Generator<Span[]> {
  for (const { 0: line, index } of text.matchAll(row)) {
    yield Array.from(line.matchAll(cell), (match) =>
      spanOf(match, match[1] === undefined ? 0 : 1, base + index),
    );
  }
}

/** The columns of an SQL `INSERT` that are named like secrets. */
export const sqlColumns: Check = (source, heading) => {
  const names = /\((.*)\)/s.exec(textOf(source, heading))?.[1]?.split(",") ?? [];
  const values = source.text.slice(heading.end, heading.end + REACH_AHEAD).split(/\)\s*;|insert /i)[0];
  return secretCells(
    source,
    names,
    rowsIn(`${values})`, heading.end, /\((?:'[^']{0,200}'|\(\)|[^'()]){1,500}\)/g, /'([^']*)'|[\w.-]+/dg),
  );
};

/** The columns of a CSV file that are named like secrets. */
export const csvColumns: Check = (source, heading) => {
  const cell = /(?<=^|[,;\t])(?:"([^"]*)"|[^,;\t]*)/dg;
  const names = textOf(source, heading).match(cell) ?? [];
  return secretCells(
    source,
    names,
    rowsIn(source.text.slice(heading.end), heading.end, /^.{1,2000}$/gm, cell),
  );
};
