/** Finds the secrets in git's own config files, which need not lie in the project. */

import type { GitConfig } from "../project/git-config.js";
import { encodeName } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { readDiskFile } from "../project/working-tree.js";
import { createScanner, type RuleChoice } from "../secrets/search/create-detector.js";
import { ifPossible } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { type Found, gathered, type ReadOptions, rulesOf } from "./read-secrets.js";
import { notRead, outcomeOf } from "./share.js";

export function readGitConfigs(
  project: Project,
  configs: readonly GitConfig[],
  choice: RuleChoice,
  options: ReadOptions,
): Found {
  const scanner = createScanner(rulesOf(choice, options));
  const outcomes = configs.map(({ path, file }) => {
    const bytes = ifPossible(() => readDiskFile(encodeName(file), LIMITS.baselineBytes));
    const outcome = bytes && outcomeOf(scanner.scanBytes(path, bytes, options.baselined?.has(path)));
    return [{ path }, outcome ?? notRead("unreadable")] as const;
  });
  return gathered(project, new Map(outcomes), configs.length, 0);
}
