/** Runs a regex made from a project's pattern in bounded time. */
import { loadPackage } from "../support/lazy.js";
import { LIMITS } from "../support/limits.js";
import { type PathTest, PatternError } from "./dialect.js";

/** Backtracking costs the path's length to the power of this. */
const MAX_NATIVE_REPEATS = 3;
const MAX_NATIVE_CHOICES = 8;

function isCheap(source: string): boolean {
  const bare = source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, "x");
  const count = (pattern: RegExp): number => bare.match(pattern)?.length ?? 0;
  return (
    !/\)[*+{]/.test(bare) &&
    count(/[*+{]/g) <= MAX_NATIVE_REPEATS &&
    count(/\||[^(*+]\?/g) <= MAX_NATIVE_CHOICES
  );
}

export function assertShort(pattern: string): void {
  if (pattern.length > LIMITS.patternLength)
    throw new PatternError(`it is longer than ${LIMITS.patternLength} characters`);
}

/** A cheap regex runs natively. Any other runs on a linear-time engine, which is loaded only then. */
export function boundedRegex(source: string, flags: "" | "i" | "s" | "is" = ""): PathTest {
  let native: RegExp;
  try {
    native = new RegExp(source, flags);
  } catch {
    throw new PatternError("it does not make a valid regex");
  }
  if (isCheap(source)) return (path) => native.test(path);
  const { RE2JS } = loadPackage<typeof import("re2js")>("re2js");
  try {
    const options =
      (flags.includes("i") ? RE2JS.CASE_INSENSITIVE : 0) | (flags.includes("s") ? RE2JS.DOTALL : 0);
    const linear = RE2JS.compile(RE2JS.translateRegExp(source), options);
    return (path) => linear.matcher(path).find();
  } catch {
    throw new PatternError("it is too costly for ctxguard to match");
  }
}

export const escapeRegex = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
