/** What the guard does for a verdict. It stops accidents, so it never makes a file more than conditional. */

import { formatOf, HEAD_BYTES } from "../containers/formats.js";
import { contentPath, type ProjectFile } from "../project/walk.js";
import { headOnDisk } from "../project/working-tree.js";
import { ToolContext } from "../tools/kit/context.js";
import { type Gate, lazily } from "../tools/kit/gates.js";
import { type HookSite, hookFile, LAUNCHER, startsGuard } from "../tools/kit/hook-site.js";
import { JsonSettings } from "../tools/kit/settings-file.js";
import { loadedUnasked } from "../tools/kit/unasked.js";
import { ignoredTest } from "../tools/kit/unshared.js";
import type { Tool } from "../tools/tool.js";
import type { ToolVerdict } from "../tools/verdict.js";

/** The files whose change can change a tool's verdicts, written as its `ruleFiles` are. */
export const decidingFiles = ({ ruleFiles, hooks }: Tool): string[] => [
  ...ruleFiles,
  ...(hooks ? [LAUNCHER, ...hooks.files] : []),
];

export class GuardCover {
  private readonly context: ToolContext;
  private readonly unseen: Gate;
  private isInPlace: boolean | undefined;

  /** It has a context of its own, as the tool has already warned of the files that both read. */
  constructor(
    private readonly site: HookSite,
    { toolName, project, settings }: ToolContext,
  ) {
    this.context = new ToolContext(toolName, project, settings, true);
    this.unseen = lazily(() => loadedUnasked(this.context, ...(site.unseen ?? [])));
  }

  get isInstalled(): boolean {
    this.isInPlace ??= whyUnguarded(this.context, this.site) === undefined;
    return this.isInPlace;
  }

  /** A tracked file goes to every clone, and to agents that run no hook of ours. The guard learns values only from text. */
  wouldCover(file: ProjectFile): boolean {
    const { project } = this.context;
    const isSearched = this.site.onlyBlocks && !ignoredTest(project)(file.path);
    return (
      !isSearched &&
      !project.isTracked(contentPath(file)) &&
      this.unseen(contentPath(file)) === undefined &&
      formatOf(headOnDisk(project.root, contentPath(file), HEAD_BYTES)) === undefined
    );
  }

  verdict(file: ProjectFile): ToolVerdict | undefined {
    if (!this.isInstalled || !this.wouldCover(file)) return undefined;
    const act = this.site.onlyBlocks ? "blocks reads of it" : "redacts its secrets";
    return {
      verdict: "conditional",
      reason: `the guard ${act}, where the hook in ${hookFile(this.context.project, this.site)} runs`,
    };
  }
}

/** Nothing if the guard is in place. */
function whyUnguarded(context: ToolContext, site: HookSite): string | undefined {
  const file = hookFile(context.project, site);
  return whyNotGuarding(context, site, file, context.read(file));
}

/** The same for these settings, wherever they are kept. */
export function whyNotGuarding(
  context: ToolContext,
  site: HookSite,
  file: string,
  bytes: Buffer | undefined,
): string | undefined {
  if (!bytes?.includes(LAUNCHER)) return "it is not installed";
  if (context.project.kindOf(LAUNCHER) === undefined) return `${LAUNCHER} is missing`;
  const settings = new JsonSettings(context, file, site.events.length === 0 ? undefined : bytes, site.format);
  if (settings.fault !== undefined) return `${context.toolName} rejects ${file}: ${settings.fault}`;
  const missing = site.events.find((event) => !startsGuard(settings.get("hooks", event)));
  if (missing !== undefined) return `${file} has no ${missing} hook of the guard's`;
  const offSwitch = site.offSwitch?.(context);
  return offSwitch ? `${offSwitch} turns hooks off` : site.whyNotLoaded?.(bytes.toString());
}
