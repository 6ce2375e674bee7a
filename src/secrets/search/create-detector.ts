import { Detector } from "../detector.js";
import { CopyFinder } from "../known/copies.js";
import type { Original } from "../known/known.js";
import { CustomMatcher } from "../rules/custom.js";
import type { Rule } from "../rules/rule.js";
import type { AllowedTexts } from "./allow-matches.js";
import { FileScanner } from "./file-scanner.js";
import { Prefilter } from "./prefilter/prefilter.js";

/** How a project changes the built-in rules. Plain data, so that a worker can be given it. */
export interface RuleChoice {
  readonly rules: readonly Rule[];
  readonly disableRules: readonly string[];
  readonly allow?: readonly AllowedTexts[];
  /** The secrets whose copies are findings too. */
  readonly originals?: readonly Original[];
}

let builtIn: Prefilter | undefined;

export function createDetector({
  rules = [],
  disableRules = [],
  originals = [],
}: Partial<RuleChoice> = {}): Detector {
  builtIn ??= new Prefilter();
  return new Detector(
    builtIn,
    rules.length === 0 ? undefined : CustomMatcher.of(rules),
    new Set(disableRules),
    originals.length === 0 ? undefined : new CopyFinder(originals),
  );
}

export function createScanner(choice: RuleChoice): FileScanner {
  return new FileScanner(createDetector(choice), undefined, choice.allow);
}
