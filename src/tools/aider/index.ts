import { posix } from "node:path";
import { PATHSPEC } from "../../patterns/pathspec.js";
import { isWithin } from "../../project/paths.js";
import type { ToolContext } from "../kit/context.js";
import { anyOf, OPEN, stops } from "../kit/gates.js";
import { ignoreFile, lineFile } from "../kit/ignore-file.js";
import { ignoredByGit } from "../kit/ignore-tree.js";
import { yamlSettings } from "../kit/settings-file.js";
import type { Tool } from "../tool.js";

const OWN = ".aiderignore";
const CONFIG = ".aider.conf.yml";
const FORMAT = { dialect: PATHSPEC, splitsOnReturn: true, isStrictUtf8: true };

function optionsOf(context: ToolContext): { file: string; addsIgnoredFiles: boolean; attached: string[] } {
  const options = {
    ...yamlSettings(context, `~/${CONFIG}`, context.readOutside(`~/${CONFIG}`)),
    ...yamlSettings(context, CONFIG, context.read(CONFIG)),
  };
  const file = typeof options.aiderignore === "string" ? posix.normalize(options.aiderignore) : OWN;
  const attached = [options.read ?? []]
    .flat()
    .map((path) => posix.normalize(String(path)).replace(/^\.$|\/$/, ""));
  return { file, addsIgnoredFiles: options["add-gitignore-files"] === true, attached };
}

/** Aider maps tracked files less .aiderignore, so .gitignore protects a file only while it is untracked. */
export const aider: Tool = {
  id: "aider",
  name: "Aider",
  markers: [OWN, CONFIG, ".aider.chat.history.md"],
  ruleFiles: [OWN, CONFIG, "**/.gitignore"],
  unreadFiles: { [`*/${OWN}`]: "Aider reads only the .aiderignore at the root" },
  checkedAgainst: "Aider-AI/aider 5dc9490",
  caveat: "/read-only attaches any file, and shell commands check no rule.",
  load(context) {
    const { file, addsIgnoredFiles, attached } = optionsOf(context);
    const gitignored = addsIgnoredFiles ? OPEN : ignoredByGit(context);
    const ignored = anyOf(ignoreFile(context, file, FORMAT), (path) => {
      const decision = gitignored(path);
      if (!stops(decision) || !context.project.isTracked(path)) return decision;
      return { verdict: "exposed", reason: "it is git-ignored but tracked, so it is in the repository map" };
    });
    const always = {
      verdict: "exposed",
      reason: `read: in ${CONFIG} attaches it whatever the rules say`,
    } as const;
    return { read: (path) => (attached.some((each) => isWithin(each, path)) ? always : ignored(path)) };
  },
  fixIn: (context) => lineFile(optionsOf(context).file, FORMAT),
};
