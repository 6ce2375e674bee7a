import { posix } from "node:path";
import type { PathRule } from "../patterns/dialect.js";
import { moveToRoot, OLD_NPM_IGNORE } from "../patterns/gitignore.js";
import type { ToolContext } from "./kit/context.js";
import { allOf, anyOf, builtIn, type Gate, lazily, OPEN, onlyIf } from "./kit/gates.js";
import { HOMES } from "./kit/homes.js";
import { lineFile, readLines, rulesGate, trim } from "./kit/ignore-file.js";
import { ignoredByGit, ignoreTree, infoExclude, withinRepositories } from "./kit/ignore-tree.js";
import { type LayeredSettings, layeredSettings } from "./kit/layered-settings.js";
import { contextFiles, loaded, loadedUnasked, skillsIn } from "./kit/unasked.js";
import type { Tool } from "./tool.js";

const OWN = ".geminiignore";
const SETTINGS = ".gemini/settings.json";
const OWN_FORMAT = { dialect: OLD_NPM_IGNORE, clean: trim, splitsOnReturn: true };
const GIT_FORMAT = {
  dialect: OLD_NPM_IGNORE,
  clean: (line: string): string => (line.trimStart() === "!" ? "" : line.trimStart()),
  splitsOnReturn: true,
};

const REFUSED = /(?:^|\/)(?:\.env|\.git|node_modules|gha-creds-[^/]*\.json)(?:\/|$)/i;

const UNASKED = [
  loaded(".gemini/system.md .gemini/{commands,agents}/**"),
  skillsIn(".{gemini,agents}/skills"),
];

const SETTINGS_FORMAT = { comments: true };

const settingsOf = (context: ToolContext): LayeredSettings =>
  layeredSettings(context, SETTINGS, SETTINGS_FORMAT, { known: [], place: OWN, dialect: OLD_NPM_IGNORE });

function gitignores(context: ToolContext, after: readonly PathRule[]): Gate {
  return ignoreTree(context, {
    ...GIT_FORMAT,
    names: [".gitignore"],
    before: infoExclude(context, GIT_FORMAT),
    after: after.filter(({ pattern }) => pattern !== "!"),
    // Unlike in git, a trailing slash anchors a nested pattern too; and the folder's name is not escaped.
    move: (folder, pattern) =>
      folder === ""
        ? pattern
        : posix.normalize(moveToRoot(folder, pattern, (body) => !body.includes("/"))).replace(/^\.$/, ""),
  });
}

/** What its own filter leaves out, for reads, attachments and ripgrep's results. */
function filtered(context: ToolContext, settings: LayeredSettings): Gate {
  const isOn = (key: string): boolean => settings.isOn("context", "fileFiltering", key);
  const customFiles = settings.strings("context", "fileFiltering", "customIgnoreFilePaths");
  const custom = customFiles.toReversed().flatMap((file) => readLines(context, file, OWN_FORMAT));
  const own = readLines(context, OWN, OWN_FORMAT);

  const usesGit = isOn("respectGitIgnore") && context.project.repository !== undefined;
  const alone = (rules: readonly PathRule[]): Gate => rulesGate(context, OLD_NPM_IGNORE, rules);
  const combined = (): Gate =>
    usesGit ? gitignores(context, [...own, ...custom]) : alone([...own, ...custom]);
  const separate = (): Gate =>
    anyOf(
      alone(custom),
      usesGit ? gitignores(context, []) : OPEN,
      isOn("respectGeminiIgnore") ? alone(own) : OPEN,
    );
  const ignored = isOn("respectGitIgnore") && isOn("respectGeminiIgnore") ? combined() : separate();
  return (path) => ignored(path.replaceAll("\\", "/"));
}

/** Without ripgrep it searches with git, and checks no rule of its own. */
function skippedByGitGrep(context: ToolContext): Gate {
  const ignored = withinRepositories(
    context,
    lazily(() => ignoredByGit(context)),
  );
  return (path) => (context.project.isTracked(path) ? undefined : ignored(path));
}

/** Gemini CLI puts .geminiignore after the .gitignore files, so its negations undo them. */
export const geminiCli: Tool = {
  id: "gemini-cli",
  name: "Gemini CLI",
  markers: [OWN, ".gemini/", "GEMINI.md"],
  ruleFiles: [OWN, SETTINGS, "**/.gitignore", "**/GEMINI.md"],
  unreadFiles: { [`*/${OWN}`]: "Gemini CLI reads only the .geminiignore at the root" },
  evidence: "wire",
  checkedAgainst: "Gemini CLI 0.72.0",
  caveat:
    "The model can turn the filter off when it searches, the edit tool quotes the lines round an edit of an ignored file, and shell commands check no rule. A start in a subfolder loses the root's rules. Antigravity, which replaces it for unpaid users, is a tool of its own.",
  links: "either",
  remedy: `List it in .gitignore, keep it untracked, and leave the file filters on in ${SETTINGS}.`,
  hooks: {
    files: [SETTINGS],
    forUser: [HOMES.gemini, "settings.json"],
    events: ["BeforeAgent", "BeforeTool", "AfterTool"],
    format: SETTINGS_FORMAT,
    offSwitch(context) {
      const settings = settingsOf(context);
      const isOn =
        settings.isOn("hooksConfig", "enabled") &&
        !settings.strings("hooksConfig", "disabled").includes("ctxguard");
      return isOn ? undefined : "hooksConfig in its settings";
    },
  },
  load(context) {
    const settings = settingsOf(context);
    const ignored = filtered(context, settings);
    const refused = onlyIf(
      "its read tool refuses this name, but its search can find it",
      builtIn("", (path) => REFUSED.test(path)),
    );
    const withRipgrep = settings.isOn("tools", "useRipgrep")
      ? onlyIf("its search obeys that rule only where ripgrep is installed", ignored)
      : OPEN;
    return {
      read: anyOf(ignored, refused),
      index: anyOf(allOf(ignored, skippedByGitGrep(context)), withRipgrep, refused),
      unasked: loadedUnasked(
        context,
        contextFiles(["GEMINI.md", ...settings.strings("context", "fileName")]),
        ...UNASKED,
      ),
    };
  },
  fixIn: () => lineFile(OWN, OWN_FORMAT),
};
