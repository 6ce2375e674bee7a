/** Gitignore patterns, as git reads them and as the npm package `ignore` does for most tools. */
import ignore, { type Ignore } from "ignore";
import { asBytes } from "../project/paths.js";
import { LIMITS } from "../support/limits.js";
import type { Dialect, Intent, OnFault, PathMatcher, PathRule } from "./dialect.js";

interface GitignoreFlavour {
  /** Git compares bytes, case and all. The npm package compares characters, and folds case by default. */
  readonly engine: "git" | "npm";
  /** Turns a pattern into one that the current package reads as the tool's release does. */
  readonly adapt?: (pattern: string) => string;
}

/** Rules compiled once, to be stacked with others in any order. */
export interface Layer {
  readonly id: number;
  readonly matcher: Ignore;
  readonly rules: readonly PathRule[];
  readonly negations: readonly { readonly rule: PathRule; readonly pattern: string }[];
}

export interface GitignoreDialect extends Dialect {
  /** `rewrite` gives the pattern to compile in a rule's place, such as one moved up to the root. */
  layer(rules: readonly PathRule[], onFault?: OnFault, rewrite?: (pattern: string) => string): Layer;
  /** Later layers win, and nothing under an excluded folder can be reopened. */
  stack(layers: readonly Layer[]): PathMatcher;
}

/** Why a pattern is too costly to match, if it is. */
export function costOf(pattern: string): string | undefined {
  if (pattern.length > LIMITS.patternLength) return `it is longer than ${LIMITS.patternLength} characters`;
  const globstars = pattern.match(/(?:\*\*+\/)+/g)?.length ?? 0;
  return globstars > LIMITS.globstars ? `it has more than ${LIMITS.globstars} ** parts` : undefined;
}

export function escapeGitignore(path: string): string {
  // Older `ignore` releases cannot escape "?", and tools that trim lines would drop an escaped last space.
  return path
    .replace(/[\\*[\]#]/g, "\\$&")
    .replace(/[\p{Cc}\p{Cs}]/gu, "?")
    .replace(/\s$/, "[$&]");
}

export function asGitignore({ glob, isAnchored, target }: Intent): string {
  const anchor = isAnchored ? "/" : /^[!#]|\//.test(glob) ? "**/" : "";
  return `${anchor}${glob}${target === "folder" ? "/" : ""}`;
}

/** The second spelling is for a tool that drops a line it has seen before. */
export function gitignoreLiterals(path: string): string[] {
  const exact = `/${escapeGitignore(path)}`;
  return [
    ...new Set([
      exact,
      exact.replace(/(?<![\\[])[A-Za-z0-9](?=[^A-Za-z0-9]*$)/, "[$&]"),
      exact.replaceAll("\\\\", "?"),
    ]),
  ];
}

let layerCount = 0;

function gitignoreDialect({ engine, adapt = (pattern) => pattern }: GitignoreFlavour): GitignoreDialect {
  const encode = engine === "git" ? asBytes : (text: string): string => text;
  const create = (): Ignore => ignore({ ignorecase: engine === "npm", allowRelativePaths: true });

  const dialect: GitignoreDialect = {
    negate: (intent) => `!${asGitignore(intent)}`,
    literals: gitignoreLiterals,
    express: (intent) => [asGitignore(intent)],
    compile: (rules, onFault) => dialect.stack([dialect.layer(rules, onFault)]),

    layer(rules, onFault, rewrite = (pattern) => pattern) {
      const patterns = rules.map((rule) => {
        const cost = costOf(rule.pattern);
        if (cost !== undefined) onFault?.(rule, cost);
        // A negation that cannot be matched is taken to reopen everything, so that no file is wrongly safe.
        if (cost !== undefined) return rule.pattern.startsWith("!") ? rewrite("!*") : "";
        return encode(adapt(rewrite(rule.pattern)));
      });
      const id = layerCount++;
      const matcher = create();
      for (const [index, pattern] of patterns.entries()) matcher.add({ pattern, mark: `${id}:${index}` });
      const negations = patterns.flatMap((pattern, index) =>
        pattern.startsWith("!") ? { rule: rules[index] as PathRule, pattern } : [],
      );
      return { id, matcher, rules, negations };
    },

    stack(layers) {
      if (layers.every(({ rules }) => rules.length === 0)) return () => undefined;
      const matcher = create();
      for (const layer of layers) matcher.add(layer.matcher);
      let negations: { rule: PathRule; matcher: Ignore }[] | undefined;
      return (path) => {
        const { rule, unignored } = matcher.test(encode(path));
        if (rule !== undefined) {
          const [id, index = 0] = String(rule.mark).split(":").map(Number);
          return { rule: layers.find((layer) => layer.id === id)?.rules[index] as PathRule, reopens: false };
        }
        if (!unignored) return undefined;
        // The package names the rule that excludes a path, but not the one that reopens it.
        negations ??= layers
          .flatMap((layer) => layer.negations)
          .map(({ rule, pattern }) => ({ rule, matcher: create().add([pattern.slice(1)]) }));
        const negation = negations.findLast(({ matcher }) => matcher.ignores(encode(path)));
        return negation && { rule: negation.rule, reopens: true };
      };
    },
  };
  return dialect;
}

/** Where `ignore` up to 7.0.5 protects less than today's release, found by comparing them on random patterns. */
function asOldRelease(pattern: string): string {
  if (pattern.startsWith("!")) return pattern.replace(/^! *$/, "!*").replace(/\\\* *$|(?<!\\)\[[^\]]*$/, "*");
  if (/\\\?|(?<!\\)\[[^\]]*[*?][^\]]*\]/.test(pattern)) return "";
  return pattern
    .replace(/^(?=[^/]+\/ +$)/, "/")
    .replace(/^\/?\*\*\/\*\*\//, "*/**/")
    .replace(/\*{3,}/g, "*");
}

export const GIT: GitignoreDialect = gitignoreDialect({ engine: "git" });
export const NPM_IGNORE: GitignoreDialect = gitignoreDialect({ engine: "npm" });
export const OLD_NPM_IGNORE: GitignoreDialect = gitignoreDialect({ engine: "npm", adapt: asOldRelease });

/** Rewrites a pattern from a folder's ignore file so that it means the same at the root. */
export function moveToRoot(
  prefix: string,
  pattern: string,
  floats: (body: string) => boolean = hasNoInnerSlash,
): string {
  const bang = pattern.startsWith("!") ? "!" : "";
  const body = pattern.slice(bang.length);
  if (prefix === "") return pattern;
  if (/^\/? *$/.test(body)) return "";
  return `${bang}/${prefix}/${floats(body) ? "**/" : ""}${body.replace(/^\//, "")}`;
}

const hasNoInnerSlash = (body: string): boolean => !body.replace(/\/? *$/, "").includes("/");
