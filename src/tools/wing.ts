import { sends } from "./kit/gates.js";
import type { Tool } from "./tool.js";

/** Wing has no ignore file. */
export const wing: Tool = {
  id: "wing",
  name: "Wing",
  markers: ["*.wpr", "*.wpu"],
  ruleFiles: [],
  evidence: "docs",
  checkedAgainst: "Wing's manual of December 2026",
  caveat: "A project file shows that Wing is used, not that its AI features are on.",
  remedy: "Move the secret out of the project, or do not use Wing's AI features with the file open.",
  load: () => ({ read: sends("Wing has no ignore file, and always sends the open file") }),
};
