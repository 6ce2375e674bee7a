/** Gives a path its verdict for each tool in use. */

import { nameOf } from "../project/paths.js";
import type { Project } from "../project/project.js";
import type { ProjectFile } from "../project/walk.js";
import { newAmong } from "../support/collections.js";
import { type RuleList, ToolContext, type ToolSettings } from "../tools/kit/context.js";
import { stops } from "../tools/kit/gates.js";
import type { RuleFile } from "../tools/kit/rule-file.js";
import { unsharedTest } from "../tools/kit/unshared.js";
import type { Channels, Tool } from "../tools/tool.js";
import { isWorse, type ToolVerdict, type Verdict, type Warning, worstOf } from "../tools/verdict.js";
import { GuardCover } from "./guarded.js";
import { NearMissFinder } from "./near-miss.js";
import { UnreadFiles } from "./unread-files.js";

export interface FileVerdict {
  /** The worst over the tools. */
  readonly verdict: Verdict;
  readonly tools: Readonly<Record<string, ToolVerdict>>;
}

export const MACHINE_ONLY = "the rule holds only on this machine";
const UNCOVERED: ToolVerdict = { verdict: "exposed", reason: "no rule covers it" };

/**
 * Whether a new rule has helped. Of two conditional verdicts, a rule that the team gets beats one that only this
 * machine has, and a tool's own habit.
 */
export function isBetter(trial: ToolVerdict, current: ToolVerdict): boolean {
  if (trial.verdict !== current.verdict) return isWorse(current.verdict, trial.verdict);
  const isShared = ({ reason, source }: ToolVerdict): boolean =>
    source !== undefined && reason !== MACHINE_ONLY;
  return trial.verdict === "conditional" && isShared(trial) && !isShared(current);
}

/** The worse of read and index. `explains` pays for a look at the index where that cannot change the verdict. */
function throughChannels({ read, index }: Channels, path: string, explains: boolean): ToolVerdict {
  if (read === undefined || index === undefined) return (read ?? index)?.(path) ?? UNCOVERED;
  const byRead = read(path);
  if (stops(byRead)) {
    const byIndex = index(path) ?? {
      verdict: "exposed",
      reason: "its read tool is stopped, but its search is not",
    };
    return isWorse(byIndex.verdict, byRead.verdict) ? byIndex : byRead;
  }
  const indexRule = byRead === undefined && explains ? index(path) : undefined;
  if (!stops(indexRule) || indexRule.source === undefined) return byRead ?? UNCOVERED;
  return {
    verdict: "exposed",
    reason: `no rule covers it; ${indexRule.source.file} keeps it out of the search index only`,
  };
}

/** A `.gitignore` that ignores itself is left alone: what it covers is in no clone either. */
function contextFor(tool: Tool, project: Project, settings: ToolSettings, seesMachine: boolean): ToolContext {
  const isUnshared = (file: string): boolean =>
    project.repository !== undefined && nameOf(file) !== ".gitignore" && unsharedTest(project)(file);
  return new ToolContext(tool.name, project, settings, seesMachine, isUnshared);
}

/** One tool, loaded for one project. */
export class ToolJudge {
  readonly context: ToolContext;
  private readonly channels: Channels;
  readonly unread: UnreadFiles;
  readonly nearMisses: NearMissFinder;
  readonly guard: GuardCover | undefined;
  private elsewhere: Channels | undefined;

  constructor(
    readonly tool: Tool,
    project: Project,
    settings: ToolSettings,
  ) {
    this.context = contextFor(tool, project, settings, true);
    this.channels = tool.load(this.context);
    this.guard = tool.hooks && new GuardCover(tool.hooks, this.context);
    this.unread = new UnreadFiles(tool, this.context);
    this.nearMisses = new NearMissFinder(this.context, () => this.ruleFile());
  }

  get lists(): readonly RuleList[] {
    return this.context.lists;
  }

  /** Where `fix` would add a rule. */
  ruleFile(): RuleFile | undefined {
    const { project, settings } = this.context;
    return this.tool.fixIn?.(new ToolContext(this.tool.name, project, settings, true));
  }

