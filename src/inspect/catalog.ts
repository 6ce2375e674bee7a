/** Lists what ctxguard knows. */

import { loadConfig } from "../config/load.js";
import { COPIED_SECRET } from "../secrets/known/copies.js";
import { builtInRules } from "../secrets/rules/built-in.js";
import type { Rule, Severity } from "../secrets/rules/rule.js";
import { type ProjectOptions, resolveOptions } from "../session/request.js";
import { openSession } from "../session/session.js";
import { TOOLS } from "../tools/index.js";
import type { Evidence } from "../tools/tool.js";

export interface ToolInfo {
  readonly id: string;
  readonly name: string;
  readonly inUse: boolean;
  readonly ruleFiles: readonly string[];
  readonly markers: readonly string[];
  readonly evidence: Evidence;
  readonly checkedAgainst: string;
  readonly caveat: string;
}

export interface RuleInfo {
  readonly id: string;
  readonly name: string;
  readonly severity: Severity;
  readonly custom: boolean;
  readonly enabled: boolean;
}

/** Every AI tool that ctxguard models, and whether the project uses it. */
export async function listTools(options: Omit<ProjectOptions, "paths"> = {}): Promise<ToolInfo[]> {
  const used = openSession(resolveOptions(options)).choice.tools;
  return TOOLS.map((tool) => {
    const { id, name, ruleFiles, markers, evidence, checkedAgainst, caveat } = tool;
    return { id, name, inUse: used.includes(tool), ruleFiles, markers, evidence, checkedAgainst, caveat };
  });
}

/** The built-in detection rules and the project's own. */
export async function listRules(options: Pick<ProjectOptions, "cwd" | "config"> = {}): Promise<RuleInfo[]> {
  const { tree, configFile } = resolveOptions(options);
  const { rules, disableRules } = loadConfig(tree, configFile);
  const describe = ({ id, name, severity }: Rule, custom: boolean): RuleInfo => ({
    id,
    name,
    severity,
    custom,
    enabled: !disableRules.includes(id),
  });
  return [
    ...[...builtInRules(), COPIED_SECRET].map((rule) => describe(rule, false)),
    ...rules.map((rule) => describe(rule, true)),
  ];
}
