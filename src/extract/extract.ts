/** Moves secrets from a project's files into an env file, and leaves references. No value is in the result. */
import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { writeEdits } from "../policy/edits.js";
import { relativeTo } from "../project/paths.js";
import { inTurn } from "../project/turn.js";
import { flushFolderOf, writeInProject } from "../project/write.js";
import type { Detector } from "../secrets/detector.js";
import { createDetector } from "../secrets/search/create-detector.js";
import type { ProjectOptions } from "../session/request.js";
import { publish, type ResultHeader, type Session } from "../session/session.js";
import { CtxguardError } from "../support/errors.js";
import type { LeftSecret, Move, SecretPlace, Wishes } from "./move.js";
import { VARIABLE_NAME } from "./names.js";
import { nextSteps } from "./next-steps.js";
import { type Plan, plan } from "./plan.js";
import { MASK, previewOf } from "./preview.js";
import { readersIn } from "./readers.js";
import { type Shelter, shelterFor } from "./shelter.js";
import { Store } from "./store.js";
import { targetsOf } from "./targets.js";

export interface ExtractOptions extends Wishes, Pick<ProjectOptions, "cwd" | "tools" | "config"> {
  /** Files and folders, relative to `cwd`. A file may end in `:LINE`. */
  readonly paths: readonly string[];
  /** The env file, relative to `cwd`. Default: the root's `.env`. */
  readonly to?: string;
  /** Work everything out, and write nothing. */
  readonly dryRun?: boolean;
}

export interface MovedSecret extends SecretPlace, Pick<Move, "name" | "isReused"> {
  /** The programs that would not get the same value from the env file. */
  readonly misreadBy: readonly string[];
  /** Git's history or index holds it. */
  readonly isInGit: boolean;
}

export interface ExtractResult extends ResultHeader {
  readonly dryRun: boolean;
  readonly to: string;
  readonly moved: readonly MovedSecret[];
  readonly left: readonly LeftSecret[];
  /** In the order of writing. Each line starts with `-` or `+`, and has its secrets masked. */
  readonly edits: readonly {
    readonly file: string;
    readonly isNew: boolean;
    readonly lines: readonly string[];
  }[];
  /** The tools that would send the env file all the same. */
  readonly sentBy: readonly string[];
  readonly nextSteps: readonly string[];
  /** Whether a secret was left where it is. */
  readonly failed: boolean;
}

function storePath({ project: { root } }: Session, { cwd = process.cwd(), to }: ExtractOptions): string {
  const path = to === undefined ? ".env" : relativeTo(root, resolve(realpathSync.native(cwd), to));
  if (!path) throw new CtxguardError(`cannot move secrets into ${to}: it is not a file inside the project`);
  return path;
}

/** A value is on the disk in its new place before it leaves the old, so a crash at any point loses nothing. */
function write({ project }: Session, { store: { draft }, drafts }: Plan): void {
  if (draft.isChanged) {
    writeInProject(project, draft.path, draft.content, draft.isNew ? 0o600 : undefined);
    flushFolderOf(project, draft.path);
  }
  for (const { path, content } of drafts) writeInProject(project, path, content);
}

/** An agent's sandbox may forbid a write to its own settings, which is no reason to leave a secret in the source. */
function writeShelter(session: Session, { ignoreFile, rules }: Shelter): string[] | undefined {
  if (ignoreFile && !writeEdits(session, [ignoreFile])) return undefined;
  return rules.flatMap((edit) => {
    try {
      return writeEdits(session, [edit]) ? [] : edit.file;
    } catch {
      return edit.file;
    }
  });
}

function editsOf(
  { store, drafts, moves }: Plan,
  shelter: Shelter,
  detector: Detector,
): ExtractResult["edits"] {
  const names = new Set(moves.flatMap(({ name, isReused }) => (isReused ? [] : name)));
  return [
    ...[shelter.ignoreFile ?? [], shelter.rules].flat().map(({ file, original, added }) => ({
      file,
      isNew: original === undefined,
      lines: added.map((pattern) => `+${pattern}`),
    })),
    ...(names.size === 0
      ? []
      : [
          { file: store.path, isNew: store.draft.isNew, lines: [...names].map((name) => `+${name}=${MASK}`) },
        ]),
    ...drafts.map((draft) => ({ file: draft.path, isNew: false, lines: previewOf(draft, detector) })),
  ];
}

export async function extract(options: ExtractOptions): Promise<ExtractResult> {
  const { cwd, tools, config, paths, name, dryRun = false } = options;
  if (paths.length === 0) throw new CtxguardError("name a file to take secrets out of");
  if (name !== undefined && !VARIABLE_NAME.test(name))
    throw new CtxguardError("--name takes letters, digits and underscores, and no digit first");
  const targets = await targetsOf(paths, { cwd, tools, config });
  const { target, originals } = targets.surveyed;
  const { session } = target;
  const to = storePath(session, options);
  const detector = createDetector({ ...session.config, originals });
  const readers = readersIn(session);
  const planNow = (): Plan => plan(targets, new Store(session.project, to, readers), detector, options);
  let planned = planNow();
  const shelter = planned.moves.length === 0 ? { rules: [], sentBy: [] } : await shelterFor(session, to);
  const unwritten = dryRun ? [] : writeShelter(session, shelter);
  // Another run, or a person, got there first.
  if (unwritten === undefined) return extract(options);
  if (!dryRun && planned.moves.length > 0)
    inTurn(session.project, () => {
      planned = planNow();
      write(session, planned);
    });
  const { moves, left } = planned;
  return publish(session, {
    dryRun,
    to,
    moved: moves.map(({ value, written, isShared, isCompared, ...move }) => ({
      ...move,
      isInGit: session.project.repository?.hasHeld(move.path, written) ?? false,
    })),
    left,
    edits: editsOf(planned, shelter, detector).filter(({ file }) => !unwritten.includes(file)),
    sentBy: shelter.sentBy,
    nextSteps: nextSteps(session, planned, unwritten),
    failed: left.length > 0,
  });
}
