/** Reads and validates the rules in rules/, examples included. */
import { readdirSync, readFileSync } from "node:fs";
import * as v from "valibot";
import { parse } from "yaml";
import type { Rule } from "../src/secrets/rule.js";
import { ruleSchema } from "../src/secrets/rule-schema.js";

const FOLDER = new URL("../rules/", import.meta.url);

export function readRules(): Rule[] {
  return readdirSync(FOLDER)
    .sort()
    .flatMap((file) => {
      const result = v.safeParse(v.array(ruleSchema), parse(readFileSync(new URL(file, FOLDER), "utf8")));
      if (!result.success) throw new Error(`rules/${file}:\n${v.summarize(result.issues)}`);
      return result.output;
    });
}
