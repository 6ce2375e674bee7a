/** Globs from the root, where a match on a folder covers all that it holds: Zed's, Repomix's and Codex's. */
import { foldersAbove } from "../project/paths.js";
import { anyRule, type Dialect } from "./dialect.js";
import { escapeGlob, globTest } from "./glob.js";
import { fromRoot } from "./intent.js";

export const ANCESTOR_GLOB: Dialect = {
  compile: anyRule((pattern) => {
    const test = globTest(pattern);
    return (path) => test(path) || foldersAbove(path).some(test);
  }),
  literals: (path) => [escapeGlob(path)],
  express: (intent) => [fromRoot(intent)],
  quirk(pattern) {
    if (pattern.startsWith("/") || pattern.endsWith("/"))
      return "these are globs, which take no leading or trailing /";
    return pattern.includes("/")
      ? undefined
      : "only a glob that starts with **/ is known to reach into folders";
  },
};
