/** Reads a `.gitleaks.toml`, with the files that it extends. */

import { readOwnFile } from "../config/own-file.js";
import type { Project } from "../project/project.js";
import { isTable } from "../support/data.js";
import { parseToml } from "../text/toml.js";
import { SettingsError } from "../text/yaml.js";
import { type Carried, listIn, textsIn } from "./carried.js";

/** Its keys are in lower case, as gitleaks takes them in any. */
export type Table = Readonly<Record<string, unknown>>;

export interface GitleaksRule {
  readonly id: string;
  readonly fields: Table;
  readonly allowlists: readonly Table[];
}

export interface GitleaksConfig {
  readonly rules: readonly GitleaksRule[];
  readonly allowlists: readonly Table[];
  /** Otherwise it stands in place of gitleaks' own rules. */
  readonly usesDefault: boolean;
}

const KNOWN_KEYS = /^(?:title|description|minversion|extend|rules|allowlists?|whitelist)$/;
/** gitleaks' own limit. */
const DEEPEST = 2;

export const tablesIn = (value: unknown): Table[] =>
  listIn(value)
    .filter(isTable)
    .map((table) =>
      Object.fromEntries(Object.entries(table).map(([key, each]) => [key.toLowerCase(), each])),
    );

const allowlistsOf = ({ allowlists, allowlist, whitelist }: Table): Table[] =>
  [allowlists, allowlist, whitelist].flatMap(tablesIn);

/** Before version 8 a rule had only a description. */
function ruleOf(fields: Table, index: number): GitleaksRule {
  const [name = ""] = [
    ...textsIn(fields.id),
    ...textsIn(fields.description).map((text) => text.toLowerCase()),
  ];
  const id = name
    .replace(/[^\w.]+/g, "-")
    .replace(/^[^A-Za-z0-9]+|-$/g, "")
    .slice(0, 52);
  return { id: id || `rule-${index + 1}`, fields, allowlists: allowlistsOf(fields) };
}

/** For a shared id the nearer file's fields win, and keywords and allowlists add up. */
function joined(base: GitleaksRule, own: GitleaksRule): GitleaksRule {
  const keywords = [base, own].flatMap(({ fields }) => textsIn(fields.keywords));
  return {
    id: own.id,
    fields: { ...base.fields, ...own.fields, keywords },
    allowlists: [...base.allowlists, ...own.allowlists],
  };
}

export function readGitleaksConfig(
  project: Project,
  file: string,
  source: string,
  carried: Carried,
  depth = 0,
): GitleaksConfig {
  const document = parseToml(source.replace(/\r(?!\n)/g, "\n"));
  if ("faultLine" in document) throw new SettingsError(file, document.faultLine, "it is not valid TOML");
  const [top = {}] = tablesIn(document.values);
  for (const key of Object.keys(top).filter((each) => !KNOWN_KEYS.test(each)))
    carried.leave(file, key, "ctxguard does not know this key");

  const [extend = {}] = tablesIn(top.extend);
  const [path] = textsIn(extend.path);
  const baseSource = path !== undefined && depth < DEEPEST ? readOwnFile(project, path) : undefined;
  if (path !== undefined && baseSource === undefined)
    carried.leave(
      file,
      "extend.path",
      depth < DEEPEST ? "there is no such file" : "gitleaks follows only two levels",
    );
  if (extend.url)
    carried.leave(file, "extend.url", "ctxguard fetches nothing; save that file, and name it to import");
  const base =
    path !== undefined && baseSource !== undefined
      ? readGitleaksConfig(project, path, baseSource, carried, depth + 1)
      : undefined;

  const disabled = textsIn(extend.disabledrules);
  const inherited = base?.rules ?? [];
  for (const id of disabled.filter((each) => !inherited.some((rule) => rule.id === each)))
    carried.leave(
      file,
      `disabled rule ${id}`,
      "ctxguard's own rules differ; to turn one off, list it under disableRules",
    );
  const own = tablesIn(top.rules).map(ruleOf);
  const isKept = ({ id }: GitleaksRule): boolean =>
    !disabled.includes(id) && !own.some((rule) => rule.id === id);
  return {
    rules: [
      ...inherited.filter(isKept),
      ...own.map((rule) => {
        const earlier = inherited.find(({ id }) => id === rule.id && !disabled.includes(id));
        return earlier ? joined(earlier, rule) : rule;
      }),
    ],
    allowlists: [...(base?.allowlists ?? []), ...allowlistsOf(top)],
    usesDefault: extend.usedefault === true || (base?.usesDefault ?? false),
  };
}
