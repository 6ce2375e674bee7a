import { sends } from "./kit/gates.js";
import { HOMES } from "./kit/homes.js";
import { loaded, skillsIn } from "./kit/unasked.js";
import type { Tool } from "./tool.js";

/** Cline still ships the code for .clineignore, but no longer runs it. */
export const cline: Tool = {
  id: "cline",
  name: "Cline",
  markers: [".clineignore", ".clinerules", ".cline/"],
  ruleFiles: [],
  unreadFiles: { ".clineignore": "Cline no longer enforces .clineignore" },
  evidence: "wire",
  checkedAgainst: "Cline CLI 3.0.76; the source of extension 4.1.13",
  caveat: "Its optional plugin blocks reads of git-ignored files, but not search or shell commands.",
  remedy: "Move the secret out of the project; Cline's optional gitignore plugin blocks direct reads only.",
  hooks: {
    files: [".cline/plugins/ctxguard.js"],
    forUser: [HOMES.cline, "plugins/ctxguard.js"],
    events: [],
    unseen: [
      loaded("**/AGENTS.md .clinerules .clinerules/** .cline/{rules,workflows,agents}/**"),
      skillsIn(".{cline,claude,agents}/skills"),
    ],
  },
  load: () => ({ read: sends("Cline enforces no ignore file") }),
};
