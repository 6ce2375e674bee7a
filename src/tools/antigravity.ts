import { anyRule, type Dialect } from "../patterns/dialect.js";
import { isWithin } from "../project/paths.js";
import { anyOf, onlyIf } from "./kit/gates.js";
import { rulesGate } from "./kit/ignore-file.js";
import { gitignoreTree } from "./kit/ignore-tree.js";
import { AT_IMPORTS } from "./kit/imports.js";
import { JsonSettings, jsonListFile } from "./kit/settings-file.js";
import { each, type Shape, TEXTS, table } from "./kit/shapes.js";
import { warnOfStrayLists } from "./kit/stray-lists.js";
import { loaded, loadedUnasked, skillsIn } from "./kit/unasked.js";
import type { Tool } from "./tool.js";

const SETTINGS = ".antigravity/settings.json";
const DENY = ["permissions", "deny"];

const unwrap = (rule: string): string | undefined => /^read_file\((.+)\)$/s.exec(rule)?.[1];

/** Its path dialect is not known, so only a plain path from the root is counted on. */
const PLAIN_PATHS: Dialect = {
  unwrap,
  compile: anyRule((rule) => {
    const named = unwrap(rule)?.replace(/^\.\/|\/$/g, "");
    return (path) => named === "*" || (Boolean(named) && isWithin(named as string, path));
  }),
  literals: (path) => [`read_file(${path})`],
  express: ({ glob }) => (/[*?[\\]/.test(glob) ? [] : [`read_file(${glob})`]),
  quirk: () => "only a plain path from the root is known to work for Antigravity",
};

const UNASKED = [
  loaded("**/GEMINI.md **/AGENTS.md .{agent,agents}/{rules,workflows}/**", AT_IMPORTS),
  loaded(".agents/agents/**"),
  skillsIn(".{agent,agents}/skills"),
];

/** Antigravity has no ignore file that can be relied on; its IDE takes deny rules, and has a switch for .gitignore. */
export const antigravity: Tool = {
  id: "antigravity",
  name: "Antigravity",
  markers: [
    ".antigravity/",
    ".antigravityignore",
    ".agents/rules/",
    ".agent/rules/",
    ".agents/workflows/",
    ".agent/workflows/",
    ".agents/hooks.json",
  ],
  ruleFiles: [SETTINGS, "**/.gitignore", "**/GEMINI.md", "**/AGENTS.md", ".agents/rules/", ".agent/rules/"],
  unreadFiles: { ".antigravityignore": "Antigravity is reported not to honour .antigravityignore" },
  evidence: "docs",
  checkedAgainst: "third parties' reports of December 2026, as Google's docs are silent",
  caveat:
    "Its CLI takes deny rules from the home folder only, and is reported not to honour .geminiignore. Shell commands get round the rules.",
  remedy: 'Keep "Agent Gitignore Access" off in every IDE, and deny the path in each user\'s CLI settings.',
  load(context) {
    const shape = (): Shape => table({ permissions: table(each(TEXTS, "allow ask deny")) });
    const settings = new JsonSettings(context, SETTINGS, context.read(SETTINGS), { shape });
    warnOfStrayLists(context, settings, {
      known: ["permissions.deny"],
      place: "permissions.deny",
      dialect: PLAIN_PATHS,
    });
    const denied = rulesGate(context, PLAIN_PATHS, settings.rules(DENY, PLAIN_PATHS) ?? []);
    return {
      read: anyOf(
        onlyIf("only its IDE is reported to read these settings", denied),
        onlyIf('it holds only in the IDE, while "Agent Gitignore Access" is off', gitignoreTree(context)),
      ),
      unasked: loadedUnasked(context, ...UNASKED),
    };
  },
  fixIn: () => jsonListFile(SETTINGS, DENY, PLAIN_PATHS),
};
