/** Reads the stores into the ledger, and keeps note of what could not be read or understood. */
import { isAbsent } from "../project/working-tree.js";
import { Unread } from "../support/byte-stream.js";
import { isSystemError } from "../support/errors.js";
import { TOOLS } from "../tools/index.js";
import { shownInHome } from "../tools/kit/homes.js";
import { Conversation } from "./conversation.js";
import { entriesOf, filesAt, type ListedFile } from "./files.js";
import { judged, type Question } from "./judging.js";
import type { Ledger, Scene } from "./ledger.js";
import type { Projects } from "./projects.js";
import type { AuditWarning, SkippedStore, UnreadStore } from "./result.js";
import type { Place, Store } from "./stores/store.js";

export interface AuditProgress {
  /** In bytes. */
  readonly done: number;
  readonly total: number;
}

interface Job {
  readonly store: Store;
  readonly place: Place;
  readonly file: ListedFile;
  readonly folder: string | undefined;
  readonly session: string | undefined;
  /** The store's own: by conversation, the folder that it ran in. */
  readonly folders: Map<string, string>;
}

export const nameOfStore = ({ tool, name }: Pick<Store, "tool" | "name">): string =>
  name ?? TOOLS.find(({ id }) => id === tool)?.name ?? tool;

const holdsConversations = ({ read, isCopy }: Place): boolean => read !== undefined && !isCopy;

const DOUBTS = {
  "unknown-form":
    "its form is not known, so ctxguard cannot tell what was sent; its secrets are listed as stored",
  "unknown-project": "it does not say which project it is of, so its secrets may be another's",
} as const;
type Doubt = keyof typeof DOUBTS;

interface Item extends Question, Pick<Job, "folders"> {
  readonly scene: Scene;
  /** What the user must be told if it holds a secret. */
  readonly doubts: readonly Doubt[];
}

export class Reading {
  readonly skipped: SkippedStore[] = [];
  readonly warnings: AuditWarning[] = [];
  /** Those that were found, and those of them in which a conversation was read. */
  readonly found: Set<Store> = new Set();
  readonly heard: Set<Store> = new Set();
  readonly conversations: Set<string> = new Set();
  bytes = 0;
  private total = 0;

  constructor(
    private readonly projects: Projects,
    private readonly ledger: Ledger,
    private readonly onProgress?: (progress: AuditProgress) => void,
  ) {}

  async readAll(stores: readonly Store[]): Promise<void> {
    const jobs = stores.flatMap((store) => this.jobsOf(store));
    this.total = jobs.reduce((sum, { file }) => sum + file.size, 0);
    for await (const batch of judged(this.itemsOf(jobs), this.projects, this.total))
      for (const [{ passage, scene, doubts, folders }, all] of batch) {
        // An agent's id for a conversation can look like a login's.
        const finds = all.length === 0 ? all : all.filter(({ value }) => !folders.has(value));
        this.ledger.add(passage, scene, finds);
        if (finds.length > 0 && passage.state !== "written")
          for (const doubt of doubts) this.warn(doubt, scene.file);
      }
  }

  private jobsOf(store: Store): Job[] {
    const { projects } = this;
    const folders = new Map<string, string>();
    const roots = store.isInProject
      ? projects.opened.map(({ project }) => project.root)
      : [projects.current.project.root];
    const jobs = roots.flatMap((root) =>
      store.places(root).flatMap((place) =>
        filesAt(place, (path) => this.skip(store, "unreadable", path)).flatMap((file): Job[] => {
          if (holdsConversations(place)) this.found.add(store);
          const session = place.sessionOf?.(file);
          const folder = place.folderOf?.(file, root) ?? folders.get(session ?? "\0");
          if (session !== undefined && folder !== undefined && !folders.has(session))
            folders.set(session, folder);
          const own = (!holdsConversations(place) && folders.get(session ?? "\0")) || folder;
          return own === undefined || place.isIndex || projects.of(own)
            ? [{ store, place, file, folder: own, session, folders }]
            : [];
        }),
      ),
    );
    if (!this.found.has(store) && !this.skipped.some(({ agent }) => agent === nameOfStore(store)))
      this.skip(store, "not-found");
    return jobs;
  }

  private *itemsOf(jobs: readonly Job[]): Generator<Item> {
    for (const job of jobs) {
      const { store, file } = job;
      const before = this.bytes;
      try {
        yield* this.itemsIn(job);
      } catch (error) {
        if (error instanceof Unread)
          this.skip(store, error.reason === "damaged" ? "damaged" : "too-large", file.path);
        else if (!isSystemError(error)) throw error;
        else if (!isAbsent(error)) this.skip(store, "unreadable", file.path);
      }
      this.bytes = before + file.size;
    }
  }

  private *itemsIn({ store, place, file, folders, ...start }: Job): Generator<Item> {
    const conversation = new Conversation(folders);
    [conversation.session, conversation.folder] = [start.session, start.folder];
    const isMain = holdsConversations(place);
    let [hasRecords, wasUnderstood, isAbove] = [false, false, false];
    let lastFolder: string | undefined;
    for (const { record, isRaw, bytes, fault } of entriesOf(file, place)) {
      if (fault) this.skip(store, fault, file.path);
      const passages = conversation.passagesOf(record, isRaw ? undefined : place.read);
      const { session, folder, isUnderstood } = conversation;
      [hasRecords, wasUnderstood] = [hasRecords || !isRaw, wasUnderstood || isUnderstood];
      this.bytes += bytes;
      this.onProgress?.({ done: Math.min(this.bytes, this.total), total: this.total });
      if (folder !== undefined && this.projects.of(folder) === undefined) continue;
      const doubts: Doubt[] = [];
      if (isMain && !isUnderstood && !isRaw) doubts.push("unknown-form");
      const isSent = passages.some(({ state }) => state === "sent");
      if (folder !== lastFolder)
        [lastFolder, isAbove] = [folder, folder !== undefined && this.projects.isAbove(folder)];
      const isStray =
        isAbove || (folder === undefined && (!isMain || (isUnderstood && !isSent && session === undefined)));
      if (folder === undefined && !isStray && !this.projects.all) doubts.push("unknown-project");
      const scene = {
        tool: store.tool,
        session,
        file: file.path,
        changed: file.changed,
        isStray,
      };
      if (isSent) {
        this.conversations.add(`${store.tool} ${session ?? file.path}`);
        this.heard.add(store);
      }
      for (const passage of passages) yield { passage, folder, scene, doubts, folders };
    }
    if (isMain && hasRecords && !wasUnderstood) this.warn("unknown-form", file.path);
  }

  private warn(code: Doubt, path: string): void {
    const file = shownInHome(path);
    if (!this.warnings.some((each) => each.code === code && each.file === file))
      this.warnings.push({ code, file, message: DOUBTS[code] });
  }

  private skip(store: Store, reason: UnreadStore, path?: string): void {
    const file = path && shownInHome(path);
    if (!this.skipped.some((each) => file !== undefined && each.file === file && each.reason === reason))
      this.skipped.push({ tool: store.tool, agent: nameOfStore(store), file, reason });
  }
}
