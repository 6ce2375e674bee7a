import { HOMES } from "../kit/homes.js";
import { RIPGREP_FILES, SEARCH_IGNORE } from "../kit/ripgrep.js";
import type { Tool } from "../tool.js";
import { familyChannels, familyRuleFile, type Member } from "./family.js";

const NAMES = ["opencode.json", "opencode.jsonc"];
const MEMBER: Member = {
  userFolder: "opencode",
  homes: [".opencode"],
  configs: [...NAMES, ...NAMES.map((name) => `.opencode/${name}`)],
  hasVersion2: true,
};

/** It takes two rules to keep a file from opencode: one for its read tool, and an ignore file for its search. */
export const opencode: Tool = {
  id: "opencode",
  name: "opencode",
  markers: [...NAMES, ".opencode/"],
  ruleFiles: [...NAMES, ".opencode/", ...RIPGREP_FILES],
  unreadFiles: { ".opencodeignore": "opencode has no ignore file of its own" },
  evidence: "wire",
  checkedAgainst: "opencode 1.19.5 and 2.2.5",
  caveat:
    "A search whose include glob names an ignored file finds it, --file attaches any file, and shell commands check no rule. Started in a subfolder, opencode 2 matches its rules from there.",
  remedy:
    'Let no later entry allow it: neither a "*" after "read" in permission, nor an agent\'s own permission or tools.',
  hooks: {
    files: [".opencode/plugins/ctxguard.js"],
    forUser: [HOMES.opencode, "plugins/ctxguard.js"],
    events: [],
    whyNotLoaded: (plugin) =>
      plugin.includes("export default")
        ? undefined
        : "opencode 2 skips a plugin of this older form; `ctxguard guard install` renews it",
  },
  load: (context) => familyChannels(context, MEMBER),
  fixIn: (context) => familyRuleFile(context, MEMBER),
  fixSearchIn: SEARCH_IGNORE,
};
