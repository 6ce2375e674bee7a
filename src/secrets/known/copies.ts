/** Finds the copies of a project's secrets in the files that a scan reads. */

import type { Rule } from "../rules/rule.js";
import type { Match } from "../search/matcher.js";
import type { Source } from "../search/source.js";
import type { Original } from "./known.js";
import { isWordAt } from "./known-values.js";
import { RunIndex, SHORTEST_RUN } from "./runs.js";

/** It has no pattern: the values are the project's own. */
export const COPIED_SECRET: Rule = {
  id: "copied-secret",
  name: "Copy of a secret",
  severity: "high",
  pattern: "",
  fallback: true,
};

export class CopyFinder {
  private readonly index = new RunIndex<Original>();

  constructor(originals: readonly Original[]) {
    for (const original of originals)
      this.index.add(original, original.value, original.value.length - SHORTEST_RUN);
  }

  /** `path` is the file's, where `source` is text that was decoded from it. */
  match(source: Source, path: string): Match[] {
    const told = new Set<Original>();
    return this.index.runsIn(source.bytes).flatMap(({ owner: original, start, end }) => {
      const { value, severity, homes, template, isGenerated } = original;
      if (
        end - start < value.length ||
        homes.includes(path) ||
        !(isGenerated || isWordAt(source.text, { start, end }))
      )
        return [];
      if (template !== undefined && (template !== path || told.has(original))) return [];
      told.add(original);
      return { rule: COPIED_SECRET, start, end, severity, value, original };
    });
  }
}
