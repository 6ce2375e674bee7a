/** opencode's and Kilo's patterns: the whole path must match, `*` crosses `/`, and the last match wins. */
import { type Dialect, type Intent, lastRule, type PathRule, type PathTest } from "./dialect.js";
import { asGitignore } from "./gitignore.js";
import { formsFor } from "./intent.js";
import { assertShort, boundedRegex, escapeRegex } from "./regex.js";

export function wildcardTest(pattern: string): PathTest {
  assertShort(pattern);
  const parts = pattern.replaceAll("\\", "/").split(/\*+/);
  const test = boundedRegex(
    `^${parts.map((part) => part.split("?").map(escapeRegex).join(".")).join(".*")}$`,
    "s",
  );
  return (path) => test(path.replaceAll("\\", "/"));
}

/** Nothing escapes a wildcard; and the tools expand `~`, `$HOME` and `{env:…}` before they match. */
const plain = (path: string): string => path.replace(/[*{\\\p{Cc}\p{Cs}]|^[!~$]/gu, "?");

/** A `*` crosses folders here, so one that starts a name needs no second form for the folders. */
function formsOf(intent: Intent): string[] {
  if (/[[\\]/.test(intent.glob)) return [];
  const glob = intent.glob.replace(/\*\*\/?/g, "*");
  const places = intent.isAnchored || glob.startsWith("*") ? [glob] : [glob, `*/${glob}`];
  return formsFor(
    intent,
    places,
    places.map((place) => `${place}/*`),
  );
}

/** Here a leading `!` stands for an entry that allows. */
export const WILDCARD: Dialect = {
  compile: lastRule(wildcardTest),
  // Outside git, a path starts at the root of the disk; but not for opencode 2, so the last form serves both.
  literals: (path) => [plain(path), `*/${plain(path)}`, `*${plain(path)}`],
  express: formsOf,
  quirk: () => "here a pattern must match the whole path from the root, as in secrets/* or */.env",
};

/** What Kilo makes of a line of .kilocodeignore. */
export const fromIgnoreLine = (line: string): string =>
  line
    .replace(/\/$/, "/*")
    .replace(/^\//, "")
    .replaceAll("**/", "*")
    .replace(/\/\*\*$/, "/*");

/** All of its negations come after all of its other lines. */
export const negationsLast = (rules: readonly PathRule[]): PathRule[] =>
  rules.toSorted((a, b) => Number(a.pattern.startsWith("!")) - Number(b.pattern.startsWith("!")));

export const KILO_IGNORE: Dialect = {
  negate: (intent) => `!${asGitignore(intent)}`,
  compile(rules, onFault) {
    const originals = new Map(
      negationsLast(rules).map((rule) => [
        { ...rule, pattern: rule.pattern.replace(/(?<=^!?)[^!].*/s, fromIgnoreLine) },
        rule,
      ]),
    );
    const matcher = WILDCARD.compile([...originals.keys()], onFault);
    return (path) => {
      const hit = matcher(path);
      return hit && { ...hit, rule: originals.get(hit.rule) as PathRule };
    };
  },
  literals: (path) => [`/${plain(path)}`],
  express: formsOf,
  quirk: () => "for Kilo, a line matches from the root only, and a name without a final / is no folder",
};
