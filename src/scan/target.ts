/** What a scan is to look at. */
import { GIT } from "../patterns/gitignore.js";
import type { Project } from "../project/project.js";
import { type Walked, type WalkOptions, walk } from "../project/walk.js";
import type { Session, WalkChoices } from "../session/session.js";
import type { Regression } from "./result.js";

export interface Target extends Walked {
  readonly session: Session;
  /** Where the baseline is read. */
  readonly ownFiles: Project;
  readonly base?: string;
  readonly regressions?: ReadonlyMap<string, readonly Regression[]>;
}

export function walkOptions(
  { config }: Session,
  { includeDependencies, followLinks }: WalkChoices,
): WalkOptions {
  const skip = GIT.compile(config.skip);
  return {
    includeDependencies,
    followLinks,
    isSkipped: config.skip.length === 0 ? undefined : (path) => skip(path)?.reopens === false,
  };
}

export function workingTreeTarget(
  session: Session,
  choices: WalkChoices,
  onProgress?: (files: number) => void,
): Target {
  const options = { ...walkOptions(session, choices), onProgress };
  return { session, ownFiles: session.project, ...walk(session.project, session.paths, options) };
}
