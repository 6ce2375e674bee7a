/** The secrets whose copies a scan looks for. They are read from disk, whatever the scan is of. */

import { skipTest } from "../config/config.js";
import { TEMPLATE_ENDING } from "../project/file-roles.js";
import { foldersAbove, joinPath } from "../project/paths.js";
import { entriesIfPossible, type Project, readIfPossible } from "../project/project.js";
import { Snapshot } from "../project/snapshot.js";
import { inOrderOfTrust, isSourceFile, nearRoot, policyOf, sourceIn } from "../reading/source-files.js";
import { purposeOf } from "../secrets/judge/rank/paths.js";
import { COPIED_SECRET } from "../secrets/known/copies.js";
import type { CopyOf, Original } from "../secrets/known/known.js";
import { lessonOf, type Policy, partsOf, plainValuesIn } from "../secrets/known/sources.js";
import { Source } from "../secrets/search/source.js";
import { LIMITS } from "../support/limits.js";
import { lineFinder } from "../text/lines.js";
import type { Target } from "./target.js";

const isWanted = (path: string): boolean =>
  isSourceFile(path) || (TEMPLATE_ENDING.test(path) && isSourceFile(path.replace(TEMPLATE_ENDING, "")));

/** A hook has no time to walk a large project. It looks near the root, and in the folders above what it scans. */
function candidatesFor({ files, allFiles }: Target, tree: Project): Set<string> {
  const scanned = (allFiles ?? files).map(({ path }) => path);
  if (allFiles) return new Set(scanned.filter(isWanted));
  const near = nearRoot(tree, LIMITS.sourceEntries, isWanted);
  const folders = new Set(near.isWhole ? [] : scanned.flatMap(foldersAbove));
  const above = [...folders].flatMap((folder) =>
    entriesIfPossible(tree, folder).map(({ name }) => joinPath(folder, name)),
  );
  return new Set([...near.paths, ...above.filter(isWanted)]);
}

/** Tells which committed template has a value. Outside git, any template counts. */
function templateFinder(
  { change }: Target,
  tree: Project,
  paths: readonly string[],
): (value: string) => string | undefined {
  const { repository } = tree;
  const texts = new Map(paths.map((path) => [path, sourceIn(tree, path)?.toString("latin1")]));
  const committed = new Map<string, string | undefined>();
  const committedText = (path: string): string | undefined => {
    if (repository === undefined) return texts.get(path);
    if (!committed.has(path)) {
      const before = change?.before.snapshot ?? new Snapshot(repository, repository.headListing());
      committed.set(path, readIfPossible(before, path)?.toString("latin1"));
    }
    return committed.get(path);
  };
  return (value) =>
    paths.find((path) => texts.get(path)?.includes(value) && committedText(path)?.includes(value));
}

/** A source, or a part of a long one. */
interface Part {
  readonly path: string;
  readonly text: string;
  readonly firstLine: number;
  /** Set while it is not judged: its values, any of which may be a secret. */
  unjudged?: readonly string[];
  found?: readonly Original[];
}

function partsIn(path: string, bytes: Buffer): Part[] {
  const texts = partsOf(new Source(bytes, path));
  let line = 1;
  return texts.map((text) => {
    const firstLine = line;
    line += text.split("\n").length - 1;
    return { path, text, firstLine, unjudged: texts.length > 1 ? plainValuesIn(text) : undefined };
  });
}

/** Judging hundreds of values would outlast a commit's scan. So those of a long env file are judged once one is seen elsewhere. */
export class Originals {
  private readonly parts: readonly Part[];
  private readonly policy: Policy;
  private readonly paths: readonly string[];

  constructor(
    private readonly target: Target,
    private readonly tree: Project,
    // What reads history or a pipe cannot be asked to read again.
    judgesAll: boolean = target.read !== undefined,
  ) {
    const { config } = target.session;
    const isSkipped = skipTest(config);
    const candidates = config.disableRules.includes(COPIED_SECRET.id) ? [] : candidatesFor(target, tree);
    this.paths = inOrderOfTrust(candidates).filter((path) => !isSkipped?.(path));
    this.policy = { ...policyOf(tree, config), minSeverity: "medium" };
    const isSource = (path: string): boolean =>
      [undefined, "compose"].includes(purposeOf(path)) || this.policy.isPrivate(path);
    this.parts = this.paths
      .filter(isSource)
      .slice(0, LIMITS.knownFiles)
      .flatMap((path) => partsIn(path, sourceIn(tree, path) ?? Buffer.alloc(0)));
    if (judgesAll) for (const part of this.parts) part.unjudged = undefined;
  }

  /** Judges the part that a copy is said to come from. Returns whether that was still to do. */
  settle({ path, line }: CopyOf): boolean {
    const part = this.parts.find((each) => each.path === path && each.firstLine === line && each.unjudged);
    if (part) part.unjudged = undefined;
    return part !== undefined;
  }

  /** Those that are surely secrets. */
  judged(): Original[] {
    return this.parts.flatMap(({ found = [] }) => found);
  }

  list(): Original[] {
    const all = this.parts.flatMap((part) => this.foundIn(part));
    const byValue = new Map<string, Original>();
    for (const original of all) {
      const first = byValue.get(original.value);
      byValue.set(original.value, first === undefined ? original : this.joined(first, original));
    }
    const templates =
      byValue.size === 0
        ? []
        : this.paths.filter((path) => purposeOf(path) === "sample" && !this.policy.isPrivate(path));
    const templateWith = templateFinder(this.target, this.tree, templates);
    return Array.from(byValue.values(), (original) => {
      const template = templateWith(original.value);
      return template === undefined ? original : { ...original, template, severity: "medium" };
    });
  }

  /** A developer's own file is the source of what a shared one has too. Their own files share values by design. */
  private joined(first: Original, next: Original): Original {
    const { isPrivate } = this.policy;
    if (!isPrivate(next.copyOf.path)) return first;
    return isPrivate(first.copyOf.path) ? { ...first, homes: [...first.homes, ...next.homes] } : next;
  }

  private foundIn(part: Part): readonly Original[] {
    const { path, text, firstLine, unjudged } = part;
    const homes = [path];
    if (unjudged)
      return unjudged.map((value) => ({
        value,
        isGenerated: true,
        copyOf: { path, line: firstLine },
        severity: "high",
        homes,
      }));
    part.found ??= lessonOf(this.policy, Source.of(text, path))
      .known.filter(({ hasCopies }) => hasCopies)
      .map(({ value, kind, key, offset, severity, publicLength }) => ({
        value,
        publicLength,
        isGenerated: kind === "generated",
        copyOf: { path, line: firstLine - 1 + lineFinder(text)(offset), key },
        severity,
        homes,
      }));
    return part.found;
  }
}
