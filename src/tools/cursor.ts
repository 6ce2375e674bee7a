import { GIT } from "../patterns/gitignore.js";
import { JSONC } from "../text/json.js";
import { anyOf } from "./kit/gates.js";
import { HOMES } from "./kit/homes.js";
import { ignoreFile, lineFile } from "./kit/ignore-file.js";
import { gitignoreTree } from "./kit/ignore-tree.js";
import { loaded, loadedUnasked, skillsIn } from "./kit/unasked.js";
import type { Tool } from "./tool.js";

/** Whether Cursor folds case is not known, so git's stricter reading is used. */
const FORMAT = { dialect: GIT };

/** Its docs do not say that .cursorignore covers these. */
const UNASKED = [
  loaded(
    "**/AGENTS.md CLAUDE.md .cursorrules **/.cursor/rules/** .cursor/commands/** .{cursor,claude,codex}/agents/**",
  ),
  skillsIn(".{cursor,agents,claude,codex}/skills"),
];

/** Cursor reads one root file. Its default list and .gitignore are promised for the index only. */
export const cursor: Tool = {
  id: "cursor",
  name: "Cursor",
  markers: [".cursorignore", ".cursorindexingignore", ".cursorrules", ".cursor/"],
  ruleFiles: [".cursorignore", ".cursorindexingignore"],
  unreadFiles: {
    "*/.cursorignore": "only the .cursorignore at the root is known to count",
    ".cursorban": "Cursor never shipped .cursorban",
  },
  evidence: "docs",
  checkedAgainst: "Cursor's docs of December 2026",
  caveat:
    "The agent's shell commands and MCP tools can still read ignored files, versions of 2024 only skipped indexing, and a nested .cursorignore may undo the root's where hierarchical ignore is on.",
  hooks: {
    files: [".cursor/hooks.json"],
    forUser: [HOMES.cursor, "hooks.json"],
    events: [
      "beforeSubmitPrompt",
      "beforeReadFile",
      "beforeTabFileRead",
      "beforeShellExecution",
      "preToolUse",
      "postToolUse",
    ],
    format: JSONC,
    onlyBlocks: true,
  },
  load(context) {
    const own = ignoreFile(context, ".cursorignore", FORMAT);
    const indexOnly = ignoreFile(context, ".cursorindexingignore", FORMAT);
    return {
      read: own,
      index: anyOf(own, indexOnly, gitignoreTree(context)),
      unasked: loadedUnasked(context, ...UNASKED),
    };
  },
  fixIn: () => lineFile(".cursorignore", FORMAT),
};
