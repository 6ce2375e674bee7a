/** The files that a change touches, and those that it exposes by a move or by touching the rules. */

import { CONFIG_FILES, filesOf } from "../../config/config.js";
import type { Change } from "../../project/change.js";
import type { ChangedPath } from "../../project/diff.js";
import { isSelected } from "../../project/paths.js";
import { describePath, type ProjectFile, walk } from "../../project/walk.js";
import type { Request } from "../../session/request.js";
import type { Session } from "../../session/session.js";
import { isWorse } from "../../tools/verdict.js";
import { decidingFiles } from "../../verdicts/guarded.js";
import type { Judge } from "../../verdicts/judge.js";
import { isNamedBy } from "../../verdicts/markers.js";
import { isGap, type Regression } from "../result.js";
import { type Target, walkOptions } from "../target.js";
import { judgeBefore } from "./earlier.js";

/** Rules can also live in files that settings name, or behind links, which only loading them shows. */
function touchesRules(session: Session, changed: readonly ChangedPath[]): boolean {
  const { project, config, judge } = session;
  const read = [
    ...judge.tools.flatMap(({ context }) => [...context.requested]),
    ...config.orgExclusions,
    ...CONFIG_FILES,
    ...filesOf(config),
  ];
  const files = new Set(read.flatMap((path) => [path, describePath(project, path).link?.target ?? path]));
  const declared = judge.tools.flatMap(({ tool }) => decidingFiles(tool));
  return changed.some(({ path }) => files.has(path) || declared.some((entry) => isNamedBy(entry, path)));
}

export function regressionsOf(
  file: ProjectFile,
  earlier: ProjectFile,
  before: Judge,
  after: Judge,
): Regression[] {
  const movedFrom = earlier.path === file.path ? undefined : earlier.path;
  return after.tools.flatMap((judge, index) => {
    const now = judge.verdict(file).verdict;
    const was = now === "excluded" ? undefined : before.tools[index]?.verdict(earlier);
    return was && isWorse(now, was.verdict)
      ? { tool: judge.tool.id, was: was.verdict, rule: was.source, movedFrom }
      : [];
  });
}

export function filesToJudge(
  session: Session,
  change: Change,
  request: Request,
): Pick<Target, "files" | "skipped" | "regressions"> {
  const { project, paths, judge } = session;
  const present = change.paths.filter((each) => each.status !== "deleted" && isSelected(paths, each.path));
  const walking = walkOptions(session);
  const touched =
    present.length === 0
      ? { files: [], skipped: [] }
      : walk(
          project,
          present.map(({ path }) => path),
          walking,
        );
  const moves = new Map(
    present.flatMap(({ path, movedFrom }) => (movedFrom === undefined ? [] : [[path, movedFrom] as const])),
  );
  const rulesChanged = touchesRules(session, change.paths);
  if (!rulesChanged && moves.size === 0) return touched;

  // With the rules as they were, a moved file's old verdict needs no second snapshot.
  const before = rulesChanged ? judgeBefore(change, request, session.choice.tools) : judge;
  const files = new Map(touched.files.map((file) => [file.path, file]));
  const added = new Set(
    present
      .filter(({ status, movedFrom }) => status === "added" && movedFrom === undefined)
      .map(({ path }) => path),
  );
  const everything = rulesChanged ? walk(project, paths, walking) : touched;
  const regressions = new Map<string, Regression[]>();
  for (const file of everything.files.filter(({ path }) => !added.has(path))) {
    const worse = regressionsOf(file, { ...file, path: moves.get(file.path) ?? file.path }, before, judge);
    if (worse.length === 0) continue;
    regressions.set(file.path, worse);
    files.set(file.path, file);
  }
  const unseen = rulesChanged ? everything.skipped.filter(isGap) : [];
  return { files: [...files.values()], skipped: [...touched.skipped, ...unseen], regressions };
}
