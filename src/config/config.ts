/** `.ctxguard.yml`: its schema, and errors that give a line and a cause but no source text. */

import * as v from "valibot";
import { expandBraces } from "../patterns/braces.js";
import { type PathRule, PatternError } from "../patterns/dialect.js";
import { GIT } from "../patterns/gitignore.js";
import type { Project } from "../project/project.js";
import { COPIED_SECRET } from "../secrets/known/copies.js";
import { builtInRules } from "../secrets/rules/built-in.js";
import { patternFault } from "../secrets/rules/custom.js";
import { type Rule, SEVERITIES, type Severity } from "../secrets/rules/rule.js";
import { listOf, oneOf, regex, ruleFields, ruleSchema, text } from "../secrets/rules/schema.js";
import { CtxguardError } from "../support/errors.js";
import { didYouMean } from "../text/suggest.js";
import { type KeyPath, parseYaml, SettingsError, type YamlDocument } from "../text/yaml.js";
import { readOwnFile } from "./own-file.js";

export const CONFIG_FILES = [".ctxguard.yml", ".ctxguard.yaml"] as const;

export const FAIL_LEVELS = ["exposed", "conditional", "any", "never"] as const;
export type FailOn = (typeof FAIL_LEVELS)[number];

/** A false alarm. Every field that is given must match. */
export interface AllowEntry {
  readonly path?: readonly PathRule[];
  readonly key?: string;
  readonly rule?: string;
  /** A regex. */
  readonly value?: string;
}

export interface Config {
  /** Absent if the project has no config. */
  readonly file?: string;
  readonly tools?: readonly string[];
  /** Tools whose signs are no cause for a warning. */
  readonly unusedTools: readonly string[];
  readonly orgExclusions: readonly string[];
  readonly failOn: FailOn;
  readonly minSeverity: Severity;
  /** For a scan of a change. */
  readonly changes: { readonly newOnly?: boolean; readonly failOn?: FailOn; readonly checkSamples?: boolean };
  readonly allow: readonly AllowEntry[];
  readonly skip: readonly PathRule[];
  readonly protect: readonly PathRule[];
  readonly rules: readonly Rule[];
  readonly disableRules: readonly string[];
  readonly claudeContext: {
    readonly customExtensions: readonly string[];
    readonly ignorePatterns: readonly PathRule[];
  };
}

export const NO_CONFIG: Config = {
  unusedTools: [],
  orgExclusions: [],
  failOn: "exposed",
  minSeverity: "medium",
  changes: {},
  allow: [],
  skip: [],
  protect: [],
  rules: [],
  disableRules: [],
  claudeContext: { customExtensions: [], ignorePatterns: [] },
};

/** One value may stand for a list of one. */
const texts = v.nullish(
  v.pipe(
    v.unknown(),
    v.transform((value) => (typeof value === "string" ? [value] : value)),
    listOf(text),
  ),
);

const claudeContextFields = { customExtensions: texts, ignorePatterns: texts };
const changesFields = {
  newOnly: v.nullish(v.boolean("must be true or false")),
  failOn: v.nullish(oneOf(FAIL_LEVELS)),
  checkSamples: v.nullish(v.boolean("must be true or false")),
};
const allowFields = {
  path: texts,
  key: v.optional(text),
  rule: v.optional(text),
  value: v.optional(regex),
  reason: v.nullish(v.string("must be text")),
};
const fields = {
  version: v.nullish(v.literal(1, "must be 1; a later format needs a later ctxguard")),
  tools: texts,
  unusedTools: texts,
  orgExclusions: texts,
  failOn: v.nullish(oneOf(FAIL_LEVELS)),
  minSeverity: v.nullish(oneOf(SEVERITIES)),
  changes: v.nullish(v.strictObject(changesFields, "must be a map")),
  allow: v.nullish(v.array(v.strictObject(allowFields, "must be a map"), "must be a list")),
  skip: texts,
  protect: texts,
  rules: v.nullish(v.array(ruleSchema, "must be a list")),
  disableRules: texts,
  claudeContext: v.nullish(v.strictObject(claudeContextFields, "must be a map")),
};
const schema = v.strictObject(fields, "must be a map of settings");

const KEYS_UNDER: Readonly<Record<string, object>> = {
  rules: ruleFields,
  changes: changesFields,
  allow: allowFields,
  claudeContext: claudeContextFields,
};

function describeIssue(issue: v.BaseIssue<unknown>, path: KeyPath, yaml: YamlDocument): string {
  const id: unknown = path[0] === "rules" ? yaml.document.getIn(["rules", path[1], "id"]) : undefined;
  const owner = v.is(ruleFields.id, id) ? `rule ${id}: ` : "";
  const key = path.findLast((step) => typeof step === "string");
  if (issue.type === "strict_object" && issue.expected === "never") {
    const known = Object.keys(path.length === 1 ? fields : (KEYS_UNDER[String(path[0])] ?? {}));
    return `${owner}unknown key${didYouMean(String(key), known) ?? `; the keys are ${known.join(", ")}`}`;
  }
  const isMissing = issue.type === "strict_object" && issue.input === undefined;
  const subject = typeof path.at(-1) === "number" ? `each item of ${key}` : (key ?? "the file");
  return `${owner}${subject} ${isMissing ? "is missing" : issue.message}`;
}

