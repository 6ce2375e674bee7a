/** Files that a run keeps only for a moment. Each name says whose it is, so a later run can clear what a killed one left. */
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { errorCode } from "../support/errors.js";

/** A kind of such file, in one folder. */
export interface Passing {
  readonly folder: string;
  readonly prefix: string;
  readonly suffix: string;
  /** A process id is used again sooner or later, so past this age a file counts as left behind. */
  readonly seconds: number;
}

export const passingName = ({ prefix, suffix }: Passing): string =>
  `${prefix}${process.pid}-${Date.now()}${suffix}`;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** Returns the names of those that are still in use. */
export function clearLeftovers({ folder, prefix, suffix, seconds }: Passing): string[] {
  return readdirSync(folder).filter((name) => {
    const isOfKind = name.startsWith(prefix) && name.endsWith(suffix);
    const maker = isOfKind && /^(\d+)-(\d{13})$/.exec(name.slice(prefix.length, -suffix.length));
    if (!maker) return false;
    if (isRunning(Number(maker[1])) && Math.abs(Date.now() - Number(maker[2])) < seconds * 1000) return true;
    rmSync(join(folder, name), { force: true });
    return false;
  });
}
