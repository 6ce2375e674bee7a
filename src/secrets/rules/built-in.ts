import { readFileSync } from "node:fs";
import { assetPath } from "../../support/assets.js";
import type { Rule } from "./rule.js";

let rules: readonly Rule[] | undefined;

/** The rules in rules/, which the build validates and compiles to one JSON file. */
export function builtInRules(): readonly Rule[] {
  rules ??= JSON.parse(readFileSync(assetPath("rules.json"), "utf8")) as Rule[];
  return rules;
}
