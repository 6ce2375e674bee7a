/** What the hook managers share: a script that is committed, and a hook of theirs that starts it. */
import { join } from "node:path";
import { type Project, readSettingsFile } from "../project/project.js";
import type { Repository } from "../project/repository.js";
import { readDiskFileIfPresent } from "../project/working-tree.js";
import { writablePath, writeInProject } from "../project/write.js";
import { LIMITS } from "../support/limits.js";
import { withHookScript } from "./hook-script.js";
import type { SetupFile } from "./step.js";

/** Latin-1 carries any bytes through unchanged. */
export function addToHookFile(project: Project, path: string, script?: string): SetupFile {
  const existing = readSettingsFile(project, writablePath(project, path))?.toString("latin1");
  const text = withHookScript(existing ?? "#!/bin/sh\n", script);
  if (text === existing) return { path, action: "kept" };
  writeInProject(project, path, Buffer.from(text, "latin1"), existing === undefined ? 0o755 : undefined);
  return { path, action: existing === undefined ? "created" : "updated" };
}

/** Whether git's hook is one that holds the manager's mark. */
export const isRunBy = (repository: Repository, hook: string, mark: string): boolean =>
  readDiskFileIfPresent(join(repository.hooksFolder(), hook), LIMITS.baselineBytes)?.includes(mark) ?? false;
