/** Small files in the user's cache, by which one call of a hook tells another that something was done. */

import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "../support/cache-folder.js";
import { errorCode } from "../support/errors.js";
import { makeFolders } from "../support/folders.js";
import { sha256 } from "../support/hash.js";

/** Enough to tell events apart, and too little to learn anything of one. */
const NAME_LENGTH = 10;

function clearOlder(folder: string, seconds: number): void {
  for (const file of readdirSync(folder).map((name) => join(folder, name))) {
    const changed = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Math.abs(Date.now() - changed) > seconds * 1000) rmSync(file, { force: true });
  }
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
    try {
      makeFolders(folder, 0o700);
      clearOlder(folder, this.seconds);
      writeFileSync(join(folder, name), text, { flag: "wx" });
      return undefined;
    } catch (error) {
      return errorCode(error) === "EEXIST" ? this.read(join(folder, name)) : undefined;
    }
  }

  remove(): void {
    if (this.folder !== undefined) rmSync(join(this.folder, this.name), { force: true });
  }

  private read(file: string): string {
    try {
      return readFileSync(file, "utf8");
    } catch {
      return "";
    }
  }
}
