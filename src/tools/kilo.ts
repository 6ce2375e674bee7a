import { fromIgnoreLine, KILO_IGNORE, negationsLast } from "../patterns/wildcard.js";
import type { ToolContext } from "./kit/context.js";
import { HOMES } from "./kit/homes.js";
import { readLines, readUserLines, trim } from "./kit/ignore-file.js";
import { RIPGREP_FILES, SEARCH_IGNORE } from "./kit/ripgrep.js";
import { loaded } from "./kit/unasked.js";
import { familyChannels, familyRuleFile, type Member } from "./opencode/family.js";
import { opencode } from "./opencode/index.js";
import type { Block, Entry } from "./opencode/permissions.js";
import type { Tool } from "./tool.js";

const OWN = ".kilocodeignore";
const FORMAT = { dialect: KILO_IGNORE, clean: trim };
const NAMES = ["kilo.json", "kilo.jsonc", "opencode.json", "opencode.jsonc"];
const FOLDERS = [".kilocode", ".kilo"];
const MEMBER: Member = {
  userFolder: "kilo",
  homes: FOLDERS,
  configs: [...NAMES, ...FOLDERS.flatMap((home) => NAMES.map((name) => `${home}/${name}`))],
};

const RULES = loaded(".kilocoderules* .kilocodemodes .{kilo,kilocode}/{rules*,workflows}/**");

/** Its ignore file becomes read rules, which every config comes after. */
function ignoreBlocks(context: ToolContext): Block[] {
  const rules = negationsLast([
    ...readUserLines(context, `~/.kilocode/${OWN}`, FORMAT),
    ...readLines(context, OWN, FORMAT),
  ]);
  const entries = rules.map(
    (rule): Entry => ({
      ...rule,
      pattern: fromIgnoreLine(rule.pattern.replace(/^!/, "")),
      action: rule.pattern.startsWith("!") ? "allow" : "deny",
      written: rule.pattern,
    }),
  );
  const all: Entry[] = [{ pattern: "*", action: "allow" }, ...entries];
  return rules.length === 0 ? [] : [new Map([["read", new Map(all.map((entry) => [entry.pattern, entry]))]])];
}

/** Kilo is opencode with an ignore file, which stops its read tool and not its search. */
export const kilo: Tool = {
  id: "kilo",
  name: "Kilo Code",
  markers: [OWN, ".kilocode/", ".kilo/", "kilo.json", "kilo.jsonc", ".kilocodemodes", ".kilocoderules"],
  ruleFiles: [OWN, ...NAMES, ".kilo/", ".kilocode/", ...RIPGREP_FILES],
  unreadFiles: { [`*/${OWN}`]: "Kilo reads only the .kilocodeignore at the root" },
  evidence: "wire",
  checkedAgainst: "Kilo CLI 7.7.9; the editor extension's docs of December 2026",
  caveat:
    "A search that names an ignored file finds it, and shell commands check no rule. A start in a subfolder loses .kilocodeignore, but not the rules in kilo.json.",
  links: "either",
  remedy: opencode.remedy,
  hooks: { files: [".kilo/plugins/ctxguard.js"], forUser: [HOMES.kilo, "plugins/ctxguard.js"], events: [] },
  load: (context) => familyChannels(context, MEMBER, ignoreBlocks(context), [RULES]),
  fixIn: (context) =>
    familyRuleFile(context, {
      ...MEMBER,
      configs: MEMBER.configs.filter((file) => !file.includes("opencode")),
    }),
  fixSearchIn: SEARCH_IGNORE,
};
