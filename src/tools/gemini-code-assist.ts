import { GIT } from "../patterns/gitignore.js";
import { lineFile, readLines, rulesGate } from "./kit/ignore-file.js";
import type { Tool } from "./tool.js";

const OWN = ".aiexclude";
const FORMAT = { dialect: GIT };

/** Gemini Code Assist reads the root .gitignore, and then .aiexclude, which wins. */
export const geminiCodeAssist: Tool = {
  id: "gemini-code-assist",
  name: "Gemini Code Assist",
  markers: [OWN],
  ruleFiles: [OWN, ".gitignore"],
  unreadFiles: { [`*/${OWN}`]: "only the .aiexclude at the root is known to count" },
  checkedAgainst: "Google's docs of December 2026",
  caveat:
    "Whether agent mode and shell commands honour the rules is not known, and editor settings can turn either file off.",
  load(context) {
    const rules = [
      ...readLines(context, ".gitignore", FORMAT, { isBorrowed: true }),
      ...readLines(context, OWN, FORMAT),
    ];
    return { read: rulesGate(context, GIT, rules) };
  },
  fixIn: () => lineFile(OWN, FORMAT),
};
