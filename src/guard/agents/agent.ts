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

export interface Hook {
  /** By their keys in the hook. The first is for sh. */
  readonly commands: Readonly<Record<string, string>>;
  /** The key of the one that the agent gives PowerShell on Windows. Without one, it uses Git's bash there. */
  readonly onWindows?: string;
  /** It hands over its input as a here-document, added to the end of the command. */
  readonly usesHereDocument?: boolean;
  /** The hook's other keys, which a user may change. */
  readonly options: Readonly<Record<string, unknown>>;
  /** Each event lists groups of hooks, as Claude Code's do, and not hooks. */
  readonly isGrouped?: boolean;
  readonly version?: number;
}

export interface Plugin {
  readonly text: string;
  /** The same for the user's own plugin folder. */
  readonly userText: string;
  /**
   * By the name of each program that loads it, the body of an async function that does as that program would. It is
   * given the `plugin` module and a `text`, and returns what the model would get of it, as a prompt and as an output.
   */
  readonly hosts: Readonly<Record<string, string>>;
}

export interface Agent {
  /** The id of its tool, whose `hooks` say where the hook goes. */
  readonly tool: string;
  readonly setup: Hook | Plugin;
  readonly evidence: "wire" | "docs";
  /** What a person must still do before the hook runs. */
  readonly trust?: string;
  /** The same for a hook in the user's own settings. */
  readonly userTrust?: string;
  readonly covers: string;
  readonly misses: string;
  /** Other agents run its hooks too. */
  readonly isBorrowed?: boolean;
  /** Whether a call of such a hook comes from this agent. */
  borrows?(input: Input): boolean;
  /** It takes a longer reply for none at all. */
  readonly replyBytes?: number;
  /** Events in which a hook meets this text, for `guard status` to try. */
  samples?(text: string): Input[];
  answer(input: Input, guard: Guard): Reply;
  /** The reply that lets it go on, if that is not an empty one. */
  readonly pass?: Reply;
  /** The reply that lets nothing through, whatever the event was. */
  stop(reason: string): Reply;
}

export const NOT_UNDERSTOOD = "the agent's input is not understood";

export const LEAKED =
  "ctxguard: the error of a failed tool call held a secret, which no hook can hide from the model. Rotate it.";

export const REDACTS =
  "Redacts reads, searches, edits, commands and MCP tools; refuses a write that would destroy a secret; stops a prompt with one.";

export const BLOCKS =
  "a read of a file with a secret, a command that plainly prints one, a write that would destroy one and a prompt with a secret";

/** Well past the guard's own limit. */
export const TIMEOUT_SECONDS: number = 3 * LIMITS.hookSeconds;

/** Works in any shell. It suits only an agent that stops by itself if a hook cannot start. */
export const bareCommand = (tool: string, root?: string): string =>
  `node ${root === undefined ? LAUNCHER : `"${root}/${LAUNCHER}"`} ${tool}`;

/** Most agents stop only for exit code 2. The braces send a here-document to node, and not to `exit`. */
export const shCommand = (tool: string, root?: string): string => `{ ${bareCommand(tool, root)} || exit 2; }`;

/** Windows' own PowerShell has no `||`. */
export const powerShellCommand = (tool: string, root?: string): string =>
  `${bareCommand(tool, root)}; if ($LASTEXITCODE -ne 0) { exit 2 }`;

export function notUnderstood(): never {
  throw new CtxguardError(NOT_UNDERSTOOD);
}

export const textOf = (value: unknown): string => (typeof value === "string" ? value : notUnderstood());
export const present = (value: unknown): unknown => (value === undefined ? notUnderstood() : value);

export const replyIf = <T>(value: T | undefined, json: (value: T) => unknown): Reply =>
  value === undefined ? {} : { json: json(value) };

/** For an agent that hands the model a replaced output as if the call had failed. */
export const asReason = (texts: readonly string[], remark = ""): string =>
  `The call ran${remark}, and this is its output, with secrets hidden by ctxguard:\n${texts.join("\n")}`;

export const deniedBeforeUse = (reason: string): object => ({
  hookSpecificOutput: {
    hookEventName: "PreToolUse",
    permissionDecision: "deny",
    permissionDecisionReason: reason,
  },
});

/** The samples for an agent whose events have Claude Code's names. */
export const promptAndOutput = (text: string): Input[] => [
  { hook_event_name: "UserPromptSubmit", prompt: text },
  { hook_event_name: "PostToolUse", tool_name: "Bash", tool_input: {}, tool_response: text },
];
