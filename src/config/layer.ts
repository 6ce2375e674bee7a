/** One config file: its schema, and errors that give a line and a cause but no source text. */

import * as v from "valibot";
import { expandBraces } from "../patterns/braces.js";
import { type PathRule, PatternError } from "../patterns/dialect.js";
import { costOf } from "../patterns/gitignore.js";
import { SEVERITIES } from "../secrets/rules/rule.js";
import { listOf, oneOf, regex, ruleFields, ruleSchema, text } from "../secrets/rules/schema.js";
import { didYouMean } from "../text/suggest.js";
import { type KeyPath, parseYaml, SettingsError, type YamlDocument } from "../text/yaml.js";
import { type Config, FAIL_LEVELS } from "./config.js";

type Single = "failOn" | "minSeverity";

/** What one file sets. A single value that it leaves out is left to the files that it extends. */
export interface Layer extends Omit<Config, Single | "extended">, Partial<Pick<Config, Single>> {
  readonly file: string;
  readonly extends: readonly string[];
  faultAt(path: KeyPath, cause: string): SettingsError;
}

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
  rule: texts,
  pathRegex: v.optional(regex),
  value: v.optional(regex),
  match: v.optional(regex),
  line: v.optional(regex),
  tracked: v.optional(v.boolean("must be true or false")),
  reason: v.nullish(v.string("must be text")),
};
const fields = {
  version: v.nullish(v.literal(1, "must be 1; a later format needs a later ctxguard")),
  extends: texts,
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
  imported: texts,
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

/** Gitignore syntax has no `./x` and no braces, but here each can mean only one thing. */
function asMeant(rule: PathRule): PathRule[] {
  try {
    return expandBraces(rule.pattern.replace(/^(!?)\.\//, "$1/")).map((pattern) => ({ ...rule, pattern }));
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw new SettingsError(rule.file ?? "", rule.line ?? 1, `this pattern cannot be used: ${error.message}`);
  }
}

export function parseLayer(file: string, source: string): Layer {
  const yaml = parseYaml(file, source);
  const faultAt = (path: KeyPath, cause: string): SettingsError =>
    new SettingsError(file, yaml.lineOf(path), cause);
  if (Array.isArray(yaml.value)) throw faultAt([], "the file must be a map of settings");
  const result = v.safeParse(schema, yaml.value ?? {});
  if (!result.success) {
    // A misspelt key also shows as a missing one, and the spelling is the cause.
    const issue = result.issues.find(({ expected }) => expected === "never") ?? result.issues[0];
    const path = issue.path?.map(({ key }) => key) ?? [];
    throw faultAt(path, describeIssue(issue, path, yaml));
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
    for (const { pattern, line } of rules) {
      const cost = costOf(pattern);
      if (cost !== undefined) throw new SettingsError(file, line, `this pattern cannot be used: ${cost}`);
    }
    return rules;
  };
  return {
    file,
    faultAt,
    extends: output.extends ?? [],
    tools: output.tools ?? undefined,
    unusedTools: output.unusedTools ?? [],
    orgExclusions: output.orgExclusions ?? [],
    failOn: output.failOn ?? undefined,
    minSeverity: output.minSeverity ?? undefined,
    changes: {
      newOnly: output.changes?.newOnly ?? undefined,
      failOn: output.changes?.failOn ?? undefined,
      checkSamples: output.changes?.checkSamples ?? undefined,
    },
    allow: (output.allow ?? []).map(({ path, rule, reason, ...rest }, index) => ({
      ...rest,
      path: path ? pathRules(path, "allow", index, "path").flatMap(asMeant) : undefined,
      rule: rule ?? undefined,
    })),
    skip: pathRules(output.skip, "skip").flatMap(asMeant),
    protect: pathRules(output.protect, "protect").flatMap(asMeant),
    rules: output.rules ?? [],
    disableRules: output.disableRules ?? [],
    imported: output.imported ?? [],
    claudeContext: {
      customExtensions: output.claudeContext?.customExtensions ?? [],
      ignorePatterns: pathRules(output.claudeContext?.ignorePatterns, "claudeContext", "ignorePatterns"),
    },
  };
}
