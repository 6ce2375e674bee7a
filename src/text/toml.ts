import { loadPackage } from "../support/lazy.js";
import { LIMITS } from "../support/limits.js";

export type TomlDocument = { readonly values: unknown } | { readonly faultLine: number };

/** Few projects have a TOML file for us, so the parser is loaded only here. Its messages quote the source. */
export function parseToml(text: string): TomlDocument {
  const toml = loadPackage<typeof import("smol-toml")>("smol-toml");
  try {
    return { values: toml.parse(text, { maxDepth: LIMITS.settingsDepth }) };
  } catch (error) {
    return { faultLine: error instanceof toml.TomlError ? error.line : 1 };
  }
}
