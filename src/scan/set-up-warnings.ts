/** What a scan of the working tree says of the project's set-up. */
import { notImported } from "../config/other-scanners.js";
import { HOOKS_FILE, silentHooks } from "../project/hooks.js";
import { relativeTo } from "../project/paths.js";
import type { Session } from "../session/session.js";
import type { Warning } from "../tools/verdict.js";

export function hookWarnings({ project }: Session): Warning[] {
  const { repository, root } = project;
  const silent = repository && !repository.isBare ? silentHooks(project, repository) : [];
  if (repository === undefined || silent.length === 0) return [];
  const folder = relativeTo(root, repository.hooksFolder()) ?? repository.hooksFolder();
  const message = `git does not run ctxguard for ${silent.join(", ")}; it takes its hooks from ${folder}. Run \`ctxguard init\` again, or delete this file if you took the hooks out`;
  return [{ code: "hook-not-running", file: `.git/${HOOKS_FILE}`, message }];
}

export const importWarnings = ({ project, config }: Session): Warning[] =>
  notImported(project, config).map((file) => ({
    code: "not-imported",
    file,
    message: "what it says does not count for ctxguard until you run `ctxguard import`",
  }));
