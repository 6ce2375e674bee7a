import { posix } from "node:path";
import type { PathRule } from "../patterns/dialect.js";
import { moveToRoot, OLD_NPM_IGNORE } from "../patterns/gitignore.js";
import type { ToolContext } from "./kit/context.js";
import { anyOf, builtIn, type Gate, OPEN, onlyIf } from "./kit/gates.js";
import { lineFile, readLines, rulesGate, trim } from "./kit/ignore-file.js";
import { ignoreTree, infoExclude } from "./kit/ignore-tree.js";
import { JsonSettings } from "./kit/settings-file.js";
import { warnOfStrayLists } from "./kit/stray-lists.js";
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

/** Gemini CLI puts .geminiignore after the .gitignore files, so its negations undo them. */
export const geminiCli: Tool = {
  id: "gemini-cli",
  name: "Gemini CLI",
  markers: [OWN, ".gemini/", "GEMINI.md"],
  ruleFiles: [OWN, SETTINGS, "**/.gitignore"],
  unreadFiles: { [`*/${OWN}`]: "Gemini CLI reads only the .geminiignore at the root" },
  checkedAgainst: "@google/gemini-cli-core 0.61.0",
  caveat:
    "The model can turn the filter off when it searches or reads many files, and shell commands check no rule.",
  links: "either",
  remedy: `Turn respectGeminiIgnore back on in ${SETTINGS}.`,
  load(context) {
    const layers = [
      new JsonSettings(context, SETTINGS, context.read(SETTINGS), { comments: true }),
      new JsonSettings(context, `~/${SETTINGS}`, context.readOutside(`~/${SETTINGS}`), { comments: true }),
    ];
    for (const layer of layers)
      warnOfStrayLists(context, layer, { known: [], place: OWN, dialect: OLD_NPM_IGNORE });
    const deciding = (key: string): JsonSettings | undefined =>
      layers.find((layer) => layer.get("context", "fileFiltering", key) !== undefined);
    const isOn = (key: string): boolean => deciding(key)?.get("context", "fileFiltering", key) !== false;
    const customFiles =
      deciding("customIgnoreFilePaths")?.strings("context", "fileFiltering", "customIgnoreFilePaths") ?? [];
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
    const refused = onlyIf(
      "its read tool refuses this name, but search is not confirmed to",
      builtIn("", (path) => REFUSED.test(path)),
    );
    return { read: anyOf((path) => ignored(path.replaceAll("\\", "/")), refused) };
  },
  fixIn: () => lineFile(OWN, OWN_FORMAT),
};
