import { OLD_NPM_IGNORE } from "../patterns/gitignore.js";
import { anyOf } from "./kit/gates.js";
import { ignoreFile, lineFile } from "./kit/ignore-file.js";
import { gitignoreTree } from "./kit/ignore-tree.js";
import { loaded, loadedUnasked, skillsIn } from "./kit/unasked.js";
import type { Tool } from "./tool.js";

const OWN = ".rooignore";
const FORMAT = { dialect: OLD_NPM_IGNORE };

const UNASKED = [
  loaded(
    "AGENT.md AGENTS.md AGENTS.local.md .roomodes .{roo,cline}rules* **/.roo/rules*/** .roo/commands/**",
  ),
  skillsIn(".{roo,agents}/skills*"),
];

/** Roo Code reads one root file, and lets .gitignore limit the index only. */
export const roo: Tool = {
  id: "roo",
  name: "Roo Code",
  markers: [OWN, ".roomodes", ".roo/", ".roorules", ".roorules-*"],
  ruleFiles: [OWN],
  unreadFiles: { [`*/${OWN}`]: "Roo Code reads only the .rooignore at the root" },
  evidence: "source",
  checkedAgainst: "RooCodeInc/Roo-Code cb83656",
  caveat: "Only a few shell commands are checked against .rooignore.",
  links: "target",
  load(context) {
    const own = ignoreFile(context, OWN, FORMAT);
    return {
      read: own,
      index: anyOf(own, gitignoreTree(context)),
      unasked: loadedUnasked(context, ...UNASKED),
    };
  },
  fixIn: () => lineFile(OWN, FORMAT),
};
