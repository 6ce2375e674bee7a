/** Qwen Code's `Read(…)` deny rules: globs over the whole path, which all start at the project unless they say otherwise. */
import { posix } from "node:path";
import { anyRule, type Dialect } from "./dialect.js";
import { escapeGlob, globTest } from "./glob.js";
import { formsFor, fromRoot } from "./intent.js";

const unwrap = (rule: string): string | undefined =>
  /^\s*(?:Read|ReadFile|read_file)\((.+)\)\s*$/s.exec(rule)?.[1];

export const QWEN_PERMISSION: Dialect = {
  unwrap,
  compile: anyRule((rule) => {
    const pattern = unwrap(rule);
    // Its glob library reads parentheses and bars as regex syntax.
    if (pattern === undefined || /^\/\/|^~\/|[(|]/.test(pattern)) return () => false;
    return globTest(posix.join(".", pattern));
  }),
  literals: (path) => [`Read(./${escapeGlob(path)})`],
  express: (intent) => formsFor(intent, [`Read(${fromRoot(intent)})`], [`Read(${fromRoot(intent)}/**)`]),
  quirk: () => "for Qwen Code, a Read() rule is a glob over the whole path from the root",
};
