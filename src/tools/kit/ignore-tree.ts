/** Ignore files at every depth, read only along the paths that are asked about. */
import type { PathMatcher, PathRule } from "../../patterns/dialect.js";
import {
  escapeGitignore,
  GIT,
  type GitignoreDialect,
  type Layer,
  moveToRoot,
} from "../../patterns/gitignore.js";
import { folderOf, foldersAbove, isWithin, joinPath } from "../../project/paths.js";
import type { ToolContext } from "./context.js";
import { type Gate, gateOf, lazily, OPEN } from "./gates.js";
import { type LineFormat, parseLines, readLines } from "./ignore-file.js";

export interface TreeFormat extends LineFormat {
  readonly dialect: GitignoreDialect;
  /** The files of each folder, later ones winning. */
  readonly names: readonly string[];
  /** A later name wins even over a deeper file of an earlier one. */
  readonly ranksByName?: boolean;
  /** Rules that lose to every file, and rules that beat every file. */
  readonly before?: readonly PathRule[];
  readonly after?: readonly PathRule[];
  /** How the tool moves a nested file's pattern to the root, if not as git does. */
  readonly move?: (folder: string, pattern: string) => string;
  /** Whether the tool looks for ignore files in a folder. */
  readonly enters?: (folder: string) => boolean;
}

interface RankedLayer {
  readonly layer: Layer;
  readonly rank: number;
}

interface Level {
  readonly layers: readonly RankedLayer[];
  readonly matcher: PathMatcher;
}

const BORROWED = /^\.(?:git|rg)?ignore$/;

export function ignoreTree(context: ToolContext, format: TreeFormat): Gate {
  const { dialect, names, move = (folder, pattern) => moveToRoot(escapeGitignore(folder), pattern) } = format;
  const last = dialect.layer(format.after ?? [], context.onFault);
  const levelOf = (layers: readonly RankedLayer[]): Level => ({
    layers,
    matcher: dialect.stack([...layers.toSorted((a, b) => a.rank - b.rank).map(({ layer }) => layer), last]),
  });
  const base = levelOf([{ layer: dialect.layer(format.before ?? [], context.onFault), rank: 0 }]);
  const levels = new Map<string, Level>();

  const levelAt = (folder: string): Level => {
    const known = levels.get(folder);
    if (known !== undefined) return known;
    const above = folder === "" ? base : levelAt(folderOf(folder));
    const files =
      (format.enters?.(folder) ?? true)
        ? names.filter((name) => context.project.kindOf(joinPath(folder, name)))
        : [];
    const own = files.flatMap((name) => {
      const rules = readLines(context, joinPath(folder, name), format, {
        folder,
        isBorrowed: BORROWED.test(name),
      });
      const layer = dialect.layer(rules, context.onFault, (pattern) => move(folder, pattern));
      return rules.length === 0 ? [] : { layer, rank: format.ranksByName ? names.indexOf(name) : 0 };
    });
    const level = own.length === 0 ? above : levelOf([...above.layers, ...own]);
    levels.set(folder, level);
    return level;
  };

  levelAt("");
  return gateOf((path) => levelAt(folderOf(path)).matcher(path));
}

export function infoExclude(context: ToolContext, format: LineFormat): PathRule[] {
  const folder = context.project.repository?.gitFolder();
  const file = ".git/info/exclude";
  return folder === undefined
    ? []
    : parseLines(context, file, context.readOutside(`${folder}/info/exclude`, file), format, {
        isBorrowed: true,
      });
}

export function globalExcludes(context: ToolContext, format: LineFormat): PathRule[] {
  const { repository } = context.project;
  if (repository === undefined) return [];
  const location = repository.configuredExcludesFile() || `${context.configHome()}/git/ignore`;
  return parseLines(context, location, context.readOutside(location), format, { isBorrowed: true });
}

/** The project's `.gitignore` files. They decide no verdict alone, so they are read only when asked. */
export const gitignoreTree = (context: ToolContext): Gate =>
  lazily(() => ignoreTree(context, { dialect: GIT, names: [".gitignore"] }));

/** All that git itself ignores, this machine's own excludes included. */
export function ignoredByGit(context: ToolContext): Gate {
  if (context.project.repository === undefined) return OPEN;
  const format = { dialect: GIT };
  const before = [...globalExcludes(context, format), ...infoExclude(context, format)];
  return ignoreTree(context, { ...format, names: [".gitignore"], before });
}

/** The submodule, or other repository inside the project, that holds a path. */
export const innerRepository = ({ project }: ToolContext, path: string): string | undefined =>
  foldersAbove(path).findLast((folder) => project.kindOf(`${folder}/.git`) !== undefined);

/** For a search, git's ignore rules end where another repository starts. */
export function withinRepositories(context: ToolContext, gate: Gate): Gate {
  return (path) => {
    const decision = gate(path);
    const file = decision?.source?.file ?? "";
    const inner =
      decision && !/(?:^|\/)\.(?:rg)?ignore$/.test(file) ? innerRepository(context, path) : undefined;
    return inner === undefined || isWithin(inner, file) ? decision : undefined;
  };
}
