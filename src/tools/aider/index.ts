import { WILDMATCH } from "../../patterns/pathspec.js";
import { relativeTo } from "../../project/paths.js";
import type { ToolContext } from "../kit/context.js";
import { anyOf, type Gate, OPEN, sends, stops } from "../kit/gates.js";
import { ignoreFile, lineFile } from "../kit/ignore-file.js";
import { ignoredByGit } from "../kit/ignore-tree.js";
import { loadedUnasked, namedBy } from "../kit/unasked.js";
import type { Tool } from "../tool.js";
import { CONFIG, isOn, OWN, optionsOf, type Setting } from "./options.js";

const FORMAT = { dialect: WILDMATCH, splitsOnReturn: true, isStrictUtf8: true };

const fileNamed = ({ project }: ToolContext, setting: Setting | undefined): string =>
  setting === undefined ? OWN : (relativeTo(project.root, String(setting.value)) ?? String(setting.value));

function ignoredWhileUntracked(context: ToolContext): Gate {
  const ignored = ignoredByGit(context);
  const mapped = sends("it is git-ignored but tracked, so it is in the repository map");
  return (path) => (stops(ignored(path)) && context.project.isTracked(path) ? mapped(path) : ignored(path));
}

/** Aider maps tracked files less .aiderignore, and checks both ignore files only through its git repository. */
export const aider: Tool = {
  id: "aider",
  name: "Aider",
  markers: [OWN, CONFIG, ".aider.chat.history.md", ".aider.*"],
  ruleFiles: [OWN, CONFIG, ".env", "**/.gitignore"],
  unreadFiles: { [`*/${OWN}`]: "Aider reads only the .aiderignore at the root" },
  evidence: "source",
  checkedAgainst: "Aider-AI/aider 5dc9490",
  caveat: "/read-only attaches any file, and shell commands check no rule.",
  remedy: "Use it in a git repository, and do not turn its git option off.",
  load(context) {
    const option = optionsOf(context);
    const own = ignoreFile(context, fileNamed(context, option("aiderignore")), FORMAT);
    const attached = ["read", "message-file"].flatMap((name) => option(name) ?? []);
    const unasked = loadedUnasked(
      context,
      ...attached.map(({ place, value }) => namedBy(context, place, [value].flat())),
    );
    const git = option("git");
    if (git && !isOn(git.value)) return { read: sends(`${git.place} turns its ignore files off`), unasked };
    if (context.project.repository === undefined)
      return { read: sends("it reads no ignore file outside a git repository"), unasked };
    const gitignored = isOn(option("add-gitignore-files")?.value) ? OPEN : ignoredWhileUntracked(context);
    return { read: anyOf(own, gitignored), unasked };
  },
  fixIn: (context) => lineFile(fileNamed(context, optionsOf(context)("aiderignore")), FORMAT),
};
