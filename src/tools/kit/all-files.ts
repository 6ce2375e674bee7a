import { isGitConfig } from "../../project/git-config.js";
import { WithEdits } from "../../project/overlay.js";
import type { Project } from "../../project/project.js";
import { type ProjectFile, type Walked, type WalkOptions, walk } from "../../project/walk.js";
import { unsharedTest } from "./unshared.js";

const listed = new WeakMap<Project, readonly ProjectFile[]>();

/** The whole project, whatever part of it is being scanned. It is walked once, since an edit adds only rule files. */
export function allFiles(edited: Project): readonly ProjectFile[] {
  const project = WithEdits.unedited(edited);
  const files = listed.get(project) ?? walk(project, [], { isIgnored: unsharedTest(project) }).files;
  listed.set(project, files);
  return files;
}

/** A command's own walk, which spares that one if it is of the same files. */
export function sharedWalk(project: Project, paths: readonly string[], options: WalkOptions): Walked {
  const walked = walk(project, paths, options);
  const isWhole = paths.length === 0 && !walked.skipped.some(({ reason }) => reason === "config");
  if (isWhole && !options.includeDependencies && !options.followLinks)
    listed.set(
      project,
      walked.files.filter(({ path }) => !isGitConfig(path)),
    );
  return walked;
}
