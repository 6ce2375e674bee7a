/** What a pattern's author plainly meant, whatever any one tool makes of it. */

import { foldersAbove, nameOf, relativeTo, withSlashes } from "../project/paths.js";
import { expandBraces } from "./braces.js";
import type { Intent } from "./dialect.js";
import { type PathTest, PatternError } from "./dialect.js";
import { globTest } from "./glob.js";

interface Slip {
  readonly cause: string;
  readonly repair: (pattern: string, root: string) => string;
}

const HOME_FOLDER = /^(?:[A-Za-z]:)?\/+(?:home|Users)\/[^/]+(?=\/)|^[A-Za-z]:(?=\/)/;

/** Endings that are hardly ever a whole name, as `.env` is. */
const BARE_ENDING =
  /^(\*\*\/)?(\.(?:properties|pem|key|crt|cer|p8|p12|pfx|ppk|jks|keystore|tfvars|tfstate|json|ya?ml|toml|ini|xml|csv|sql|sqlite3?|log|bak))$/;

function withoutRoot(pattern: string, root: string): string {
  const path = pattern.replace(/^\/\//, "/");
  if (path.startsWith(`${withSlashes(root)}/`))
    return `/${relativeTo(root, path)}${path.endsWith("/") ? "/" : ""}`;
  if (!HOME_FOLDER.test(path)) return pattern;
  const afterProject = path.split(`/${withSlashes(root).split("/").at(-1)}/`);
  return afterProject.length > 1
    ? `/${afterProject.at(-1)}`
    : (path.replace(/\/$/, "").split("/").at(-1) as string);
}

/** In the order in which they are mended. */
const SLIPS: readonly Slip[] = [
  {
    cause: "the byte-order mark counts as part of the pattern",
    repair: (pattern) => pattern.replace(/^\ufeff/, ""),
  },
  { cause: "a leading space counts as part of the name", repair: (pattern) => pattern.trimStart() },
  {
    cause: "a comment must have a line of its own",
    repair: (pattern) =>
      pattern
        .replace(/\s(?:#|\/\/ ).*/, "")
        .replace(/(?<=\S) +$/, (spaces) => (pattern.includes("#") ? "" : spaces)),
  },
  {
    cause: "trailing white space counts as part of the name",
    repair: (pattern) => (pattern.endsWith("\\ ") ? pattern : pattern.trimEnd()),
  },
  {
    cause: "quotes count as part of the name",
    repair: (pattern) => pattern.replace(/^(["'])(.+)\1,?$/, "$2"),
  },
  { cause: "a trailing backslash voids the rule", repair: (pattern) => pattern.replace(/(?<!\\)\\$/, "/") },
  {
    cause: "a backslash does not separate folders",
    repair: (pattern) =>
      pattern.includes("/") && !pattern.endsWith("/")
        ? pattern
        : pattern.replace(/(?<!\\)\\(?=[\w.]|\*\*|\*\.)/g, "/"),
  },
  { cause: "a leading ./ never matches", repair: (pattern) => pattern.replace(/^\.\//, "/") },
  { cause: "an absolute path is not matched as one", repair: withoutRoot },
  {
    cause: "an ending alone is a whole name; it needs a * before it",
    repair: (pattern) => pattern.replace(BARE_ENDING, "$1*$2"),
  },
  { cause: "a [ is never closed", repair: (pattern) => pattern.replace(/(?<!\\)\[(?![^\]]*\])/g, "") },
];

export interface Reading {
  readonly intents: readonly Intent[];
  /** The slips that had to be mended to get them. */
  readonly slips: readonly string[];
}

export function intentOf(pattern: string): Intent | undefined {
  const body = pattern.replace(/^(?:\*\*\/)+|^\/+/, "");
  const glob = body.replace(/(?:\/\*\*(?:\/\*)?|\/)+$/, "");
  if (glob === "") return undefined;
  const isAnchored = !pattern.startsWith("**/") && pattern.replace(/\/$/, "").includes("/");
  const isName = !/[*?]/.test(glob.slice(glob.lastIndexOf("/") + 1));
  return { glob, isAnchored, target: glob !== body ? "folder" : isName ? "name" : "file" };
}

export function readLeniently(pattern: string, root: string): Reading {
  const slips: string[] = [];
  let mended = pattern;
  try {
    // This also turns down a pattern that is too long to look at.
    expandBraces(pattern);
    for (const { cause, repair } of SLIPS) {
      const repaired = repair(mended, root);
      if (repaired !== mended) slips.push(cause);
      mended = repaired;
    }
    const choices = mended.startsWith("#") ? [] : expandBraces(mended);
    if (choices.length > 1) slips.push("braces offer no choice here, so each needs a rule of its own");
    return { intents: choices.flatMap((choice) => intentOf(choice) ?? []), slips };
  } catch (error) {
    if (error instanceof PatternError) return { intents: [], slips };
    throw error;
  }
}

export const fromRoot = ({ glob, isAnchored }: Intent): string => (isAnchored ? glob : `**/${glob}`);

/** The forms for what the intent may name. A name with a dot in it is taken for a file, so that `.env` grows no rule for a folder. */
export function formsFor(
  { glob, target }: Intent,
  ofFile: readonly string[],
  ofFolder: readonly string[],
): string[] {
  const mayBeFolder = target === "folder" || (target === "name" && !nameOf(glob).includes("."));
  return [...(target === "folder" ? [] : ofFile), ...(mayBeFolder ? ofFolder : [])];
}

export function intentTest(intent: Intent, ignoreCase: boolean): PathTest {
  try {
    const test = globTest(fromRoot(intent), { ignoreCase, braces: false });
    if (intent.target === "file") return test;
    return (path) => (intent.target === "name" && test(path)) || foldersAbove(path).some(test);
  } catch (error) {
    if (error instanceof PatternError) return () => false;
    throw error;
  }
}

/** Paths that the intent covers, for judging a rule that no file meets yet. */
export function samplePaths(intent: Intent): string[] {
  const concrete = intent.glob.replace(
    /\\(.)|\[[!^]?(.)[^\]]*\]|\*+|\?/g,
    (_, escaped?: string, member?: string) => escaped ?? member ?? "x",
  );
  const places = intent.isAnchored ? [concrete] : [concrete, `x/${concrete}`];
  // Some tools take only source files, or only documents.
  const endings = formsFor(intent, [""], ["/x.ts", "/x.md"]);
  const test = intentTest(intent, false);
  return places
    .flatMap((place) => endings.map((ending) => place + ending))
    .filter((path) => !/(?:^|\/)\.{0,2}(?:\/|$)/.test(path) && test(path));
}
