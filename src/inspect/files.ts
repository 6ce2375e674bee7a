/** What the tools in use would send, with no look inside the files. */

import type { Skipped } from "../project/walk.js";
import { inEachProject, type OfProjects } from "../session/projects.js";
import { type ProjectOptions, resolveOptions, type WalkChoices } from "../session/request.js";
import { listFiles, openSession, publish, type ResultHeader } from "../session/session.js";
import type { Warning } from "../tools/verdict.js";

export interface SentFile {
  readonly path: string;
  readonly verdict: "exposed" | "conditional";
  /** The tools that would send it, and those that may. */
  readonly sentBy: readonly string[];
  readonly conditionalFor: readonly string[];
}

export interface FilesResult extends ResultHeader, OfProjects {
  readonly files: readonly SentFile[];
  /** How many files every tool excludes. */
  readonly excluded: number;
  readonly skipped: readonly Skipped[];
  readonly warnings: readonly Warning[];
}

export interface FilesOptions extends ProjectOptions, WalkChoices {}

/** The files that a tool in use would send, or may. */
export const files = (options: FilesOptions = {}): Promise<FilesResult> =>
  inEachProject(options, { run: filesInProject, details: () => ({}) });

async function filesInProject(options: FilesOptions): Promise<FilesResult> {
  const session = openSession(resolveOptions(options));
  const listed = listFiles(session);
  const sent = listed.files.flatMap((file) => {
    const { verdict, tools } = session.judge.verdict(file);
    const withVerdict = (wanted: string): string[] =>
      Object.keys(tools).filter((id) => tools[id]?.verdict === wanted);
    return verdict === "excluded"
      ? []
      : {
          path: file.path,
          verdict,
          sentBy: withVerdict("exposed"),
          conditionalFor: withVerdict("conditional"),
        };
  });
  return publish(session, {
    files: sent,
    excluded: listed.files.length - sent.length,
    skipped: listed.skipped,
    warnings: [...session.unchecked, ...session.judge.warnings],
  });
}
