/** What `fix` is to close: files with secrets, `protect:` patterns, and with `--unify` each tool's own rules. */
import type { Intent, PathRule } from "../patterns/dialect.js";
import { intentOf, intentTest, samplePaths } from "../patterns/intent.js";
import type { ProjectFile } from "../project/walk.js";
import type { Session } from "../session/session.js";
import type { ToolJudge } from "../verdicts/judge.js";
import { type OwnExclusion, ownExclusions } from "./own-rules.js";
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

function unified({ judge }: Session, all: readonly ProjectFile[]): Goals[] {
  return judge.tools.flatMap((tool) => {
    const exclusions = ownExclusions(tool, all);
    const covered = new Set(exclusions.flatMap(({ files }) => files));
    return exclusions.map((exclusion) => carriedOver(tool, exclusion, all, covered));
  });
}

export function goalsOf(
  session: Session,
  withSecrets: readonly ProjectFile[],
  all: readonly ProjectFile[],
  unify: boolean,
): Goals {
  const { protect } = session.config;
  const protections = protectionsOf(protect, all);
  const covered = new Set(protections.flatMap(({ files }) => files));
  const parts: Goals[] = [
    { files: withSecrets, patterns: [] },
    ...protections.map(({ rule, intent, files, samples }) => {
      const later = after(protect, rule).map(({ pattern }) => pattern);
      return { files, patterns: [patternGoal(intent, [...samples, ...files], later, all, covered)] };
    }),
    ...(unify ? unified(session, all) : []),
  ];
  const files = new Map(parts.flatMap((part) => part.files).map((file) => [file.path, file]));
  return { patterns: parts.flatMap((part) => part.patterns), files: [...files.values()] };
}
