import { ANCESTOR_GLOB } from "../patterns/ancestor-glob.js";
import type { PathRule } from "../patterns/dialect.js";
import { JSONC } from "../text/json.js";
import { rulesIn } from "./kit/gates.js";
import { rulesGate } from "./kit/ignore-file.js";
import { JsonSettings, jsonListFile } from "./kit/settings-file.js";
import { warnOfStrayLists } from "./kit/stray-lists.js";
import type { Tool } from "./tool.js";

const FILE = ".zed/settings.json";
const PRIVATE = rulesIn("**/.env* **/*.pem **/*.key **/*.cert **/*.crt **/secrets.yml");
const UNSCANNED = rulesIn(
  "**/.git **/.svn **/.hg **/.jj **/CVS **/.DS_Store **/Thumbs.db **/.classpath **/.settings",
);

/** Zed's agent refuses private files, a list that settings extend, and unscanned ones, a list that they replace. */
export const zed: Tool = {
  id: "zed",
  name: "Zed",
  markers: [FILE],
  ruleFiles: [FILE],
  checkedAgainst: "zed-industries/zed 05c0e48",
  caveat:
    "Whether the terminal, @-mentions, edit prediction and external agents honour private_files is not known.",
  load(context) {
    const userFile = `${context.configHome()}/zed/settings.json`;
    const layers = [
      new JsonSettings(context, FILE, context.read(FILE), JSONC),
      new JsonSettings(context, userFile, context.readOutside(userFile), JSONC),
    ];
    const known = ["private_files", "file_scan_exclusions"];
    for (const layer of layers)
      warnOfStrayLists(context, layer, { known, place: "private_files", dialect: ANCESTOR_GLOB });
    const lists = (key: string): (PathRule[] | undefined)[] =>
      layers.map((layer) => layer.rules([key], ANCESTOR_GLOB));
    const privateFiles = lists("private_files").flatMap((rules) => rules ?? []);
    const unscanned = lists("file_scan_exclusions").find(Boolean) ?? UNSCANNED;
    return { read: rulesGate(context, ANCESTOR_GLOB, [...privateFiles, ...PRIVATE, ...unscanned]) };
  },
  // Zed's source appends this list to the defaults; they are written out in case a version does not.
  fixIn: () => jsonListFile(FILE, ["private_files"], ANCESTOR_GLOB, PRIVATE),
};
