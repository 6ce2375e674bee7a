/** Times whole processes, in turn, so that a slow minute of the machine falls on all of them. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { run } from "./setup.js";

export type Job = readonly [cwd: string, command: readonly string[]];

const lastNumber = (output: string): number => Number(output.trim().split("\n").at(-1));

/** A shell holds the clock, since forking this process would add several milliseconds to every job. */
export function secondsOf([cwd, command]: Job): number {
  return lastNumber(run(cwd, ["bash", "-c", 'TIMEFORMAT=%3R; time "$@"', "bash", ...command]).stderr);
}

/** The median seconds of each job, after a round that warms the caches. */
export function timeInTurn(rounds: number, ...jobs: Job[]): number[] {
  const times = Array.from({ length: rounds + 1 }, () => jobs.map(secondsOf)).slice(1);
  return jobs.map(
    (_, index) => times.map((round) => round[index] ?? 0).sort((a, b) => a - b)[rounds >> 1] ?? 0,
  );
}

export function peakMemory(cwd: string, command: readonly string[]): string {
  const kilobytes = lastNumber(run(cwd, ["/usr/bin/time", "-f", "%M", ...command]).stderr);
  return `${(kilobytes / 1024).toFixed(0)} MB`;
}

/** Pages that several processes share count once. */
function kilobytesUnder(pid: number | string): number {
  try {
    const own = Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, "utf8"))?.[1] ?? 0);
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + kilobytesUnder(child), own);
  } catch {
    return 0;
  }
}

/** Of a command and the programs that it starts, together, sampled as it runs. */
export async function peakMemoryWithChildren(
  cwd: string,
  [command = "", ...args]: readonly string[],
): Promise<string> {
  const child = spawn(command, args, { cwd, stdio: "ignore" });
  let peak = 0;
  const timer = setInterval(() => {
    peak = Math.max(peak, kilobytesUnder(child.pid ?? 0));
  }, 20);
  await once(child, "close");
  clearInterval(timer);
  return `${(peak / 1024).toFixed(0)} MB`;
}

export const seconds = (time = 0): string => `${time.toFixed(time < 1 ? 3 : 2)} s`;
export const ratio = (slow = 0, fast = 1): string => `${(slow / fast).toFixed(1)}×`;
export const comparison = (ours = 0, theirs = 0): string =>
  ours <= theirs ? `${ratio(theirs, ours)} faster` : `${ratio(ours, theirs)} slower`;
