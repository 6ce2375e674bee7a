import { createRequire } from "node:module";
import type { Rule } from "./rule.js";

/** The rules in rules/, which the build validates and compiles to one JSON file. */
export function builtInRules(): readonly Rule[] {
  return createRequire(import.meta.url)("#rules");
}
