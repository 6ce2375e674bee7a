import type { PathRule } from "../patterns/dialect.js";

/** One thing that `lint` has to say. */
export interface Problem {
  readonly code: string;
  readonly tool?: string;
  readonly file: string;
  readonly line: number;
  readonly pattern?: string;
  readonly message: string;
  /** The form that works, and the file that it goes in. */
  readonly suggestion?: { readonly file: string; readonly pattern: string };
  /** How many files it is about, and the first few of them. */
  readonly count?: number;
  readonly paths?: readonly string[];
}

const SHOWN_PATHS = 3;

export const at = ({
  file = "",
  line = 1,
  pattern,
}: PathRule): Pick<Problem, "file" | "line" | "pattern"> => ({ file, line, pattern });

export const about = (paths: readonly string[]): Pick<Problem, "count" | "paths"> => ({
  count: paths.length,
  paths: paths.slice(0, SHOWN_PATHS),
});

/** `a.pem`, or `a.pem and 2 more files`. */
export function someOf(paths: readonly string[]): string {
  const more = paths.length - 1;
  return more === 0 ? `${paths[0]}` : `${paths[0]} and ${more} more ${more === 1 ? "file" : "files"}`;
}
