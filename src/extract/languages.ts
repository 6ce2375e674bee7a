/** The entries of rules/syntax/references.yml, which explains each field. The build compiles them to one JSON file. */
import { readFileSync } from "node:fs";
import { assetPath } from "../support/assets.js";

export const READERS = ["code", "shell", "yaml", "json", "toml", "properties", "env", "text"] as const;

export interface Refusal {
  readonly why: string;
  readonly at?: string;
  readonly file?: string;
  readonly path?: string;
  readonly below?: string;
}

export interface Language {
  readonly id: string;
  readonly paths: string;
  readonly shebang?: string;
  readonly reader: (typeof READERS)[number];
  readonly read?: string;
  readonly why?: string;
  readonly join?: string;
  readonly part?: string;
  readonly joined?: string;
  readonly cast?: string;
  readonly bytes?: string;
  readonly spanning?: readonly string[];
  readonly opaque?: string;
  readonly raw?: string;
  readonly plain?: string;
  readonly expands?: { readonly in?: string; readonly by: string; readonly doubled?: string };
  readonly rewrites?: readonly { readonly from: string; readonly to: string }[];
  readonly refusals?: readonly Refusal[];
  readonly imports?: {
    readonly has: string;
    readonly places: readonly { readonly after: string; readonly line: string }[];
  };
  readonly failsIfUnset?: boolean;
  readonly setUp?: string;
}

/** A pattern that an entry does not have matches nothing. */
export const fits = (pattern: string | undefined, text: string): boolean =>
  pattern !== undefined && new RegExp(pattern).test(text);

let languages: readonly Language[] | undefined;

export function languageOf(path: string, text = ""): Language {
  languages ??= JSON.parse(readFileSync(assetPath("references.json"), "utf8")) as Language[];
  const firstLine = /^#!.*/.exec(text)?.[0] ?? "";
  return languages.find(({ paths, shebang }) => fits(paths, path) || fits(shebang, firstLine)) as Language;
}

export function hasReferences(path: string): boolean {
  const { read, rewrites } = languageOf(path);
  return read !== undefined || rewrites !== undefined;
}
