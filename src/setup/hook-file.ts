/** What the hook managers share: a script that is committed. */
import { type Project, readSettingsFile } from "../project/project.js";
import { writablePath, writeInProject } from "../project/write.js";
import { withHookScript } from "./hook-script.js";
import type { SetupFile } from "./step.js";

/** Latin-1 carries any bytes through unchanged. */
export function addToHookFile(project: Project, path: string, script: string): SetupFile {
  const existing = readSettingsFile(project, writablePath(project, path))?.toString("latin1");
  const text = withHookScript(existing ?? "#!/bin/sh\n", script);
  if (text === existing) return { path, action: "kept" };
  writeInProject(project, path, Buffer.from(text, "latin1"), existing === undefined ? 0o755 : undefined);
  return { path, action: existing === undefined ? "created" : "updated" };
}
