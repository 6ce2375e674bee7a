/** Reads and validates the rules in rules/, examples included, and the word lists. */

import { readdirSync, readFileSync } from "node:fs";
import * as v from "valibot";
import { parse } from "yaml";
import type { Rule } from "../src/secrets/rules/rule.js";
import { ruleSchema } from "../src/secrets/rules/schema.js";
import { WORD_LISTS } from "../src/secrets/rules/words.js";

const FOLDER = new URL("../rules/", import.meta.url);

function read<T>(file: string, schema: v.GenericSchema<unknown, T>): T {
  const result = v.safeParse(schema, parse(readFileSync(new URL(file, FOLDER), "utf8")));
  if (!result.success) throw new Error(`rules/${file}:\n${v.summarize(result.issues)}`);
  return result.output;
}

export function readRules(): Rule[] {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith(".yml"));
  return files.sort().flatMap((file) => read(file, v.array(ruleSchema)));
}

const wordList = v.pipe(
  v.string(),
  v.regex(/^[a-z0-9_.\s-]+$/, "words must be lower case"),
  v.transform((text) => text.trim().split(/\s+/).join(" ")),
);

export function readWords(): Record<string, string> {
  const files = Object.entries(WORD_LISTS).map(([file, lists]) =>
    read(`words/${file}.yml`, v.strictObject(Object.fromEntries(lists.map((list) => [list, wordList])))),
  );
  return Object.assign({}, ...files);
}
