/** Copilot's content exclusions, as VS Code matches them: minimatch against `/` plus the path. */
import { nameOf } from "../project/paths.js";
import { expandBraces } from "./braces.js";
import { anyRule, type Dialect, type PathTest } from "./dialect.js";
import { escapeGlob, globTest } from "./glob.js";
import { formsFor } from "./intent.js";

function testFor(pattern: string): PathTest {
  const tests = (pattern.startsWith("#") ? [] : expandBraces(pattern)).map((glob): PathTest => {
    const test = globTest(glob.replace(/\/{2,}/g, "/").replace(/^\//, ""), {
      ignoreCase: true,
      braces: false,
      extglobs: true,
    });
    if (!glob.includes("/")) return (path) => test(nameOf(path));
    // Only "**" can match the nothing that comes before the path's first slash.
    return /^(?:\*\*)?\//.test(glob) ? test : () => false;
  });
  return (path) => tests.some((test) => test(path));
}

export const COPILOT_GLOB: Dialect = {
  compile: anyRule(testFor),
  literals: (path) => [`/${escapeGlob(path)}`],
  express(intent) {
    const glob = `${intent.isAnchored ? "/" : "**/"}${intent.glob}`;
    return formsFor(intent, [glob], [`${glob}/**`]);
  },
  quirk(pattern) {
    if (/^(?!\/|\*\*\/).*\/./.test(pattern))
      return "Copilot needs a leading / or **/ on a pattern with a folder in it";
    return /\*$/.test(pattern) ? undefined : "for Copilot, a folder's name covers none of its files";
  },
};
