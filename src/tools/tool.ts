/** What ctxguard knows of an AI tool: a path goes in, a verdict comes out. */

import type { Project } from "../project/project.js";
import type { ToolContext } from "./kit/context.js";
import type { Gate } from "./kit/gates.js";
import type { HookSite } from "./kit/hook-site.js";
import type { RuleFile } from "./kit/rule-file.js";

/** The ways by which a file reaches a model. A tool that lacks one leaves it out. */
export interface Channels {
  /** Completion, attachment, an agent's read tool. */
  readonly read?: Gate;
  /** Automatic indexing, packing, search. */
  readonly index?: Gate;
  /** Instruction files, their imports, rules, skills, commands and agents. It speaks only of those that no rule stops. */
  readonly unasked?: Gate;
}

/**
 * How a path through a link is judged.
 * - `name`: by that path alone, so a link can expose an excluded file.
 * - `target`: by the file's own path.
 * - `either`: excluded if either is.
 * - `unlisted`, `files-only`: the tool follows no links, or none to folders.
 * - `unconfirmed`: by that path, but the vendor says that its rules do not cover links.
 */
export type LinkPolicy = "name" | "target" | "either" | "unlisted" | "files-only" | "unconfirmed";

/** How a model was checked, surest first: the real agent's requests, its own code run, its source read, or its docs. */
export type Evidence = "wire" | "code" | "source" | "docs";

export interface Tool {
  readonly id: string;
  readonly name: string;
  /** Paths that show the tool is in use, from any folder. A folder ends in `/`; a `*` may stand in a lone name. */
  readonly markers: readonly string[];
  /** Finds the path that shows it is in use, where the markers' names are not enough. */
  signIn?(project: Project, find: (marker: string) => string | undefined): string | undefined;
  /** The project's files that can change a verdict, written like markers but from the root; `**` and a slash mean any depth. */
  readonly ruleFiles: readonly string[];
  /** Files that people write for this tool and that it never reads, each with why. */
  readonly unreadFiles?: Readonly<Record<string, string>>;
  readonly evidence: Evidence;
  readonly checkedAgainst: string;
  /** Ways round that no ignore file closes. */
  readonly caveat: string;
  readonly links?: LinkPolicy;
  /** What helps where no rule in the project can. */
  readonly remedy?: string;
  /** Where the guard can be installed. */
  readonly hooks?: HookSite;
  load(context: ToolContext): Channels;
  fixIn?(context: ToolContext): RuleFile;
  /** Where `fix` closes the index channel, if `fixIn` closes only the read channel. */
  readonly fixSearchIn?: RuleFile;
}
