/** Starts a bundle from V8's compiled form of it, since compiling it takes longer than a hook's work. */
import { readFileSync } from "node:fs";
import { Script } from "node:vm";

function readCache(filename: string): Buffer | undefined {
  try {
    return readFileSync(`${filename}.cache`);
  } catch {
    return undefined;
  }
}

/** V8 turns down a cache that another version of it made. */
export function runCached(name: string): void {
  const filename = `${__dirname}/${name}`;
  const script = new Script(readFileSync(filename).toString(), { filename, cachedData: readCache(filename) });
  script.runInThisContext()(require, filename, __dirname);
}
