/** Worst first. */
export const VERDICTS = ["exposed", "conditional", "excluded"] as const;
export type Verdict = (typeof VERDICTS)[number];

/** The rule that decided a verdict. */
export interface RuleSource {
  readonly file: string;
  readonly line: number;
  readonly pattern: string;
}

/** A rule whose author plainly meant to cover a file, while the tool disagrees. */
export interface NearMiss extends RuleSource {
  readonly cause: string;
  /** The form that works, and the file that it goes in. */
  readonly suggestion?: { readonly file: string; readonly pattern: string };
}

export interface ToolVerdict {
  readonly verdict: Verdict;
  readonly reason: string;
  readonly source?: RuleSource;
  readonly nearMisses?: readonly NearMiss[];
  /** The tool loads the file by itself, and no rule stops that. */
  readonly unasked?: true;
}

export interface Warning {
  readonly code: string;
  readonly file?: string;
  readonly line?: number;
  readonly message: string;
}

export const isWorse = (a: Verdict, b: Verdict): boolean => VERDICTS.indexOf(a) < VERDICTS.indexOf(b);

export function worstOf(verdicts: Iterable<{ readonly verdict: Verdict }>): Verdict {
  let worst: Verdict = "excluded";
  for (const { verdict } of verdicts) if (isWorse(verdict, worst)) worst = verdict;
  return worst;
}
