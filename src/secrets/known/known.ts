/** A value that is known to be secret. It is only ever in memory. All text here is bytes, one character each. */
import type { Severity } from "../rules/rule.js";

/**
 * `generated`: even a piece of it tells. `chosen`: it tells as a whole word. `short`: it may be an everyday word, so it
 * tells only alone on a line, or on one about a login. `common`: ordinary text holds it, so it tells only after its name.
 */
export type KnownKind = "generated" | "chosen" | "short" | "common";

export interface Known {
  readonly value: string;
  readonly kind: KnownKind;
  /** How much of its start is a provider's prefix, or the like. */
  readonly publicLength: number;
  /** Whether chance cannot give it, so that wherever it stands it is a copy. */
  readonly hasCopies: boolean;
  /** What a placeholder calls it. */
  readonly label: string;
  readonly key?: string;
  /** What stands before it on its line. */
  readonly lead: string;
  /** Where its secret starts in its file. */
  readonly offset: number;
  readonly severity: Severity;
}

/** Where the value of a copy comes from. */
export interface CopyOf {
  readonly path: string;
  readonly line: number;
  readonly key?: string;
}

/** A value whose copies a scan looks for. Plain data, so that a worker can be given it. */
export interface Original {
  readonly value: string;
  readonly isGenerated: boolean;
  readonly publicLength?: number;
  readonly copyOf: CopyOf;
  readonly severity: Severity;
  /** The files that it belongs in. */
  readonly homes: readonly string[];
  /** The committed template that has it too. It is then either leaked or a default, which only that file is told. */
  readonly template?: string;
}
