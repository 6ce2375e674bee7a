import { loadPackage } from "../support/lazy.js";
import { LIMITS } from "../support/limits.js";
import { nestingOf } from "./lines.js";

export type TomlDocument = { readonly values: unknown } | { readonly faultLine: number };

/** Few projects have a TOML file for us, so the parser is loaded only here. Its messages quote the source. */
export function parseToml(text: string): TomlDocument {
  if (nestingOf(text) > LIMITS.settingsDepth) return { faultLine: 1 };
  const toml = loadPackage<typeof import("smol-toml")>("smol-toml");
  try {
    return { values: toml.parse(text) };
  } catch (error) {
    return { faultLine: error instanceof toml.TomlError ? error.line : 1 };
  }
}
