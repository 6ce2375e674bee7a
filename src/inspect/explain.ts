/** Verdicts for paths, with no look inside the files. */

import { byPath } from "../project/paths.js";
import { resolvePath } from "../project/project.js";
import { describePath, type ProjectFile, walk } from "../project/walk.js";
import { inEachProject, type OfProjects } from "../session/projects.js";
import { type ProjectOptions, resolveOptions } from "../session/request.js";
import { openSession, publish, type ResultHeader } from "../session/session.js";
import { CtxguardError } from "../support/errors.js";
import type { Warning } from "../tools/verdict.js";
import type { FileVerdict } from "../verdicts/judge.js";

export interface ExplainedFile extends FileVerdict {
  readonly path: string;
  readonly linkTo?: string;
  /** There is no such file; the verdict is the one that it would get. */
  readonly missing?: true;
}

export interface ExplainResult extends ResultHeader, OfProjects {
  readonly files: readonly ExplainedFile[];
  /** For each tool, the ways round that no ignore file closes. */
  readonly caveats: Readonly<Record<string, string>>;
  readonly warnings: readonly Warning[];
}

export interface ExplainOptions extends ProjectOptions {
  /** A folder stands for the files in it. A path need not exist. */
  readonly paths: readonly string[];
}

/** Each tool's verdict for these paths, and why. */
export async function explain(options: ExplainOptions): Promise<ExplainResult> {
  if (options.paths.length === 0) throw new CtxguardError("explain needs at least one path");
  return inEachProject(options, { run: explainInProject, details: () => ({}) });
}

async function explainInProject(options: ExplainOptions): Promise<ExplainResult> {
  const session = openSession(resolveOptions(options, false));
  const { project, judge, choice } = session;
  const files = session.paths.flatMap((path) => {
    const resolved = resolvePath(project, path);
    const isFolder = resolved.end === "inside" && resolved.kind === "folder";
    const subjects: ProjectFile[] = isFolder
      ? walk(project, [path], {}).files.sort(byPath)
      : [describePath(project, path)];
    const missing = resolved.end === "missing" || undefined;
    return subjects.map((file) => ({
      path: file.path,
      ...judge.explain(file),
      linkTo: file.link?.target,
      missing,
    }));
  });
  const caveats = Object.fromEntries(choice.tools.map(({ id, caveat }) => [id, caveat]));
  return publish(session, { files, caveats, warnings: [...session.unchecked, ...judge.warnings] });
}
