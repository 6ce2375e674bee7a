/** Fetches what the benchmarks compare and scan, once, into a cache outside the repository. */
import { execFileSync, type SpawnSyncReturns, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { assetPath } from "../src/support/assets.js";

const CACHE = join(tmpdir(), "ctxguard-bench");

const NPM_CORPUS =
  `typescript@5.6.3 aws-sdk@2.1691.0 lodash@4.17.21 rxjs@7.8.1 core-js@3.38.1 date-fns@3.6.0 three@0.169.0
  webpack@5.95.0 eslint@8.57.1 react-dom@18.3.1 highlight.js@11.10.0`.split(/\s+/);

export const exec = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 1e9 }).trim();

/** A folder that is filled once; a fill that fails leaves nothing behind under its name. */
export function cached(name: string, fill: (folder: string) => void): string {
  const folder = join(CACHE, name);
  if (existsSync(folder)) return folder;
  console.error(`preparing ${name}…`);
  mkdirSync(CACHE, { recursive: true });
  const partial = mkdtempSync(`${folder}-`);
  fill(partial);
  renameSync(partial, folder);
  return folder;
}

function unpack(folder: string, spec: string, into: string): void {
  const tarball = exec(folder, "npm", "pack", "--silent", spec);
  mkdirSync(join(folder, into));
  exec(folder, "tar", "xzf", tarball, "-C", into);
  rmSync(join(folder, tarball));
}

export const npmCorpus = (): string =>
  cached("npm", (folder) => {
    for (const spec of NPM_CORPUS) unpack(folder, spec, spec);
  });

export const CTXGUARD: readonly string[] = [process.execPath, assetPath("cli.cjs")];

/** Exit code 1 means findings, for every tool here. */
export function run(cwd: string, [command = "", ...args]: readonly string[]): SpawnSyncReturns<string> {
  // The variable adds 40 ms to each start of Node.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const result = spawnSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 1e9 });
  if (result.status !== 0 && result.status !== 1)
    throw new Error(`${command} failed: ${result.error ?? result.stderr}`);
  return result;
}

export const git = (cwd: string, ...args: string[]): unknown =>
  run(cwd, [
    "git",
    "-c",
    "user.name=bench",
    "-c",
    "user.email=bench@example.com",
    "-c",
    "gc.auto=0",
    ...args,
  ]);

const SCRATCH = mkdtempSync(join(tmpdir(), "ctxguard-bench-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

export const scratchFolder = (): string => mkdtempSync(join(SCRATCH, "work-"));

export function printTable(rows: readonly (readonly string[])[]): void {
  const [heads = [], ...body] = rows;
  for (const cells of [heads, heads.map(() => "---"), ...body]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}
