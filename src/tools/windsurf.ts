import { GIT } from "../patterns/gitignore.js";
import { anyOf, builtIn, onlyIf } from "./kit/gates.js";
import { HOMES } from "./kit/homes.js";
import { ignoreFile, lineFile, readUserLines, rulesGate } from "./kit/ignore-file.js";
import { gitignoreTree } from "./kit/ignore-tree.js";
import { loaded, loadedUnasked, skillsIn } from "./kit/unasked.js";
import type { Tool } from "./tool.js";

const FORMAT = { dialect: GIT };
const FILES = [".devinignore", ".codeiumignore", ".windsurfignore"];

const UNASKED = [
  loaded("**/AGENTS.md .windsurfrules **/.{windsurf,devin}/{rules,workflows,agents}/**"),
  skillsIn(".{windsurf,devin,agents}/skills"),
];

/** Windsurf, now Devin Desktop, has three root files, of which .windsurfignore is promised for the agent only. */
export const windsurf: Tool = {
  id: "windsurf",
  name: "Windsurf",
  markers: [...FILES, ".windsurfrules", ".windsurf/", ".devin/"],
  ruleFiles: [...FILES, "**/.gitignore"],
  unreadFiles: Object.fromEntries(
    FILES.map((name) => [`*/${name}`, `only the ${name} at the root is known to count`]),
  ),
  evidence: "docs",
  checkedAgainst: "Windsurf's and Devin's docs of October 2026",
  caveat:
    "Whether shell commands honour the ignore files is not known, nor whether Devin Local does, which is reported to be the default agent now.",
  hooks: {
    files: [".devin/hooks.json", ".windsurf/hooks.json"],
    forUser: [HOMES.windsurf, "hooks.json"],
    events: ["pre_user_prompt", "pre_read_code", "pre_run_command", "pre_write_code", "pre_mcp_tool_use"],
    onlyBlocks: true,
  },
  load(context) {
    const full = anyOf(
      ignoreFile(context, ".devinignore", FORMAT),
      ignoreFile(context, ".codeiumignore", FORMAT),
      rulesGate(context, GIT, readUserLines(context, "~/.codeium/.codeiumignore", FORMAT)),
    );
    const agentOnly = ignoreFile(context, ".windsurfignore", FORMAT);
    return {
      unasked: loadedUnasked(context, ...UNASKED),
      read: anyOf(full, agentOnly),
      index: anyOf(
        full,
        builtIn("it does not index hidden paths or node_modules", (path) =>
          /(?:^|\/)(?:\.|node_modules\/)/.test(path),
        ),
        gitignoreTree(context),
        onlyIf(".windsurfignore stops the agent, but is not confirmed for the index", agentOnly),
      ),
    };
  },
  // Every version reads the older name, so a project stays with it unless it has moved on.
  fixIn: ({ project }) =>
    lineFile(project.kindOf(".devinignore") ? ".devinignore" : ".codeiumignore", FORMAT),
};
