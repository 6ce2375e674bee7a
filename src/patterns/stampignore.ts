/** LogicStamp's entries: a path or a name, or else a regex made from the entry with almost nothing escaped. */
import { posix } from "node:path";
import { nameOf } from "../project/paths.js";
import { anyRule, type Dialect, type PathTest } from "./dialect.js";
import { formsFor } from "./intent.js";
import { assertShort, boundedRegex } from "./regex.js";

/** LogicStamp rewrites `**` and then the `*` in its own output, so `**` never crosses a second slash. */
const WILDCARDS: Readonly<Record<string, string>> = { ".": "\\.", "**": ".[^/]*", "*": "[^/]*", "?": "." };

const normalise = (text: string): string => posix.normalize(text).replaceAll("\\", "/").replace(/^\.\//, "");

function testFor(entry: string): PathTest {
  assertShort(entry);
  const pattern = normalise(entry);
  const regex = boundedRegex(
    `^${pattern.replace(/\*\*|[.*?]/g, (wildcard) => WILDCARDS[wildcard] as string)}$`,
  );
  const matches: PathTest = (text) => text === pattern || regex(text);
  const isName = !pattern.includes("/");
  return (file) => {
    const path = file.includes("\\") ? normalise(file) : file;
    return matches(path) || (isName && matches(nameOf(path)));
  };
}

/** A backslash would turn into a slash, so a class stands in for an escape. */
const neutralise = (text: string): string => text.replace(/[(){|+$]/g, "[$&]").replaceAll("^", "?");

export const STAMPIGNORE: Dialect = {
  floats: true,
  compile: anyRule(testFor),
  literals: (path) => [neutralise(path.replaceAll("[", "[[]").replaceAll("*", "?"))],
  express(intent) {
    const glob = neutralise(intent.glob);
    return formsFor(intent, [glob], [`${glob}/*`, ...(intent.isAnchored ? [] : [`*/${glob}/*`])]);
  },
  quirk(pattern) {
    if (pattern.startsWith("/")) return "for LogicStamp, a leading / never matches";
    if (pattern.includes("**")) return "LogicStamp's ** spans exactly one folder";
    if (/[()+$|]/.test(pattern)) return "LogicStamp reads ( ) + $ and | as regex syntax";
    return pattern.includes("*") ? undefined : "for LogicStamp, a folder's name covers none of its files";
  },
};
