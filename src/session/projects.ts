/** Several projects on one command line: each is judged at its own root, and the results are joined into one. */
import { realpathSync } from "node:fs";
import { posix, relative, resolve } from "node:path";
import { compareText, withSlashes } from "../project/paths.js";
import { splitByProject } from "../project/root.js";
import { maskText } from "../secrets/redact/mask.js";
import { CtxguardError } from "../support/errors.js";
import { isTable } from "../tools/kit/shapes.js";
import { hasRules, type ProjectOptions } from "./request.js";
import type { ResultHeader } from "./session.js";

export interface ProjectHeader extends Pick<ResultHeader, "tools" | "toolSource"> {
  /** From the current folder, as are all the paths of the result that holds it. */
  readonly root: string;
}

export interface OfProjects<Details = unknown> {
  /** Only where several were named. */
  readonly projects?: readonly (ProjectHeader & Details)[];
}

export interface Command<Options, Result, Details> {
  run(options: Options): Promise<Result>;
  /** What `projects` says of one, beyond its root and tools. */
  details(result: Result): Details;
  /** So a failure must say which projects are done. */
  readonly writes?: boolean;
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
  { run, details, writes }: Command<Options, Result, Details>,
): Promise<Result & OfProjects<Details>> {
  const { cwd = process.cwd(), paths = [], config, orgExclusions } = options;
  const parts = splitByProject(cwd, paths, hasRules);
  if (parts.length < 2) return run(options);

  const here = realpathSync.native(cwd);
  const files = {
    config: config && resolve(here, config),
    orgExclusions: orgExclusions?.map((file) => resolve(here, file)),
  };
  const named = parts.map((part) => ({
    ...part,
    name: maskText(withSlashes(relative(here, part.root))) || ".",
  }));
  const results: Result[] = [];
  const projects: (ProjectHeader & Details)[] = [];
  for (const { root, paths: own, name } of named.sort((a, b) => compareText(a.name, b.name))) {
    try {
      const result = under(name, await run({ ...options, ...files, cwd: root, paths: own })) as Result;
      results.push(result);
      projects.push({ root: name, tools: result.tools, toolSource: result.toolSource, ...details(result) });
    } catch (error) {
      if (!(error instanceof CtxguardError)) throw error;
      const done =
        writes && projects.length > 0
          ? `; done before it: ${projects.map((each) => each.root).join(", ")}`
          : "";
      throw new CtxguardError(`in ${name}: ${error.message}${done}`);
    }
  }
  return { ...(joined(results) as Result), version: 1, projects };
}