  /** A judge for each file that `fix` adds to. Where there are two, each answers for the channel that its file closes. */
  byRuleFile(): ToolJudge[] {
    const { tool, context } = this;
    const { fixSearchIn } = tool;
    if (fixSearchIn === undefined) return [this];
    const reading: Tool = { ...tool, load: (each) => ({ ...tool.load(each), index: undefined }) };
    const searching: Tool = {
      ...tool,
      load: (each) => ({ ...tool.load(each), read: undefined }),
      fixIn: () => fixSearchIn,
    };
    return [reading, searching].map((part) => new ToolJudge(part, context.project, context.settings));
  }

  verdict(file: ProjectFile, explains = false): ToolVerdict {
    const unasked = this.channels.unasked?.(file.path);
    if (unasked !== undefined) return unasked;
    const byRules = this.byRules(file, explains);
    return (byRules.verdict === "exposed" ? this.guard?.verdict(file) : undefined) ?? byRules;
  }

  /** Whether the file is exposed, and installing the guard would change that. */
  needsGuard(file: ProjectFile): boolean {
    const { verdict, unasked } = this.verdict(file);
    return verdict === "exposed" && !unasked && this.guard?.wouldCover(file) === true;
  }

  private byRules({ path, link }: ProjectFile, explains: boolean): ToolVerdict {
    const policy = this.tool.links ?? "name";
    if (link === undefined) return this.atPath(path, explains);
    if (policy === "unlisted" || (policy === "files-only" && link.throughFolder)) {
      return { verdict: "excluded", reason: "it does not follow this link" };
    }
    const byName = this.atPath(path, explains);
    if (policy === "unconfirmed" && byName.verdict === "excluded") {
      return { ...byName, verdict: "conditional", reason: "its exclusions are not promised for links" };
    }
    if (policy !== "target" && policy !== "either") return byName;
    const byTarget = link.target === undefined ? UNCOVERED : this.atPath(link.target, explains);
    return policy === "target" || isWorse(byName.verdict, byTarget.verdict) ? byTarget : byName;
  }

  /** Whether the tool builds a search index or a pack. */
  get hasIndex(): boolean {
    return this.channels.index !== undefined;
  }

  /** Whether a rule stops the tool from reading the file, and not only from indexing or packing it. */
  stopsReading(path: string): boolean {
    return stops(this.channels.read?.(path));
  }

  /** The verdict, with the rules that were meant to cover the file and do not. */
  explain(file: ProjectFile): ToolVerdict {
    const verdict = this.verdict(file, true);
    this.unread.lookAbove(file.path);
    const nearMisses = verdict.verdict === "excluded" ? [] : this.nearMisses.of(file.path);
    return nearMisses.length === 0 ? verdict : { ...verdict, nearMisses };
  }

  /** Protection that a teammate's fresh clone would lack is only conditional. */
  private atPath(path: string, explains: boolean): ToolVerdict {
    const here = throughChannels(this.channels, path, explains);
    const { dependsOnMachine, project, settings } = this.context;
    if (here.verdict === "exposed" || !dependsOnMachine) return here;
    this.elsewhere ??= this.tool.load(contextFor(this.tool, project, settings, false));
    const shared = throughChannels(this.elsewhere, path, false);
    if (!isWorse(shared.verdict, here.verdict)) return shared.verdict === here.verdict ? shared : here;
    return { verdict: "conditional", reason: MACHINE_ONLY, source: here.source };
  }
}

export class Judge {
  readonly tools: readonly ToolJudge[];

  constructor(project: Project, tools: readonly Tool[], settings: ToolSettings) {
    this.tools = tools.map((tool) => new ToolJudge(tool, project, settings));
  }

  verdict(file: ProjectFile): FileVerdict {
    return this.combine((tool) => tool.verdict(file));
  }

  explain(file: ProjectFile): FileVerdict {
    return this.combine((tool) => tool.explain(file));
  }

  /** What was wrong in the rule files read so far. */
  get warnings(): Warning[] {
    const all = this.tools.flatMap(({ context }) => context.warnings);
    return newAmong(all, (warning) => JSON.stringify(warning));
  }

  private combine(ask: (tool: ToolJudge) => ToolVerdict): FileVerdict {
    const tools = Object.fromEntries(this.tools.map((judge) => [judge.tool.id, ask(judge)]));
    return { verdict: worstOf(Object.values(tools)), tools };
  }
}
