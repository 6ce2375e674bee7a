/**
 * Keeps V8's compiled form of a bundle, since compiling it takes longer than a hook's work. V8 checks little, and
 * crashes on what another build of Node made or a disk has damaged. So only this very program gets a file back, whole.
 */
import {
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { cacheFolder } from "./cache-folder.js";
import { compilingAll } from "./tuning.js";

/** Two bundles, for a few releases of Node and of ctxguard. */
const KEPT_FILES = 12;
const CHECKSUM_BYTES = 4;

const crc32 = (data: Buffer | string): number => process.getBuiltinModule("node:zlib").crc32(data);

function makerOf(source: Buffer): Buffer {
  const { execPath, execArgv, versions, platform, arch, env } = process;
  const { size, mtimeMs } = statSync(execPath);
  const node = [versions.node, versions.v8, platform, arch, execPath, size, mtimeMs];
  return Buffer.from(JSON.stringify([node, execArgv, env.NODE_OPTIONS, source.length, crc32(source)]));
}

/** A file is a checksum of the rest, its maker, and the code. Another user's is not run. */
function load(file: string, maker: Buffer): Buffer | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.uid !== (process.getuid?.() ?? stats.uid)) return undefined;
  const bytes = readFileSync(file);
  const rest = bytes.subarray(CHECKSUM_BYTES);
  const isOurs = rest.subarray(0, maker.length).equals(maker) && bytes.readUInt32LE() === crc32(rest);
  return isOurs ? rest.subarray(maker.length) : undefined;
}

function dropOldest(folder: string): void {
  const files = readdirSync(folder).map((name) => join(folder, name));
  const newestFirst = files.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  for (const file of newestFirst.slice(KEPT_FILES)) rmSync(file, { force: true });
}

/** The code is saved before any of it has run, so it can hold nothing of a project. */
function save(file: string, maker: Buffer, compile: () => Script): Script {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  rmSync(file, { force: true });
  const descriptor = openSync(file, "wx", 0o600);
  try {
    const script = compilingAll(compile);
    const bytes = Buffer.concat([Buffer.alloc(CHECKSUM_BYTES), maker, script.createCachedData()]);
    bytes.writeUInt32LE(crc32(bytes.subarray(CHECKSUM_BYTES)));
    writeFileSync(descriptor, bytes);
    dropOldest(dirname(file));
    return script;
  } finally {
    closeSync(descriptor);
  }
}

export function compiled(filename: string): Script {
  const source = readFileSync(filename);
  const compile = (cachedData?: Buffer): Script => new Script(source.toString(), { filename, cachedData });
  const folder = cacheFolder();
  if (folder === undefined) return compile();
  try {
    const maker = makerOf(source);
    const file = join(folder, "compiled", `${process.version}-${process.arch}-${crc32(maker).toString(16)}`);
    const code = load(file, maker);
    return code ? compile(code) : save(file, maker, compile);
  } catch {
    // Without a cache, a start is only slower.
    return compile();
  }
}
