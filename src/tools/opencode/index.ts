import { RIPGREP_FILES, SEARCH_IGNORE } from "../kit/ripgrep.js";
import type { Tool } from "../tool.js";
import { familyChannels, familyRuleFile, type Member } from "./family.js";

const NAMES = ["opencode.json", "opencode.jsonc"];
const MEMBER: Member = {
  userFolder: "opencode",
  homes: [".opencode"],
  configs: [...NAMES, ...NAMES.map((name) => `.opencode/${name}`)],
};

/** It takes two rules to keep a file from opencode: one for its read tool, and an ignore file for its search. */
export const opencode: Tool = {
  id: "opencode",
  name: "opencode",
  markers: [...NAMES, ".opencode/"],
  ruleFiles: [...NAMES, ".opencode/", ...RIPGREP_FILES],
  unreadFiles: { ".opencodeignore": "opencode has no ignore file of its own" },
  evidence: "wire",
  checkedAgainst: "opencode 1.18.33",
  caveat:
    "A search whose include glob names an ignored file finds it, --file attaches any file, and shell commands check no rule.",
  remedy:
    'Let no later entry allow it: neither a "*" after "read" in permission, nor an agent\'s own permission or tools.',
  hooks: { files: [".opencode/plugins/ctxguard.js"], events: [] },
  load: (context) => familyChannels(context, MEMBER),
  fixIn: (context) => familyRuleFile(context, MEMBER.configs),
  fixSearchIn: SEARCH_IGNORE,
};
