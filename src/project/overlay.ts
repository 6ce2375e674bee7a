/** Projects made of other projects. */

import type { Entry, EntryKind } from "./entry.js";
import { folderOf, foldersAbove, joinPath, nameOf } from "./paths.js";
import type { Project } from "./project.js";
import type { Repository } from "./repository.js";

abstract class View implements Project {
  readonly root: string;
  readonly repository: Repository | undefined;

  constructor(protected readonly base: Project) {
    this.root = base.root;
    this.repository = base.repository;
  }

  abstract kindOf(path: string): EntryKind | undefined;
  abstract readFile(path: string, maxBytes: number): Buffer;
  abstract readLink(path: string): string;
  protected abstract addedTo(folder: string): readonly Entry[];

  entries(folder: string): readonly Entry[] {
    const own = this.base.kindOf(folder) === "folder" ? this.base.entries(folder) : [];
    const names = new Set(own.map(({ name }) => name));
    return [...own, ...this.addedTo(folder).filter(({ name }) => !names.has(name))];
  }

  isTracked(path: string): boolean {
    return this.base.isTracked(path);
  }

  blobOf(path: string): string | undefined {
    return this.base.blobOf(path);
  }
}

/** A snapshot plus the files on disk that git does not know. Paths in `hidden` never come from disk. */
export class WithUntracked extends View {
  constructor(
    snapshot: Project,
    private readonly disk: Project,
    private readonly hidden: ReadonlySet<string>,
  ) {
    super(snapshot);
  }

  kindOf(path: string): EntryKind | undefined {
    return this.base.kindOf(path) ?? (this.hidden.has(path) ? undefined : this.disk.kindOf(path));
  }

  readFile(path: string, maxBytes: number): Buffer {
    return this.holderOf(path).readFile(path, maxBytes);
  }

  readLink(path: string): string {
    return this.holderOf(path).readLink(path);
  }

  protected addedTo(folder: string): readonly Entry[] {
    const onDisk = this.disk.kindOf(folder) === "folder" ? this.disk.entries(folder) : [];
    return onDisk.filter(({ name }) => !this.hidden.has(joinPath(folder, name)));
  }

  private holderOf(path: string): Project {
    return this.base.kindOf(path) === undefined ? this.disk : this.base;
  }
}

/** A project as it would be with some files written. */
export class WithEdits extends View {
  constructor(
    base: Project,
    private readonly edits: ReadonlyMap<string, Buffer>,
  ) {
    super(base);
  }

  static unedited(project: Project): Project {
    return project instanceof WithEdits ? WithEdits.unedited(project.base) : project;
  }

  kindOf(path: string): EntryKind | undefined {
    if (this.edits.has(path)) return "file";
    const isNewFolder = (): boolean =>
      [...this.edits.keys()].some((file) => foldersAbove(file).includes(path));
    return this.base.kindOf(path) ?? (isNewFolder() ? "folder" : undefined);
  }

  readFile(path: string, maxBytes: number): Buffer {
    return this.edits.get(path) ?? this.base.readFile(path, maxBytes);
  }

  readLink(path: string): string {
    return this.base.readLink(path);
  }

  protected addedTo(folder: string): readonly Entry[] {
    const files = [...this.edits.keys()].filter((path) => folderOf(path) === folder);
    return files.map((path) => ({ name: nameOf(path), kind: "file" }));
  }
}
