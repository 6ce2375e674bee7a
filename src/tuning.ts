/** V8 settings. Only the command and the guard set them: a library must leave its host's alone. */

/** V8 complains of a flag that it does not know, so each is limited to the Node releases that are known to have it. */
type Flags = readonly (readonly [flag: string, lastNode: number])[];

/** Both kinds of run are over before eager optimising pays, or a second thread for the garbage. */
const ANY_RUN: Flags = [
  ["--no-parallel-scavenge", 24],
  ["--interrupt-budget=1000000", 20],
];

/** A scan makes many short-lived strings. */
const LONG_SCAN: Flags = [
  ["--semi-space-growth-factor=1", 24],
  ["--max-inlined-bytecode-size-cumulative=200", 24],
];

/** A hook runs some 200 regexes a few times each, and compiling them well would be most of its work. */
const HOOK: Flags = [
  ["--regexp-interpret-all", 24],
  ["--no-regexp-optimization", 24],
  ["--no-regexp-peephole-optimization", 24],
  ["--no-sparkplug", 24],
];

/** A smaller scan would lose more by loading `node:v8` than it gains. */
const LONG_SCAN_FILES = 1000;
const SMALL_INPUT_BYTES = 64 * 1024;

let isTuned = false;

function tune(flags: Flags): void {
  if (isTuned) return;
  isTuned = true;
  const v8 = process.getBuiltinModule("node:v8");
  for (const [flag, lastNode] of [...ANY_RUN, ...flags])
    if (Number.parseInt(process.versions.node, 10) <= lastNode) v8.setFlagsFromString(flag);
}

export function tuneForScan(files: number): void {
  if (files >= LONG_SCAN_FILES) tune(LONG_SCAN);
}

export function tuneForHook(inputBytes: number): void {
  if (inputBytes <= SMALL_INPUT_BYTES) tune(HOOK);
}
