/** Ignore files at every depth, read only along the paths that are asked about. */
import type { PathMatcher, PathRule } from "../../patterns/dialect.js";
import {
  escapeGitignore,
  GIT,
  type GitignoreDialect,
  type Layer,
  moveToRoot,
} from "../../patterns/gitignore.js";
import { folderOf, joinPath } from "../../project/paths.js";
import type { ToolContext } from "./context.js";
import { type Gate, gateOf, OPEN } from "./gates.js";
import { type LineFormat, parseLines, readLines } from "./ignore-file.js";

export interface TreeFormat extends LineFormat {
  readonly dialect: GitignoreDialect;
  /** The files of each folder, later ones winning. */
  readonly names: readonly string[];
  /** Rules that lose to every file, and rules that beat every file. */
  readonly before?: readonly PathRule[];
  readonly after?: readonly PathRule[];
  /** How the tool moves a nested file's pattern to the root, if not as git does. */
  readonly move?: (folder: string, pattern: string) => string;
  /** Whether the tool looks for ignore files in a folder. */
  readonly enters?: (folder: string) => boolean;
}

interface Level {
  readonly layers: readonly Layer[];
  readonly matcher: PathMatcher;
}

const BORROWED = /^\.(?:git)?ignore$/;

export function ignoreTree(context: ToolContext, format: TreeFormat): Gate {
  const { dialect, names, move = (folder, pattern) => moveToRoot(escapeGitignore(folder), pattern) } = format;
  const last = dialect.layer(format.after ?? [], context.onFault);
  const levelOf = (layers: readonly Layer[]): Level => ({
    layers,
    matcher: dialect.stack([...layers, last]),
  });
  const base = levelOf([dialect.layer(format.before ?? [], context.onFault)]);
  const levels = new Map<string, Level>();

  const levelAt = (folder: string): Level => {
    const known = levels.get(folder);
    if (known !== undefined) return known;
    const above = folder === "" ? base : levelAt(folderOf(folder));
    const files =
      (format.enters?.(folder) ?? true)
        ? names.filter((name) => context.project.kindOf(joinPath(folder, name)))
        : [];
    const rules = files.flatMap((name) =>
      readLines(context, joinPath(folder, name), format, { folder, isBorrowed: BORROWED.test(name) }),
    );
    const level =
      rules.length === 0
        ? above
        : levelOf([
            ...above.layers,
            dialect.layer(rules, context.onFault, (pattern) => move(folder, pattern)),
          ]);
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
export function gitignoreTree(context: ToolContext): Gate {
  let gate: Gate | undefined;
  return (path) => {
    gate ??= ignoreTree(context, { dialect: GIT, names: [".gitignore"] });
    return gate(path);
  };
}

/** All that git itself ignores, this machine's own excludes included. */
export function ignoredByGit(context: ToolContext): Gate {
  if (context.project.repository === undefined) return OPEN;
  const format = { dialect: GIT };
  const before = [...globalExcludes(context, format), ...infoExclude(context, format)];
  return ignoreTree(context, { ...format, names: [".gitignore"], before });
}
