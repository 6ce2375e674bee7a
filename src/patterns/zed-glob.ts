/** Zed's entries: a glob in which `*` crosses `/`, or the plain start or end of a path. A folder covers all it holds. */
import { foldersAbove, isWithin } from "../project/paths.js";
import { anyRule, type Dialect, type PathTest } from "./dialect.js";
import { escapeGlobset, globsetTest } from "./globset.js";
import { fromRoot } from "./intent.js";

function testFor(entry: string): PathTest {
  const glob = globsetTest(entry, { starCrossesSlash: true });
  const plain = entry.replace(/^(?:\.\/)+|\/+$/g, "");
  const isPlainMatch = (path: string): boolean =>
    plain !== "" && (isWithin(plain, path) || path.endsWith(`/${plain}`));
  return (path) =>
    [path, ...foldersAbove(path)].some((each) => isPlainMatch(each) || glob(each) || glob(`${each}/`));
}

export const ZED_GLOB: Dialect = {
  floats: true,
  compile: anyRule(testFor),
  literals: (path) => [escapeGlobset(path)],
  express: (intent) => [fromRoot(intent)],
  quirk: (pattern) => (pattern.startsWith("/") ? "for Zed, a leading / never matches" : undefined),
};
