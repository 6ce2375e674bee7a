/** Several projects on one command line: each is judged at its own root, and the results are joined into one. */

import { realpathSync } from "node:fs";
import { posix, relative, resolve } from "node:path";
import { compareText, withSlashes } from "../project/paths.js";
import { splitByProject } from "../project/root.js";
import { maskText } from "../secrets/redact/mask.js";
import { isTable } from "../support/data.js";
import { CtxguardError, causeOf, isSystemError } from "../support/errors.js";
import { hasRules, type ProjectOptions, resolveOptions } from "./request.js";
import type { ResultHeader } from "./session.js";

export interface ProjectHeader extends Pick<ResultHeader, "tools" | "toolSource"> {
  /** From the current folder, as are all the paths of the result that holds it. */
  readonly root: string;
}

export interface OfProjects<Details = unknown> {
  /** Only where several were named. */
  readonly projects?: readonly (ProjectHeader & Details)[];
  /** Those of them that a scan could not read. */
  readonly unreadProjects?: readonly UnreadProject[];
}

export interface UnreadProject {
  readonly root: string;
  readonly error: string;
}

export interface Command<Options, Result, Details> {
  run(options: Options): Promise<Result>;
  /** What `projects` says of one, beyond its root and tools. */
  details(result: Result): Details;
  /** So a failure must say which projects are done. */
  readonly writes?: boolean;
  /** A project that fails is listed, and the others are still done. */
  readonly goesOn?: boolean;
}

const PATH_FIELDS: ReadonlySet<string> = new Set(["path", "paths", "file", "linkTo", "movedFrom"]);
const OUTSIDE = /^(?:~\/|\/|[A-Za-z]:[/\\])/;

function under(root: string, value: unknown, key = ""): unknown {
  if (Array.isArray(value)) return value.map((item) => under(root, item, key));
  if (isTable(value))
    return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, under(root, inner, name)]));
  return typeof value === "string" && PATH_FIELDS.has(key) && !OUTSIDE.test(value)
    ? posix.join(root, value)
    : value;
}

/** Lists are put end to end, counts added up, and a flag is set if it is in any. Of texts, the first stands. */
function joined(values: readonly unknown[]): unknown {
  const given = values.filter((value) => value !== undefined);
  const [first] = given;
  if (Array.isArray(first)) return [...new Set(given.flat())];
  if (typeof first === "number") return (given as number[]).reduce((sum, count) => sum + count);
  if (typeof first === "boolean") return given.includes(true);
  if (!isTable(first)) return first;
  const tables = given.filter(isTable);
  const keys = new Set(tables.flatMap(Object.keys));
  return Object.fromEntries(Array.from(keys, (key) => [key, joined(tables.map((table) => table[key]))]));
}

export async function inEachProject<Options extends ProjectOptions, Result extends ResultHeader, Details>(
  options: Options,
  { run, details, writes, goesOn }: Command<Options, Result, Details>,
): Promise<Result & OfProjects<Details>> {
  const { cwd = process.cwd(), paths = [], config, orgExclusions } = options;
  const parts = splitByProject(cwd, paths, hasRules);
  if (parts.length < 2) return run(options);

  const here = realpathSync.native(cwd);
  const files = {
    config: config && resolve(here, config),
    orgExclusions: orgExclusions?.map((file) => resolve(here, file)),
  };
  const nameOf = (path: string): string => maskText(withSlashes(relative(here, path))) || ".";
  const results: Result[] = [];
  const projects: (ProjectHeader & Details)[] = [];
  const unread: UnreadProject[] = [];
  const pending = parts.sort((a, b) => compareText(nameOf(a.root), nameOf(b.root)));
  for (const { root, paths: own, isLoose } of pending) {
    const name = nameOf(root);
    try {
      const result = under(name, await run({ ...options, ...files, cwd: root, paths: own })) as Result;
      results.push(result);
      projects.push({ root: name, tools: result.tools, toolSource: result.toolSource, ...details(result) });
    } catch (error) {
      if (!(error instanceof CtxguardError || (goesOn && isSystemError(error)))) throw error;
      const done =
        writes && projects.length > 0
          ? `; done before it: ${projects.map((each) => each.root).join(", ")}`
          : "";
      if (!goesOn) throw new CtxguardError(`in ${name}: ${causeOf(error)}${done}`);
      // One that is missing, as after a clone that failed, must not take its neighbours with it.
      if (isLoose && own.length > 1)
        pending.push(
          ...own.map((path) => ({
            root: resolveOptions({ cwd, paths: [path] }, false).tree.root,
            paths: [path],
            isLoose,
          })),
        );
      else unread.push({ root: isLoose ? nameOf(own[0] ?? root) : name, error: maskText(causeOf(error)) });
    }
  }
  if (results.length === 0) throw new CtxguardError(unreadText(unread));
  return {
    ...(joined(results) as Result),
    version: 1,
    projects,
    ...(unread.length > 0 && { unreadProjects: unread }),
  };
}

export const unreadText = (unread: readonly UnreadProject[]): string =>
  unread.map(({ root, error }) => `in ${root}: ${error}`).join("; ");
