/** A command's options, resolved once: past here, no path is relative to where the command started. */
import { realpathSync } from "node:fs";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { CONFIG_FILES, type Config, type FailOn } from "../config/config.js";
import { relativeTo } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { type Location, locate } from "../project/root.js";
import type { Severity } from "../secrets/rule.js";
import { detectTools } from "../verdicts/detect.js";

export interface ProjectOptions {
  /** Where the command starts. Default: the current folder. */
  readonly cwd?: string;
  /** Literal paths, relative to `cwd`. */
  readonly paths?: readonly string[];
  /** Tool ids, or `["all"]`. Default: the config's, else the detected ones. */
  readonly tools?: readonly string[];
  /** Copies of Copilot's content exclusions, relative to `cwd`. They replace the config's. */
  readonly orgExclusions?: readonly string[];
}

export interface WalkChoices {
  /** Enter untracked dependency and cache folders too. */
  readonly includeDependencies?: boolean;
  /** Follow links that lead out of the project. */
  readonly followLinks?: boolean;
}

/** The options that beat a key of the config. */
export interface Thresholds {
  readonly failOn?: FailOn;
  readonly minSeverity?: Severity;
}

export interface Request extends Location, Thresholds {
  readonly tools?: readonly string[];
  /** Absolute. */
  readonly orgExclusions: readonly string[];
  readonly walking: WalkChoices;
}

/** The home folder holds tools' user settings, which are no project's rules. */
function hasRules(project: Project): boolean {
  if (project.root === homedir()) return false;
  return CONFIG_FILES.some((file) => project.kindOf(file)) || detectTools(project).length > 0;
}

export function resolveOptions(
  options: ProjectOptions & WalkChoices & Thresholds,
  mustExist = true,
): Request {
  const { cwd = process.cwd(), paths = [], orgExclusions = [] } = options;
  const { tools, failOn, minSeverity, includeDependencies, followLinks } = options;
  return {
    ...locate(cwd, paths, { mustExist, isProject: hasRules }),
    tools,
    failOn,
    minSeverity,
    orgExclusions: orgExclusions.map((file) => resolve(realpathSync.native(cwd), file)),
    walking: { includeDependencies, followLinks },
  };
}

/** The config with the options laid over it. */
export function applyRequest(config: Config, request: Request): Config {
  const copies = request.orgExclusions.length > 0 ? request.orgExclusions : config.orgExclusions;
  return {
    ...config,
    failOn: request.failOn ?? config.failOn,
    minSeverity: request.minSeverity ?? config.minSeverity,
    // As project paths where they lie in the project, so that they are read from the snapshot being judged.
    orgExclusions: copies.map((file) => relativeTo(request.tree.root, file) ?? file),
  };
}

/** Nothing outside git, or before the first commit. */
export const headCommit = (options: ProjectOptions): string | undefined =>
  resolveOptions(options, false).tree.repository?.head();
