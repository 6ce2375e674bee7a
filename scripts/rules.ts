/** Reads and validates the rules in rules/, examples included, the families of files and the word lists. */

import { readdirSync, readFileSync } from "node:fs";
import * as v from "valibot";
import { parse } from "yaml";
import { type Language, READERS } from "../src/extract/languages.js";
import type { Rule } from "../src/secrets/rules/rule.js";
import { ruleSchema } from "../src/secrets/rules/schema.js";
import { WORD_LISTS } from "../src/secrets/rules/words.js";

import { type Family, SYNTAXES } from "../src/secrets/syntax/families.js";

const FOLDER = new URL("../rules/", import.meta.url);

function read<T>(file: string, schema: v.GenericSchema<unknown, T>): T {
  const result = v.safeParse(schema, parse(readFileSync(new URL(file, FOLDER), "utf8"), { merge: true }));
  if (!result.success) throw new Error(`rules/${file}:\n${v.summarize(result.issues)}`);
  return result.output;
}

const builtInRule = v.pipe(
  ruleSchema,
  v.check(({ path = "" }) => !/(?<!\\)[A-Z]/.test(path), "its path must be in lower case"),
);

export function readRules(): Rule[] {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith(".yml"));
  return files.sort().flatMap((file) => read(file, v.array(builtInRule)));
}

const texts = v.optional(v.array(v.string()), []);

const familySchema = v.strictObject({
  id: v.string(),
  kind: v.picklist(SYNTAXES),
  endings: v.pipe(
    v.optional(v.string(), ""),
    v.transform((text): string[] => text.match(/\S+/g) ?? []),
  ),
  names: texts,
  quotes: v.pipe(
    v.record(v.pipe(v.string(), v.regex(/^["'`]+$/)), v.array(v.string())),
    v.transform((quotes) =>
      Object.entries(quotes)
        .map(([mark, escapes]) => ({ mark, escapes }))
        .sort((a, b) => b.mark.length - a.mark.length),
    ),
  ),
  comments: v.pipe(
    texts,
    v.transform((comments) =>
      comments.map((marks) => marks.split(" ")).map(([open = "", close]) => ({ open, close })),
    ),
  ),
  bare: v.optional(v.picklist(["line", "word"])),
  closers: v.optional(v.string(), ""),
  holds: v.optional(v.string(), "prose"),
  examples: v.pipe(v.array(v.string()), v.nonEmpty("must have an example")),
});

export const readFamilies = (): (Family & { readonly examples: readonly string[] })[] =>
  read("syntax/families.yml", v.array(familySchema));

const pattern = v.pipe(
  v.string(),
  v.check((source) => Boolean(new RegExp(source))),
);
const optionally = <K extends string, T>(schema: v.GenericSchema<T>, ...keys: K[]) =>
  v.entriesFromList(keys, v.optional(schema));

const languageSchema = v.pipe(
  v.strictObject({
    id: v.string(),
    paths: pattern,
    reader: v.picklist(READERS),
    ...optionally(v.string(), "read", "why", "join", "part", "joined", "cast", "bytes", "setUp"),
    failsIfUnset: v.optional(v.boolean()),
    ...optionally(pattern, "shebang", "opaque", "raw", "plain"),
    spanning: v.optional(v.array(v.string())),
    expands: v.optional(v.strictObject({ by: pattern, ...optionally(v.string(), "in", "doubled") })),
    rewrites: v.optional(v.array(v.strictObject({ from: pattern, to: v.string() }))),
    refusals: v.optional(
      v.array(v.strictObject({ why: v.string(), ...optionally(pattern, "at", "file", "path", "below") })),
    ),
    imports: v.optional(
      v.strictObject({ has: pattern, places: v.array(v.strictObject({ after: pattern, line: v.string() })) }),
    ),
  }),
  v.check(({ read, why }) => (read === undefined) !== (why === undefined), "needs either read or why"),
);

export const readLanguages = (): Language[] => read("syntax/references.yml", v.array(languageSchema));

const wordList = v.pipe(
  v.string(),
  v.regex(/^[a-z0-9_./*\s-]+$/, "words must be lower case"),
  v.transform((text) => text.trim().split(/\s+/).join(" ")),
);

export function readWords(): Record<string, string> {
  const files = Object.entries(WORD_LISTS).map(([file, lists]) =>
    read(`words/${file}.yml`, v.strictObject(Object.fromEntries(lists.map((list) => [list, wordList])))),
  );
  return Object.assign({}, ...files);
}
