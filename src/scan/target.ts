/** What a scan is to look at. */

import { skipTest } from "../config/config.js";
import type { Change } from "../project/change.js";
import { isGitConfig } from "../project/git-config.js";
import { foldersAbove, isSelected } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { type ProjectFile, type Skipped, type Walked, type WalkOptions, walk } from "../project/walk.js";
import type { Found, ReadOptions } from "../reading/read-secrets.js";
import type { Session } from "../session/session.js";
import type { Regression } from "./result.js";

export interface Target extends Walked {
  readonly session: Session;
  /** Where the baseline is read. */
  readonly ownFiles: Project;
  readonly change?: Change;
  readonly regressions?: ReadonlyMap<string, readonly Regression[]>;
  /** Scanned too, but not counted among the project's files. */
  readonly gitConfigs?: readonly ProjectFile[];
  /** Every file on disk, if all were listed. */
  readonly allFiles?: readonly ProjectFile[];
  /** The folders that have a `.git`. */
  readonly repositories?: readonly string[];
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
  const repositories: string[] = [];
  const onRepository = (path: string): number => repositories.push(path);
  const options = { ...walkOptions(session), gitConfigs: true, onRepository, onProgress };
  const { files, skipped } = walk(session.project, session.paths, options);
  const gitConfigs = files.filter(({ path }) => isGitConfig(path));
  const own = gitConfigs.length === 0 ? files : files.filter((file) => !gitConfigs.includes(file));
  const allFiles = session.paths.length === 0 ? own : undefined;
  return { session, ownFiles: session.project, files: own, allFiles, gitConfigs, repositories, skipped };
}

/** What is tracked and not on disk, each under the outermost folder that is missing. */
function notCheckedOut(session: Session): Skipped[] {
  const { project, paths } = session;
  const { isSkipped } = walkOptions(session);
  const wanted = (project.repository?.sparsePaths() ?? []).filter(
    (path) => isSelected(paths, path) && !isSkipped?.(path),
  );
  const missing = wanted.flatMap(
    (path) => [...foldersAbove(path), path].find((each) => project.kindOf(each) === undefined) ?? [],
  );
  return Array.from(new Set(missing), (path) => ({ path, reason: "not-checked-out" }));
}

/** The working tree's copies of the files that git tracks. */
export function trackedTarget(session: Session): Target {
  const { files, skipped, gitConfigs, ...rest } = workingTreeTarget(session);
  const isTracked = ({ path }: { readonly path: string }): boolean => session.project.isTracked(path);
  return {
    ...rest,
    files: files.filter(isTracked),
    skipped: [...skipped.filter(isTracked), ...notCheckedOut(session)],
  };
}
