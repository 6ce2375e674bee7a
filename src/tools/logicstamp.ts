import { STAMPIGNORE } from "../patterns/stampignore.js";
import { anyOf, builtIn, isHidden } from "./kit/gates.js";
import { rulesGate } from "./kit/ignore-file.js";
import { type JsonFormat, JsonSettings, jsonListFile } from "./kit/settings-file.js";
import { TEXTS, table } from "./kit/shapes.js";
import { warnOfStrayLists } from "./kit/stray-lists.js";
import type { Tool } from "./tool.js";

const FILE = ".stampignore";

const FORMAT: JsonFormat = { shape: () => table({}, { ignore: TEXTS }) };

/** LogicStamp's file search folds case on macOS and Windows. */
const TYPESCRIPT = process.platform === "linux" ? /\.tsx?$/ : /\.tsx?$/i;
const LEFT_OUT = /(?:^|\/)(?:node_modules|dist|build|coverage)\/|\.(?:test|spec)\.tsx?$/;

/** LogicStamp packs TypeScript files, less those that a JSON list names. */
export const logicstamp: Tool = {
  id: "logicstamp",
  name: "LogicStamp",
  markers: [
    FILE,
    ".stampignore.json",
    ".logicstamp/",
    "context_main.json",
    "logicstamp.manifest.json",
    "stamp_security_report.json",
  ],
  ruleFiles: [FILE],
  unreadFiles: {
    ".stampignore.json": "LogicStamp reads .stampignore, with no .json ending",
    "*/.stampignore": "a run from the root reads only the .stampignore there",
  },
  evidence: "code",
  checkedAgainst: "logicstamp-context 0.8.8",
  caveat:
    "`stamp context FOLDER` reads that folder's .stampignore, not the root's. Whole files are packed only with --include-code full.",
  links: "files-only",
  load(context) {
    const settings = new JsonSettings(context, FILE, context.read(FILE), FORMAT);
    warnOfStrayLists(context, settings, { known: ["ignore"], place: "ignore", dialect: STAMPIGNORE });
    const rules = settings.rules(["ignore"], STAMPIGNORE);
    return {
      index: anyOf(
        builtIn("it packs only .ts and .tsx files", (path) => !TYPESCRIPT.test(path)),
        builtIn("it skips hidden paths", isHidden),
        builtIn("it skips tests, dependencies and build output", (path) => LEFT_OUT.test(path)),
        rulesGate(context, STAMPIGNORE, rules ?? []),
      ),
    };
  },
  fixIn: () => jsonListFile(FILE, ["ignore"], STAMPIGNORE),
};
