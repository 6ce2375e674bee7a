/** Reads a config and the files that it extends into one. Lists add up, and of single values the nearer file's wins. */
import type { Project } from "../project/project.js";
import { COPIED_SECRET } from "../secrets/known/copies.js";
import { builtInRules } from "../secrets/rules/built-in.js";
import { patternFault } from "../secrets/rules/custom.js";
import { CtxguardError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { didYouMean } from "../text/suggest.js";
import type { KeyPath } from "../text/yaml.js";
import { CONFIG_FILES, type Config, type Extended, NO_CONFIG } from "./config.js";
import { beside, locateExtended } from "./extends.js";
import { type Layer, parseLayer } from "./layer.js";
import { hasOwnFile, readOwnFile } from "./own-file.js";

/** Yields each place that it checks, with the fault if there is one. */
export type Check = (layer: Layer) => Iterable<readonly [KeyPath, string | undefined]>;

type Placed = Layer & Extended;

/** What a schema cannot say: that rules are known, and that patterns are usable. */
function* faultsIn(layer: Layer, config: Config): ReturnType<Check> {
  for (const [index, { tracked, ...entry }] of layer.allow.entries()) {
    if (Object.values(entry).every((field) => field === undefined))
      yield [["allow", index], "an entry of allow needs a path, a key, a rule or a value"];
  }
  const named = [
    ...layer.disableRules.map((id, index) => [["disableRules", index], id] as const),
    ...layer.allow.flatMap(({ rule = [] }, index) =>
      rule.map((id) => [["allow", index, "rule"], id] as const),
    ),
  ];
  if (layer.rules.length + named.length === 0) return;
  const ids = new Set([...builtInRules(), COPIED_SECRET].map(({ id }) => id));
  for (const [index, rule] of layer.rules.entries()) {
    if (ids.has(rule.id)) yield [["rules", index], `rule ${rule.id}: another rule has this id`];
    ids.add(rule.id);
    yield [["rules", index, "pattern"], patternFault(rule)];
  }
  for (const { id } of config.rules) ids.add(id);
  for (const [path, id] of named) {
    if (!ids.has(id))
      yield [path, `unknown rule${didYouMean(id, [...ids]) ?? "; `ctxguard rules` lists the ids"}`];
  }
}

/** `layers` has the nearest file last. */
function merged(layers: readonly Placed[]): Config {
  const all = <T>(listOf: (layer: Layer) => readonly T[] | undefined): T[] => [
    ...new Set(layers.flatMap((layer) => listOf(layer) ?? [])),
  ];
  const nearest = <T>(settingOf: (layer: Layer) => T | undefined): T | undefined =>
    layers.map(settingOf).findLast((value) => value !== undefined);
  return {
    file: layers.at(-1)?.file,
    extended: layers.slice(0, -1).map(({ file, packageName }) => ({ file, packageName })),
    tools: nearest(({ tools }) => tools) && all(({ tools }) => tools),
    unusedTools: all(({ unusedTools }) => unusedTools),
    orgExclusions: all(({ orgExclusions }) => orgExclusions),
    failOn: nearest(({ failOn }) => failOn) ?? NO_CONFIG.failOn,
    minSeverity: nearest(({ minSeverity }) => minSeverity) ?? NO_CONFIG.minSeverity,
    changes: {
      newOnly: nearest(({ changes }) => changes.newOnly),
      failOn: nearest(({ changes }) => changes.failOn),
      checkSamples: nearest(({ changes }) => changes.checkSamples),
    },
    allow: all(({ allow }) => allow),
    skip: all(({ skip }) => skip),
    protect: all(({ protect }) => protect),
    rules: [...new Map(all(({ rules }) => rules).map((rule) => [rule.id, rule])).values()],
    disableRules: all(({ disableRules }) => disableRules),
    imported: all(({ imported }) => imported),
    claudeContext: {
      customExtensions: all(({ claudeContext }) => claudeContext.customExtensions),
      ignorePatterns: all(({ claudeContext }) => claudeContext.ignorePatterns),
    },
  };
}

/** Each file once, after those that it extends. `trail` has the files that led here. */
function addLayers(layers: Placed[], project: Project, layer: Placed, trail: readonly string[]): void {
  for (const [index, name] of layer.extends.entries()) {
    const fail = (cause: string): CtxguardError => layer.faultAt(["extends", index], cause);
    const found = locateExtended(project, { file: layer.file, packageName: layer.packageName }, name);
    if (found === undefined) throw fail(`${name} is neither a file beside this one nor an installed package`);
    const { file } = found;
    if (trail.includes(file)) throw fail(`extends goes in a circle: ${[...trail, file].join(" → ")}`);
    if (trail.length > LIMITS.extendedDepth)
      throw fail(`extends goes in a circle, or deeper than ${LIMITS.extendedDepth} files`);
    if (layers.some((each) => each.file === file)) continue;
    const source = readOwnFile(project, file);
    if (source === undefined) throw fail(`cannot read ${file}: no such file`);
    addLayers(layers, project, { ...parseLayer(file, source), ...found }, [...trail, file]);
  }
  // Under `--config` such a name was once sought only at the project's root, so that still counts.
  const orgExclusions = layer.orgExclusions.map((name) => {
    const near = beside(project, layer.file, name);
    return trail.length === 1 && !hasOwnFile(project, near) && hasOwnFile(project, name) ? name : near;
  });
  layers.push({ ...layer, orgExclusions });
}

/** `source` is the text of `file`, which need not be on disk. */
export function configFrom(project: Project, file: string, source: string, check?: Check): Config {
  const layers: Placed[] = [];
  addLayers(layers, project, parseLayer(file, source), [file]);
  const config = merged(layers);
  for (const layer of layers)
    for (const [path, fault] of [...(check?.(layer) ?? []), ...faultsIn(layer, config)])
      if (fault !== undefined) throw layer.faultAt(path, fault);
  return config;
}

/** `named` is read in place of the usual file. */
export function readConfig(project: Project, named?: string, mustExist = true, check?: Check): Config {
  for (const file of named === undefined ? CONFIG_FILES : [named]) {
    const source = readOwnFile(project, file);
    if (source !== undefined) return configFrom(project, file, source, check);
  }
  if (named !== undefined && mustExist) throw new CtxguardError(`cannot read ${named}: no such file`);
  return NO_CONFIG;
}
