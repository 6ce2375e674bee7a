/** A command's options, resolved once: past here, no path is relative to where the command started. */

import { realpathSync } from "node:fs";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { CONFIG_FILES, type Config, type FailOn } from "../config/config.js";
import { placed } from "../config/own-file.js";
import { judgedPath, relativeTo } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { type Location, locate } from "../project/root.js";
import type { Severity } from "../secrets/rules/rule.js";
import { detectTools } from "../verdicts/detect.js";
import { Markers } from "../verdicts/markers.js";

export interface ProjectOptions {
  /** Where the command starts. Default: the current folder. */
  readonly cwd?: string;
  /** Literal paths, relative to `cwd`. If they lie in several repositories, each is judged at its own root. */
  readonly paths?: readonly string[];
  /** Tool ids, or `["all"]`. Default: the config's, else the detected ones. */
  readonly tools?: readonly string[];
  /** Copies of Copilot's content exclusions, relative to `cwd`. They replace the config's. */
  readonly orgExclusions?: readonly string[];
  /** A file to read in place of `.ctxguard.yml`, relative to `cwd`. */
  readonly config?: string;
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
  /** In a change, a secret that was there before, and whose verdict is no worse, does not fail. */
  readonly newOnly?: boolean;
}

export interface Request extends Location, Thresholds {
  readonly tools?: readonly string[];
  /** Project paths, or else absolute. */
  readonly orgExclusions: readonly string[];
  /** A project path, or else absolute. */
  readonly configFile?: string;
  readonly walking: WalkChoices;
}

/** The home folder holds tools' user settings, which are no project's rules. */
export function hasRules(project: Project): boolean {
  if (project.root === homedir()) return false;
  return (
    CONFIG_FILES.some((file) => project.kindOf(file)) ||
    detectTools(new Markers(project, { rootOnly: true })).length > 0
  );
}

/** A file that a command names. */
export const placedFrom = (project: Project, cwd: string, file: string): string =>
  placed(project, resolve(realpathSync.native(cwd), file));

export function resolveOptions(
  options: ProjectOptions & WalkChoices & Thresholds,
  mustExist = true,
): Request {
  const { cwd = process.cwd(), paths = [], orgExclusions = [], config } = options;
  const { tools, failOn, minSeverity, newOnly, includeDependencies, followLinks } = options;
  const location = locate(cwd, paths, { mustExist, isProject: hasRules });
  const named = (file: string): string => placedFrom(location.tree, cwd, file);
  return {
    ...location,
    tools,
    failOn,
    minSeverity,
    newOnly,
    configFile: config === undefined ? undefined : named(config),
    orgExclusions: orgExclusions.map(named),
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
    changes: {
      ...config.changes,
      newOnly: request.newOnly ?? config.changes.newOnly,
      failOn: request.failOn ?? config.changes.failOn ?? config.failOn,
    },
    orgExclusions: copies.map((file) => relativeTo(request.tree.root, file) ?? file),
  };
}

/** Nothing outside git, or before the first commit. */
export const headCommit = (options: ProjectOptions): string | undefined =>
  resolveOptions(options, false).tree.repository?.head();

/** The path that standard input is judged as. */
export function pathAsIf({ root }: Project, cwd: string, path: string): string {
  return judgedPath(root, resolve(realpathSync.native(cwd), path));
}
