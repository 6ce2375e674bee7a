/** What a scan is to look at. */

import { skipTest } from "../config/config.js";
import type { Change } from "../project/change.js";
import { type GitConfig, gitConfigsOf, isGitConfig } from "../project/git-config.js";
import { foldersAbove, isSelected } from "../project/paths.js";
import type { Project } from "../project/project.js";
import type { ProjectFile, Skipped, Walked, WalkOptions } from "../project/walk.js";
import type { Found, ReadOptions } from "../reading/read-secrets.js";
import type { Original } from "../secrets/known/known.js";
import type { Secret } from "../secrets/secret.js";
import type { Request } from "../session/request.js";
import type { Session } from "../session/session.js";
import { GitError } from "../support/errors.js";
import { sharedWalk } from "../tools/kit/all-files.js";
import type { Regression } from "./result.js";

export interface Target extends Walked {
  readonly session: Session;
  /** Where the baseline is read. */
  readonly ownFiles: Project;
  readonly change?: Change;
  /** For a change or a push: the secrets that were there before it. */
  originsOf?(scanned: Scanned): Promise<ReadonlyMap<Secret, Origin>>;
  readonly regressions?: ReadonlyMap<string, readonly Regression[]>;
  /** Scanned too, but not counted among the project's files. */
  readonly gitConfigs?: readonly GitConfig[];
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

/** A target, and every secret in it. */
export interface Scanned {
  readonly request: Request;
  readonly target: Target;
  /** The secrets whose copies were looked for. */
  readonly originals: readonly Original[];
  readonly found: Found;
}

/** How a secret stood before a change or a push. */
export interface Origin {
  /** It had an allow marker then. */
  readonly wasAllowed: boolean;
  /** Some tool's verdict is worse now. */
  readonly isWorse: boolean;
}

export const walkOptions = ({ config, walking }: Session): WalkOptions => ({
  ...walking,
  isSkipped: skipTest(config),
});

/** Those of the project's own repository, unless the scan is of a part. */
export function ownGitConfigs(session: Session): GitConfig[] {
  const { project, paths } = session;
  const { isSkipped } = walkOptions(session);
  const all = project.repository && isSelected(paths, "") ? gitConfigsOf(project.repository) : [];
  return all.filter(({ path }) => !isSkipped?.(path));
}

export function workingTreeTarget(session: Session, onProgress?: (files: number) => void): Target {
  const { project, paths } = session;
  const { repository } = project;
  if (repository?.isBare && repository.head() === undefined && repository.hasRefs())
    throw new GitError(
      "this bare repository's HEAD names no commit, so it has no files; --history scans its branches",
    );
  const repositories: string[] = [];
  const onRepository = (path: string): number => repositories.push(path);
  const options = { ...walkOptions(session), gitConfigs: true, onRepository, onProgress };
  const { files, skipped } = sharedWalk(project, paths, options);
  const walked = files.filter(({ path }) => isGitConfig(path));
  const own = walked.length === 0 ? files : files.filter((file) => !walked.includes(file));
  const gitConfigs = [
    ...walked.map(({ path }) => ({ path, file: `${project.root}/${path}` })),
    ...(project.kindOf(".git") === "folder" ? [] : ownGitConfigs(session)),
  ];
  const allFiles = paths.length === 0 ? own : undefined;
  return { session, ownFiles: project, files: own, allFiles, gitConfigs, repositories, skipped };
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
