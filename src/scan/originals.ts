/** The secrets whose copies a scan looks for. They are read from disk, whatever the scan is of. */
import { join } from "node:path";
import { skipTest } from "../config/config.js";
import { foldersAbove, joinPath } from "../project/paths.js";
import { entriesIfPossible, type Project, readIfPossible } from "../project/project.js";
import { Snapshot } from "../project/snapshot.js";
import { inOrderOfTrust, isSourceFile, nearRoot, policyOf, readSource } from "../reading/source-files.js";
import { purposeOf } from "../secrets/judge/rank/paths.js";
import { COPIED_SECRET } from "../secrets/known/copies.js";
import type { Original } from "../secrets/known/known.js";
import { lessonOf } from "../secrets/known/sources.js";
import { Source } from "../secrets/search/source.js";
import { LIMITS } from "../support/limits.js";
import { lineFinder } from "../text/lines.js";
import type { Target } from "./target.js";

const ENDS_AS_TEMPLATE = /\.(?:example|sample|template|tmpl|tpl|dist)$/i;

const isTemplate = (path: string): boolean => purposeOf(path) === "sample";
const isWanted = (path: string): boolean =>
  isSourceFile(path) || isSourceFile(path.replace(ENDS_AS_TEMPLATE, ""));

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
  const texts = new Map(paths.map((path) => [path, readSource(join(tree.root, path))?.toString("latin1")]));
  const committed = new Map<string, string | undefined>();
  const committedText = (path: string): string | undefined => {
    if (repository === undefined) return texts.get(path);
    const head = repository.head();
    const before =
      change?.before.snapshot ?? (head && new Snapshot(repository, repository.commitListing(head)));
    if (!committed.has(path))
      committed.set(path, before ? readIfPossible(before, path)?.toString("latin1") : undefined);
    return committed.get(path);
  };
  return (value) =>
    paths.find((path) => texts.get(path)?.includes(value) && committedText(path)?.includes(value));
}

export function originalsFor(target: Target, tree: Project): Original[] {
  const { config } = target.session;
  if (config.disableRules.includes(COPIED_SECRET.id)) return [];
  const isSkipped = skipTest(config);
  const paths = inOrderOfTrust(candidatesFor(target, tree)).filter((path) => !isSkipped?.(path));
  if (paths.length === 0) return [];
  const policy = { ...policyOf(tree, config), minSeverity: "medium" } as const;
  const own = paths.filter(policy.isPrivate);
  const shared = paths.filter(
    (path) => !own.includes(path) && [undefined, "compose"].includes(purposeOf(path)),
  );
  const originals = new Map<string, Original>();
  for (const path of [...own, ...shared].slice(0, LIMITS.knownFiles)) {
    const bytes = readSource(join(tree.root, path));
    if (bytes === undefined) continue;
    const source = new Source(bytes, path);
    const known = lessonOf(policy, source).known.filter(({ hasCopies }) => hasCopies);
    const lineAt = known.length === 0 ? undefined : lineFinder(source.text);
    for (const { value, kind, key, offset, severity } of known) {
      const first = originals.get(value);
      const copyOf = { path, line: lineAt?.(offset) as number, key };
      if (first === undefined)
        originals.set(value, { value, isGenerated: kind === "generated", copyOf, severity, homes: [path] });
      // A developer's own files share their values by design.
      else if (own.includes(path)) originals.set(value, { ...first, homes: [...first.homes, path] });
    }
  }
  if (originals.size === 0) return [];
  const templateWith = templateFinder(
    target,
    tree,
    paths.filter((path) => isTemplate(path) && !own.includes(path)),
  );
  return Array.from(originals.values(), (original) => {
    const template = templateWith(original.value);
    return template === undefined ? original : { ...original, template, severity: "medium" };
  });
}
