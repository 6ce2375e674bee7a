import { createRequire } from "node:module";
import { LIMITS } from "../limits.js";
import { nestingOf } from "./lines.js";

export type TomlDocument = { readonly values: unknown } | { readonly faultLine: number };

/** Few projects have a TOML file for us, so the parser is loaded only here. Its messages quote the source. */
export function parseToml(text: string): TomlDocument {
  if (nestingOf(text) > LIMITS.settingsDepth) return { faultLine: 1 };
  const toml: typeof import("smol-toml") = createRequire(import.meta.filename)("smol-toml");
  try {
    return { values: toml.parse(text) };
  } catch (error) {
    return { faultLine: error instanceof toml.TomlError ? error.line : 1 };
  }
}
