/** Adds what was carried over to the config's text. What is there already stays as it is. */

import { stringify } from "yaml";
import type { Config } from "../config/config.js";
import { parseLayer } from "../config/layer.js";
import { readOwnFile } from "../config/own-file.js";
import { configFrom } from "../config/read.js";
import type { Project } from "../project/project.js";
import { createScanner } from "../secrets/search/create-detector.js";
import { MADE_BY_IMPORT } from "../setup/first-config.js";
import { newAmong } from "../support/collections.js";
import { appendYamlItems } from "../text/yaml-edit.js";
import type { Carried, Written } from "./carried.js";

export interface ConfigEdit {
  readonly before: string | undefined;
  readonly text: string;
  readonly config: Config;
  /** The ids of the new rules, and of those whose id another rule has. */
  readonly added: readonly string[];
  readonly clashing: readonly string[];
  readonly allowed: number;
}

const identity = (entry: object | undefined): string =>
  JSON.stringify(entry, Object.keys(entry ?? {}).sort());

/** A rule's own pattern or keyword may be a match for it. */
function selfMatches(file: string, sources: ReadonlyMap<string, string>, { rules }: Carried): Written[] {
  const text = stringify({ rules });
  const scanner = createScanner(parseLayer(file, text));
  const texts = [[file, text] as const, ...sources];
  const found = texts.flatMap(([path, each]) => scanner.scanBytes(path, Buffer.from(each)).secrets);
  const rule = rules.map(({ id }) => String(id)).filter((id) => found.some((secret) => secret.rule === id));
  return rule.length === 0
    ? []
    : [
        {
          path: texts.map(([path]) => `/${path}`),
          rule,
          reason: "where these rules are written",
          tracked: true,
        },
      ];
}

/** `sources` has the text of each file that was read. */
export function editConfig(
  project: Project,
  file: string,
  sources: ReadonlyMap<string, string>,
  carried: Carried,
): ConfigEdit {
  const before = readOwnFile(project, file);
  const known = configFrom(project, file, before ?? "");
  const parsed = (settings: object): ReturnType<typeof parseLayer> => parseLayer(file, stringify(settings));
  const ruleNamed = ({ id }: Written): object | undefined => known.rules.find((rule) => rule.id === id);
  const rules = carried.rules.filter((rule) => ruleNamed(rule) === undefined);
  const clashing = carried.rules.filter(
    (rule) =>
      !rules.includes(rule) && identity(ruleNamed(rule)) !== identity(parsed({ rules: [rule] }).rules[0]),
  );

  const keyOf = ({ path, ...rest }: Config["allow"][number]): string =>
    identity({ ...rest, path: path?.map(({ pattern }) => pattern) });
  const wanted = [...carried.allow, ...selfMatches(file, sources, carried)];
  const wantedKeys = parsed({ allow: wanted }).allow.map(keyOf);
  const allow = newAmong(wanted, (_, index) => wantedKeys[index], known.allow.map(keyOf));

  const imported = [...sources.keys()].filter((source) => !known.imported.includes(source));
  const text = Object.entries({ imported, rules, allow }).reduce(
    (edited, [key, items]) => (items.length === 0 ? edited : appendYamlItems(file, edited, [key], items)),
    before ?? `${MADE_BY_IMPORT}\n`,
  );
  const idsOf = (some: readonly Written[]): string[] => some.map(({ id }) => String(id));
  return {
    before,
    text,
    config: configFrom(project, file, text),
    added: idsOf(rules),
    clashing: idsOf(clashing),
    allowed: allow.length,
  };
}
