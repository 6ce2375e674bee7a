/** `{a,b}` and `{1..3}` in a pattern, within a limit. */
import braces from "braces";
import { LIMITS } from "../support/limits.js";
import { PatternError } from "./dialect.js";
import { assertShort } from "./regex.js";

export function expandBraces(glob: string): string[] {
  assertShort(glob);
  if (!/\{.*\}/s.test(glob)) return [glob];
  const ranges = Array.from(
    glob.matchAll(/\{(-?\w+)\.\.(-?\w+)/g),
    ([, from, to]) => Math.abs(Number(to) - Number(from)) + 1 || 64,
  );
  const lists = glob
    .split("{")
    .slice(1)
    .map((part) => part.split(",").length);
  if ([...ranges, ...lists].reduce((product, choices) => product * choices, 1) > LIMITS.braceExpansions) {
    throw new PatternError(`its braces make more than ${LIMITS.braceExpansions} patterns`);
  }
  try {
    return braces(glob, {
      expand: true,
      keepEscaping: true,
      keepQuotes: true,
    });
  } catch {
    throw new PatternError("its braces cannot be expanded");
  }
}
