/** Which secrets a call would destroy: those that no other file has, and git does not hold. */
import { homedir } from "node:os";
import { asBytes, judgedPath, relativeTo, withSlashes } from "../../project/paths.js";
import type { Project } from "../../project/project.js";
import { realOrSame } from "../../project/working-tree.js";
import { readSource } from "../../reading/source-files.js";
import type { Known } from "../../secrets/known/known.js";
import { lessonOf, type Policy } from "../../secrets/known/sources.js";
import { Source } from "../../secrets/search/source.js";
import { groupBy } from "../../support/collections.js";
import { lineFinder } from "../../text/lines.js";
import { type Change, squeezed } from "./change.js";

export interface Loss {
  readonly file: string;
  readonly line: number;
  /** The ways to spell it, any of which is a copy. */
  readonly values: readonly string[];
}

/** Of a key with several lines, one stands for all. A stock password is no loss. */
function valuesOf(pieces: readonly Known[]): string[] {
  const telling = pieces.filter(({ hasCopies }) => hasCopies);
  const values = (telling.length > 0 ? telling : pieces).flatMap(({ kind, value }) =>
    kind === "common" ? [] : value,
  );
  return values.filter((value) => !values.some((other) => other !== value && other.includes(value)));
}

const holds = (text: string, { values }: Loss): boolean => values.some((value) => text.includes(value));

/** A program wrote these, and its secrets are kept elsewhere or have passed. */
const PRINTED = /\.(?:log|har)$|(?:^|\/)cookies?\.(?:txt|jar)$/;

/** Outside the project and the home folder, a file is mostly one that the agent made for a moment. */
function secretsIn(project: Project, policy: Policy, file: string, bytes: Buffer): Loss[] {
  const path = relativeTo(project.root, file);
  const isElsewhere = path === undefined && relativeTo(realOrSame(homedir()), file) === undefined;
  if (isElsewhere || PRINTED.test(withSlashes(file))) return [];
  const source = new Source(bytes, judgedPath(project.root, file));
  const lineAt = lineFinder(source.text);
  const { known } = lessonOf(policy, source, path === undefined || undefined);
  return [...groupBy(known, ({ offset }) => offset)]
    .map(([offset, pieces]) => ({ file, line: lineAt(offset), values: valuesOf(pieces) }))
    .filter((loss) => holds(source.text, loss));
}

function isInGit({ root, repository }: Project, { file, values }: Loss): boolean {
  const path = relativeTo(root, file);
  return path !== undefined && values.some((value) => repository?.hasHeld(path, value));
}

/** `others` gives the files in which a copy is looked for. */
export function lastCopies(
  project: Project,
  policy: Policy,
  changes: readonly Change[],
  others: () => readonly string[],
): Loss[] {
  const byFile = groupBy(changes, ({ file }) => realOrSame(file));
  const files = Array.from(byFile, ([file, own]) => {
    const bytes = readSource(file) ?? Buffer.alloc(0);
    const after = own.reduce((text, change) => change.after(text), bytes.toString());
    return { file, bytes, left: squeezed(asBytes(after)) };
  });
  const isLeft = ({ values }: Loss): boolean =>
    files.some(({ left }) => values.some((value) => left.includes(squeezed(value))));
  let losses = files
    .flatMap(({ file, bytes }) => secretsIn(project, policy, file, bytes))
    .filter((loss) => !isLeft(loss) && !isInGit(project, loss));
  for (const file of losses.length > 0 ? others() : []) {
    const text = readSource(file)?.toString("latin1") ?? "";
    const rest = losses.filter((loss) => !holds(text, loss));
    if (rest.length < losses.length && !byFile.has(realOrSame(file))) losses = rest;
    if (losses.length === 0) break;
  }
  return losses;
}
