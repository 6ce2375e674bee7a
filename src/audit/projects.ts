/** The projects that conversations ran in, each with its config and its known values. */
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute } from "node:path";
import { NO_CONFIG } from "../config/config.js";
import { projectAbove } from "../guard/scope.js";
import { relativeTo } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { realOrSame } from "../project/working-tree.js";
import { nearRoot, policyOf } from "../reading/source-files.js";
import { Originals } from "../scan/originals.js";
import type { Original } from "../secrets/known/known.js";
import type { Policy } from "../secrets/known/sources.js";
import { createDetector } from "../secrets/search/create-detector.js";
import { type ProjectOptions, resolveOptions } from "../session/request.js";
import { listFiles, openSession, type Session } from "../session/session.js";
import { CtxguardError, unlessBroken } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { KnownPieces } from "./known-pieces.js";

/** In a home folder, those are where the agents' stores are. */
const IN_A_HIDDEN_FOLDER = /^(?:\.[^/]*|Library|AppData)\//;

export class AuditedProject {
  readonly project: Project;
  readonly originals: readonly Original[];
  readonly policy: Policy;
  readonly pieces: KnownPieces;
  readonly paths: readonly string[];

  /** A folder that `isLoose` shows no sign of being a project, and is not walked to its end. */
  constructor(
    readonly session: Session,
    readonly isLoose: boolean,
    others: readonly Original[] = [],
  ) {
    const { project, config } = session;
    this.paths = isLoose
      ? nearRoot(project, LIMITS.sourceEntries, (path) => !IN_A_HIDDEN_FOLDER.test(path)).paths
      : listFiles(session).files.map(({ path }) => path);
    const files = this.paths.map((path) => ({ path }));
    const target = { session, ownFiles: project, files, allFiles: files, skipped: [] };
    this.project = project;
    // What a committed template has too is a published default, as far as a conversation can show.
    this.originals = new Originals(target, project, true)
      .list()
      .filter(({ template }) => template === undefined);
    // The others are those of the project that the audit started in.
    const known = [...this.originals, ...others];
    this.pieces = new KnownPieces(known);
    const originals = known.map((original) => ({ ...original, homes: [] }));
    this.policy = { ...policyOf(project, config), detector: createDetector({ ...config, originals }) };
  }
}

export class Projects {
  readonly current: AuditedProject;
  /** The roots of those whose config could not be read. */
  readonly broken: string[] = [];
  private readonly worktrees: readonly string[];
  private readonly byRoot = new Map<string, AuditedProject>();
  private readonly byFolder = new Map<string, AuditedProject | undefined>();

  constructor(
    readonly options: ProjectOptions,
    readonly all: boolean,
  ) {
    const session = openSession(resolveOptions(options));
    const { root } = session.project;
    this.current = new AuditedProject(
      session,
      relativeTo(root, realOrSame(homedir())) !== undefined && !session.project.repository,
    );
    this.byRoot.set(root, this.current);
    this.worktrees = session.project.repository?.worktrees().map(realOrSame) ?? [];
  }

  /** An agent that was started above this project may have read its files. */
  isAbove(folder: string): boolean {
    return (
      !this.all && isAbsolute(folder) && Boolean(relativeTo(realOrSame(folder), this.current.project.root))
    );
  }

  get opened(): AuditedProject[] {
    return [...this.byRoot.values()];
  }

  /** What judges a conversation that ran in this folder. Nothing if it is not asked for. */
  of(folder: string): AuditedProject | undefined {
    if (!this.byFolder.has(folder)) this.byFolder.set(folder, this.find(folder));
    return this.byFolder.get(folder);
  }

  private find(named: string): AuditedProject | undefined {
    const { current, all } = this;
    const folder = isAbsolute(named) ? realOrSame(named) : undefined;
    const isInside = folder !== undefined && relativeTo(current.project.root, folder) !== undefined;
    if (!all && (isInside || this.isAbove(named))) return current;
    if (
      !all &&
      !this.worktrees.some((each) => folder !== undefined && relativeTo(each, folder) !== undefined)
    )
      return undefined;
    // In a container an agent may start at the top of the disk, which is nobody's project.
    if (folder === undefined || folder === dirname(folder) || !existsSync(folder)) return current;
    const root = projectAbove(folder);
    if (root === undefined && isInside && !current.isLoose) return current;
    const project = this.byRoot.get(root ?? folder) ?? this.open(root ?? folder, root === undefined);
    this.byRoot.set(project.project.root, project);
    return project;
  }

  private open(cwd: string, isLoose: boolean): AuditedProject {
    const opened = (parts = {}): AuditedProject =>
      new AuditedProject(
        openSession(resolveOptions({ cwd }), undefined, parts),
        isLoose,
        this.current.originals,
      );
    try {
      return opened();
    } catch (error) {
      if (!(error instanceof CtxguardError)) throw error;
      this.broken.push(cwd);
      return unlessBroken(() => opened({ config: NO_CONFIG }), this.current);
    }
  }
}
