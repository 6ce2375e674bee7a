/** Works out the rules to add for one tool. A rule is kept only if judging the edited project shows that it helps. */

import { samplePaths } from "../patterns/intent.js";
import { nameOf } from "../project/paths.js";
import type { ProjectFile } from "../project/walk.js";
import { CtxguardError, GitError } from "../support/errors.js";
import { allFiles } from "../tools/kit/all-files.js";
import type { RuleFile } from "../tools/kit/rule-file.js";
import type { ToolJudge } from "../verdicts/judge.js";
import { type Candidate, Trial } from "../verdicts/trial.js";
import { type Goals, type PatternGoal, subjectsOf } from "./goals.js";

export interface Edit {
  readonly tools: readonly string[];
  readonly file: string;
  /** What the file held when the edit was planned; nothing if it is new. */
  readonly original: Buffer | undefined;
  readonly added: readonly string[];
  readonly content: Buffer;
}

export interface ToolPlan {
  readonly edit?: Edit;
  /** Why the tool's file was left alone. */
  readonly refusal?: string;
}

const MAX_SPELLINGS = 3;
class Planner {
  private readonly trial: Trial;
  private added: string[] = [];
  private current: ToolJudge;

  constructor(
    private readonly judge: ToolJudge,
    private readonly ruleFile: RuleFile,
  ) {
    this.trial = new Trial(judge, ruleFile);
    this.current = judge;
  }

  plan({ patterns, files }: Goals): Edit | undefined {
    this.attemptPatterns(patterns);
    this.attempt(this.candidatesByName(files));
    for (let spelling = 0; spelling < MAX_SPELLINGS; spelling++)
      this.attempt(this.trial.literalsFor(files, spelling));
    if (this.added.length === 0) return undefined;
    return {
      tools: [this.judge.tool.id],
      file: this.trial.file,
      original: this.trial.original,
      added: this.added,
      content: this.trial.contentWith(this.added),
    };
  }

  /** A rule by name is taken only if no other file of that name would be hidden by it. */
  private candidatesByName(files: readonly ProjectFile[]): Candidate[] {
    const { byName } = this.ruleFile;
    if (byName === undefined || files.length === 0) return [];
    const keyOf = (path: string): string => nameOf(path).toLowerCase();
    const wanted = new Set(files.map((file) => this.trial.pathOf(file)));
    const others = allFiles(this.judge.context.project).filter(({ path }) => !wanted.has(path));
    const taken = new Set(others.flatMap(({ path }) => path.toLowerCase().split("/")));
    return files.flatMap((file) => {
      const pattern = taken.has(keyOf(this.trial.pathOf(file))) ? undefined : byName(this.trial.pathOf(file));
      return pattern === undefined ? [] : [[pattern, file] as const];
    });
  }

  /** Patterns with exceptions are tried first, as they can make a simple one needless, and are written last. */
  private attemptPatterns(patterns: readonly PatternGoal[]): void {
    const simple = patterns.filter(({ exceptions, spared }) => exceptions.length + spared.length === 0);
    for (const goal of patterns.filter((each) => !simple.includes(each))) this.attemptWithExceptions(goal);
    const wide = this.added;
    this.attempt(simple.flatMap((goal) => this.candidatesFor(goal)));
    if (wide.length === 0) return;
    this.added = [...this.added.filter((pattern) => !wide.includes(pattern)), ...wide];
    this.current = this.trial.judgeWith(this.added);
  }

  /** Pairs each form of the pattern with the witnesses that it matches. */
  private candidatesFor({ intent, witnesses }: PatternGoal): Candidate[] {
    const { dialect } = this.ruleFile;
    const open = witnesses.filter((file) => this.current.verdict(file).verdict !== "excluded");
    return (open.length === 0 ? [] : dialect.express(intent)).flatMap((pattern) => {
      const matcher = dialect.compile([{ pattern }]);
      return open.filter(({ path }) => matcher(path)).map((file) => [pattern, file] as const);
    });
  }

  /** The negations follow the pattern. Where they cannot spare the files that they should, the pattern is left out. */
  private attemptWithExceptions(goal: PatternGoal): void {
    const { dialect } = this.ruleFile;
    const { added, current } = this;
    this.attempt(this.candidatesFor(goal));
    if (this.added === added) return;
    const isExposed = (judge: ToolJudge, file: ProjectFile): boolean =>
      judge.verdict(file).verdict === "exposed";
    // A negation is only for keeping open what is open now.
    const needed = goal.exceptions.filter((exception) =>
      samplePaths(exception).every((path) => isExposed(current, { path })),
    );
    this.added = [...this.added, ...needed.flatMap((exception) => dialect.negate?.(exception) ?? [])];
    this.current = this.trial.judgeWith(this.added);
    if (goal.spared.every((file) => !isExposed(current, file) || isExposed(this.current, file))) return;
    this.added = added;
    this.current = current;
  }

  private attempt(candidates: readonly Candidate[]): void {
    const helpful = this.trial.helpfulAmong(candidates, this.added, this.current);
    if (helpful.length === 0) return;
    this.added = [...new Set([...this.added, ...helpful.map(([pattern]) => pattern)])];
    this.current = this.trial.judgeWith(this.added);
  }
}

export function planFor(judge: ToolJudge, goals: Goals): ToolPlan {
  const ruleFile = judge.ruleFile();
  if (ruleFile === undefined || subjectsOf(goals).every((file) => judge.verdict(file).verdict === "excluded"))
    return {};
  try {
    return { edit: new Planner(judge, ruleFile).plan(goals) };
  } catch (error) {
    if (!(error instanceof CtxguardError) || error instanceof GitError) throw error;
    return { refusal: `${ruleFile.path} was left alone: ${error.message}` };
  }
}
