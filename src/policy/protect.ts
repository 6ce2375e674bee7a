/** The paths that the config says every tool should exclude. */
import type { Intent, PathRule } from "../patterns/dialect.js";
import { GIT } from "../patterns/gitignore.js";
import { intentOf, samplePaths } from "../patterns/intent.js";
import type { ProjectFile } from "../project/walk.js";

export interface Protection {
  readonly rule: PathRule;
  readonly intent: Intent;
  readonly files: readonly ProjectFile[];
  /** Made-up paths that the pattern covers: it is meant for files that are yet to come too. */
  readonly samples: readonly ProjectFile[];
}

export function protectionsOf(rules: readonly PathRule[], files: readonly ProjectFile[]): Protection[] {
  const matcher = GIT.compile(rules);
  const covered = new Map<PathRule, ProjectFile[]>(rules.map((rule) => [rule, []]));
  for (const file of rules.length === 0 ? [] : files) {
    const hit = matcher(file.path);
    if (hit?.reopens === false) covered.get(hit.rule)?.push(file);
  }
  return rules.flatMap((rule) => {
    const intent = rule.pattern.startsWith("!") ? undefined : intentOf(rule.pattern);
    return intent
      ? {
          rule,
          intent,
          files: covered.get(rule) ?? [],
          samples: samplePaths(intent).map((path) => ({ path })),
        }
      : [];
  });
}
