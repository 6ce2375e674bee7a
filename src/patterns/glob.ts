/** Shell-style globs over whole paths, in which `*` also matches a leading dot. */

import micromatch from "micromatch";
import { remembering } from "../support/remember.js";
import { expandBraces } from "./braces.js";
import { type PathTest, PatternError } from "./dialect.js";
import { assertShort, boundedRegex } from "./regex.js";

export interface GlobOptions {
  readonly ignoreCase?: boolean;
  /** Whether `{a,b}` offers a choice. */
  readonly braces?: boolean;
  /** Whether `@(a|b)` and its kin do. */
  readonly extglobs?: boolean;
}

/** micromatch guards against `.` and `..`, which no project path has; without the guards, any engine can run it. */
const DOT_GUARDS = /\(\?!(?:\(\?:\^\|\\\/\))?\\\.\{[01],[12]\}\(\?:\\\/\|\$\)\)|\(\?=\.\)/g;

/** Spells out what micromatch would read as regex syntax, where other glob libraries see plain text. */
function forMicromatch(glob: string, extglobs: boolean): string {
  const special =
    extglobs && /[?*+@!]\(.*\)/.test(glob) ? /\\.|\[[^\]/]+\]|["{}]/gs : /\\.|\[[^\]/]+\]|["{}()|+!@$^[\]]/gs;
  return glob
    .replace(special, (token) => (token.length === 1 ? `\\${token}` : token.replace(/^\\(\w)$/, "$1")))
    .split("/")
    .map((segment) => (segment === "**" ? segment : segment.replace(/(?<!\\)\*{2,}/g, "*")))
    .join("/");
}

function regexSource(glob: string, extglobs: boolean): string {
  const options = {
    dot: true,
    posix: true,
    literalBrackets: false,
    strictSlashes: true,
    nonegate: true,
    fastpaths: false,
    windows: false,
  };
  try {
    const { source } = micromatch.makeRe(forMicromatch(glob, extglobs), options);
    return source.replace(DOT_GUARDS, "").replaceAll("(?:(?:.)*?)", ".*?");
  } catch {
    throw new PatternError("it is not a valid glob");
  }
}

/** The tools' own globs are compiled again for each project, and for each rule that `fix` tries. */
const testOf = remembering((key): PathTest => {
  const [flags, glob] = [key.slice(0, 2), key.slice(2)];
  return boundedRegex(regexSource(glob, flags.includes("e")), flags.includes("i") ? "is" : "s");
});

export function globTest(
  glob: string,
  { ignoreCase = false, braces = true, extglobs = false }: GlobOptions = {},
): PathTest {
  assertShort(glob);
  // micromatch drops a leading "./", which for these tools never matches.
  const globs = (braces ? expandBraces(glob) : [glob]).filter(
    (each) => each !== "" && !each.startsWith("./"),
  );
  const tests = globs.map((each) => testOf(`${extglobs ? "e" : "-"}${ignoreCase ? "i" : "-"}${each}`));
  return tests.length === 1 ? (tests[0] as PathTest) : (path) => tests.some((test) => test(path));
}

/** A glob for exactly this path. What no escape can spell becomes `?`. */
export const escapeGlob = (path: string): string =>
  path.replace(/[*?[{}(]/g, "[$&]").replace(/[\\\p{Cc}\p{Cs}]|\[[{}]\]/gu, "?");
