/** V8 settings. Only the command and the guard set them: a library must leave its host's alone. */

/** V8 complains of a flag that it does not know, so each is limited to the Node releases that are known to have it. */
type Flags = readonly (readonly [flag: string, lastNode: number])[];

/** A run is over before eager optimising pays, or a second thread for the garbage. Most of its 200 regexes run a few times. */
const ANY_RUN: Flags = [
  ["--no-parallel-scavenge", 24],
  ["--interrupt-budget=1000000", 20],
  ["--regexp-tier-up-ticks=200", 24],
  ["--no-regexp-peephole-optimization", 24],
];

/** A long scan makes many short-lived strings. */
const LONG_SCAN: Flags = [
  ["--semi-space-growth-factor=1", 24],
  ["--max-inlined-bytecode-size-cumulative=200", 24],
];

/** Two threads that each let garbage grow to four times their heap would pass the limit on memory. */
const AUDIT: Flags = [["--heap-growing-percent=100", 26]];

/** Compiling to machine code would be most of a hook's work. */
const HOOK: Flags = [
  ["--regexp-interpret-all", 24],
  ["--no-regexp-optimization", 24],
  ["--no-sparkplug", 24],
];

const LONG_SCAN_FILES = 1000;
const SMALL_INPUT_BYTES = 64 * 1024;

const applied = new Set<Flags>();

function set(flags: Flags): void {
  const v8 = process.getBuiltinModule("node:v8");
  for (const [flag, lastNode] of flags)
    if (Number.parseInt(process.versions.node, 10) <= lastNode) v8.setFlagsFromString(flag);
}

function apply(flags: Flags): void {
  if (!applied.has(flags)) set(flags);
  applied.add(flags);
}

/** V8 otherwise compiles each function when it is first called. */
export function compilingAll<T>(compile: () => T): T {
  set([["--no-lazy", 26]]);
  try {
    return compile();
  } finally {
    set([["--lazy", 26]]);
  }
}

export function tuneForScan(files: number): void {
  apply(ANY_RUN);
  if (files >= LONG_SCAN_FILES) apply(LONG_SCAN);
}

export const tuneForAudit = (): void => apply(AUDIT);

export function tuneForHook(inputBytes: number): void {
  if (inputBytes <= SMALL_INPUT_BYTES) for (const flags of [ANY_RUN, HOOK]) apply(flags);
}
