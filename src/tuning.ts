/** V8 settings for a long scan. Only the command sets them: a library must leave its host's alone. */
import { createRequire } from "node:module";

/**
 * A scan makes many short-lived strings, and is over before eager optimising pays. V8 complains of a
 * flag that it does not know, so each is limited to the Node releases that it was measured on.
 */
const FLAGS: readonly (readonly [flag: string, lastNode: number])[] = [
  ["--semi-space-growth-factor=1", 24],
  ["--max-inlined-bytecode-size-cumulative=200", 24],
  ["--no-parallel-scavenge", 24],
  ["--interrupt-budget=1000000", 20],
];

/** A smaller scan would lose more by loading `node:v8` than it gains. */
const LONG_SCAN_FILES = 1000;

let isTuned = false;

export function tuneFor(files: number): void {
  if (isTuned || files < LONG_SCAN_FILES) return;
  isTuned = true;
  const v8: typeof import("node:v8") = createRequire(import.meta.filename)("node:v8");
  for (const [flag, lastNode] of FLAGS)
    if (Number.parseInt(process.versions.node, 10) <= lastNode) v8.setFlagsFromString(flag);
}
