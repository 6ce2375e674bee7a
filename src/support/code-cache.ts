/**
 * Keeps V8's compiled form of the functions that a job uses, since compiling them takes longer than a hook's work. It is
 * made from the bundle's source alone, and holds no value. V8 checks little, and crashes on what another build of Node made
 * or a disk has damaged. So only this very program gets a file back, whole.
 */

import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  readvSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { cacheFolder } from "./cache-folder.js";
import { ifPossible } from "./errors.js";
import { makeFolders } from "./folders.js";
import { untune } from "./tuning.js";

/** A few jobs, for a few releases of Node and of ctxguard. */
const KEPT_FILES = 32;
/** One run uses only some of a job's functions, so this many add theirs. */
const LEARNING_RUNS = 3;
const PIECE_BYTES = 64 * 1024;

interface Saved {
  readonly runs: number;
  readonly code: Buffer;
}

function identityOf(file: string): unknown[] {
  const { size, ino, mtimeMs, ctimeMs } = statSync(file);
  return [file, size, ino, mtimeMs, ctimeMs];
}

function makerOf(bundle: string, job: string): Buffer {
  const { execPath, execArgv, versions, env } = process;
  return Buffer.from(
    JSON.stringify([
      versions.node,
      versions.v8,
      identityOf(execPath),
      execArgv,
      env.NODE_OPTIONS,
      identityOf(bundle),
      job,
    ]),
  );
}

/** Fresh memory is slow to come by, so the second copy is compared a piece at a time. */
function goesOnWith(descriptor: number, code: Buffer): boolean {
  const piece = Buffer.allocUnsafe(PIECE_BYTES);
  for (let at = 0; at < code.length; at += PIECE_BYTES) {
    const count = readSync(descriptor, piece);
    if (!piece.subarray(0, count).equals(code.subarray(at, at + PIECE_BYTES))) return false;
  }
  return true;
}

/** A file is a count of runs, its maker, and the code twice: a checksum's module takes longer to load than that to compare. */
function load(file: string, maker: Buffer): Saved | undefined {
  const descriptor = openSync(file, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const { uid, size } = fstatSync(descriptor);
    const head = Buffer.alloc(1 + maker.length);
    if (uid !== (process.getuid?.() ?? uid) || size <= head.length) return undefined;
    const code = Buffer.allocUnsafeSlow((size - head.length) >> 1);
    const isWhole =
      readvSync(descriptor, [head, code]) === size - code.length &&
      head.subarray(1).equals(maker) &&
      goesOnWith(descriptor, code);
    return isWhole ? { runs: head[0] as number, code } : undefined;
  } finally {
    closeSync(descriptor);
  }
}

function save(file: string, maker: Buffer, { runs, code }: Saved): void {
  const folder = dirname(file);
  const partial = `${file}.${process.pid}`;
  makeFolders(folder, 0o700);
  writeFileSync(partial, Buffer.concat([Buffer.of(runs), maker, code, code]), { flag: "wx", mode: 0o600 });
  renameSync(partial, file);
  const files = readdirSync(folder).map((name) => join(folder, name));
  const newestFirst = files.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  for (const old of newestFirst.slice(KEPT_FILES)) rmSync(old, { force: true });
}

/** `job` tells apart the runs that use different parts of the bundle. */
export function compiled(filename: string, job: string): Script {
  const maker = ifPossible(() => makerOf(filename, job));
  const source = readFileSync(filename, "utf8");
  const folder = cacheFolder();
  if (folder === undefined || maker === undefined) return new Script(source, { filename });
  const name = maker.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193) >>> 0, 0).toString(16);
  const file = join(folder, "compiled", `${process.version}-${name}`);
  const saved = ifPossible(() => load(file, maker));
  const script = new Script(source, { filename, cachedData: saved?.code });
  const runs = saved && !script.cachedDataRejected ? saved.runs : 0;
  const keep = (): void => {
    untune();
    save(file, maker, { runs: runs + 1, code: script.createCachedData() });
  };
  if (runs < LEARNING_RUNS) process.once("exit", () => ifPossible(keep));
  return script;
}
