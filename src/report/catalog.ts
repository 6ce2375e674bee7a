import type { RuleInfo, ToolInfo } from "../inspect/catalog.js";
import { plain } from "./escape.js";
import { counted, paragraphs, type Style } from "./style.js";
import { labelled } from "./text-parts.js";

const EVIDENCE: Readonly<Record<ToolInfo["evidence"], string>> = {
  wire: "proven on the wire",
  code: "run against its code",
  source: "taken from source",
  docs: "taken from docs",
};

export function toolsText(tools: readonly ToolInfo[], style: Style): string {
  const blocks = tools.map(({ id, name, inUse, ruleFiles, evidence, checkedAgainst, caveat }) => [
    `${style.ink.bold(id)}  ${name}${inUse ? style.ink.green("  (in use)") : ""}`,
    labelled(style, "reads", ruleFiles.join(", ") || "no rule file"),
    labelled(style, "checked", `${EVIDENCE[evidence]}: ${checkedAgainst}`),
    labelled(style, "caveat", caveat),
  ]);
  return paragraphs(...blocks, ["Choose tools with --tools, or with tools: in .ctxguard.yml."]);
}

export function rulesText(rules: readonly RuleInfo[], style: Style): string {
  const width = rules.reduce((widest, { id }) => Math.max(widest, id.length), 0);
  const rows = rules.map(({ id, name, severity, custom, enabled }) =>
    style.wrap(
      `${plain(name)}${custom ? " (custom)" : ""}${enabled ? "" : " (disabled)"}`,
      `${id.padEnd(width)} ${severity.padEnd(8)} `,
    ),
  );
  return paragraphs(rows, [
    `${counted(rules.length, "rule")}. Turn one off with disableRules: in .ctxguard.yml.`,
  ]);
}
