/** Compares what a rule plainly means with what its tool makes of it. */
import type { Dialect, Intent, PathRule, PathTest } from "../patterns/dialect.js";
import { escapeGitignore } from "../patterns/gitignore.js";
import { intentTest, type Reading, readLeniently } from "../patterns/intent.js";
import { isWithin } from "../project/paths.js";
import type { RuleList, ToolContext } from "../tools/kit/context.js";
import type { RuleFile } from "../tools/kit/rule-file.js";
import type { NearMiss } from "../tools/verdict.js";

/** The rule that says what is meant and covers the path, or else one for the path alone. */
export function formFor(dialect: Dialect, intent: Intent, path: string): string | undefined {
  const forms = [...dialect.express(intent), ...dialect.literals(path)];
  return forms.find((pattern) => dialect.compile([{ pattern }])(path)?.reopens === false);
}

/** Text that any path must hold to meet a plain pattern, however it is read. Most rules then need no compiling. */
function needleOf(pattern: string): string {
  return /^[\w./*-]+$/.test(pattern)
    ? (pattern
        .match(/[\w.-]*\w/g)
        ?.at(-1)
        ?.toLowerCase() ?? "")
    : "";
}

/** One rule of one list, read both ways. Paths are relative to the project's root. */
export class RuleReading {
  private readonly pattern: string | undefined;
  private readonly needle: string;
  private lenient: (Reading & { readonly tests: readonly PathTest[] }) | undefined;
  private exceptions: readonly PathTest[] | undefined;
  private actual: PathTest | undefined;

  constructor(
    readonly list: RuleList,
    readonly rule: PathRule,
    private readonly root: string,
  ) {
    const { unwrap, negate } = list.dialect;
    const pattern = (unwrap ? unwrap(rule.pattern) : rule.pattern) ?? "";
    const isOutside = unwrap !== undefined && /^~\/|^\/\/(?:home|Users|etc|tmp|var|\*\*)\//.test(pattern);
    const isNegation = pattern.startsWith("!") && (negate !== undefined || pattern.length > 1);
    this.pattern = isOutside || isNegation ? undefined : pattern;
    this.needle = needleOf(pattern);
  }

  get intents(): readonly Intent[] {
    return this.meaning().intents;
  }

  /** A quick test that rules out most paths, which it is given in lower case. */
  mayConcern(lowerPath: string): boolean {
    return lowerPath.includes(this.needle);
  }

  means(path: string): boolean {
    return this.meaning().tests.some((test) => test(path)) && !this.isTakenBack(path);
  }

  /** A later negation shows that the path is not meant, whether or not the tool reads that negation. */
  private isTakenBack(path: string): boolean {
    const { rules, folder, dialect } = this.list;
    this.exceptions ??= rules
      .slice(rules.indexOf(this.rule) + 1)
      .map(({ pattern }) => dialect.unwrap?.(pattern) ?? pattern)
      .filter((pattern) => pattern.startsWith("!"))
      .flatMap((pattern) => readLeniently(pattern.slice(1), this.root).intents)
      .map((intent) => intentTest(fromFolder(folder, intent), false));
    return this.exceptions.some((test) => test(path));
  }

  private meaning(): NonNullable<RuleReading["lenient"]> {
    if (this.lenient !== undefined) return this.lenient;
    const { intents, slips } = readLeniently(this.pattern ?? "", this.root);
    const placed = intents.map((intent) => fromFolder(this.list.folder, intent));
    this.lenient = { intents: placed, slips, tests: placed.map((intent) => intentTest(intent, true)) };
    return this.lenient;
  }

  /** Whether the rule, taken alone, matches the path for its tool. */
  matches(path: string): boolean {
    const { dialect, folder = "", voidBecause } = this.list;
    if (voidBecause !== undefined || !isWithin(folder, path)) return false;
    if (this.actual === undefined) {
      const matcher = dialect.compile([this.rule]);
      this.actual = (inner) => matcher(inner) !== undefined;
    }
    return this.actual(folder === "" ? path : path.slice(folder.length + 1));
  }

  /** Why the rule misses a path that it means, and what would not. */
  miss(path: string, ruleFile: RuleFile | undefined): NearMiss {
    const { list, rule } = this;
    const { intents, slips, tests } = this.meaning();
    const intent = intents[tests.findIndex((test) => test(path))] as Intent;
    const isCaseOnly = !intentTest(intent, false)(path);
    const cause =
      list.voidBecause ??
      (isCaseOnly
        ? "the case differs"
        : (slips[0] ?? list.dialect.quirk?.(rule.pattern) ?? "the tool reads the pattern otherwise"));
    const isOwnForm = list.voidBecause === undefined && !list.folder && !list.file.startsWith("~");
    const target = isOwnForm ? { path: list.file, dialect: list.dialect } : ruleFile;
    const pattern = target && formFor(target.dialect, intent, path);
    const suggestion = target && pattern !== undefined ? { file: target.path, pattern } : undefined;
    return { file: list.file, line: rule.line ?? 1, pattern: rule.pattern, cause, suggestion };
  }
}

function fromFolder(folder: string | undefined, intent: Intent): Intent {
  if (!folder) return intent;
  return {
    ...intent,
    isAnchored: true,
    glob: `${escapeGitignore(folder)}/${intent.isAnchored ? "" : "**/"}${intent.glob}`,
  };
}

export class NearMissFinder {
  private readonly readings = new Map<RuleList, RuleReading[]>();
  private ruleFile: RuleFile | undefined;

  constructor(
    private readonly context: ToolContext,
    private readonly findRuleFile: () => RuleFile | undefined,
  ) {}

  read(list: RuleList, rule: PathRule): RuleReading {
    return new RuleReading(list, rule, this.context.project.root);
  }

  describe(reading: RuleReading, path: string): NearMiss {
    this.ruleFile ??= this.findRuleFile();
    return reading.miss(path, this.ruleFile);
  }

  of(path: string): NearMiss[] {
    const lowerPath = path.toLowerCase();
    const lists = this.context.lists.filter(
      ({ isBorrowed, folder = "" }) => !isBorrowed && isWithin(folder, path),
    );
    const missing = lists
      .flatMap((list) => this.readingsOf(list))
      .filter((reading) => reading.mayConcern(lowerPath) && reading.means(path) && !reading.matches(path));
    return missing.map((reading) => this.describe(reading, path));
  }

  private readingsOf(list: RuleList): readonly RuleReading[] {
    if (!this.readings.has(list))
      this.readings.set(
        list,
        list.rules.map((rule) => this.read(list, rule)),
      );
    return this.readings.get(list) as RuleReading[];
  }
}
