import { GitError } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Listing } from "./listing.js";
import { decodeName } from "./paths.js";
import { type Entry, type EntryKind, type Project, tooLarge } from "./project.js";
import type { Repository } from "./repository.js";

/** The files of the index or of a commit. */
export class Snapshot implements Project {
  readonly root: string;
  private readonly blobs = new Map<string, Buffer>();

  constructor(
    readonly repository: Repository,
    private readonly listing: Listing,
  ) {
    this.root = repository.root;
  }

  kindOf(path: string): EntryKind | undefined {
    return this.listing.kindOf(path);
  }

  entries(folder: string): Entry[] {
    return this.listing.entries(folder);
  }

  readLink(path: string): string {
    return decodeName(this.readFile(path, LIMITS.settingsBytes));
  }

  readFile(path: string, maxBytes: number): Buffer {
    const id = this.blobOf(path) as string;
    if (!this.blobs.has(id)) this.load([id], maxBytes);
    const blob = this.blobs.get(id);
    if (blob === undefined)
      throw new GitError(`git does not have the content of ${path}, as in a partial clone`);
    if (blob.length > maxBytes) throw tooLarge(maxBytes);
    return blob;
  }

  isTracked(path: string): boolean {
    return this.listing.kindOf(path) !== undefined;
  }

  blobOf(path: string): string | undefined {
    return this.listing.objectAt(path)?.id;
  }

  /** Reads small files that will be wanted with one git process, not one each. */
  prefetch(paths: readonly string[]): void {
    const ids = paths.flatMap((path) => this.blobOf(path) ?? []);
    try {
      if (ids.length > 0) this.load(ids, LIMITS.settingsBytes);
    } catch {
      // Reading the file at fault will fail again, by name.
    }
  }

  private load(ids: readonly string[], maxBytes: number): void {
    const output = this.repository.run(["cat-file", "--batch"], `${ids.join("\n")}\n`, maxBytes);
    for (let offset = 0; offset < output.length; ) {
      const start = output.indexOf("\n", offset) + 1;
      const [id = "", , size] = output.toString("latin1", offset, start - 1).split(" ");
      if (size !== undefined) this.blobs.set(id, output.subarray(start, start + Number(size)));
      offset = size === undefined ? start : start + Number(size) + 1;
    }
  }
}
