/** The config and the rules as they were before a change. */

import { type Config, loadConfig, NO_CONFIG } from "../config/config.js";
import { loadExclusions } from "../config/exclusions.js";
import { CtxguardError, GitError } from "../errors.js";
import type { Change, Side } from "../project/change.js";
import { applyRequest, type Request } from "../session/request.js";
import type { Tool } from "../tools/tool.js";
import type { ToolEvidence } from "../verdicts/detect.js";
import { Judge } from "../verdicts/judge.js";

/** A change may be the very one that mends a broken file of ours. */
function unlessBroken<T>(read: () => T, otherwise: T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof CtxguardError && !(error instanceof GitError)) return otherwise;
    throw error;
  }
}

const configOf = ({ withUntracked }: Side): Config =>
  unlessBroken(() => loadConfig(withUntracked), NO_CONFIG);

export const toolsBefore = ({ before }: Change): ToolEvidence => ({
  project: before.snapshot,
  configured: configOf(before).tools,
  hasExclusions: false,
});

export function judgeBefore({ before }: Change, request: Request, tools: readonly Tool[]): Judge {
  const { orgExclusions, claudeContext } = applyRequest(configOf(before), request);
  const exclusions = unlessBroken(() => loadExclusions(before.withUntracked, orgExclusions, false), []);
  return new Judge(before.project, tools, { exclusions, claudeContext });
}
