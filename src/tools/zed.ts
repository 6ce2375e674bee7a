import type { PathRule } from "../patterns/dialect.js";
import { ZED_GLOB } from "../patterns/zed-glob.js";
import { JSONC } from "../text/json.js";
import type { ToolContext } from "./kit/context.js";
import { anyOf, type Gate, OPEN, onlyIf, rulesIn } from "./kit/gates.js";
import { rulesGate } from "./kit/ignore-file.js";
import { JsonSettings, jsonListFile } from "./kit/settings-file.js";
import { faultIn, TEXTS } from "./kit/shapes.js";
import { warnOfStrayLists } from "./kit/stray-lists.js";
import { loaded, loadedUnasked, skillsIn } from "./kit/unasked.js";
import type { Tool } from "./tool.js";

const FILE = ".zed/settings.json";
const KEYS = ["private_files", "file_scan_exclusions"];
const PRIVATE = rulesIn("**/.env* **/*.pem **/*.key **/*.cert **/*.crt **/secrets.yml");
const UNSCANNED = rulesIn(
  "**/.git **/.svn **/.hg **/.jj **/CVS **/.DS_Store **/Thumbs.db **/.classpath **/.settings",
);

const UNASKED = [
  loaded(
    ".rules .{cursor,windsurf,cline}rules .github/copilot-instructions.md {AGENT,AGENTS,CLAUDE,GEMINI}.md",
  ),
  skillsIn(".agents/skills"),
];

interface List {
  readonly rules?: readonly PathRule[];
  /** Zed compiles a list as one set, so one malformed glob voids all that is merged with it. */
  readonly isMalformed?: boolean;
}

function listAt(context: ToolContext, settings: JsonSettings, key: string): List {
  const value = settings.get(key) ?? [];
  const faults: { readonly line?: number; readonly cause: string }[] = [];
  const entries = settings
    .strings(key)
    .map((pattern, index) => ({ pattern, line: settings.lineAt(key, index) }));
  const isList = faultIn(TEXTS, value) === undefined;
  if (isList)
    ZED_GLOB.compile(entries, ({ line }, cause) =>
      faults.push({ line, cause: `one of its globs is malformed: ${cause}` }),
    );
  else faults.push({ line: settings.lineAt(key), cause: "it is not a list of strings" });
  const voidBecause = faults[0] && `Zed drops all of ${key}, as ${faults[0].cause}`;
  if (voidBecause)
    context.warn({ code: "unparsable", file: settings.file, line: faults[0]?.line, message: voidBecause });
  return {
    rules: settings.rules([key], ZED_GLOB, settings.fault ?? voidBecause),
    isMalformed: isList && faults.length > 0,
  };
}

/** Zed's agent refuses private files, a list that settings extend, and unscanned ones, a list that they replace. */
export const zed: Tool = {
  id: "zed",
  name: "Zed",
  markers: [FILE, ".zed/", ".rules"],
  ruleFiles: [FILE],
  evidence: "source",
  checkedAgainst: "zed-industries/zed 05c0e48, and its docs on worktree trust",
  caveat:
    "Whether the terminal, @-mentions, edit prediction and external agents honour private_files is not known.",
  remedy: "Trust the folder in Zed, or move the secret to a file that it refuses by default, such as .env.",
  load(context) {
    const gateFor = (
      settings: JsonSettings,
      privateByDefault: readonly PathRule[],
      unscannedByDefault: readonly PathRule[],
    ): Gate => {
      warnOfStrayLists(context, settings, { known: KEYS, place: "private_files", dialect: ZED_GLOB });
      const [privateFiles, unscanned] = KEYS.map((key) => listAt(context, settings, key)) as [List, List];
      return anyOf(
        privateFiles.isMalformed
          ? OPEN
          : rulesGate(context, ZED_GLOB, [...(privateFiles.rules ?? []), ...privateByDefault]),
        unscanned.isMalformed ? OPEN : rulesGate(context, ZED_GLOB, unscanned.rules ?? unscannedByDefault),
      );
    };
    const userFile = `${context.configHome()}/zed/settings.json`;
    const byProject = gateFor(new JsonSettings(context, FILE, context.read(FILE), JSONC), [], []);
    const byUser = gateFor(
      new JsonSettings(context, userFile, context.readOutside(userFile), JSONC),
      PRIVATE,
      UNSCANNED,
    );
    return {
      read: anyOf(onlyIf("the project's settings apply only once the folder is trusted", byProject), byUser),
      unasked: loadedUnasked(context, ...UNASKED),
    };
  },
  // Zed's source appends this list to the defaults; they are written out in case a version does not.
  fixIn: () => jsonListFile(FILE, ["private_files"], ZED_GLOB, PRIVATE),
};
