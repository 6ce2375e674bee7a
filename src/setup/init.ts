/** Sets a project up: the config, the hook and, if asked, a workflow. A second run changes nothing. */

import { CONFIG_FILES } from "../config/config.js";
import type { Project } from "../project/project.js";
import { writeInProject } from "../project/write.js";
import { type ProjectOptions, resolveOptions } from "../session/request.js";
import { openSession, publish, type ResultHeader, type Session } from "../session/session.js";
import { installGitHooks } from "./git-hooks.js";
import { isInstalled } from "./hook-script.js";
import { huskyFolder, installHusky } from "./husky.js";
import { installLefthook, lefthookConfig } from "./lefthook.js";
import type { Step } from "./step.js";
import { checkActionName, writeWorkflow } from "./workflow.js";

export interface InitOptions extends Pick<ProjectOptions, "cwd" | "tools"> {
  /** Also write a GitHub workflow. */
  readonly github?: boolean;
  /** What the workflow `uses:`, as OWNER/REPO@REF. */
  readonly action?: string;
}

export interface InitResult extends ResultHeader, Step {}

function writeConfig({ project, config, choice }: Session): Step {
  if (config.file !== undefined) return { files: [{ path: config.file, action: "kept" }], notes: [] };
  const text = `# The AI tools that this team uses. \`ctxguard tools\` lists the ids.
tools: [${choice.tools.map(({ id }) => id).join(", ")}]

# Paths that every tool should exclude; \`ctxguard fix\` writes the rules.
# protect: [".env*", "secrets/"]
`;
  writeInProject(project, CONFIG_FILES[0], text);
  const notes =
    choice.source === "default"
      ? [
          `No AI tool's files were found, so ${CONFIG_FILES[0]} names the default three. Edit it to match your team.`,
        ]
      : [];
  return { files: [{ path: CONFIG_FILES[0], action: "created" }], notes };
}

function installHooks(project: Project): Step {
  const { repository } = project;
  if (repository === undefined)
    return { files: [], notes: ["This is not a git repository, so no hook was installed."] };
  const husky = huskyFolder(project, repository);
  const lefthook = lefthookConfig(project);
  let step: Step;
  if (husky && (husky.isActive || lefthook === undefined)) step = installHusky(project, husky);
  else
    step =
      lefthook === undefined
        ? installGitHooks(project, repository)
        : installLefthook(project, repository, lefthook);
  const advice = isInstalled(project.root)
    ? []
    : [
        "ctxguard is in neither this project's node_modules nor the PATH. Install it in one of them, so that the hook can always find it.",
      ];
  return { files: step.files, notes: [...step.notes, ...advice] };
}

export async function init(options: InitOptions = {}): Promise<InitResult> {
  checkActionName(options.action);
  const session = openSession(resolveOptions({ cwd: options.cwd, tools: options.tools }));
  const wantsWorkflow = options.github || options.action !== undefined;
  const steps = [
    installHooks(session.project),
    writeConfig(session),
    ...(wantsWorkflow ? [writeWorkflow(session.project, options.action)] : []),
  ];
  return publish(session, {
    files: steps.flatMap(({ files }) => files),
    notes: steps.flatMap(({ notes }) => notes),
  });
}
