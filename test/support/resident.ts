/**
 * Most tests are about what the built command does, and not about its process. Starting Node would be most of their time, so
 * one process that stays runs the command for them. `Folder.exec` starts a real one.
 */
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, openSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { receive, send } from "./messages.cjs";

const DIST = join(import.meta.dirname, "../../dist");

let pipes = null;

function started() {
  const folder = mkdtempSync(join(tmpdir(), "ctxguard-pipes-"));
  const paths = ["requests", "replies"].map((name) => join(folder, name));
  execFileSync("mkfifo", paths);
  spawn(process.execPath, [join(import.meta.dirname, "resident.cjs"), ...paths], {
    env: {},
    stdio: "ignore",
  }).unref();
  const opened = { requests: openSync(paths[0], "w"), replies: openSync(paths[1], "r") };
  rmSync(folder, { recursive: true });
  return opened;
}

/** Windows has no such pipes. */
export const HAS_RESIDENT = process.platform !== "win32";

export function runResident(bundle, argv, { cwd, env = process.env, input }) {
  pipes ??= started();
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value !== undefined));
  send(pipes.requests, { bundle: join(DIST, bundle), argv, cwd, env: given, input });
  const reply = receive(pipes.replies);
  if (reply !== undefined) return { ...reply, output: reply.stdout + reply.stderr };
  pipes = null;
  throw new Error(`the process that ran ${argv.slice(1).join(" ")} has died`);
}
