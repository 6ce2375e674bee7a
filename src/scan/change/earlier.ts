/** The config and the rules as they were before a change. */

import { type Config, NO_CONFIG, skipTest } from "../../config/config.js";
import { loadExclusions } from "../../config/exclusions.js";
import { loadConfig } from "../../config/load.js";
import type { Change } from "../../project/change.js";
import { applyRequest, type Request } from "../../session/request.js";
import { unlessBroken } from "../../support/errors.js";
import type { Tool } from "../../tools/tool.js";
import type { ToolEvidence } from "../../verdicts/detect.js";
import { Judge } from "../../verdicts/judge.js";
import { Markers } from "../../verdicts/markers.js";

/** A change may be the very one that mends a broken file of ours. */
export const configBefore = ({ before }: Change, request: Request): Config =>
  applyRequest(
    unlessBroken(() => loadConfig(before.withUntracked, request.configFile, false), NO_CONFIG),
    request,
  );

export function toolsBefore(change: Change, request: Request): ToolEvidence {
  const config = configBefore(change, request);
  const markers = new Markers(change.before.snapshot, { isSkipped: skipTest(config) });
  return { markers, configured: config.tools, hasExclusions: false };
}

export function judgeBefore(change: Change, request: Request, tools: readonly Tool[]): Judge {
  const { before } = change;
  const { orgExclusions, claudeContext } = configBefore(change, request);
  const exclusions = unlessBroken(() => loadExclusions(before.withUntracked, orgExclusions, false), []);
  return new Judge(before.project, tools, { exclusions, claudeContext });
}
