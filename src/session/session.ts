/** What every command starts from: the project, its config and the tools in use. */

import { type Config, skipTest } from "../config/config.js";
import { loadExclusions } from "../config/exclusions.js";
import { loadConfig } from "../config/load.js";
import { byPath } from "../project/paths.js";
import type { Project } from "../project/project.js";
import type { Walked, WalkOptions } from "../project/walk.js";
import type { Original } from "../secrets/known/known.js";
import { maskResult } from "../secrets/redact/mask.js";
import { createDetector } from "../secrets/search/create-detector.js";
import { sharedWalk } from "../tools/kit/all-files.js";
import type { ToolSettings } from "../tools/kit/context.js";
import { unsharedTest } from "../tools/kit/unshared.js";
import type { Warning } from "../tools/verdict.js";
import { chooseTools, type ToolChoice, type ToolEvidence, type ToolSource } from "../verdicts/detect.js";
import { Judge } from "../verdicts/judge.js";
import { Markers } from "../verdicts/markers.js";
import { uncheckedTools } from "../verdicts/unchecked.js";
import { applyRequest, type Request } from "./request.js";

/** How every result starts. */
export interface ResultHeader {
  readonly version: 1;
  readonly tools: readonly string[];
  readonly toolSource: ToolSource;
}

export interface Session {
  readonly project: Project;
  readonly paths: readonly string[];
  readonly walking: WalkOptions;
  /** With the options laid over it. */
  readonly config: Config;
  readonly settings: ToolSettings;
  readonly choice: ToolChoice;
  /** The signs of tools that are not among those. */
  readonly unchecked: readonly Warning[];
  readonly judge: Judge;
  /** The values that a scan has come to know, which a file's name may hold too. */
  readonly originals?: readonly Original[];
}

export interface SessionParts {
  /** Where the config and the exclusion copies are read, if not in the project itself. */
  readonly ownFiles?: Project;
  /** In place of the project's own. */
  readonly config?: Config;
  /** An earlier state of the project, whose tools count too. */
  readonly earlier?: ToolEvidence;
}

/** `project` is the state to judge, if not the working tree. */
export function openSession(
  request: Request,
  project: Project = request.tree,
  { ownFiles = project, config: given, earlier }: SessionParts = {},
): Session {
  const config = applyRequest(given ?? loadConfig(ownFiles, request.configFile), request);
  const exclusions = loadExclusions(ownFiles, config.orgExclusions);
  const settings = { exclusions, claudeContext: config.claudeContext };
  const markers = new Markers(project, { isSkipped: skipTest(config) });
  const now = { markers, configured: config.tools, hasExclusions: exclusions.length > 0 };
  const choice = chooseTools(request.tools, earlier ? [now, earlier] : [now]);
  const { paths } = request;
  const walking = { ...request.walking, isIgnored: unsharedTest(project) };
  return {
    project,
    paths,
    walking,
    config,
    settings,
    choice,
    unchecked: uncheckedTools(markers, choice, config.unusedTools),
    judge: new Judge(project, choice.tools, settings),
  };
}

/** All of a project's files, by path. The config's `skip` does not apply: it hides a file from no AI tool. */
export function listFiles({ project, paths, walking }: Session): Walked {
  const { files, skipped } = sharedWalk(project, paths, walking);
  return { files: files.sort(byPath), skipped: skipped.sort(byPath) };
}

/** A copy with any secret in its paths and patterns masked. */
export const masked = <T>({ config: { rules }, originals }: Session, body: T): T =>
  maskResult(body, createDetector({ rules, originals }));

/** Completes a result for the outside. */
export function publish<T extends object>(session: Session, body: T): ResultHeader & T {
  const { choice } = session;
  const header: ResultHeader = {
    version: 1,
    tools: choice.tools.map(({ id }) => id),
    toolSource: choice.source,
  };
  return { ...header, ...masked(session, body) };
}
