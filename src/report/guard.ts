import type { GuardChange } from "../setup/guard/install.js";
import type { GuardOptions } from "../setup/guard/sites.js";
import type { AgentStatus, GuardStatus } from "../setup/guard/status.js";
import { stepRows } from "./init.js";
import { checkedFor, toolName, toolNames } from "./phrases.js";
import { paragraphs, type Style } from "./style.js";
import { labelled } from "./text-parts.js";

const isUnchanged = ({ files }: GuardChange): boolean => files.every(({ action }) => action === "kept");

export const installText =
  ({ user }: GuardOptions) =>
  (result: GuardChange, style: Style): string => {
    const next = user
      ? "Next: restart the agents. `ctxguard guard status --user` says what is covered."
      : "Next: commit these files and restart the agents. `ctxguard guard status` says what is covered.";
    return paragraphs(...stepRows(result, style), [
      isUnchanged(result) ? "Nothing to change." : style.wrap(next),
    ]);
  };

export const uninstallText = (result: GuardChange, style: Style): string =>
  paragraphs(...stepRows(result, style), isUnchanged(result) ? ["The guard is not installed."] : []);

function agentRows(
  style: Style,
  { tool, file, runs, outdated, problem, evidence, trust, covers, misses }: AgentStatus,
): string[] {
  return [
    `${style.mark(runs ? "excluded" : "exposed")} ${style.ink.bold(toolName(tool))}`,
    labelled(
      style,
      "hook",
      problem ?? `in place in ${file}, and it runs: it passed a harmless event and caught a made-up secret`,
    ),
    ...(runs && outdated
      ? [labelled(style, "to do", "An earlier release wrote it; renew it with `ctxguard guard install`.")]
      : []),
    ...(trust === undefined ? [] : [labelled(style, "to do", trust)]),
    labelled(style, "covers", covers),
    labelled(style, "cannot", misses),
    labelled(style, "checked", evidence === "wire" ? "proven on the wire" : "follows its docs; not run"),
  ];
}

export const statusText =
  ({ user }: GuardOptions) =>
  (result: GuardStatus, style: Style): string => {
    const { agents, unsupported, tools } = result;
    const heading = user
      ? `Checked your own settings for ${toolNames(tools) || "agents, and found none"}`
      : checkedFor(result);
    const install = user
      ? "Run `ctxguard guard install --user` to add the hooks."
      : "Run `ctxguard guard install` to add the hooks. For those in your own settings, add --user.";
    return paragraphs([style.aside(heading)], ...agents.map((agent) => agentRows(style, agent)), [
      ...(unsupported.length === 0 ? [] : [style.wrap(`There is no guard for ${toolNames(unsupported)}.`)]),
      ...(agents.some(({ installed }) => !installed) ? [style.wrap(install)] : []),
      style.wrap("The guard stops accidents, not a model that sets out to smuggle a value."),
    ]);
  };
