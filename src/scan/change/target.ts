/** Makes a change the target of a scan. */

import { BASELINE_FILE } from "../../config/baseline.js";
import { CONFIG_FILES, filesOf } from "../../config/config.js";
import { loadConfig } from "../../config/load.js";
import { type Change, readChange } from "../../project/change.js";
import type { ChangedPath } from "../../project/diff.js";
import { isWithin } from "../../project/paths.js";
import { createDetector } from "../../secrets/search/create-detector.js";
import type { Request } from "../../session/request.js";
import { openSession } from "../../session/session.js";
import { CtxguardError, GitError } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import { TOOLS } from "../../tools/index.js";
import { isNamedBy, mayBeMarker } from "../../verdicts/markers.js";
import type { Target } from "../target.js";
import { filesToJudge } from "./changed-files.js";
import { toolsBefore } from "./earlier.js";
import { originsOf } from "./origins.js";
import { checkPolicyIsTheBases } from "./trusted-policy.js";

const RULE_FILES: readonly string[] = [
  ...new Set([...CONFIG_FILES, ...TOOLS.flatMap(({ ruleFiles }) => ruleFiles)]),
];
/** So few changed files are likely small too, and are read along with the rules. */
const FEW_FILES = 50;

function blobsSoonWanted({ paths, after }: Change): string[] {
  const changed = paths.length <= FEW_FILES ? paths.map(({ path }) => path) : [];
  const files = [...RULE_FILES.map((file) => file.replace("**/", "")), BASELINE_FILE, ...changed];
  return files.flatMap((path) => after.snapshot.blobOf(path) ?? []);
}

const touchesTools = ({ path, status }: ChangedPath): boolean =>
  RULE_FILES.some((entry) => isNamedBy(entry, path)) || (status !== "modified" && mayBeMarker(path));

async function loadChange({ tree }: Request, since: string | undefined): Promise<Change> {
  const { repository } = tree;
  if (repository === undefined) {
    const flag = since === undefined ? "--staged" : "--since";
    throw new GitError(`${flag} needs a git repository, and ${tree.root} is not in one`);
  }
  if (repository.isBare && since === undefined)
    throw new GitError("nothing can be staged in a bare repository");
  const pending = readChange(tree, repository, since);
  const prefetched = repository.prefetchBlobs(pending.then(blobsSoonWanted), LIMITS.settingsBytes);
  // The prefilter is built while git works.
  createDetector();
  const [change] = await Promise.all([pending, prefetched]);
  return change;
}

function checkNamedPaths(named: readonly string[], { after, paths }: Change): void {
  const missing = named.find(
    (path) => !after.withUntracked.kindOf(path) && !paths.some((each) => isWithin(path, each.path)),
  );
  if (missing !== undefined) throw new CtxguardError(`${missing}: no such file or folder`);
}

/** Without `since`, the change is what is staged. */
export async function changeTarget(
  request: Request,
  since: string | undefined,
  trustsBase: boolean,
): Promise<Target> {
  const change = await loadChange(request, since);
  checkNamedPaths(request.paths, change);
  const { project, withUntracked: ownFiles } = change.after;
  const trusted = trustsBase ? change.before.withUntracked : ownFiles;
  const config = loadConfig(trusted, request.configFile, !trustsBase);
  if (trustsBase) checkPolicyIsTheBases(config, change);
  const own = [request.configFile, ...filesOf(config)];
  const earlier = change.paths.some((each) => touchesTools(each) || own.includes(each.path))
    ? toolsBefore(change, request)
    : undefined;
  const session = openSession(request, project, { ownFiles, config, earlier });
  return {
    session,
    ownFiles: trusted,
    change,
    originsOf: (scanned) => originsOf(change, scanned),
    ...filesToJudge(session, change, request),
  };
}
