/** Sets a project up: the config, the hooks and, if asked, a workflow. A second run changes nothing. */

import { join } from "node:path";
import { protectionsOf } from "../policy/protect.js";
import { HOOKS_FILE, isRunBy, PRE_COMMIT_CONFIG, PRE_COMMIT_MARK } from "../project/hooks.js";
import type { Project } from "../project/project.js";
import type { Repository } from "../project/repository.js";
import { inTurn } from "../project/turn.js";
import { writeAtomically } from "../project/write.js";
import type { ScanOptions } from "../scan/options.js";
import type { Summary } from "../scan/result.js";
import { scan } from "../scan/scan.js";
import { importWarnings } from "../scan/set-up-warnings.js";
import { resolveOptions } from "../session/request.js";
import { openSession, publish, type ResultHeader } from "../session/session.js";
import { CtxguardError } from "../support/errors.js";
import { remediesFor } from "../verdicts/fixable.js";
import { writeConfig } from "./first-config.js";
import { installGitHooks } from "./git-hooks.js";
import { installGuard, prepareGuard } from "./guard/install.js";
import { HOOKS } from "./hook-script.js";
import { huskyFolder, installHusky } from "./husky.js";
import { isInstalledToStay, noteInstallation, packageFolders } from "./installation.js";
import { installLefthook, lefthookConfig } from "./lefthook.js";
import { installPreCommit } from "./pre-commit.js";
import type { Step } from "./step.js";
import { checkActionName, writeWorkflow } from "./workflow.js";

export interface InitOptions extends Pick<ScanOptions, "cwd" | "tools" | "onProgress"> {
  /** Also write a GitHub workflow. */
  readonly github?: boolean;
  /** Also install the guard for the agents in use. */
  readonly guard?: boolean;
  /** What the workflow `uses:`, as OWNER/REPO@REF. */
  readonly action?: string;
}

export interface InitResult extends ResultHeader, Step {
  /** What a scan shows now; absent, with a note, if it failed. */
  readonly today?: Summary;
  /** Whether `fix` has rules to write for `protect:`. */
  readonly needsRules?: boolean;
}

/** Of several managers, the one that git runs now wins. */
function joinManager(project: Project, repository: Repository): Step {
  const husky = huskyFolder(project, repository);
  const lefthook = lefthookConfig(project);
  const hasPreCommit = project.kindOf(PRE_COMMIT_CONFIG) !== undefined;
  if (husky?.isActive) return installHusky(project, husky);
  if (hasPreCommit && isRunBy(repository, "pre-commit", PRE_COMMIT_MARK))
    return installPreCommit(project, repository);
  if (lefthook !== undefined) return installLefthook(project, repository, lefthook);
  if (husky) return installHusky(project, husky);
  return hasPreCommit ? installPreCommit(project, repository) : installGitHooks(project, repository);
}

const NOT_INSTALLED =
  "ctxguard is installed neither in this project nor on the PATH. Install it in one of them, so that the hook can always find it.";

function installHooks(project: Project, folders: readonly string[]): Step {
  const { repository } = project;
  if (repository === undefined)
    return { files: [], notes: ["This is not a git repository, so no hook was installed."] };
  const step = joinManager(project, repository);
  noteInstallation(repository, folders);
  writeAtomically(join(repository.gitFolder(), HOOKS_FILE), `${HOOKS.join("\n")}\n`);
  return isInstalledToStay(project, folders) ? step : { ...step, notes: [...step.notes, NOT_INSTALLED] };
}

/** The set-up stands even if the scan fails. */
async function lookAround({
  cwd,
  onProgress,
}: InitOptions): Promise<Pick<InitResult, "today" | "needsRules" | "notes">> {
  try {
    const { summary } = await scan({ cwd, onProgress });
    const { config, judge } = openSession(resolveOptions({ cwd }));
    const samples = protectionsOf(config.protect, []).flatMap((each) => each.samples.slice(0, 1));
    const named = samples.filter(({ path }) => config.protect.some(({ pattern }) => pattern === path));
    return { today: summary, needsRules: remediesFor(judge, named).fixable.size > 0, notes: [] };
  } catch (error) {
    if (!(error instanceof CtxguardError)) throw error;
    return { notes: [`A first scan failed: ${error.message}`] };
  }
}

export async function init(options: InitOptions = {}): Promise<InitResult> {
  checkActionName(options.action);
  const session = openSession(resolveOptions({ cwd: options.cwd, tools: options.tools }));
  const folders = packageFolders(session);
  const wantsWorkflow = options.github || options.action !== undefined;
  const steps = inTurn(session.project, () => {
    // The guard goes first, since it may refuse, and then nothing has been written.
    const guard = options.guard ? [installGuard(session, folders)] : [];
    return [
      installHooks(session.project, folders),
      writeConfig(session),
      ...(wantsWorkflow ? [writeWorkflow(session.project, folders, options.action)] : []),
      ...guard,
    ];
  });
  if (options.guard) prepareGuard(session);
  const outlook = await lookAround(options);
  return publish(session, {
    files: steps.flatMap(({ files }) => files),
    activation: steps[0]?.activation,
    ...outlook,
    notes: [
      ...[...steps, outlook].flatMap(({ notes }) => notes),
      ...importWarnings(session).map(({ file, message }) => `${file}: ${message}.`),
    ],
  });
}
