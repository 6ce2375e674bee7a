/** Copies of Copilot's content exclusions, in the four shapes that teams keep them in. */

import type { PathRule } from "../patterns/dialect.js";
import type { Project } from "../project/project.js";
import { CtxguardError } from "../support/errors.js";
import { type KeyPath, parseYaml, SettingsError } from "../text/yaml.js";
import { DEFAULT_EXCLUSION_COPY } from "../tools/copilot/index.js";
import type { ExclusionGroup } from "../tools/kit/context.js";
import { readOwnFile } from "./own-file.js";

const PATTERN_LIST_KEY = "copilot_content_exclusions";

export function parseExclusions(file: string, source: string): ExclusionGroup[] {
  const { value, lineOf } = parseYaml(file, source);
  const fail = (path: KeyPath, cause: string): SettingsError => new SettingsError(file, lineOf(path), cause);

  const rulesAt = (list: unknown, ...path: string[]): PathRule[] => {
    if (list === null) return [];
    if (!Array.isArray(list))
      throw fail(path, "expected a list of path patterns, or a map from repositories to such lists");
    return list.map((item: unknown, index) => {
      const pattern: unknown = path[0] === PATTERN_LIST_KEY ? (Object(item).pattern ?? item) : item;
      if (typeof pattern !== "string" || pattern === "")
        throw fail([...path, index], "each pattern must be text in quotes");
      return { pattern, file, line: lineOf([...path, index]) };
    });
  };

  if (typeof value !== "object" || value === null || Array.isArray(value))
    return [{ repository: "*", rules: rulesAt(value) }];
  const lists: [string, unknown][] = Object.entries(value);
  // A pattern list may carry other keys, such as a description.
  const patternList = lists.find(([key]) => key === PATTERN_LIST_KEY);
  if (patternList) return [{ repository: "*", rules: rulesAt(patternList[1], PATTERN_LIST_KEY) }];
  return lists.map(([repository, list]) => ({
    repository,
    line: lineOf([repository]),
    rules: rulesAt(list, repository),
  }));
}

/** The named copies, which must exist; if none is named, the one in its usual place. */
export function loadExclusions(
  project: Project,
  files: readonly string[],
  mustExist = true,
): ExclusionGroup[] {
  return (files.length === 0 ? [DEFAULT_EXCLUSION_COPY] : files).flatMap((file) => {
    const source = readOwnFile(project, file);
    if (source === undefined && files.length > 0 && mustExist)
      throw new CtxguardError(`cannot read ${file}: no such file`);
    return source === undefined ? [] : parseExclusions(file, source);
  });
}
