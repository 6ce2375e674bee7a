/** What `install --user` did to each file, so that it can be undone to the byte. It holds places, and none of a file's text. */
import { rmSync } from "node:fs";
import { writeAtomically } from "../../../project/write.js";
import { sha256 } from "../../../support/hash.js";
import { userFile } from "./launcher.js";
import { readUserFile } from "./sites.js";

type Span = readonly [start: number, end: number];

interface Entry {
  /** Of the file as it was left. */
  readonly hash: string;
  readonly inserted?: readonly Span[];
  /** The white space that was all of the file. */
  readonly blank?: string;
  readonly isNew?: boolean;
  /** The outermost folder that was made for it. */
  readonly folder?: string;
}

/** Nothing unless `after` is `before` with more text in it. */
function insertions(before: string, after: string): Span[] | undefined {
  const spans: [number, number][] = [];
  let matched = 0;
  for (let at = 0; at < after.length; at++) {
    const last = spans.at(-1);
    if (after[at] === before[matched]) matched++;
    else if (last?.[1] === at) last[1]++;
    else spans.push([at, at + 1]);
  }
  return matched === before.length ? spans : undefined;
}

function read(file: string): Readonly<Record<string, Entry>> {
  try {
    return Object(JSON.parse(String(readUserFile(file))).files);
  } catch {
    // The hooks can still be taken out, if not to the byte.
    return {};
  }
}

export class Journal {
  private readonly file = userFile("installed.json");
  private readonly entries = new Map(Object.entries(read(this.file)));

  get paths(): string[] {
    return [...this.entries.keys()];
  }

  madeFor(path: string): Pick<Entry, "isNew" | "folder"> {
    const { isNew, folder } = this.entries.get(path) ?? {};
    return { isNew, folder };
  }

  /** The text as it was before, if nobody has changed the file since. */
  original(path: string, text: string): string | undefined {
    const entry = this.entries.get(path);
    if (entry?.hash !== sha256(text)) return undefined;
    return (
      entry.blank ??
      entry.inserted?.reduceRight((rest, [start, end]) => rest.slice(0, start) + rest.slice(end), text)
    );
  }

  note(path: string, before: string, after: string, made: Pick<Entry, "isNew" | "folder">): void {
    const undo = before.trim() === "" ? { blank: before } : { inserted: insertions(before, after) };
    this.entries.set(path, { hash: sha256(after), ...undo, ...made });
  }

  forget(path: string): void {
    this.entries.delete(path);
  }

  save(): void {
    const text = `${JSON.stringify({ version: 1, files: Object.fromEntries(this.entries) })}\n`;
    if (this.entries.size === 0) rmSync(this.file, { force: true });
    else writeAtomically(this.file, text, { makesFolders: true, mode: 0o600 });
  }
}
