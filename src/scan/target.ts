/** What a scan is to look at. */

import { skipTest } from "../config/config.js";
import type { Change } from "../project/change.js";
import type { Project } from "../project/project.js";
import { type Walked, type WalkOptions, walk } from "../project/walk.js";
import type { Found, ReadOptions } from "../reading/read-secrets.js";
import type { Session } from "../session/session.js";
import type { Regression } from "./result.js";

export interface Target extends Walked {
  readonly session: Session;
  /** Where the baseline is read. */
  readonly ownFiles: Project;
  readonly change?: Change;
  readonly regressions?: ReadonlyMap<string, readonly Regression[]>;
  /** Finds the secrets, where those are not in the project's `files`. */
  read?(options: ReadOptions): Promise<Found>;
  /** Why every finding is exposed, whatever rule covers its path. */
  readonly exposure?: string;
  /** How many a scan of history went through. */
  readonly commits?: number;
}

export const walkOptions = ({ config, walking }: Session): WalkOptions => ({
  ...walking,
  isSkipped: skipTest(config),
});

export function workingTreeTarget(session: Session, onProgress?: (files: number) => void): Target {
  const options = { ...walkOptions(session), gitConfigs: true, onProgress };
  return { session, ownFiles: session.project, ...walk(session.project, session.paths, options) };
}

/** The working tree's copies of the files that git tracks. */
export function trackedTarget(session: Session): Target {
  const { files, skipped, ...rest } = workingTreeTarget(session);
  const isTracked = ({ path }: { readonly path: string }): boolean => session.project.isTracked(path);
  return { ...rest, files: files.filter(isTracked), skipped: skipped.filter(isTracked) };
}
