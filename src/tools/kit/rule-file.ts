import type { Dialect } from "../../patterns/dialect.js";

/** Where and how `fix` adds rules. */
export interface RuleFile {
  readonly path: string;
  readonly dialect: Dialect;
  /** The tool's built-in patterns, which `add` repeats in a new list. */
  readonly defaults?: readonly string[];
  /** A better rule for the file than its literal one, which also covers any other file of its name. */
  byName?(path: string): string | undefined;
  /** Whether the tool would refuse the file, or fail to start, with this rule in it. */
  isBrokenBy?(pattern: string): boolean;
  /** The file's text with the patterns added. Throws a CtxguardError if that cannot be done safely. */
  add(text: string, patterns: readonly string[]): string;
}
