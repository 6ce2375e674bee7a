/** Compares what a rule plainly means with what its tool makes of it. */
import type { Dialect, PathRule, PathTest } from "../patterns/dialect.js";
import { escapeGitignore } from "../patterns/gitignore.js";
import { type Intent, intentTest, readLeniently } from "../patterns/intent.js";
import { isWithin } from "../project/paths.js";
import type { RuleList, ToolContext } from "../tools/kit/context.js";
import type { RuleFile } from "../tools/tool.js";
import type { NearMiss } from "../tools/verdict.js";

export const covers = (dialect: Dialect, pattern: string, path: string): boolean =>
  dialect.compile([{ pattern }])(path)?.reopens === false;

/** One rule of one list, read both ways. Paths are relative to the project's root. */
export class RuleReading {
  readonly intents: readonly Intent[];
  private readonly slips: readonly string[];
  private readonly meant: readonly PathTest[];
  private actual: PathTest | undefined;

  constructor(
    readonly list: RuleList,
    readonly rule: PathRule,
    root: string,
  ) {
    const { unwrap, negates } = list.dialect;
    const pattern = unwrap ? unwrap(rule.pattern) : rule.pattern;
    const isOutside =
      unwrap !== undefined && /^~\/|^\/\/(?:home|Users|etc|tmp|var|\*\*)\//.test(pattern ?? "");
    const isPlain =
      pattern !== undefined && !isOutside && !(pattern.startsWith("!") && (negates || pattern.length > 1));
    const { intents, slips } = isPlain ? readLeniently(pattern, root) : { intents: [], slips: [] };
    this.intents = intents.map((intent) => fromFolder(list.folder, intent));
    this.slips = slips;
    this.meant = this.intents.map((intent) => intentTest(intent, true));
  }

  means(path: string): boolean {
    return this.meant.some((test) => test(path));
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
    const intent = this.intents[this.meant.findIndex((test) => test(path))] as Intent;
    const isCaseOnly = !intentTest(intent, false)(path);
    const cause =
      list.voidBecause ??
      (isCaseOnly
        ? "the case differs"
        : (this.slips[0] ?? list.dialect.quirk?.(rule.pattern) ?? "the tool reads the pattern otherwise"));
    const isOwnForm = list.voidBecause === undefined && !list.folder && !list.file.startsWith("~");
    const target = isOwnForm ? { path: list.file, dialect: list.dialect } : ruleFile;
    const forms = target ? [...target.dialect.express(intent), ...target.dialect.literals(path)] : [];
    const pattern = target && forms.find((form) => covers(target.dialect, form, path));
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
    const lists = this.context.lists.filter(
      ({ isBorrowed, folder = "" }) => !isBorrowed && isWithin(folder, path),
    );
    const missing = lists
      .flatMap((list) => this.readingsOf(list))
      .filter((reading) => reading.means(path) && !reading.matches(path));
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
