/** The keys of a Codex profile: a plain path covers all below it, and a glob only the files that it matches. */
import { isWithin, nameOf } from "../project/paths.js";
import { anyRule, type Dialect, type PathTest } from "./dialect.js";
import { escapeGlobset, globsetTest } from "./globset.js";
import { formsFor, fromRoot } from "./intent.js";

export const isGlob = (key: string): boolean => /[*?[\]]/.test(key);

export const plainPath = (key: string): string =>
  key
    .split("/")
    .filter((name) => name !== "" && name !== ".")
    .join("/");

function testFor(key: string): PathTest {
  return isGlob(key)
    ? globsetTest(key, { starCrossesSlash: false })
    : (path) => isWithin(plainPath(key), path);
}

/** Keys start at the folder that Codex was started in, so only this form holds from a subfolder too. */
export const keyByName = (path: string): string => `**/${escapeGlobset(nameOf(path))}`;

/** On Linux a plain path can stop Codex from starting where its folder is missing, as in a fresh clone. */
const asGlob = (key: string): string => (isGlob(key) || !key.includes("/") ? key : `**/${key}`);

export const CODEX_PATH: Dialect = {
  compile: anyRule(testFor),
  literals: (path) => [asGlob(escapeGlobset(path)), escapeGlobset(path)],
  express: (intent) => formsFor(intent, [asGlob(fromRoot(intent))], [`${fromRoot(intent)}/**`]),
  quirk(key) {
    if (!key.replace(/\/$/, "").includes("/"))
      return "for Codex, only a key that starts with **/ reaches into folders";
    return isGlob(key) ? "for Codex, a glob covers the files that it matches, and no folder's" : undefined;
  },
};
