import type { Command } from "commander";
import { listRules, listTools } from "../index.js";
import { rulesText, toolsText } from "../report/catalog.js";
import { examples, type OutputFlags, withConfig, withOutput, withRuleSources } from "./options.js";
import { finishAs } from "./output.js";

export function toolsCommand(program: Command): void {
  const command = program
    .command("tools")
    .description("list the AI tools that ctxguard knows, with their caveats");
  withOutput(withRuleSources(command))
    .addHelpText("after", examples([["tools", "see each tool's id, and the ways round its rules"]]))
    .action(async (flags: OutputFlags & { tools?: string[] }) =>
      finishAs({ version: 1, tools: await listTools(flags) }, flags, ({ tools }, style) =>
        toolsText(tools, style),
      ),
    );
}

export function rulesCommand(program: Command): void {
  withOutput(withConfig(program.command("rules").description("list the detection rules")))
    .addHelpText("after", examples([["rules | grep -i stripe", "find a rule's id"]]))
    .action(async (flags: OutputFlags & { config?: string }) =>
      finishAs({ version: 1, rules: await listRules(flags) }, flags, ({ rules }, style) =>
        rulesText(rules, style),
      ),
    );
}
