/** What a scan is to look at. */
import { GIT } from "../patterns/gitignore.js";
import type { Project } from "../project/project.js";
import { type Walked, type WalkOptions, walk } from "../project/walk.js";
import type { Session } from "../session/session.js";
import type { Regression } from "./result.js";

export interface Target extends Walked {
  readonly session: Session;
  /** Where the baseline is read. */
  readonly ownFiles: Project;
  readonly base?: string;
  readonly regressions?: ReadonlyMap<string, readonly Regression[]>;
}

export function walkOptions({ config, walking }: Session): WalkOptions {
  const skip = GIT.compile(config.skip);
  return {
    ...walking,
    isSkipped: config.skip.length === 0 ? undefined : (path) => skip(path)?.reopens === false,
  };
}

export function workingTreeTarget(session: Session, onProgress?: (files: number) => void): Target {
  const options = { ...walkOptions(session), onProgress };
  return { session, ownFiles: session.project, ...walk(session.project, session.paths, options) };
}
