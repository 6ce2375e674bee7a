/** Claude Code's `Read(…)` deny rules: gitignore patterns with their own anchors, in which case does not count. */
import type { Dialect, OnFault, PathMatcher, PathRule } from "./dialect.js";
import { asGitignore, escapeGitignore, OLD_NPM_IGNORE } from "./gitignore.js";

/** Absolute paths, with `/`. */
export interface Anchors {
  readonly project: string;
  readonly home: string;
  /** What a single leading `/` means in this settings file. */
  readonly slash: string;
}

/** A rule with both an escaped and a bare parenthesis is skipped. */
function readPattern(rule: string): string | undefined {
  const content = rule === "Read" ? "*" : /^Read\((.+)\)$/s.exec(rule)?.[1];
  const isAmbiguous = content !== undefined && /\\[()]/.test(content) && /(?<!\\)[()]/.test(content);
  return isAmbiguous ? undefined : content?.replace(/\\([()\\])/g, "$1");
}

const isRooted = (pattern: string): boolean => /^(?:\/|~\/)/.test(pattern);

/** The path in any entry that was meant to stop reads: also a bare path, a misspelt rule, or one on a search tool. */
function meantPattern(rule: string): string | undefined {
  const wrapped = /^\s*(?:Read|Glob|Grep)\s*\((.*?)\)?\s*$/is.exec(rule)?.[1];
  return (
    wrapped ?? (/[./]/.test(rule) && !rule.includes("(") && !rule.startsWith("mcp__") ? rule : undefined)
  );
}

/** `dir/**` stands for `dir`, so that no negation reaches into it; a lone name then matches at any depth. */
const asFolder = (pattern: string): string => pattern.replace(/\/{2,}/g, "/").replace(/(?<=[^/])\/\*\*$/, "");

/** A leading `./` is dropped, and ties nothing to the root. */
const relativePattern = (pattern: string): string =>
  asFolder(pattern.replace(/^\.\//, "")).replace(/^!\s*$/, "!**");

/** `./` is the form that its docs use, and holds at the root only if a folder follows. */
const fromProject = (pattern: string): string =>
  /^\/[^!].*\/(?!\*\*$)./.test(pattern) ? `.${pattern}` : pattern;

export const ruleByName = (path: string): string | undefined =>
  /^!|\//.test(path) ? undefined : `Read(./${escapeGitignore(path)})`;

function absolutePattern(pattern: string, { home, slash }: Anchors): string {
  if (pattern.startsWith("//")) return pattern.slice(1);
  return pattern.startsWith("~/")
    ? escapeGitignore(home) + pattern.slice(1)
    : escapeGitignore(slash) + pattern;
}

export function claudePermissions(anchors: Anchors): Dialect {
  const matcher = (
    rules: readonly PathRule[],
    onFault: OnFault | undefined,
    rewrite: (pattern: string) => string,
  ): PathMatcher =>
    OLD_NPM_IGNORE.stack([
      OLD_NPM_IGNORE.layer(rules, onFault, (rule) => rewrite(readPattern(rule) as string)),
    ]);
  return {
    negate: (intent) => `Read(!${asGitignore(intent)})`,
    unwrap: meantPattern,
    compile(rules, onFault) {
      const reads = rules.filter(({ pattern }) => readPattern(pattern) !== undefined);
      const where = (rooted: boolean): PathRule[] =>
        reads.filter(({ pattern }) => isRooted(readPattern(pattern) as string) === rooted);
      const absolute = matcher(where(true), onFault, (pattern) =>
        asFolder(absolutePattern(pattern, anchors)),
      );
      const relative = matcher(where(false), onFault, relativePattern);
      return (path) => absolute(`${anchors.project}/${path}`.slice(1)) ?? relative(path);
    },
    literals: (path) => [`Read(${fromProject(`/${escapeGitignore(path).replaceAll("\\\\", "?")}`)})`],
    express: (intent) => [`Read(${fromProject(asGitignore(intent).replace(/\/$/, "/**"))})`],
    quirk(rule) {
      if (readPattern(rule) === undefined)
        return "only a rule of the exact form Read(PATH) keeps a file from Claude Code";
      return rule.startsWith("Read(//") ? "for Claude Code, a leading // is the root of the disk" : undefined;
    },
  };
}
