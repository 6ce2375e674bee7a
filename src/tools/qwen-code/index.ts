import { OLD_NPM_IGNORE } from "../../patterns/gitignore.js";
import { QWEN_PERMISSION } from "../../patterns/qwen-permission.js";
import { relativeTo } from "../../project/paths.js";
import type { ToolContext } from "../kit/context.js";
import { allOf, anyOf, type Gate, lazily, OPEN, sends } from "../kit/gates.js";
import { HOMES } from "../kit/homes.js";
import { ignoreFile, lineFile, rulesGate } from "../kit/ignore-file.js";
import { ignoredByGit } from "../kit/ignore-tree.js";
import { type LayeredSettings, layeredSettings } from "../kit/layered-settings.js";
import { RIPGREP_FILES, ripgrepIgnores } from "../kit/ripgrep.js";
import { contextFiles, loaded, loadedUnasked, skillsIn } from "../kit/unasked.js";
import type { Tool } from "../tool.js";
import { lacksRipgrep } from "./ripgrep.js";

const OWN = ".qwenignore";
const HONOURED = [".agentignore", ".aiignore"];
const SETTINGS = ".qwen/settings.json";
const FILTERS = ["context", "fileFiltering"];
const FORMAT = { dialect: OLD_NPM_IGNORE };

const UNASKED = [
  loaded(".qwen/{rules,commands,agents}/** .qwen/system.md"),
  skillsIn(".{qwen,agents}/skills"),
];
const CONTEXT_FILES = ["QWEN.md", "AGENTS.md", ".qwen/QWEN.local.md", ".qwen/output-language.md"];

const SETTINGS_FORMAT = { comments: true, skipsBom: true };

const settingsOf = (context: ToolContext): LayeredSettings =>
  layeredSettings(context, SETTINGS, SETTINGS_FORMAT, {
    known: ["permissions.deny"],
    place: OWN,
    dialect: OLD_NPM_IGNORE,
  });

/** Each file is matched alone, so no negation in one undoes another. */
function ignoreFiles(context: ToolContext, settings: LayeredSettings): Gate {
  const hasOwnList = settings.get(...FILTERS, "customIgnoreFiles") !== undefined;
  const named = hasOwnList ? settings.strings(...FILTERS, "customIgnoreFiles") : HONOURED;
  const others = named.filter((file) => file !== OWN && relativeTo(context.project.root, file) === file);
  const gate = anyOf(
    ignoreFile(context, OWN, FORMAT),
    ...others.map((file) => ignoreFile(context, file, FORMAT, { isBorrowed: true })),
  );
  return settings.isOn(...FILTERS, "respectQwenIgnore")
    ? gate
    : sends(`respectQwenIgnore in ${SETTINGS} turns its ignore files off`);
}

function whySearchIsBlind(context: ToolContext, settings: LayeredSettings): string | undefined {
  if (!settings.isOn("tools", "useRipgrep") || !settings.isOn("useRipgrep"))
    return `useRipgrep is off in ${SETTINGS}`;
  return lacksRipgrep(context) ? "the copy on this machine has no ripgrep that it can run" : undefined;
}

/** Qwen Code's ignore files stop reads, search and attachments. A deny rule stops reads only, and .gitignore all but reads. */
export const qwenCode: Tool = {
  id: "qwen-code",
  name: "Qwen Code",
  markers: [OWN, ".qwen/", "QWEN.md"],
  ruleFiles: [OWN, ...HONOURED, SETTINGS, "**/QWEN.md", "**/AGENTS.md", ...RIPGREP_FILES],
  unreadFiles: { [`*/${OWN}`]: "Qwen Code reads only the .qwenignore at the root" },
  evidence: "wire",
  checkedAgainst: "Qwen Code 0.24.4",
  caveat:
    "Its search obeys the ignore files only through ripgrep, and the one that 0.24.4 ships on npm cannot be run: everyone who uses it must install ripgrep. Shell commands check no ignore file, and a start in a subfolder loses the root's rules.",
  remedy: `Install ripgrep, and leave useRipgrep and respectQwenIgnore on in ${SETTINGS}.`,
  hooks: {
    files: [SETTINGS],
    forUser: [HOMES.qwen, "settings.json"],
    events: ["UserPromptSubmit", "PreToolUse", "PostToolUse", "PostToolBatch"],
    format: SETTINGS_FORMAT,
    offSwitch: (context) =>
      settingsOf(context).get("disableAllHooks") === true ? "disableAllHooks in its settings" : undefined,
  },
  load(context) {
    const settings = settingsOf(context);
    const ignored = ignoreFiles(context, settings);
    const denials = settings.layers.flatMap(
      (layer) => layer.rules(["permissions", "deny"], QWEN_PERMISSION) ?? [],
    );
    const byGit = settings.isOn(...FILTERS, "respectGitIgnore")
      ? allOf(
          ripgrepIgnores(context),
          lazily(() => ignoredByGit(context)),
        )
      : OPEN;
    const blindness = whySearchIsBlind(context, settings);
    const names = [
      ...CONTEXT_FILES,
      ...settings.strings("context", "fileName"),
      ...settings.strings("contextFileName"),
    ];
    return {
      read: anyOf(ignored, rulesGate(context, QWEN_PERMISSION, denials)),
      index: blindness ? sends(`its search checks no rule, as ${blindness}`) : anyOf(ignored, byGit),
      unasked: loadedUnasked(context, contextFiles(names), ...UNASKED),
    };
  },
  fixIn: () => lineFile(OWN, FORMAT),
};
