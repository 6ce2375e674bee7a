/** The form of a detection rule, built in or custom. docs/rules.md explains the fields that a custom one uses. */

export const SEVERITIES = ["low", "medium", "high", "critical"] as const;
export type Severity = (typeof SEVERITIES)[number];

export const CHECKSUMS = [
  "crc32-base62",
  "crc32-base36",
  "crc32-hex",
  "crc32-hex-le",
  "crc32-base64-le",
  "bech32",
] as const;
export type ChecksumName = (typeof CHECKSUMS)[number];

export const CHECKS = [
  "token",
  "jwt",
  "private-key",
  "private-key-end",
  "key-store",
  "password",
  "url-password",
  "random",
  "unnamed",
  "noted",
  "authorization",
  "named-value",
  "call-arguments",
  "value-first",
  "flagged-value",
  "cookies",
  "private-web-key",
  "symmetric-web-key",
  "mnemonic",
  "kubernetes-data",
  "sql-columns",
  "csv-columns",
  "printed-table",
] as const;
export type CheckName = (typeof CHECKS)[number];

export interface Rule {
  readonly id: string;
  readonly name: string;
  readonly severity: Severity;
  /** The group named `secret` is reported, or else the whole match. */
  readonly pattern: string;
  /** Fixed text, one of which is in every match. */
  readonly keywords?: readonly string[];
  /** How far into a match its keyword may sit. */
  readonly lead?: number;
  /** For a custom rule: the bits of entropy a character that its secret must be above. */
  readonly entropy?: number;
  readonly ignoreCase?: boolean;
  /** Lets a match start and end in the middle of a word. */
  readonly insideWords?: boolean;
  /** Words of which one must be near, where the shape alone says too little. */
  readonly context?: readonly string[];
  /** A regex that the file's path must match. */
  readonly path?: string;
  /** The code that judges a match; `token` if left out. */
  readonly check?: CheckName;
  readonly checksum?: ChecksumName;
  /** Fragments that mark the vendor's documented samples. */
  readonly samples?: readonly string[];
  /** Anyone can make such a value, so one in a test is `low`. True by default with any check but `token`. */
  readonly homeMade?: boolean;
  /** Gives way to any other rule that matches the same text. */
  readonly fallback?: boolean;
  /** Shapes that the tests try. */
  readonly matches?: readonly string[];
  readonly rejects?: readonly string[];
  /** The path that the examples are tested under. */
  readonly examplePath?: string;
}

export function isAtLeast(severity: Severity, floor: Severity): boolean {
  return SEVERITIES.indexOf(severity) >= SEVERITIES.indexOf(floor);
}

const NOT_INSIDE_A_WORD = "(?:(?<![A-Za-z0-9])|(?![A-Za-z0-9]))";

/** The rule's pattern as the engine runs it. */
export function ruleRegex(rule: Rule, flags: string): RegExp {
  const edge = rule.insideWords ? "" : NOT_INSIDE_A_WORD;
  return new RegExp(`${edge}(?:${rule.pattern})${edge}`, `m${flags}${rule.ignoreCase ? "i" : ""}`);
}