/** Yields each place that it checks, with the fault if there is one. */
export type Check = (config: Config) => Iterable<readonly [KeyPath, string | undefined]>;

/** What a schema cannot say: that rules are known, and that patterns are usable. */
function* faultsIn(config: Config): ReturnType<Check> {
  for (const [index, entry] of config.allow.entries()) {
    if (Object.values(entry).every((field) => field === undefined))
      yield [["allow", index], "an entry of allow needs a path, a key, a rule or a value"];
  }
  const named = [
    ...config.disableRules.map((id, index) => [["disableRules", index], id] as const),
    ...config.allow.flatMap(({ rule }, index) =>
      rule === undefined ? [] : [[["allow", index, "rule"], rule] as const],
    ),
  ];
  if (config.rules.length + named.length === 0) return;
  const ids = new Set([...builtInRules(), COPIED_SECRET].map(({ id }) => id));
  for (const [index, rule] of config.rules.entries()) {
    if (ids.has(rule.id)) yield [["rules", index], `rule ${rule.id}: another rule has this id`];
    ids.add(rule.id);
    yield [["rules", index, "pattern"], patternFault(rule)];
  }
  for (const [path, id] of named) {
    if (!ids.has(id))
      yield [path, `unknown rule${didYouMean(id, [...ids]) ?? "; `ctxguard rules` lists the ids"}`];
  }
}

export function parseConfig(file: string, source: string, check?: Check): Config {
  const yaml = parseYaml(file, source);
  if (Array.isArray(yaml.value)) throw new SettingsError(file, 1, "the file must be a map of settings");
  const result = v.safeParse(schema, yaml.value ?? {});
  if (!result.success) {
    // A misspelt key also shows as a missing one, and the spelling is the cause.
    const issue = result.issues.find(({ expected }) => expected === "never") ?? result.issues[0];
    const path = issue.path?.map(({ key }) => key) ?? [];
    throw new SettingsError(file, yaml.lineOf(path), describeIssue(issue, path, yaml));
  }
  const { output } = result;
  const pathRules = (
    patterns: readonly string[] | null | undefined,
    ...key: (string | number)[]
  ): PathRule[] => {
    const rules = (patterns ?? []).map((pattern, index) => ({
      pattern,
      file,
      line: yaml.lineOf([...key, index]),
    }));
    GIT.compile(rules, ({ line = 1 }, cause) => {
      throw new SettingsError(file, line, `this pattern cannot be used: ${cause}`);
    });
    return rules;
  };
  const config: Config = {
    file,
    tools: output.tools ?? undefined,
    unusedTools: output.unusedTools ?? [],
    orgExclusions: output.orgExclusions ?? [],
    failOn: output.failOn ?? NO_CONFIG.failOn,
    minSeverity: output.minSeverity ?? NO_CONFIG.minSeverity,
    changes: {
      newOnly: output.changes?.newOnly ?? undefined,
      failOn: output.changes?.failOn ?? undefined,
      checkSamples: output.changes?.checkSamples ?? undefined,
    },
    allow: (output.allow ?? []).map(({ path, key, rule, value }, index) => ({
      path: path ? pathRules(path, "allow", index, "path").flatMap(asMeant) : undefined,
      key,
      rule,
      value,
    })),
    skip: pathRules(output.skip, "skip").flatMap(asMeant),
    protect: pathRules(output.protect, "protect").flatMap(asMeant),
    rules: output.rules ?? [],
    disableRules: output.disableRules ?? [],
    claudeContext: {
      customExtensions: output.claudeContext?.customExtensions ?? [],
      ignorePatterns: pathRules(output.claudeContext?.ignorePatterns, "claudeContext", "ignorePatterns"),
    },
  };
  for (const [path, fault] of [...(check?.(config) ?? []), ...faultsIn(config)])
    if (fault !== undefined) throw new SettingsError(file, yaml.lineOf(path), fault);
  return config;
}

/** Gitignore syntax has no `./x` and no braces, but here each can mean only one thing. */
function asMeant(rule: PathRule): PathRule[] {
  try {
    return expandBraces(rule.pattern.replace(/^(!?)\.\//, "$1/")).map((pattern) => ({ ...rule, pattern }));
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw new SettingsError(rule.file ?? "", rule.line ?? 1, `this pattern cannot be used: ${error.message}`);
  }
}

/** Tells whether `skip:` covers a path; a folder's ends in `/`. */
export function skipTest({ skip }: Config): ((path: string) => boolean) | undefined {
  const matcher = GIT.compile(skip);
  return skip.length === 0 ? undefined : (path) => matcher(path)?.reopens === false;
}

/** `named` is read in place of the usual file. */
export function readConfig(project: Project, named?: string, mustExist = true, check?: Check): Config {
  for (const file of named === undefined ? CONFIG_FILES : [named]) {
    const source = readOwnFile(project, file);
    if (source !== undefined) return parseConfig(file, source, check);
  }
  if (named !== undefined && mustExist) throw new CtxguardError(`cannot read ${named}: no such file`);
  return NO_CONFIG;
}
