/** What every pattern language gives: the rule that decides a path, and the way to write a new one. */

export interface PathRule {
  readonly pattern: string;
  /** Absent for a tool's built-in rule. */
  readonly file?: string;
  readonly line?: number;
}

export interface Hit {
  readonly rule: PathRule;
  /** The rule is a negation, and lets the path through. */
  readonly reopens: boolean;
}

export type PathMatcher = (path: string) => Hit | undefined;

/** Told of each rule that is left out because it cannot be compiled. */
export type OnFault = (rule: PathRule, cause: string) => void;

/** What a pattern means, in no one dialect. */
export interface Intent {
  /** With no leading or trailing slash, and no braces. */
  readonly glob: string;
  /** Starts at the root; if not, it starts at any depth. */
  readonly isAnchored: boolean;
  /** `name` can be a file or a folder, as in gitignore. */
  readonly target: "file" | "folder" | "name";
}

export interface Dialect {
  /** Whether it has no way to tie a name to the root. */
  readonly floats?: boolean;
  compile(rules: readonly PathRule[], onFault?: OnFault): PathMatcher;
  /** Spellings of a rule for this one file, best first. */
  literals(path: string): string[];
  /** The rules that together say what a gitignore pattern says, or as much of it as can be said. */
  express(intent: Intent): string[];
  /** The rule that lets these paths through again, in a dialect that has negation. */
  negate?(intent: Intent): string;
  /** The path pattern in a rule that wraps one, as `Read(…)` does. */
  unwrap?(pattern: string): string | undefined;
  /** A quirk of the dialect that would explain why the pattern misses a path. */
  quirk?(pattern: string): string | undefined;
}

/** A pattern that is malformed, or would cost too much to match. */
export class PatternError extends Error {}

export type PathTest = (path: string) => boolean;

export function compileEach(
  rules: readonly PathRule[],
  testFor: (pattern: string) => PathTest,
  onFault: OnFault | undefined,
): { readonly rule: PathRule; readonly test: PathTest }[] {
  return rules.flatMap((rule) => {
    try {
      return { rule, test: testFor(rule.pattern) };
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      onFault?.(rule, error.message);
      return [];
    }
  });
}

/** For dialects with no negation, where any rule that matches excludes the path. */
export function anyRule(testFor: (pattern: string) => PathTest): Dialect["compile"] {
  return (rules, onFault) => {
    const compiled = compileEach(rules, testFor, onFault);
    return (path) => {
      const rule = compiled.find(({ test }) => test(path))?.rule;
      return rule && { rule, reopens: false };
    };
  };
}

/** For dialects in which the last rule that matches decides, and a leading `!` reopens. `testFor` is not given that mark. */
export function lastRule(testFor: (pattern: string) => PathTest): Dialect["compile"] {
  return (rules, onFault) => {
    const compiled = compileEach(rules, (pattern) => testFor(pattern.replace(/^!/, "")), onFault);
    const tests = new Map(compiled.map(({ rule, test }) => [rule, test]));
    return (path) => {
      // A negation that cannot be matched is taken to reopen everything, so that no file is wrongly safe.
      const rule = rules.findLast((each) => tests.get(each)?.(path) ?? each.pattern.startsWith("!"));
      return rule && { rule, reopens: rule.pattern.startsWith("!") };
    };
  };
}
