/** What every command starts from: the project, its config and the tools in use. */
import { realpathSync } from "node:fs";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { CONFIG_FILES, type Config, loadConfig } from "../config/config.js";
import { loadExclusions } from "../config/exclusions.js";
import { relativeTo } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { type Location, locate } from "../project/root.js";
import { createDetector } from "../secrets/create-detector.js";
import { maskResult } from "../secrets/mask.js";
import type { ToolSettings } from "../tools/kit/context.js";
import {
  chooseTools,
  detectTools,
  type ToolChoice,
  type ToolEvidence,
  type ToolSource,
} from "../verdicts/detect.js";
import { Judge } from "../verdicts/judge.js";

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

/** How every result starts. */
export interface ResultHeader {
  readonly version: 1;
  readonly tools: readonly string[];
  readonly toolSource: ToolSource;
}

export interface Session {
  readonly project: Project;
  readonly paths: readonly string[];
  readonly config: Config;
  readonly settings: ToolSettings;
  readonly choice: ToolChoice;
  readonly judge: Judge;
}

/** The home folder holds tools' user settings, which are no project's rules. */
function hasRules(project: Project): boolean {
  if (project.root === homedir()) return false;
  return CONFIG_FILES.some((file) => project.kindOf(file)) || detectTools(project).length > 0;
}

export function locateProject(
  { cwd = process.cwd(), paths = [] }: ProjectOptions,
  mustExist: boolean,
): Location {
  return locate(cwd, paths, { mustExist, isProject: hasRules });
}

/** As project paths where they lie in the project, so that they are read from the snapshot being judged. */
export function exclusionCopies(
  root: string,
  config: Config,
  { cwd = process.cwd(), orgExclusions = [] }: ProjectOptions,
): string[] {
  const files =
    orgExclusions.length > 0
      ? orgExclusions.map((file) => resolve(realpathSync.native(cwd), file))
      : config.orgExclusions;
  return files.map((file) => relativeTo(root, file) ?? file);
}

export interface SessionParts {
  /** Where the config and the exclusion copies are read, if not in the project itself. */
  readonly ownFiles?: Project;
  /** An earlier state of the project, whose tools count too. */
  readonly earlier?: ToolEvidence;
}

export function createSession(
  project: Project,
  paths: readonly string[],
  options: ProjectOptions,
  { ownFiles = project, earlier }: SessionParts = {},
): Session {
  const config = loadConfig(ownFiles);
  const exclusions = loadExclusions(ownFiles, exclusionCopies(project.root, config, options));
  const settings = { exclusions, claudeContext: config.claudeContext };
  const now = { project, configured: config.tools, hasExclusions: exclusions.length > 0 };
  const choice = chooseTools(options.tools, earlier ? [now, earlier] : [now]);
  return { project, paths, config, settings, choice, judge: new Judge(project, choice.tools, settings) };
}

export function openWorkingTree(options: ProjectOptions, mustExist = true): Session {
  const { tree, paths } = locateProject(options, mustExist);
  return createSession(tree, paths, options);
}

/** Completes a result for the outside: adds the header, and masks any secret in its paths and patterns. */
export function publish<T extends object>({ choice, config }: Session, body: T): ResultHeader & T {
  const header: ResultHeader = {
    version: 1,
    tools: choice.tools.map(({ id }) => id),
    toolSource: choice.source,
  };
  return { ...header, ...maskResult(body, createDetector({ rules: config.rules })) };
}

/** Nothing outside git, or before the first commit. */
export const headCommit = (options: ProjectOptions): string | undefined =>
  locateProject(options, false).tree.repository?.head();
