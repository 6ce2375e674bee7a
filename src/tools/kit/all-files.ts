import { WithEdits } from "../../project/overlay.js";
import type { Project } from "../../project/project.js";
import { type ProjectFile, walk } from "../../project/walk.js";
import { unsharedTest } from "./unshared.js";

const listed = new WeakMap<Project, readonly ProjectFile[]>();

/** The whole project, whatever part of it is being scanned. It is walked once, since an edit adds only rule files. */
export function allFiles(edited: Project): readonly ProjectFile[] {
  const project = WithEdits.unedited(edited);
  const files = listed.get(project) ?? walk(project, [], { isIgnored: unsharedTest(project) }).files;
  listed.set(project, files);
  return files;
}
