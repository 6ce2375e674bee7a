/** What `.ctxguard.yml` says, together with the files that it extends. */

import type { PathRule } from "../patterns/dialect.js";
import { GIT } from "../patterns/gitignore.js";
import type { Rule, Severity } from "../secrets/rules/rule.js";

export const CONFIG_FILES = [".ctxguard.yml", ".ctxguard.yaml"] as const;

export const FAIL_LEVELS = ["exposed", "conditional", "any", "never"] as const;
export type FailOn = (typeof FAIL_LEVELS)[number];

/** A false alarm. Every field that is given must match. */
export interface AllowEntry {
  readonly path?: readonly PathRule[];
  readonly key?: string;
  /** Any of these ids. */
  readonly rule?: readonly string[];
  /** Regexes, for the path, the value, the value with its name, and the line. */
  readonly pathRegex?: string;
  readonly value?: string;
  readonly match?: string;
  readonly line?: string;
  /** It holds only in files that git tracks, and so never for the guard. */
  readonly tracked?: boolean;
}

export interface Extended {
  /** A project path, or else absolute. */
  readonly file: string;
  /** The installed package that it comes from. */
  readonly packageName?: string;
}

export interface Config {
  /** Absent if the project has no config. */
  readonly file?: string;
  /** The files that it extends, at any depth. */
  readonly extended: readonly Extended[];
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
  /** The other scanners' files that `import` has read. */
  readonly imported: readonly string[];
  readonly claudeContext: {
    readonly customExtensions: readonly string[];
    readonly ignorePatterns: readonly PathRule[];
  };
}

export const NO_CONFIG: Config = {
  extended: [],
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
  imported: [],
  claudeContext: { customExtensions: [], ignorePatterns: [] },
};

/** Tells whether `skip:` covers a path; a folder's ends in `/`. */
export function skipTest({ skip }: Config): ((path: string) => boolean) | undefined {
  const matcher = GIT.compile(skip);
  return skip.length === 0 ? undefined : (path) => matcher(path)?.reopens === false;
}

/** Every file that the config was read from. */
export const filesOf = ({ file, extended }: Config): string[] => [
  ...(file === undefined ? [] : [file]),
  ...extended.map((each) => each.file),
];
