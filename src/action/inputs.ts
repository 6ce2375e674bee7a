/** The Action's inputs, which mirror the flags of `ctxguard scan`. */
import { resolve } from "node:path";
import { getInput, getMultilineInput } from "@actions/core";
import { FAIL_LEVELS } from "../config/config.js";
import { CtxguardError, type Format, type ScanOptions } from "../index.js";
import { FORMATS } from "../report/index.js";
import { SEVERITIES } from "../secrets/rules/rule.js";

export interface Inputs {
  readonly scan: ScanOptions & { readonly cwd: string };
  /** What applies only where a change is judged. */
  readonly change: Pick<ScanOptions, "since" | "newOnly" | "trustBase">;
  /** All of it, or a range. */
  readonly history?: true | string;
  readonly failOnIncomplete: boolean;
  readonly wholeTree: boolean;
  /** The reports to write, each with its path as given. */
  readonly reports: readonly { readonly format: Format; readonly file: string }[];
}

/** action.yml passes `fail-on` as INPUT_FAIL_ON, since a shell may drop a variable with a hyphen in its name. */
const optional = (name: string): string | undefined => getInput(name.replaceAll("-", "_")) || undefined;
const lines = (name: string): string[] => getMultilineInput(name.replaceAll("-", "_")).filter(Boolean);

function choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
  const value = optional(name);
  const chosen = choices.find((each) => each === value);
  if (value !== undefined && chosen === undefined)
    throw new CtxguardError(`the input ${name} must be one of ${choices.join(", ")}`);
  return chosen;
}

const flag = (name: string): boolean => choice(name, ["true", "false"]) === "true";

export function readInputs(workspace: string): Inputs {
  const output = optional("output");
  const format = choice("format", FORMATS);
  const history = optional("history");
  const sarif = optional("sarif-file");
  if (format !== undefined && output === undefined)
    throw new CtxguardError("the input format needs the input output");
  return {
    scan: {
      cwd: resolve(workspace, optional("working-directory") ?? "."),
      paths: lines("paths"),
      tools: optional("tools")
        ?.split(/[\s,]+/)
        .filter(Boolean),
      orgExclusions: lines("org-exclusions"),
      failOn: choice("fail-on", FAIL_LEVELS),
      minSeverity: choice("min-severity", SEVERITIES),
      config: optional("config"),
      includeDependencies: flag("include-dependencies"),
      followLinks: flag("follow-links"),
    },
    change: {
      since: optional("since"),
      newOnly: optional("new-only") === undefined ? undefined : flag("new-only"),
      trustBase: flag("trust-base"),
    },
    history: history === "true" || (history === "false" ? undefined : history),
    failOnIncomplete: flag("fail-on-incomplete"),
    wholeTree: flag("whole-tree"),
    reports: [
      ...(output === undefined ? [] : [{ format: format ?? "text", file: output }]),
      ...(sarif === undefined ? [] : [{ format: "sarif" as const, file: sarif }]),
    ],
  };
}
