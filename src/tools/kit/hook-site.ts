/** Where an agent keeps its hooks. */
import type { Project } from "../../project/project.js";
import type { ToolContext } from "./context.js";
import type { Home } from "./homes.js";
import type { JsonFormat } from "./settings-file.js";
import type { Loaded } from "./unasked.js";

/** Every agent's hook starts the guard through this file of the project, or of the home folder. */
export const LAUNCHER = ".ctxguard/guard.cjs";

/** In the home folder. It holds a link to the Node that installed the user's hooks. */
export const SPARE_NODE_FOLDER = ".ctxguard/bin";

export interface HookSite {
  /** The first of these that the project has, or else the last. */
  readonly files: readonly string[];
  /** For every project of one user: the agent's own folder, and the file in it. */
  readonly forUser: readonly [home: Home, file: string];
  /** The keys under `hooks` that the guard needs. A plugin has none. */
  readonly events: readonly string[];
  readonly format?: JsonFormat;
  /** Why a version of the agent would not load this plugin. */
  whyNotLoaded?(plugin: string): string | undefined;
  /** The setting that turns all hooks off, if one does. */
  offSwitch?(context: ToolContext): string | undefined;
  /** What the agent loads with no hook seeing it, beyond what no rule stops either. */
  readonly unseen?: readonly Loaded[];
  /** Its hooks cannot change an output, so its search is stopped only by git's ignore rules. */
  readonly onlyBlocks?: boolean;
}

export const hookFile = (project: Project, { files }: HookSite): string =>
  files.find((file) => project.kindOf(file) !== undefined) ?? (files.at(-1) as string);

export const startsGuard = (entry: unknown): boolean => JSON.stringify(entry ?? "").includes(LAUNCHER);
