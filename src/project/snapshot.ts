import { tooLarge } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import type { Entry, EntryKind } from "./entry.js";
import type { Listing } from "./listing.js";
import { decodeName } from "./paths.js";
import type { Project } from "./project.js";
import { missingBlob, type Repository } from "./repository.js";

/** The files of the index or of a commit. */
export class Snapshot implements Project {
  readonly root: string;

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
    const { repository } = this;
    if (!repository.blobs.has(id)) repository.loadBlob(id, maxBytes);
    const blob = repository.blobs.get(id);
    if (blob === undefined) throw missingBlob(path);
    if (blob.length > maxBytes) throw tooLarge(maxBytes);
    return blob;
  }

  isTracked(path: string): boolean {
    return this.listing.kindOf(path) !== undefined;
  }

  blobOf(path: string): string | undefined {
    return this.listing.objectAt(path)?.id;
  }
}
