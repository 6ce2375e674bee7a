#!/usr/bin/env node
/** Starts the command from V8's compiled form of it, since compiling it takes longer than a hook's scan. */
import { readFileSync } from "node:fs";
import { Script } from "node:vm";

const filename = `${__dirname}/program.cjs`;

function readCache(): Buffer | undefined {
  try {
    return readFileSync(`${filename}.cache`);
  } catch {
    return undefined;
  }
}

/** The build reads the cache off this after a trial run. V8 turns down one that another version of it made. */
export const program: Script = new Script(readFileSync(filename).toString(), {
  filename,
  cachedData: readCache(),
});

program.runInThisContext()(require, filename, __dirname);
