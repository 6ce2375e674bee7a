/** What the guard knows of an agent: how its hook is set up, and how to translate the hook's input and reply. */
import { CtxguardError } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import { LAUNCHER } from "../../tools/kit/hook-site.js";
import type { Guard } from "../guard.js";

export type Input = Readonly<Record<string, unknown>>;

/** An empty reply lets the agent go on as it would have. A refusal goes to stderr, with exit code 2. */
export interface Reply {
  readonly json?: unknown;
  readonly refusal?: string;
}

export interface Agent {
  /** The id of its tool, whose `hooks` say where the hook goes. */
  readonly tool: string;
  /** The shell command that starts the guard, from wherever the agent runs it. */
  readonly command: string;
  /** The entry to add under each event; or else the text of a plugin, which is a file of its own. */
  readonly setup: { readonly entry: unknown; readonly version?: number } | { readonly plugin: string };
  readonly evidence: "wire" | "docs";
  /** What a person must still do before the hook runs. */
  readonly trust?: string;
  readonly covers: string;
  readonly misses: string;
  /** Other agents run its hooks too. */
  readonly isBorrowed?: boolean;
  /** Whether a call of such a hook comes from this agent. */
  borrows?(input: Input): boolean;
  answer(input: Input, guard: Guard): Reply;
  /** The reply that lets nothing through, whatever the event was. */
  stop(reason: string): Reply;
}

export const NOT_UNDERSTOOD = "the agent's input is not understood";

export const REDACTS =
  "Redacts reads, searches, edits, commands and MCP tools; refuses a write of a placeholder; stops a prompt with a secret.";

/** Well past the guard's own limit. */
export const TIMEOUT_SECONDS: number = 3 * LIMITS.hookSeconds;

/** Most agents go on if a hook cannot start, and stop only for exit code 2. */
export const commandFor = (tool: string, root?: string): string =>
  `node ${root === undefined ? LAUNCHER : `"${root}/${LAUNCHER}"`} ${tool} || exit 2`;

export function notUnderstood(): never {
  throw new CtxguardError(NOT_UNDERSTOOD);
}

export const textOf = (value: unknown): string => (typeof value === "string" ? value : notUnderstood());
export const present = (value: unknown): unknown => (value === undefined ? notUnderstood() : value);

export const replyIf = <T>(value: T | undefined, json: (value: T) => unknown): Reply =>
  value === undefined ? {} : { json: json(value) };

/** For an agent that hands the model a replaced output as if the call had failed. */
export const asReason = (texts: readonly string[]): string =>
  `The call ran, and this is its output, with secrets hidden by ctxguard:\n${texts.join("\n")}`;

export const deniedBeforeUse = (reason: string): object => ({
  hookSpecificOutput: {
    hookEventName: "PreToolUse",
    permissionDecision: "deny",
    permissionDecisionReason: reason,
  },
});
