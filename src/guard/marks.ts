/** Small files in the user's cache, by which one call of a hook tells another that something was done. */

import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "../support/cache-folder.js";
import { errorCode, ifPossible } from "../support/errors.js";
import { makeFolders } from "../support/folders.js";
import { sha256 } from "../support/hash.js";

/** Enough to tell events apart, and too little to learn anything of one. */
const NAME_LENGTH = 10;

function clearIfOlder(file: string, seconds: number): void {
  const changed = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changed !== undefined && Math.abs(Date.now() - changed) > seconds * 1000) rmSync(file, { force: true });
}

export class Mark {
  private readonly folder: string | undefined;
  private readonly name: string;

  /** Marks of one `kind` last for the same number of `seconds`. */
  constructor(
    kind: string,
    private readonly seconds: number,
    subject: string,
  ) {
    const cache = cacheFolder();
    this.folder = cache && join(cache, kind);
    this.name = sha256(subject).slice(0, NAME_LENGTH);
  }

  /** Gives the text of the one that is there already, if one is. Where no mark can be kept, each is the first. */
  put(text = ""): string | undefined {
    const { folder, name } = this;
    if (folder === undefined) return undefined;
    const file = join(folder, name);
    try {
      makeFolders(folder, 0o700);
      clearIfOlder(file, this.seconds);
      writeFileSync(file, text, { flag: "wx" });
      // Only a new mark pays for a look at the others.
      for (const other of readdirSync(folder)) clearIfOlder(join(folder, other), this.seconds);
      return undefined;
    } catch (error) {
      return errorCode(error) === "EEXIST" ? (ifPossible(() => readFileSync(file, "utf8")) ?? "") : undefined;
    }
  }

  remove(): void {
    if (this.folder !== undefined) rmSync(join(this.folder, this.name), { force: true });
  }
}
