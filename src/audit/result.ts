/** What `audit` returns. It holds no value, and no line of a conversation. */
import type { CopyOf } from "../secrets/known/known.js";
import type { Severity } from "../secrets/rules/rule.js";

/** `stored`: it is on this disk, and is not shown to have left it. */
export type AuditState = "sent" | "stored";

/**
 * `context` is what an agent adds by itself, such as an attachment. In a `reply`, the model showed that it had been given
 * the value. A `record` is any other part of its store.
 */
export type Via = "prompt" | "read" | "search" | "command" | "edit" | "tool" | "context" | "reply" | "record";

export interface Sighting {
  readonly tool: string;
  readonly session?: string;
  /** The file of the store. */
  readonly file: string;
  /** In ISO form. Where the store has none, it is when that file last changed. */
  readonly time: string;
  readonly via: Via;
  readonly state: AuditState;
  /** The file that was read or printed. */
  readonly path?: string;
  /** Only a piece of the value was there. */
  readonly isPartial?: true;
}

export interface AuditedSecret {
  readonly rule: string;
  readonly name: string;
  readonly severity: Severity;
  readonly key?: string;
  readonly preview: string;
  readonly state: AuditState;
  /** Where the value still is today. */
  readonly inUse: readonly CopyOf[];
  /** The first for each conversation and way, those that were sent before the others. At most 20. */
  readonly sightings: readonly Sighting[];
  /** How often it was met in all. */
  readonly count: number;
}

export type UnreadStore = "not-found" | "no-reader" | "unreadable" | "damaged" | "too-large" | "unopened";

export interface SkippedStore {
  readonly tool: string;
  /** A tool can have several, such as a command and an editor's extension. */
  readonly agent: string;
  readonly file?: string;
  readonly reason: UnreadStore;
}

export interface AuditWarning {
  readonly code:
    | "unknown-form"
    | "unknown-project"
    | "not-run"
    | "broken-config"
    | "made-up-in-use"
    | "too-many-secrets";
  readonly file?: string;
  readonly message: string;
}

export interface AuditResult {
  readonly version: 1;
  /** Those of which something was read. */
  readonly tools: readonly string[];
  readonly all: boolean;
  /** Worst first: sent and still in use, then sent, then stored. */
  readonly secrets: readonly AuditedSecret[];
  readonly skipped: readonly SkippedStore[];
  readonly warnings: readonly AuditWarning[];
  readonly summary: {
    readonly conversations: number;
    readonly bytes: number;
    readonly sent: number;
    /** Of those that were sent. */
    readonly inUse: number;
    readonly stored: number;
    /** Left out, as they were accepted on this machine; and how many of those by this run. */
    readonly accepted: number;
    readonly newlyAccepted?: number;
    /** Left out, as a model wrote them first. */
    readonly madeUp: number;
    /** Some store was found and could not be read to its end. */
    readonly incomplete: boolean;
  };
  /** Whether a secret was sent. */
  readonly failed: boolean;
}
