/** Claude Code's `Read(…)` deny rules: gitignore patterns with their own anchors. */
import type { Dialect, OnFault, PathMatcher, PathRule } from "./dialect.js";
import { asGitignore, escapeGitignore, GIT } from "./gitignore.js";

/** Absolute paths, with `/`. */
export interface Anchors {
  readonly project: string;
  readonly home: string;
  /** What a single leading `/` means in this settings file. */
  readonly slash: string;
}

const readPattern = (rule: string): string | undefined =>
  rule === "Read" ? "*" : /^Read\((.*)\)$/s.exec(rule)?.[1];
const isRooted = (pattern: string): boolean => /^(?:\/|~\/)/.test(pattern);

/** The path in any entry that was meant to stop reads: also a bare path, a misspelt rule, or one on a search tool. */
function meantPattern(rule: string): string | undefined {
  const wrapped = /^\s*(?:Read|Glob|Grep)\s*\((.*?)\)?\s*$/is.exec(rule)?.[1];
  return (
    wrapped ?? (/[./]/.test(rule) && !rule.includes("(") && !rule.startsWith("mcp__") ? rule : undefined)
  );
}

/** `dir/**` blocks the folder itself, at any depth unless anchored, so that no negation reaches into it. */
function relativePattern(pattern: string): string {
  const anchored = pattern.replace(/^(!?)\.\//, "$1/");
  return pattern.startsWith("!") ? anchored : anchored.replace(/(?<=[^/*])\/\*\*$/, "/");
}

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
  ): PathMatcher => GIT.stack([GIT.layer(rules, onFault, (rule) => rewrite(readPattern(rule) as string))]);
  return {
    negate: (intent) => `Read(!${asGitignore(intent).replace(/^\//, "./")})`,
    unwrap: meantPattern,
    compile(rules, onFault) {
      const reads = rules.filter(({ pattern }) => readPattern(pattern) !== undefined);
      const where = (rooted: boolean): PathRule[] =>
        reads.filter(({ pattern }) => isRooted(readPattern(pattern) as string) === rooted);
      const absolute = matcher(where(true), onFault, (pattern) => absolutePattern(pattern, anchors));
      const relative = matcher(where(false), onFault, relativePattern);
      return (path) => absolute(`${anchors.project}/${path}`.slice(1)) ?? relative(path);
    },
    literals: (path) => [`Read(./${escapeGitignore(path)})`, `Read(/${escapeGitignore(path)})`],
    express: (intent) => [`Read(${asGitignore(intent).replace(/^\//, "./").replace(/\/$/, "/**")})`],
    quirk(rule) {
      if (readPattern(rule) === undefined)
        return "only a rule of the exact form Read(PATH) keeps a file from Claude Code";
      return rule.startsWith("Read(//") ? "for Claude Code, a leading // is the root of the disk" : undefined;
    },
  };
}
