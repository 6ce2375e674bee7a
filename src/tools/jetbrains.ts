import { GIT } from "../patterns/gitignore.js";
import { anyOf, builtIn, onlyIf } from "./kit/gates.js";
import { ignoreFile, lineFile } from "./kit/ignore-file.js";
import { loaded, loadedUnasked, skillsIn } from "./kit/unasked.js";
import type { Tool } from "./tool.js";

const OWN = ".aiignore";
const HONOURED = [".cursorignore", ".codeiumignore", ".aiexclude"];
const FORMAT = { dialect: GIT };

const UNASKED = [
  loaded("AGENTS.md .aiassistant/rules/** .junie/{guidelines,AGENTS}.md .junie/{rules,commands,agents}/**"),
  skillsIn(".{junie,agents}/skills"),
];

/** JetBrains honours four root files, but only with a checkbox ticked. */
export const jetbrains: Tool = {
  id: "jetbrains",
  name: "JetBrains AI",
  markers: [OWN, ".noai", ".aiassistant/", ".junie/"],
  ruleFiles: [OWN, ".noai", ...HONOURED],
  unreadFiles: { [`*/${OWN}`]: "only the .aiignore at the root is known to count" },
  evidence: "docs",
  checkedAgainst: "JetBrains' docs for 2026.2",
  caveat:
    "JetBrains warns that ignored files may still be processed, and Junie only asks before it opens one.",
  remedy: 'Tick "Enable .aiignore" in every IDE.',
  load(context) {
    const own = ignoreFile(context, OWN, FORMAT);
    const others = anyOf(...HONOURED.map((file) => ignoreFile(context, file, FORMAT, { isBorrowed: true })));
    const isTurnedOff = context.project.kindOf(".noai") !== undefined;
    return {
      unasked: loadedUnasked(context, ...UNASKED),
      read: anyOf(
        // Which file wins is not known, so a negation in .aiignore is taken to.
        onlyIf('it holds only where "Enable .aiignore" is ticked', (path) => own(path) ?? others(path)),
        onlyIf(
          ".noai turns off AI Assistant, but not Junie or other agents",
          builtIn("", () => isTurnedOff),
        ),
      ),
    };
  },
  fixIn: () => lineFile(OWN, FORMAT),
};
