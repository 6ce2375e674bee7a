import { GIT } from "../patterns/gitignore.js";
import { relativeTo } from "../project/paths.js";
import { JSONC } from "../text/json.js";
import type { ToolContext } from "./kit/context.js";
import { type Gate, onlyIf, stops } from "./kit/gates.js";
import { lineFile, readLines, rulesGate } from "./kit/ignore-file.js";
import { ignoreTree } from "./kit/ignore-tree.js";
import { JsonSettings } from "./kit/settings-file.js";
import { loaded, loadedUnasked } from "./kit/unasked.js";
import type { Tool } from "./tool.js";

const OWN = ".aiexclude";
const SETTINGS = ".vscode/settings.json";
const FORMAT = { dialect: GIT };

function optionsOf(context: ToolContext): { readonly file: string; readonly usesGitignore: boolean } {
  const bytes = context.read(SETTINGS);
  // The file is the editor's, so its faults are none of our business unless it speaks of this tool.
  const settings = new JsonSettings(
    context,
    SETTINGS,
    bytes?.includes("geminicodeassist.") ? bytes : undefined,
    { ...JSONC, skipsBom: true },
  );
  const named = settings.get("geminicodeassist.contextExclusionFile");
  return {
    file: (typeof named === "string" && relativeTo(context.project.root, named)) || OWN,
    usesGitignore:
      settings.fault === undefined && settings.get("geminicodeassist.contextExclusionGitignore") !== false,
  };
}

/** Gemini Code Assist reads the root .gitignore, and then .aiexclude, which wins. */
export const geminiCodeAssist: Tool = {
  id: "gemini-code-assist",
  name: "Gemini Code Assist",
  markers: [OWN, ".gemini/styleguide.md", ".gemini/config.yaml"],
  ruleFiles: [`**/${OWN}`, ".gitignore", SETTINGS],
  evidence: "docs",
  checkedAgainst: "Google's docs of December 2026",
  caveat:
    "Whether agent mode and shell commands honour the rules is not known, and a user's editor settings can turn either file off.",
  load(context) {
    const { file, usesGitignore } = optionsOf(context);
    const atRoot = [
      ...(usesGitignore ? readLines(context, ".gitignore", FORMAT, { isBorrowed: true }) : []),
      ...readLines(context, file, FORMAT),
    ];
    const byRoot = rulesGate(context, GIT, atRoot);
    const byAll = ignoreTree(context, {
      ...FORMAT,
      names: file === OWN ? [OWN] : [],
      before: atRoot,
      enters: (folder) => folder !== "",
    });
    const byNested = onlyIf("Google's docs only suggest that a nested .aiexclude counts", byAll);
    const read: Gate = (path) => (stops(byAll(path)) && stops(byRoot(path)) ? byRoot(path) : byNested(path));
    return { read, unasked: loadedUnasked(context, loaded("**/GEMINI.md AGENT.md .gemini/styleguide.md")) };
  },
  fixIn: (context) => lineFile(optionsOf(context).file, FORMAT),
};
