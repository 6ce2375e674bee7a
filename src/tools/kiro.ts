import { GIT } from "../patterns/gitignore.js";
import { onlyIf } from "./kit/gates.js";
import { lineFile, readUserLines } from "./kit/ignore-file.js";
import { ignoreTree } from "./kit/ignore-tree.js";
import { importsLike } from "./kit/imports.js";
import { loaded, loadedUnasked, skillsIn } from "./kit/unasked.js";
import type { Tool } from "./tool.js";

const OWN = ".kiroignore";
const FORMAT = { dialect: GIT };

const UNASKED = [
  loaded(".kiro/{steering,specs}/**", importsLike(/#\[\[file:([^\]\n]{1,1024})\]\]/g)),
  loaded("**/AGENTS.md .kiro/{agents,prompts}/**"),
  skillsIn(".kiro/skills"),
];

/** Kiro reads nested ignore files, but its IDE only once a setting lists their name. */
export const kiro: Tool = {
  id: "kiro",
  name: "Kiro",
  markers: [OWN, ".kiro/"],
  ruleFiles: [`**/${OWN}`, ".kiro/steering/", ".kiro/specs/"],
  evidence: "docs",
  checkedAgainst: "Kiro's docs of December 2026, partly through quotes of them",
  caveat:
    "Its CLI applies .kiroignore to search results only, and Kiro Web not at all. Whether shell commands obey it is not known.",
  remedy: `List ${OWN} under kiroAgent.agentIgnoreFiles in every IDE; for the CLI, deny the path in permissions.yaml.`,
  load(context) {
    const before = readUserLines(context, "~/.kiro/settings/kiroignore", FORMAT);
    return {
      read: onlyIf(
        `it holds only in the IDE, where kiroAgent.agentIgnoreFiles lists ${OWN}`,
        ignoreTree(context, { ...FORMAT, names: [OWN], before }),
      ),
      unasked: loadedUnasked(context, ...UNASKED),
    };
  },
  fixIn: () => lineFile(OWN, FORMAT),
};
