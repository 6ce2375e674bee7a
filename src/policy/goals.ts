/** What `fix` is to close: files with secrets, `protect:` patterns, and with `--unify` each tool's own rules. */
import type { Intent, PathRule } from "../patterns/dialect.js";
import { intentOf, intentTest, samplePaths } from "../patterns/intent.js";
import type { ProjectFile } from "../project/walk.js";
import type { Session } from "../session/session.js";
import type { ToolJudge } from "../verdicts/judge.js";
import { type OwnExclusion, ownExclusions, ownRuleTest } from "./own-rules.js";
import { protectionsOf } from "./protect.js";

export interface PatternGoal {
  readonly intent: Intent;
  /** Files, real or made up, that show whether the pattern helps. */
  readonly witnesses: readonly ProjectFile[];
  /** The negations that carve something out of it. */
  readonly exceptions: readonly Intent[];
  /** The project's files that it matches but is not meant for. */
  readonly spared: readonly ProjectFile[];
}

export interface Goals {
  readonly patterns: readonly PatternGoal[];
  readonly files: readonly ProjectFile[];
}

export interface SharedGoals extends Goals, Pick<Wishes, "keptVisible"> {
  /** `--unify` gives no tool a rule that it has already. */
  isMeantFor(tool: string, file: ProjectFile): boolean;
  /** The rules to carry over that keep nothing from being read where they come from. */
  readonly indexRules: readonly { readonly rule: PathRule; readonly witnesses: readonly ProjectFile[] }[];
}

export interface Wishes {
  readonly withSecrets: readonly ProjectFile[];
  readonly all: readonly ProjectFile[];
  readonly unify: boolean;
  /** What the user has turned down. */
  readonly keptVisible?: ReadonlySet<string>;
  readonly withoutIndexRules?: boolean;
}

export const subjectsOf = ({ files, patterns }: Goals): ProjectFile[] => [
  ...files,
  ...patterns.flatMap(({ witnesses }) => witnesses),
];

export function goalsFor(tool: string, { files, patterns, isMeantFor }: SharedGoals): Goals {
  const isMeant = (file: ProjectFile): boolean => isMeantFor(tool, file);
  return {
    files: files.filter(isMeant),
    patterns: patterns.map((goal) => ({ ...goal, witnesses: goal.witnesses.filter(isMeant) })),
  };
}

/** `later` are the patterns after it in its list, and `covered` tells what that whole list covers. */
function patternGoal(
  intent: Intent,
  witnesses: readonly ProjectFile[],
  later: readonly string[],
  all: readonly ProjectFile[],
  covered: ReadonlySet<ProjectFile>,
): PatternGoal {
  const means = intentTest(intent, false);
  const spared = all.filter((file) => !covered.has(file) && means(file.path));
  const carvesOut = (exception: Intent): boolean =>
    samplePaths(exception).some(means) || spared.some(({ path }) => intentTest(exception, false)(path));
  const negations = later
    .filter((pattern) => pattern.startsWith("!"))
    .flatMap((pattern) => intentOf(pattern.slice(1)) ?? []);
  return { intent, witnesses, spared, exceptions: negations.filter(carvesOut) };
}

const after = (rules: readonly PathRule[], rule: PathRule): PathRule[] =>
  rules.slice(rules.indexOf(rule) + 1);

function carriedOver(
  tool: ToolJudge,
  { list, rule, files }: OwnExclusion,
  all: readonly ProjectFile[],
  covered: ReadonlySet<ProjectFile>,
): Goals {
  const reading = tool.nearMisses.read(list, rule);
  const later = after(list.rules, rule).map(({ pattern }) => list.dialect.unwrap?.(pattern) ?? pattern);
  const patterns = reading.intents.map((meant) => {
    // Where a dialect cannot anchor a name, the rule may have been meant for the root alone.
    const samples = samplePaths(list.dialect.floats ? { ...meant, isAnchored: true } : meant).filter((path) =>
      reading.matches(path),
    );
    return patternGoal(meant, [...files, ...samples.map((path) => ({ path }))], later, all, covered);
  });
  return { files, patterns };
}

function unified(
  { judge }: Session,
  all: readonly ProjectFile[],
): (Goals & { readonly indexRule?: PathRule })[] {
  return judge.tools.flatMap((tool) => {
    const exclusions = ownExclusions(tool, all);
    const covered = new Set(exclusions.flatMap(({ files }) => files));
    return exclusions.map((exclusion) => {
      const goals = carriedOver(tool, exclusion, all, covered);
      const isIndexRule = tool.hasIndex && !subjectsOf(goals).every(({ path }) => tool.stopsReading(path));
      return { ...goals, indexRule: isIndexRule ? exclusion.rule : undefined };
    });
  });
}

function protectedGoals({ config: { protect } }: Session, all: readonly ProjectFile[]): Goals[] {
  const protections = protectionsOf(protect, all);
  const covered = new Set(protections.flatMap(({ files }) => files));
  return protections.map(({ rule, intent, files, samples }) => {
    const later = after(protect, rule).map(({ pattern }) => pattern);
    return { files, patterns: [patternGoal(intent, [...samples, ...files], later, all, covered)] };
  });
}

export function goalsOf(
  session: Session,
  { withSecrets, all, unify, keptVisible, withoutIndexRules }: Wishes,
): SharedGoals {
  const required: Goals[] = [{ files: withSecrets, patterns: [] }, ...protectedGoals(session, all)];
  const carried = (unify ? unified(session, all) : []).filter(
    ({ indexRule }) => !(indexRule && withoutIndexRules),
  );
  const parts = [...required, ...carried];
  const mayHide = ({ path }: ProjectFile): boolean => !keptVisible?.has(path);
  const files = new Map(parts.flatMap((part) => part.files.filter(mayHide)).map((file) => [file.path, file]));
  const requiredPaths = new Set(required.flatMap(subjectsOf).map(({ path }) => path));
  const hasRule = new Map(
    unify ? session.judge.tools.map((judge) => [judge.tool.id, ownRuleTest(judge)]) : [],
  );
  return {
    patterns: parts.flatMap((part) => part.patterns).filter(({ witnesses }) => witnesses.every(mayHide)),
    files: [...files.values()],
    keptVisible,
    isMeantFor: (tool, { path }) => requiredPaths.has(path) || !hasRule.get(tool)?.(path),
    indexRules: carried.flatMap((part) =>
      part.indexRule ? { rule: part.indexRule, witnesses: subjectsOf(part) } : [],
    ),
  };
}
