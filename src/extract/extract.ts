/** Moves secrets from a project's files into an env file, and leaves references. No value is in the result. */
import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { writeEdits } from "../policy/edits.js";
import { isGitConfig } from "../project/git-config.js";
import { relativeTo } from "../project/paths.js";
import { inTurn } from "../project/turn.js";
import { flushFolderOf, writeInProject } from "../project/write.js";
import { type Detector, reported } from "../secrets/detector.js";
import { asText } from "../secrets/rules/words.js";
import { createDetector } from "../secrets/search/create-detector.js";
import { Source } from "../secrets/search/source.js";
import { digestOf, type Secret } from "../secrets/secret.js";
import type { ProjectOptions } from "../session/request.js";
import { publish, type ResultHeader, type Session } from "../session/session.js";
import { CtxguardError, causeOf } from "../support/errors.js";
import { appendLines, lineFinder } from "../text/lines.js";
import { Draft } from "./draft.js";
import { variablesIn } from "./env-file.js";
import { type LeftSecret, type Move, moveAll, type SecretPlace, type Wishes } from "./move.js";
import { VARIABLE_NAME } from "./names.js";
import { nextSteps } from "./next-steps.js";
import { MASK, previewOf } from "./preview.js";
import { readersIn } from "./readers.js";
import { type Shelter, shelterFor } from "./shelter.js";
import { Store } from "./store.js";
import { isOnLine, type Targets, targetsOf } from "./targets.js";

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

interface Plan {
  readonly store: Store;
  /** The other files that change. */
  readonly drafts: readonly Draft[];
  readonly moves: readonly Move[];
  readonly left: readonly LeftSecret[];
}

function storePath({ project: { root } }: Session, { cwd = process.cwd(), to }: ExtractOptions): string {
  const path = to === undefined ? ".env" : relativeTo(root, resolve(realpathSync.native(cwd), to));
  if (!path) throw new CtxguardError(`cannot move secrets into ${to}: it is not a file inside the project`);
  return path;
}

function openToEdit({ project }: Session, path: string, secrets: readonly Secret[]): Draft | string {
  if (isGitConfig(path)) return "it is in git's config; let a credential helper keep it";
  if (secrets.some(({ inside }) => inside !== undefined))
    return "it is inside an archive, a document or a database";
  try {
    return new Draft(project, path);
  } catch (error) {
    return `the file cannot be edited: ${causeOf(error)}`;
  }
}

/** Each file is read again here, and its secrets found again, in case it has changed since the scan. */
function plan(
  { surveyed, secrets }: Targets,
  store: Store,
  detector: Detector,
  options: ExtractOptions,
): Plan {
  const { session } = surveyed.target;
  const to = store.path;
  const drafts = new Map<string, Draft>();
  const results = [...secrets].flatMap(([path, wanted]): (Move | LeftSecret)[] => {
    const leave = (reason: string, all = wanted): LeftSecret[] =>
      all.map(({ rule, start }) => ({ path, line: start.line, rule, reason }));
    if (path === to)
      return options.paths.some((named) => named.includes(to)) ? leave("it is in the env file already") : [];
    const draft = openToEdit(session, path, wanted);
    if (typeof draft === "string") return leave(draft);
    drafts.set(path, draft);
    const lineAt = lineFinder(draft.text);
    const all = detector.detect(new Source(Buffer.from(draft.text, "latin1"), path));
    const pairs = all.map((each) =>
      wanted.filter(
        (secret) => secret.digest === digestOf(each.value) && isOnLine(secret, lineAt(reported(each).start)),
      ),
    );
    const gone = wanted.filter((secret) => !pairs.some((pair) => pair.includes(secret)));
    const found = all.filter((_, index) => pairs[index]?.length);
    return [
      ...moveAll(draft, found, store, options),
      ...leave("the file changed while it was read; run this again", gone),
    ];
  });
  const moves = results.filter((each) => "name" in each);
  if (
    options.name !== undefined &&
    results.length > 1 &&
    new Set([...secrets.values()].flat().map(({ digest }) => digest)).size > 1
  )
    throw new CtxguardError("--name is for one secret, and there are several; add :LINE to the file's name");
  const { template } = store;
  if (template !== undefined && moves.length > 0) {
    const draft = drafts.get(template) ?? Draft.open(session.project, template);
    const listed = variablesIn(asText(draft.text));
    const names = [...new Set(moves.map(({ name }) => name))].filter((name) => !Object.hasOwn(listed, name));
    if (names.length > 0)
      draft.text = appendLines(
        draft.text,
        names.map((name) => `${name}=`),
      );
    drafts.set(template, draft);
  }
  return {
    store,
    drafts: [...drafts.values()].filter(({ isChanged }) => isChanged),
    moves,
    left: results.filter((each) => "reason" in each),
  };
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
