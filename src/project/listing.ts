/** The output of `git ls-files --stage` or `ls-tree -r`, searched in place so that a look-up parses one record. */

import type { Entry, EntryKind } from "./entry.js";
import { asBytes, fromBytes } from "./paths.js";

export interface GitObject {
  readonly kind: EntryKind;
  readonly id: string;
}

export class Listing {
  /** Records of `details TAB path NUL`, sorted by the path's bytes. */
  private readonly text: string;

  constructor(output: Buffer) {
    this.text = output.toString("latin1");
  }

  objectAt(path: string): GitObject | undefined {
    const wanted = asBytes(path);
    const offset = this.firstFrom(wanted);
    return this.pathAt(offset) === wanted ? this.parse(offset) : undefined;
  }

  kindOf(path: string): EntryKind | undefined {
    const prefix = `${asBytes(path)}/`;
    const isFolder = path === "" || this.pathAt(this.firstFrom(prefix))?.startsWith(prefix);
    return isFolder ? "folder" : this.objectAt(path)?.kind;
  }

  entries(folder: string): Entry[] {
    const prefix = folder === "" ? "" : `${asBytes(folder)}/`;
    const entries: Entry[] = [];
    let offset = this.firstFrom(prefix);
    for (let path = this.pathAt(offset); path?.startsWith(prefix); path = this.pathAt(offset)) {
      const slash = path.indexOf("/", prefix.length);
      const name = path.slice(prefix.length, slash < 0 ? undefined : slash);
      entries.push({ name: fromBytes(name), kind: slash < 0 ? this.kindAt(offset) : "folder" });
      // "0" is the byte after "/", so this steps over all that a folder holds.
      offset = slash < 0 ? this.text.indexOf("\0", offset) + 1 : this.firstFrom(`${prefix}${name}0`);
    }
    return entries;
  }

  /** The folders below the root that hold an entry whose name, as bytes, the regex source matches. */
  foldersHolding(names: string): Set<string> {
    const matches = this.text.matchAll(new RegExp(`/(?:${names})(?=[/\\0])`, "g"));
    const startOf = (offset: number): number =>
      this.text.indexOf("\t", this.text.lastIndexOf("\0", offset) + 1) + 1;
    return new Set(Array.from(matches, ({ index }) => fromBytes(this.text.slice(startOf(index), index))));
  }

  without(paths: readonly string[]): Listing {
    if (paths.length === 0) return this;
    const gone = new Set(paths.map(asBytes));
    const records = this.text
      .split(/(?<=\0)/)
      .filter((record) => !gone.has(record.slice(record.indexOf("\t") + 1, -1)));
    return new Listing(Buffer.from(records.join(""), "latin1"));
  }

  private parse(offset: number): GitObject {
    const details = this.text.slice(offset, this.text.indexOf("\t", offset));
    return { kind: this.kindAt(offset), id: /[0-9a-f]{40,}/.exec(details)?.[0] ?? "" };
  }

  /** A record starts with its mode. */
  private kindAt(offset: number): EntryKind {
    if (this.text.startsWith("120000", offset)) return "link";
    return this.text.startsWith("160000", offset) ? "submodule" : "file";
  }

  private pathAt(offset: number): string | undefined {
    if (offset >= this.text.length) return undefined;
    return this.text.slice(this.text.indexOf("\t", offset) + 1, this.text.indexOf("\0", offset));
  }

  /** The offset of the first record whose path is not before `path`. */
  private firstFrom(path: string): number {
    let low = 0;
    let high = this.text.length;
    while (low < high) {
      const record = this.text.lastIndexOf("\0", ((low + high) >> 1) - 1) + 1;
      if ((this.pathAt(record) as string) < path) low = this.text.indexOf("\0", record) + 1;
      else high = record;
    }
    return low;
  }
}
