/** What git ignores, which a teammate's clone does not have. */

import type { Project } from "../../project/project.js";
import { NO_SETTINGS, ToolContext } from "./context.js";
import { type Gate, stops } from "./gates.js";
import { gitignoreTree, ignoredByGit } from "./ignore-tree.js";

/** A folder that is no repository yet still says in its `.gitignore` what is private. */
function ignoreRules(project: Project): Gate {
  const context = new ToolContext("git", project, NO_SETTINGS, true);
  return project.repository ? ignoredByGit(context) : gitignoreTree(context);
}

const tests = new WeakMap<Project, (path: string) => boolean>();

/** Tells whether git's ignore rules cover a path, tracked or not. A folder's path ends in `/`. */
export function ignoredTest(project: Project): (path: string) => boolean {
  let rules: Gate | undefined;
  const test =
    tests.get(project) ??
    ((path: string): boolean => {
      rules ??= ignoreRules(project);
      return stops(rules(path));
    });
  tests.set(project, test);
  return test;
}

/** Tells whether a path is ignored and not tracked. */
export const unsharedTest =
  (project: Project) =>
  (path: string): boolean =>
    !project.isTracked(path.replace(/\/$/, "")) && ignoredTest(project)(path);
