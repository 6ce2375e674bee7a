/** Validates a rule as written in YAML. Messages never quote the input: it could be a secret. */
import * as v from "valibot";
import { LIMITS } from "../../support/limits.js";
import { asJavaScript, DialectError } from "./pattern-dialects.js";
import { CHECKS, CHECKSUMS, type Rule, SEVERITIES } from "./rule.js";

export const text = v.pipe(v.string("must be text"), v.nonEmpty("must not be empty"));
export const listOf = <T>(item: v.GenericSchema<T>): v.GenericSchema<T[]> => v.array(item, "must be a list");
export const oneOf = <const T extends readonly string[]>(options: T): v.GenericSchema<T[number]> =>
  v.picklist(options, `must be one of ${options.join(", ")}`);

function regexFault(source: string): string | undefined {
  if (source.length > LIMITS.patternLength) return `is longer than ${LIMITS.patternLength} characters`;
  try {
    new RegExp(asJavaScript(source));
    return undefined;
  } catch (error) {
    if (error instanceof DialectError) return error.message;
    // The message quotes the pattern, then gives the cause.
    return `is not a valid regex (${String(error).split(": ").at(-1)?.toLowerCase()})`;
  }
}

export const regex = v.pipe(
  text,
  v.check(
    (source) => regexFault(source) === undefined,
    ({ input }) => regexFault(input) ?? "",
  ),
  v.transform(asJavaScript),
);
const flag = v.optional(v.boolean("must be true or false"));

export const ruleFields = {
  id: v.pipe(
    text,
    v.regex(/^[A-Za-z0-9][\w.-]{0,63}$/, "must be up to 64 letters, digits, dots and hyphens"),
  ),
  name: v.optional(text),
  severity: v.optional(oneOf(SEVERITIES), "high"),
  pattern: regex,
  keywords: v.optional(
    v.pipe(listOf(v.pipe(text, v.regex(/^[ -~]+$/, "must be ASCII"))), v.nonEmpty("must not be empty")),
  ),
  lead: v.optional(v.pipe(v.number("must be a number"), v.integer("must be a whole number"))),
  entropy: v.optional(v.number("must be a number")),
  ignoreCase: flag,
  insideWords: flag,
  context: v.optional(listOf(v.pipe(text, v.toLowerCase()))),
  path: v.optional(regex),
  check: v.optional(oneOf(CHECKS)),
  checksum: v.optional(oneOf(CHECKSUMS)),
  samples: v.optional(listOf(text)),
  homeMade: flag,
  fallback: flag,
  matches: v.optional(listOf(text)),
  rejects: v.optional(listOf(text)),
  examplePath: v.optional(text),
};

export const ruleSchema: v.GenericSchema<unknown, Rule> = v.pipe(
  v.strictObject(ruleFields, "must be a map with an id and a pattern"),
  v.transform((rule) => ({ ...rule, name: rule.name ?? rule.id })),
);
