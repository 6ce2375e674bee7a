/** The files that a tool loads by itself, whatever its rules say, and those that they link to or import. */
import { posix } from "node:path";
import { compileEach, type PathTest } from "../../patterns/dialect.js";
import { escapeGlob, globTest } from "../../patterns/glob.js";
import { folderOf, relativeTo } from "../../project/paths.js";
import { contentPath, describePath, type ProjectFile } from "../../project/walk.js";
import { decodeText } from "../../text/encoding.js";
import { allFiles } from "./all-files.js";
import type { ToolContext } from "./context.js";
import { type Gate, namesIn } from "./gates.js";
import { AT_IMPORTS, type ImportSyntax } from "./imports.js";

export interface Loaded {
  /** From the root. Case does not count, as it does not on most people's disks. */
  readonly globs: readonly string[];
  readonly imports?: ImportSyntax;
  /** The setting that names these files, if the tool does not look for them by default. */
  readonly namedBy?: string;
}

export const loaded = (globs: string, imports?: ImportSyntax): Loaded => ({
  globs: [...namesIn(globs)],
  imports,
});

export const skillsIn = (folders: string): Loaded => ({
  globs: Array.from(namesIn(folders), (folder) => `${folder}/**/SKILL.md`),
});

/** Instruction files of these names in any folder, with their `@` imports. */
export const contextFiles = (names: readonly string[]): Loaded => ({
  globs: names.map((name) => `**/${escapeGlob(posix.normalize(name.trim()))}`),
  imports: AT_IMPORTS,
});

/** Files, or whole folders, that a setting names. */
export function namedBy({ project }: ToolContext, setting: string, paths: readonly unknown[]): Loaded {
  const inside = paths.flatMap((path) =>
    typeof path === "string" ? (relativeTo(project.root, path) ?? []) : [],
  );
  const globs = inside.flatMap((path) => [escapeGlob(path), posix.join(escapeGlob(path), "**")]);
  return { globs, namedBy: setting };
}

const tests = new Map<string, PathTest>();

/** A glob is slow to compile, and few paths hold even its longest fixed part. */
function lazyTest(glob: string): PathTest {
  const fixed = glob
    .toLowerCase()
    .split(/[{[].*[}\]]|[^\w.-]/)
    .reduce((a, b) => (b.length > a.length ? b : a));
  const compile = (pattern: string): PathTest => globTest(pattern, { ignoreCase: true });
  let test: PathTest | undefined;
  return (path) => {
    if (!path.toLowerCase().includes(fixed)) return false;
    test ??= compileEach([{ pattern: glob }], compile, undefined)[0]?.test ?? ((): boolean => false);
    return test(path);
  };
}

function testFor(glob: string): PathTest {
  if (!tests.has(glob)) tests.set(glob, lazyTest(glob));
  return tests.get(glob) as PathTest;
}

const takes = ({ globs }: Loaded, path: string): boolean => globs.some((glob) => testFor(glob)(path));

class Reach {
  /** By path, how a file is reached that is not loaded under its own name. */
  private readonly ways = new Map<string, string>();
  private readonly opened = new Set<string>();
  private isComplete = false;

  constructor(
    private readonly context: ToolContext,
    private readonly kinds: readonly Loaded[],
  ) {
    // The root's files are opened at once, so that a change to one of their imports counts as a change of rules.
    for (const { globs, imports } of kinds) {
      const plain = globs.map((glob) => glob.replace(/^\*\*\//, "")).filter((glob) => !/[*{[]/.test(glob));
      for (const path of imports ? plain : []) this.open(describePath(context.project, path), imports);
    }
  }

  wayTo(path: string): string | undefined {
    const kind = this.kinds.find((each) => takes(each, path));
    if (kind) return kind.namedBy ? `${kind.namedBy} makes it load this file` : "it loads this file unasked";
    if (!this.isComplete) this.openAll();
    return this.ways.get(path);
  }

  private openAll(): void {
    this.isComplete = true;
    const importers = this.kinds.filter(({ imports }) => imports);
    for (const file of allFiles(this.context.project))
      for (const kind of file.link ? this.kinds : importers)
        if (takes(kind, file.path)) this.open(file, kind.imports);
  }

  private open(first: ProjectFile, imports: ImportSyntax | undefined): void {
    const pending = [first];
    for (const file of pending) {
      this.note(file.link?.target, `it loads this file unasked, through the link ${file.path}`);
      if (imports === undefined || this.opened.has(file.path)) continue;
      this.opened.add(file.path);
      for (const path of this.importsOf(file, imports)) {
        this.note(path, `${file.path} imports this file`);
        pending.push(describePath(this.context.project, path));
      }
    }
  }

  private importsOf(file: ProjectFile, { pathsIn, fromRoot }: ImportSyntax): Set<string> {
    const { context } = this;
    const bytes = context.peek(file.path);
    const folders = fromRoot ? [""] : [folderOf(file.path), folderOf(contentPath(file))];
    const paths = [...new Set(bytes ? pathsIn(decodeText(bytes)) : [])].flatMap((path) =>
      folders.map((folder) =>
        relativeTo(context.project.root, posix.isAbsolute(path) ? path : posix.join(folder, path)),
      ),
    );
    return new Set(paths.filter((path): path is string => Boolean(path)));
  }

  private note(path: string | undefined, way: string): void {
    if (path !== undefined && !this.ways.has(path)) this.ways.set(path, way);
  }
}

export function loadedUnasked(context: ToolContext, ...kinds: Loaded[]): Gate {
  const reach = new Reach(context, kinds);
  return (path) => {
    const way = reach.wayTo(path);
    return way === undefined
      ? undefined
      : { verdict: "exposed", reason: `${way}, whatever the rules say`, unasked: true };
  };
}
