import { builtInRules } from "./built-in.js";
import { CustomMatcher } from "./custom-matcher.js";
import { Detector } from "./detector.js";
import { PrefilteredMatcher } from "./matcher.js";
import type { Rule } from "./rule.js";

/** How a project changes the built-in rules. Plain data, so that a worker can be given it. */
export interface RuleChoice {
  readonly rules: readonly Rule[];
  readonly disableRules: readonly string[];
}

let builtIn: PrefilteredMatcher | undefined;

export function createDetector({ rules = [], disableRules = [] }: Partial<RuleChoice> = {}): Detector {
  builtIn ??= new PrefilteredMatcher(builtInRules());
  return new Detector(
    rules.length === 0 ? [builtIn] : [builtIn, new CustomMatcher(rules)],
    new Set(disableRules),
  );
}
