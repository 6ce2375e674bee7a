/** The families of files in rules/syntax/, which the build checks and compiles to one JSON file. */
import { readFileSync } from "node:fs";
import { assetPath } from "../../support/assets.js";

export const SYNTAXES = ["code", "config", "prose"] as const;
export type Syntax = (typeof SYNTAXES)[number];

export interface Quote {
  readonly mark: string;
  readonly escapes: readonly string[];
  /** Set only where a whole file is read from its start. */
  readonly spansLines?: boolean;
}

export interface Comment {
  readonly open: string;
  /** With none, it runs to the end of its line. */
  readonly close?: string;
}

/** rules/syntax/families.yml explains each field. */
export interface Family {
  readonly id: string;
  readonly kind: Syntax;
  readonly endings: readonly string[];
  readonly names: readonly string[];
  /** The longest first. */
  readonly quotes: readonly Quote[];
  readonly comments: readonly Comment[];
  readonly bare?: "line" | "word";
  readonly closers: string;
  readonly holds: string;
}

interface Families {
  readonly named: readonly Family[];
  readonly byId: ReadonlyMap<string, Family>;
  readonly byEnding: ReadonlyMap<string, Family>;
}

let loaded: Families | undefined;

function load(): Families {
  const all = JSON.parse(readFileSync(assetPath("families.json"), "utf8")) as Family[];
  return {
    named: all.filter(({ names }) => names.length > 0),
    byId: new Map(all.map((family) => [family.id, family])),
    byEnding: new Map(all.flatMap((family) => family.endings.map((ending) => [ending, family]))),
  };
}

export function familyNamed(id: string): Family {
  loaded ??= load();
  return loaded.byId.get(id) as Family;
}

/** `config.php.example` is written as `config.php` is. */
const COPY_ENDING = /(?<=.)\.(?:example|sample|dist|template|tmpl|tpl|j2|in|bak|orig|old)$/;

const fits = (name: string, pattern: string): boolean =>
  pattern.endsWith("*") ? name.startsWith(pattern.slice(0, -1)) : name === pattern;

export function familyOf(path: string): Family {
  loaded ??= load();
  const written = path.slice(path.lastIndexOf("/") + 1).toLowerCase();
  const name = written.replace(COPY_ENDING, "");
  const dot = name.lastIndexOf(".");
  return (
    (dot < 0 ? undefined : loaded.byEnding.get(name.slice(dot + 1))) ??
    loaded.named.find(({ names }) =>
      names.some((pattern) => fits(name, pattern) || fits(written, pattern)),
    ) ??
    familyNamed("prose")
  );
}
